package isdnquote.audit.finding;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.due.CountedEntry;
import isdnquote.audit.due.CountedRow;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.due.Due;
import isdnquote.audit.ledger.LedgerEntry;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The units that an entry bills beyond those in service, day by day, sorted by why they are there.
 *
 * @param late charged for days after a disconnection, when it had already happened
 * @param repeated charged by a row like an earlier one
 * @param uncredited charged in advance, for days after service ended or shrank
 * @param other the rest; negative where units are lacking
 */
record ExcessUnits(DailyCount late, DailyCount repeated, DailyCount uncredited, DailyCount other) {
  /**
   * {@code settled} tells a charge that no later credit is awaited for, and {@code repeats} one
   * like an earlier.
   */
  static ExcessUnits of(Due due, Predicate<CountedRow> settled, Predicate<CountedRow> repeats) {
    CountedEntry counted = due.counted();
    DailyCount billed = counted.net();
    DailyCount excess = billed.minus(due.units());
    LocalDate gone = counted.disconnected();
    DailyCount late =
        gone == null || !due.entry().isMonthly()
            ? DailyCount.NONE
            : excess
                .min(counted.count(row -> isLate(row, gone, due.entry(), settled)).from(gone))
                .positive();
    DailyCount repeated = excess.minus(late).min(counted.count(repeats)).positive();
    DailyCount rest = excess.minus(late).minus(repeated);
    LocalDate cut = due.cutShort();
    DailyCount uncredited = DailyCount.NONE;
    if (cut != null) {
      BillingPeriod unused = new BillingPeriod(cut, due.entry().monthOf(cut).thru());
      DailyCount stillWrong =
          counted.whileConnected(DailyCount.of(unused, Math.max(0, rest.on(cut.minusDays(1)))));
      uncredited =
          rest.minus(stillWrong)
              .within(unused)
              .min(counted.count(row -> row.isCharge() && !settled.test(row)))
              .positive();
    }
    return new ExcessUnits(late, repeated, uncredited, rest.minus(uncredited));
  }

  static boolean isLate(
      CountedRow row, LocalDate gone, LedgerEntry entry, Predicate<CountedRow> settled) {
    BillingPeriod days = row.days();
    boolean billedBefore =
        !settled.test(row)
            && (days.from().isBefore(gone) || row.posting().bill().date().isBefore(gone));
    BillingPeriod month = entry.monthOf(gone);
    boolean cutShort =
        month.contains(gone) && month.from().isBefore(gone) && !days.thru().isAfter(month.thru());
    return row.isCharge() && !days.thru().isBefore(gone) && !(billedBefore && cutShort);
  }

  /**
   * For each row that repeats one, the first of its circuit with as many units for some of its
   * days.
   */
  static IdentityHashMap<CountedRow, CountedRow> originals(CountedEntry counted) {
    IdentityHashMap<CountedRow, CountedRow> originals = new IdentityHashMap<>();
    if (counted.entry().circuitKey().isEmpty()) {
      return originals;
    }
    Map<Long, Map<BillingPeriod, CountedRow>> seen = new HashMap<>();
    for (CountedRow row : counted.charges()) {
      Map<BillingPeriod, CountedRow> alike =
          seen.computeIfAbsent(row.units(), same -> new LinkedHashMap<>());
      alike.values().stream()
          .filter(earlier -> earlier.days().overlaps(row.days()))
          .findFirst()
          .ifPresent(earlier -> originals.put(row, earlier));
      alike.putIfAbsent(row.days(), row);
    }
    return originals;
  }
}
