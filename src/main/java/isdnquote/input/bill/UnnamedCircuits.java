package isdnquote.input.bill;

import isdnquote.audit.charge.BillRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rows with a USOC and no circuit that stand under a row with one. They belong to that circuit
 * or to the account, and only the whole table shows which.
 */
final class UnnamedCircuits {
  private record Unnamed(
      List<BillRow> rows, int index, String circuit, RowContext.Distance distance) {
    boolean laterBill() {
      return distance != RowContext.Distance.SAME_BILL;
    }

    /** Whether it is for something else than the row above, as the rows of one circuit are. */
    boolean differs() {
      return index > 0 && !element(rows.get(index)).equals(element(rows.get(index - 1)));
    }
  }

  private final List<Unnamed> unnamed = new ArrayList<>();

  private static String element(BillRow row) {
    return row.usoc().isEmpty() ? row.item().description() : row.usoc();
  }

  /** Notes the last of a bill's rows so far. */
  void add(List<BillRow> rows, RowContext context) {
    unnamed.add(new Unnamed(rows, rows.size() - 1, context.circuitAbove(), context.distance()));
  }

  /** Gives them the circuit above, if the table names each circuit only on its first row. */
  void settle(Collection<DraftBill> bills, boolean hasUsocs) {
    if (unnamed.isEmpty()) {
      return;
    }
    int namings = 0;
    int repeated = 0;
    long namedRows = 0;
    Set<String> circuits = new HashSet<>();
    for (DraftBill bill : bills) {
      Map<String, Set<String>> usocs =
          bill.rows().stream()
              .filter(row -> !row.circuit().isEmpty() && (!row.usoc().isEmpty() || !hasUsocs))
              .collect(
                  Collectors.groupingBy(
                      BillRow::circuitKey,
                      Collectors.mapping(UnnamedCircuits::element, Collectors.toSet())));
      circuits.addAll(usocs.keySet());
      for (Set<String> own : usocs.values()) {
        namings++;
        repeated += own.size() > 1 ? 1 : 0;
        namedRows += own.size();
      }
    }
    // One row for each circuit, and then a discount on that USOC for them all, shows neither
    // custom.
    List<Unnamed> ownBill = unnamed.stream().filter(row -> !row.laterBill()).toList();
    boolean once =
        (repeated * 2 < namings || namedRows < ownBill.size())
            && (ownBill.stream().anyMatch(Unnamed::differs)
                || ownBill.stream().map(Unnamed::circuit).distinct().count() > 1);
    boolean groupedByCircuit =
        namings == circuits.size()
            && unnamed.stream().filter(Unnamed::laterBill).map(Unnamed::circuit).distinct().count()
                    * 2
                > namings;
    for (Unnamed row : unnamed) {
      // One circuit alone does not show that the dates stand within circuits.
      if (row.laterBill()
          ? groupedByCircuit && (namings > 1 || row.distance == RowContext.Distance.LATER_BILL)
          : once) {
        row.rows.set(row.index, row.rows.get(row.index).onCircuit(row.circuit));
      }
    }
  }
}
