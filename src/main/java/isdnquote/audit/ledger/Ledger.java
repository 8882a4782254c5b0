package isdnquote.audit.ledger;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.charge.UncheckedRow;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One account's bills, with each row in exactly one place. A row and its exact reversal are in
 * none.
 *
 * @param sharedDiscounts those that name no USOC, or no circuit where the charges do
 * @param looseCredits those that belong to no one month of a circuit and USOC
 * @param unplaced by circuit, the unchecked rows that are for service but do not say which or when
 */
public record Ledger(
    BillingCalendar calendar,
    List<LedgerEntry> entries,
    List<Posting> sharedDiscounts,
    List<Posting> looseCredits,
    List<UncheckedRow> unchecked,
    Map<String, List<UncheckedRow>> unplaced) {

  static final Comparator<LedgerEntry> ORDER =
      Comparator.comparing(LedgerEntry::circuitKey)
          .thenComparing(LedgerEntry::usoc)
          .thenComparing(LedgerEntry::kind)
          .thenComparing(LedgerEntry::days);

  /** Whether the entry's circuit is charged for its USOC in a later month. */
  public boolean chargesAfter(LedgerEntry entry) {
    return entries
        .subList(Collections.binarySearch(entries, entry, ORDER) + 1, entries.size())
        .stream()
        .takeWhile(
            later ->
                later.circuitKey().equals(entry.circuitKey())
                    && later.usoc().equals(entry.usoc())
                    && later.kind() == entry.kind())
        .anyMatch(later -> later.lead().sort().isCharge());
  }

  /** Whether an unchecked row, on a bill of these days, may be this entry's charge or credit. */
  public boolean mayHaveUnplaced(LedgerEntry entry, int sign, BillingPeriod billDates) {
    if (unplaced.isEmpty()) {
      return false;
    }
    Stream<List<UncheckedRow>> rows =
        entry.circuitKey().isEmpty()
            ? unplaced.values().stream()
            : Stream.of(entry.circuitKey(), "").map(key -> unplaced.getOrDefault(key, List.of()));
    return rows.flatMap(List::stream)
        .anyMatch(
            item ->
                item.sum().signum() == sign
                    && billDates.contains(item.bill().date())
                    && (item.row().usoc().isEmpty() || item.row().usoc().equals(entry.usoc())));
  }
}
