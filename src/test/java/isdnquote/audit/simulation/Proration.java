package isdnquote.audit.simulation;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;

/** The ways that a carrier may count a part month. */
public enum Proration {
  THIRTY_DAYS,
  BILLING_MONTH,
  CALENDAR_MONTHS,
  THIRTY_360;

  /** The share of a month from one day up to, and not including, another. */
  BigDecimal share(LocalDate from, LocalDate end, long daysInBillingMonth) {
    long days = DAYS.between(from, end);
    return switch (this) {
      case THIRTY_DAYS -> ratio(days, 30);
      case BILLING_MONTH -> ratio(days, daysInBillingMonth);
      case CALENDAR_MONTHS ->
          from.datesUntil(end)
              .map(day -> ratio(1, day.lengthOfMonth()))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      case THIRTY_360 -> {
        int first = Math.min(30, from.getDayOfMonth());
        int last = first == 30 ? Math.min(30, end.getDayOfMonth()) : end.getDayOfMonth();
        long months = MONTHS.between(YearMonth.from(from), YearMonth.from(end));
        // The 30th alone counts as no days, and a carrier would still bill it.
        yield ratio(Math.max(1, 30 * months + last - first), 30);
      }
    };
  }

  // Rounded up, so that an exact half cent is not lost to a repeating decimal.
  private static BigDecimal ratio(long days, long of) {
    return BigDecimal.valueOf(days).divide(BigDecimal.valueOf(of), 20, RoundingMode.UP);
  }
}
