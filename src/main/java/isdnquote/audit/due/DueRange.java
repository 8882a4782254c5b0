package isdnquote.audit.due;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/**
 * The amounts that are right for some stretches. It is a range wherever the tariff leaves a choice:
 * how days are prorated, whether a month is split where its rate changes, and which tier applies.
 *
 * @param cents how far rounding may take an amount outside the range
 * @param prorated whether some way of counting days is in it
 */
public record DueRange(AmountRange range, long cents, boolean prorated) {
  public static final DueRange NOTHING = new DueRange(AmountRange.of(BigDecimal.ZERO), 0, false);

  /**
   * The ways to split a month in which the rate changes. A carrier keeps to one for the whole
   * month.
   */
  private static final List<Function<Stretch, DueRange>> WAYS =
      List.of(DueRange::addedAtLaterRate, DueRange::splitByDays, DueRange::splitByChange);

  public static DueRange of(List<Stretch> stretches) {
    DueRange sum = NOTHING;
    for (List<Stretch> month : Groups.of(stretches, Stretch::month)) {
      DueRange any = sum(month, DueRange::unsplit);
      if (changesRate(month)) {
        any = WAYS.stream().map(way -> sum(month, way)).reduce(any, DueRange::spanning);
      }
      sum = sum.plus(any);
    }
    return sum;
  }

  private static boolean changesRate(List<Stretch> month) {
    for (Stretch stretch : month) {
      if (stretch.rates().size() > 1) {
        return true;
      }
    }
    return false;
  }

  /** The amount itself if it is right, and otherwise the nearer end of the range. */
  public Money nearest(Money amount) {
    return range.nearest(amount, cents);
  }

  public boolean allows(Money amount) {
    return nearest(amount).equals(amount);
  }

  public DueRange spanning(DueRange other) {
    return new DueRange(
        range.spanning(other.range), Math.max(cents, other.cents), prorated || other.prorated);
  }

  public DueRange plus(DueRange other) {
    return new DueRange(range.plus(other.range), cents + other.cents, prorated || other.prorated);
  }

  private static <T> DueRange sum(List<T> items, Function<T, DueRange> each) {
    DueRange sum = NOTHING;
    for (T item : items) {
      sum = sum.plus(each.apply(item));
    }
    return sum;
  }

  private static DueRange unsplit(Stretch stretch) {
    return at(stretch.rateOfMonth(), stretch.days(), stretch.units(), stretch.month());
  }

  /** A credit still gives back the rate that its month was billed at. */
  private static DueRange addedAtLaterRate(Stretch stretch) {
    return stretch.units() < 0
        ? unsplit(stretch)
        : at(
            stretch.rateOn(stretch.days().from()),
            stretch.days(),
            stretch.units(),
            stretch.month());
  }

  private static DueRange splitByDays(Stretch stretch) {
    return sum(
        stretch.days().cutAt(stretch.rates().keySet()),
        days -> at(stretch.rateOn(days.from()), days, stretch.units(), stretch.month()));
  }

  /** All the days at their first rate, and each change of rate from its day to the last. */
  private static DueRange splitByChange(Stretch stretch) {
    LocalDate first = stretch.days().from();
    DueRange sum = at(stretch.rateOn(first), stretch.days(), stretch.units(), stretch.month());
    for (LocalDate day : stretch.rates().tailMap(first, false).keySet()) {
      Stretch.Rate rate = stretch.rateOn(day);
      BigDecimal change = rate.gross().subtract(stretch.rateOn(day.minusDays(1)).gross());
      sum =
          sum.plus(
              at(
                  new Stretch.Rate(change, rate.percents()),
                  new BillingPeriod(day, stretch.days().thru()),
                  stretch.units(),
                  stretch.month()));
    }
    return sum;
  }

  private static DueRange at(
      Stretch.Rate rate, BillingPeriod days, long units, BillingPeriod month) {
    DueRange any = null;
    for (BigDecimal percent : rate.percents()) {
      DueRange one =
          days.isWholeIn(month)
              ? whole(rate.gross(), percent, units)
              : part(
                  Discount.net(rate.gross(), percent), Proration.shareOfMonth(days, month), units);
      any = any == null ? one : any.spanning(one);
    }
    return requireNonNull(any);
  }

  /**
   * The credit is rounded by itself, as in a quote. Rounding each unit's net rate moves it by half
   * a cent.
   */
  private static DueRange whole(BigDecimal rate, BigDecimal percent, long units) {
    Money gross = Money.of(units, rate);
    boolean rounds =
        percent.signum() != 0 && Discount.net(rate, percent).stripTrailingZeros().scale() > 2;
    return new DueRange(
        AmountRange.of(gross.minus(Discount.credit(gross, percent)).amount()),
        rounds ? (Math.abs(units) + 1) / 2 : 0,
        false);
  }

  private static DueRange part(BigDecimal rate, AmountRange share, long units) {
    return new DueRange(
        share.times(rate.multiply(BigDecimal.valueOf(units))), Math.abs(units), true);
  }
}
