package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillRow;
import isdnquote.money.BillingPeriod;
import isdnquote.pricing.Line;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Turns the dates on a bill's rows into periods, and notices a file that counts each last day
 * twice.
 */
final class RowPeriods {
  private static final int MOST_BY_CHANCE = 2;

  private int monthsThatEndLate;
  private int plainMonths;

  /** One date alone is a full month, unless the row is called prorated. */
  @Nullable BillingPeriod of(BillCells.Days days, RowAmounts.Part part) {
    LocalDate from = days.from();
    LocalDate thru = days.thru();
    if (from != null && thru != null) {
      BillingPeriod period = new BillingPeriod(from, thru);
      plainMonths += period.isOneMonth() ? 1 : 0;
      monthsThatEndLate +=
          from.plusMonths(1).equals(thru) && part.nature() == BillRow.Nature.CHARGE ? 1 : 0;
      return period;
    }
    if (from != null && part.kind() == Line.Kind.ONE_TIME) {
      return new BillingPeriod(from, from);
    }
    if ((from == null && thru == null) || part.nature().isProrated()) {
      return null;
    }
    return BillingPeriod.monthFrom(
        from != null ? from : requireNonNull(thru).plusDays(1).minusMonths(1));
  }

  /** Whether the months so far all end on the day that the next begins. */
  boolean endOnNextFirstDay() {
    return plainMonths == 0 && monthsThatEndLate > MOST_BY_CHANCE;
  }
}
