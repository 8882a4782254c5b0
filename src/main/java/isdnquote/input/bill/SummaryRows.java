package isdnquote.input.bill;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.money.Money;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rows under a title such as "Summary by USOC", which may only say again what others list. */
final class SummaryRows {
  private final IdentityHashMap<DraftBill, Set<Place>> places = new IdentityHashMap<>();

  void add(DraftBill bill, Place place) {
    places.computeIfAbsent(bill, first -> new HashSet<>()).add(place);
  }

  /** Whether a summary now would come after other rows of the bill, which its total already has. */
  boolean follows(DraftBill bill) {
    return !bill.rows().isEmpty() && !places.getOrDefault(bill, Set.of()).contains(bill.place());
  }

  /**
   * Takes them for totals where each USOC's is the sum of the bill's other rows for it.
   *
   * @throws Refusal if they follow rows for the same USOCs and are not their sums
   */
  void settle() {
    // In the file's order, so that every run names the same summary first.
    places.entrySet().stream()
        .sorted(Comparator.comparingInt(summary -> first(summary.getValue()).line()))
        .forEach(summary -> settle(summary.getKey(), summary.getValue()));
  }

  private static Place first(Set<Place> rows) {
    return Collections.min(rows, Comparator.comparingInt(Place::line));
  }

  private static void settle(DraftBill bill, Set<Place> own) {
    Predicate<BillRow> inSummary = row -> own.contains(row.place());
    Map<String, Money> summary = sumsByUsoc(bill, inSummary);
    Map<String, Money> detail = sumsByUsoc(bill, inSummary.negate());
    if (!summary.isEmpty() && detail.entrySet().containsAll(summary.entrySet())) {
      Set<Money> listed =
          bill.rows().stream()
              .filter(inSummary.negate())
              .map(BillRow::billed)
              .collect(Collectors.toSet());
      Predicate<BillRow> restated =
          inSummary.and(row -> !row.usoc().isEmpty() || listed.contains(row.billed()));
      bill.rows().stream().filter(restated).map(BillRow::place).forEach(bill.origin()::markAsSum);
      bill.rows().removeIf(restated);
    } else if (!own.contains(bill.place())
        && !Collections.disjoint(summary.keySet(), detail.keySet())) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          "this summary is not the sum of the rows of "
              + bill.title()
              + ", so it may or may not be further charges; delete it, or its title",
          first(own));
    }
  }

  private static Map<String, Money> sumsByUsoc(DraftBill bill, Predicate<BillRow> which) {
    return bill.rows().stream()
        .filter(which.and(row -> !row.usoc().isEmpty()))
        .collect(Collectors.toMap(BillRow::usoc, BillRow::billed, Money::plus));
  }
}
