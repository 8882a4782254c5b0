package isdnquote.audit.ledger;

import isdnquote.audit.charge.UncheckedRow;
import isdnquote.money.BillingPeriod;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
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
        .anyMatch(later -> later.lead().isCharge());
  }

  /** By circuit, the day that the bills give for it. One row's holds for all of its circuit's. */
  public Map<String, LocalDate> statedDisconnections() {
    Map<String, LocalDate> days = new HashMap<>();
    for (LedgerEntry entry : entries) {
      for (Posting posting : entry.postings()) {
        LocalDate day = posting.row().contract().disconnected();
        if (day != null) {
          days.merge(entry.circuitKey(), day, BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
      }
    }
    return days;
  }

  /** Whether an unchecked row, on the month's bill or the next, may be this entry's charge. */
  public boolean mayHaveUnplacedCharge(LedgerEntry entry) {
    if (unplaced.isEmpty()) {
      return false;
    }
    LocalDate billed = entry.bill().date();
    BillingPeriod billDates = new BillingPeriod(billed, billed.plusMonths(1));
    Stream<List<UncheckedRow>> rows =
        entry.circuitKey().isEmpty()
            ? unplaced.values().stream()
            : Stream.of(entry.circuitKey(), "").map(key -> unplaced.getOrDefault(key, List.of()));
    return rows.flatMap(List::stream)
        .anyMatch(
            item ->
                item.sum().signum() > 0
                    && billDates.contains(item.bill().date())
                    && (item.row().usoc().isEmpty() || item.row().usoc().equals(entry.usoc())));
  }
}
