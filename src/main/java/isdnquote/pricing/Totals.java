package isdnquote.pricing;

import isdnquote.money.Money;
import java.math.BigDecimal;
import java.util.List;

/** The sums of a set of lines. */
public record Totals(Money oneTime, Money monthly, Money usage) {
  public static final Totals ZERO = new Totals(Money.ZERO, Money.ZERO, Money.ZERO);

  public static Totals of(List<Line> lines) {
    BigDecimal oneTime = Money.ZERO.amount();
    BigDecimal monthly = oneTime;
    BigDecimal usage = oneTime;
    for (Line line : lines) {
      switch (line.kind()) {
        case ONE_TIME -> oneTime = oneTime.add(line.amount().amount());
        case MONTHLY -> monthly = monthly.add(line.amount().amount());
        case USAGE -> usage = usage.add(line.amount().amount());
      }
    }
    return new Totals(new Money(oneTime), new Money(monthly), new Money(usage));
  }

  public Totals plus(Totals other) {
    return new Totals(
        oneTime.plus(other.oneTime), monthly.plus(other.monthly), usage.plus(other.usage));
  }

  public Money all() {
    return oneTime.plus(monthly).plus(usage);
  }

  /** A month's bill, without what is charged once. */
  public Money recurring() {
    return monthly.plus(usage);
  }
}
