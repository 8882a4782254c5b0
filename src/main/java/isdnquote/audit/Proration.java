package isdnquote.audit;

import isdnquote.money.ContractMonths;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The share of a month that a run of days is worth. The carrier's own rule (section A2) is not on
 * file, so the answer is the range that the usual conventions give.
 */
final class Proration {
  private static final MathContext PRECISION = MathContext.DECIMAL64;
  private static final BigDecimal CENT = new BigDecimal("0.01");
  private static final int STANDARD_MONTH = 30;

  /** The least and the most that an amount may be. */
  record Range(BigDecimal low, BigDecimal high) {
    static final Range ZERO = new Range(BigDecimal.ZERO, BigDecimal.ZERO);

    static Range of(BigDecimal one, BigDecimal other) {
      return new Range(one.min(other), one.max(other));
    }

    Range plus(Range other) {
      return new Range(low.add(other.low), high.add(other.high));
    }

    Range times(BigDecimal factor) {
      return of(low.multiply(factor), high.multiply(factor));
    }

    Range spanning(Range other) {
      return new Range(low.min(other.low), high.max(other.high));
    }

    /** The amount itself if it is within a cent a unit of the range, and else the nearer end. */
    Money nearest(Money amount, long units) {
      BigDecimal slack = CENT.multiply(BigDecimal.valueOf(Math.max(1, units)));
      if (amount.amount().compareTo(low.subtract(slack)) < 0) {
        return new Money(low);
      }
      return amount.amount().compareTo(high.add(slack)) > 0 ? new Money(high) : amount;
    }
  }

  /** A day on which one of the account's billing months begins. */
  private final LocalDate cycle;

  private final Function<LocalDate, BigDecimal> rateOn;

  Proration(LocalDate cycle, Function<LocalDate, BigDecimal> rateOn) {
    this.cycle = cycle;
    this.rateOn = rateOn;
  }

  /** What one unit costs for the days: whole months and a part, with the part first or last. */
  Range of(BillingPeriod days) {
    if (days.isOneMonth()) {
      return piece(days);
    }
    LocalDate end = days.thru().plusDays(1);
    int months = ContractMonths.completed(days.from(), end);
    Range partLast =
        pieces(days, IntStream.rangeClosed(1, months).mapToObj(days.from()::plusMonths));
    boolean endsWithCycle = months > 0 && billingMonth(end).from().equals(end);
    return endsWithCycle
        ? partLast.spanning(
            pieces(days, IntStream.rangeClosed(1, months).mapToObj(end::minusMonths)))
        : partLast;
  }

  /** A credit may give back the days at the rate that their month was billed at. */
  Range credit(BillingPeriod days) {
    BigDecimal billedAt = rateOn.apply(billingMonth(days.from()).from());
    return of(days)
        .spanning(new Proration(cycle, day -> billedAt).of(days))
        .times(BigDecimal.ONE.negate());
  }

  private Range pieces(BillingPeriod days, Stream<LocalDate> cuts) {
    Range sum = Range.ZERO;
    LocalDate from = days.from();
    for (LocalDate next :
        Stream.concat(cuts, Stream.of(days.thru().plusDays(1))).sorted().toList()) {
      if (next.isAfter(from)) {
        sum = sum.plus(piece(new BillingPeriod(from, next.minusDays(1))));
        from = next;
      }
    }
    return sum;
  }

  /** A month or less, at the rate of its first day or split where the rate changes. */
  private Range piece(BillingPeriod days) {
    Range whole = share(days).times(rateOn.apply(days.from()));
    return splitAtRateChange(days).map(whole::spanning).orElse(whole);
  }

  /** The days before a change of rate at the old one and the rest at the new; empty if none. */
  Optional<Range> splitAtRateChange(BillingPeriod days) {
    BigDecimal first = rateOn.apply(days.from());
    BigDecimal last = rateOn.apply(days.thru());
    if (first.compareTo(last) == 0) {
      return Optional.empty();
    }
    LocalDate change =
        days.from()
            .datesUntil(days.thru().plusDays(1))
            .filter(day -> rateOn.apply(day).compareTo(first) != 0)
            .findFirst()
            .orElseThrow();
    return Optional.of(
        share(new BillingPeriod(days.from(), change.minusDays(1)))
            .times(first)
            .plus(share(new BillingPeriod(change, days.thru())).times(last)));
  }

  private Range share(BillingPeriod days) {
    if (days.isOneMonth()) {
      return Range.of(BigDecimal.ONE, BigDecimal.ONE);
    }
    List<BigDecimal> shares =
        new ArrayList<>(
            List.of(
                ratio(days.days(), STANDARD_MONTH),
                ratio(days360(days), STANDARD_MONTH),
                calendarShare(days)));
    billingMonthsOf(days).forEach(month -> shares.add(ratio(days.days(), month.days())));
    return new Range(Collections.min(shares), Collections.max(shares));
  }

  /** Days that cross the account's cycle are on one of their own, which either end may mark. */
  private List<BillingPeriod> billingMonthsOf(BillingPeriod days) {
    BillingPeriod month = billingMonth(days.from());
    return month.contains(days.thru())
        ? List.of(month)
        : List.of(
            month,
            BillingPeriod.monthFrom(days.from()),
            new BillingPeriod(days.thru().plusDays(1).minusMonths(1), days.thru()));
  }

  private BillingPeriod billingMonth(LocalDate day) {
    int months = ContractMonths.completed(cycle, day);
    return new BillingPeriod(cycle.plusMonths(months), ContractMonths.lastDay(cycle, months + 1));
  }

  /** Each day is a share of its own calendar month. */
  private static BigDecimal calendarShare(BillingPeriod days) {
    return days.from()
        .datesUntil(days.thru().plusDays(1))
        .map(day -> ratio(1, day.lengthOfMonth()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The 30/360 count up to the day after the last. No month has a day beyond its 30th. */
  private static long days360(BillingPeriod days) {
    LocalDate from = days.from();
    LocalDate end = days.thru().plusDays(1);
    return ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(end)) * STANDARD_MONTH
        + Math.min(end.getDayOfMonth(), STANDARD_MONTH)
        - Math.min(from.getDayOfMonth(), STANDARD_MONTH);
  }

  private static BigDecimal ratio(long part, long whole) {
    return BigDecimal.valueOf(part).divide(BigDecimal.valueOf(whole), PRECISION);
  }
}
