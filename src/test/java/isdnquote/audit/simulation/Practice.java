package isdnquote.audit.simulation;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;

/**
 * How the carrier bills one account. Months count from 0, and bill n is the own bill of month n.
 *
 * @param periods whether a full month on its own bill shows its dates; other months always do
 * @param ownBillTier whether a new service's first days take the discount of the bill they are on
 */
public record Practice(
    YearMonth firstMonth,
    int cycleDay,
    boolean arrears,
    boolean periods,
    Proration proration,
    RateChange rateChange,
    Discounts discounts,
    boolean ownBillTier) {
  public static final int BILLS = 10;

  /** How a month in which a rate changes is billed. */
  public enum RateChange {
    WHOLE,
    SPLIT,
    DIFFERENCE_LATER
  }

  /** Where a volume discount is shown. */
  public enum Discounts {
    OWN_ROW,
    OWN_COLUMN,
    FOLDED_IN
  }

  /** Neighbouring seeds differ in every habit, so that a few of them cover all. */
  static Practice of(int seed, Random random) {
    return new Practice(
        YearMonth.of(2018, 7 + random.nextInt(4)),
        seed % 11 < 3 ? 29 + seed % 11 : 1 + random.nextInt(28),
        seed % 5 >= 3,
        seed % 7 < 4,
        List.of(Proration.values()).get(seed % 4),
        List.of(RateChange.values()).get(seed % 3),
        List.of(Discounts.values()).get(seed / 3 % 3),
        random.nextBoolean());
  }

  /** A short month moves a late cycle day for that month alone. */
  public LocalDate start(int month) {
    YearMonth calendar = firstMonth.plusMonths(month);
    return calendar.atDay(Math.min(cycleDay, calendar.lengthOfMonth()));
  }

  public LocalDate billDate(int bill) {
    return start(arrears ? bill + 1 : bill);
  }

  int monthOf(LocalDate day) {
    int month = (int) firstMonth.until(YearMonth.from(day), ChronoUnit.MONTHS);
    return day.isBefore(start(month)) ? month - 1 : month;
  }

  long days(int month) {
    return DAYS.between(start(month), start(month + 1));
  }

  /** The first bill that can know of what happened on a day. */
  int billAfter(LocalDate day) {
    int month = monthOf(day);
    return arrears || day.equals(start(month)) ? month : month + 1;
  }
}
