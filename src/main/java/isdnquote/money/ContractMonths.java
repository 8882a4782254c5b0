package isdnquote.money;

import java.time.LocalDate;

/**
 * Months of a contract. Month k begins on start + (k - 1) months, always counted from the start, so
 * a start on January 31 gives February 28 and then March 31.
 */
public final class ContractMonths {
  private ContractMonths() {}

  public static LocalDate lastDay(LocalDate start, int months) {
    return start.plusMonths(months).minusDays(1);
  }

  /** Months that have wholly passed when the day begins. */
  public static int completed(LocalDate start, LocalDate day) {
    int months =
        (day.getYear() - start.getYear()) * 12 + day.getMonthValue() - start.getMonthValue();
    return start.plusMonths(months).isAfter(day) ? months - 1 : months;
  }

  /** Months that began before the day. */
  public static int begunBefore(LocalDate start, LocalDate day) {
    return completed(start, day.minusDays(1)) + 1;
  }
}
