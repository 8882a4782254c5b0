package isdnquote.audit.due;

import isdnquote.money.BillingPeriod;
import isdnquote.money.ContractMonths;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The share of a month that a run of days is worth. The carrier's own rule (section A2) is not on
 * file, so the answer is the range that the usual conventions give.
 */
public final class Proration {
  private static final int STANDARD_MONTH = 30;
  public static final AmountRange WHOLE = AmountRange.of(BigDecimal.ONE);

  private Proration() {}

  /** The share for any days of these billing months, in whole months and a part. */
  public static AmountRange share(BillingPeriod days, List<BillingPeriod> months) {
    return pieces(days, months).stream()
        .map(piece -> shareOfMonth(piece, monthOf(piece.from(), months)))
        .reduce(AmountRange::plus)
        .orElseThrow();
  }

  /** Whole months and a part. The part comes first if the days end with a billing month. */
  public static List<BillingPeriod> pieces(BillingPeriod days, List<BillingPeriod> months) {
    if (months.size() == 1 || days.isOneMonth()) {
      return List.of(days);
    }
    boolean onCycle =
        months.stream()
            .anyMatch(
                month -> month.from().equals(days.from()) || month.thru().equals(days.thru()));
    return onCycle
        ? days.cutAt(months.stream().map(BillingPeriod::from).toList())
        : fromOwnStart(days);
  }

  /** Whole months from the first day, and then a part. */
  public static List<BillingPeriod> fromOwnStart(BillingPeriod days) {
    int months = days.isOneMonth() ? 0 : ContractMonths.completed(days.from(), days.thru());
    return days.cutAt(IntStream.rangeClosed(1, months).mapToObj(days.from()::plusMonths).toList());
  }

  /** The share for a month or less, which begins in the given billing month. */
  static AmountRange shareOfMonth(BillingPeriod days, BillingPeriod month) {
    if (days.isWholeIn(month)) {
      return WHOLE;
    }
    List<BigDecimal> shares =
        new ArrayList<>(
            List.of(
                ratio(days.days(), STANDARD_MONTH),
                ratio(days360(days), STANDARD_MONTH),
                calendarShare(days)));
    if (days.isOneMonth()) {
      shares.add(BigDecimal.ONE);
    }
    if (month.isOneMonth()) {
      shares.add(ratio(days.days(), month.days()));
    }
    if (!month.isOneMonth() || !month.contains(days.thru())) {
      // Days that are off the cycle are on one of their own, which either end may mark.
      shares.add(ratio(days.days(), BillingPeriod.monthFrom(days.from()).days()));
      shares.add(
          ratio(days.days(), new BillingPeriod(days.end().minusMonths(1), days.thru()).days()));
    }
    return new AmountRange(Collections.min(shares), Collections.max(shares));
  }

  /** Each day is a share of its own calendar month. */
  private static BigDecimal calendarShare(BillingPeriod days) {
    LocalDate first = days.from().withDayOfMonth(1);
    return days.cutAt(List.of(first.plusMonths(1), first.plusMonths(2))).stream()
        .map(piece -> ratio(piece.days(), piece.from().lengthOfMonth()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The 30/360 count up to the day after the last. No month has a day beyond its 30th. */
  public static long days360(BillingPeriod days) {
    return ChronoUnit.MONTHS.between(YearMonth.from(days.from()), YearMonth.from(days.end()))
            * STANDARD_MONTH
        + Math.min(days.end().getDayOfMonth(), STANDARD_MONTH)
        - Math.min(days.from().getDayOfMonth(), STANDARD_MONTH);
  }

  private static BigDecimal ratio(long part, long whole) {
    // Rounded up, so that an exact half cent is still one after it is multiplied out.
    return BigDecimal.valueOf(part).divide(BigDecimal.valueOf(whole), 16, RoundingMode.UP);
  }

  /** The month that holds a day, or failing that the first. */
  public static BillingPeriod monthOf(LocalDate day, List<BillingPeriod> months) {
    for (BillingPeriod month : months) {
      if (month.contains(day)) {
        return month;
      }
    }
    return months.get(0);
  }
}
