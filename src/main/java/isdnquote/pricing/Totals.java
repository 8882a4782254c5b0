package isdnquote.pricing;

import isdnquote.money.Money;
import java.math.BigDecimal;
import java.util.List;

/** The sums of a set of lines. */
public record Totals(Money oneTime, Money monthly, Money usage) {
  public static final Totals ZERO = new Totals(Money.ZERO, Money.ZERO, Money.ZERO);

  public static Totals of(List<Line> lines) {
    return new Totals(
        sum(lines, Line.Kind.ONE_TIME), sum(lines, Line.Kind.MONTHLY), sum(lines, Line.Kind.USAGE));
  }

  private static Money sum(List<Line> lines, Line.Kind kind) {
    BigDecimal sum = Money.ZERO.amount();
    for (Line line : lines) {
      if (line.kind() == kind) {
        sum = sum.add(line.amount().amount());
      }
    }
    return new Money(sum);
  }

  public Totals plus(Totals other) {
    return new Totals(
        oneTime.plus(other.oneTime), monthly.plus(other.monthly), usage.plus(other.usage));
  }

  public Money all() {
    return oneTime.plus(monthly).plus(usage);
  }
}
