package isdnquote.input.bill;

import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import isdnquote.format.table.RowSource;
import isdnquote.order.OrderKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values that hold for a row because a heading row, or a cell above, gave them. */
final class RowContext {
  /**
   * An empty cell in one of these columns repeats the one above. A new date ends an invoice, so the
   * invoice comes last.
   */
  private static final List<String> REPEATED =
      List.of(
          BillColumns.ACCOUNT,
          BillColumns.BTN,
          OrderKey.STATE.key(),
          BillColumns.AS_OF,
          BillColumns.DATE,
          BillColumns.INVOICE);

  private final Map<String, String> given = new HashMap<>();
  private final Set<String> sinceLastCharge = new HashSet<>();
  private final boolean repeats;
  private final List<String> repeated;
  private boolean hasBillDate;
  private boolean sectionIsOfCircuit;
  private String circuitAbove = "";
  private Distance distance = Distance.SAME_BILL;

  /** What has come between a row and the circuit last named. */
  enum Distance {
    SAME_BILL,
    /** A column has given another date or invoice. */
    LATER_BILL,
    /** A heading row has. */
    LATER_HEADING
  }

  RowContext(RowSource table) {
    repeats = table.column(BillColumns.FILE) < 0 || table.column(BillColumns.PLACE) < 0;
    repeated = REPEATED.stream().filter(column -> repeats && table.column(column) >= 0).toList();
    hasBillDate = table.column(BillColumns.DATE) >= 0;
  }

  /** False for a table of charges as they were read, which leaves nothing to the rows above. */
  boolean repeats() {
    return repeats;
  }

  /** By column. It changes as rows are followed. */
  Map<String, String> given() {
    return given;
  }

  /** The circuit last named, where nothing has surely ended it; else empty. */
  String circuitAbove() {
    return circuitAbove;
  }

  Distance distance() {
    return distance;
  }

  void followHeading(Map<String, String> values) {
    sinceLastCharge.addAll(values.keySet());
    hasBillDate |= values.containsKey(BillColumns.DATE);
    values.forEach(
        (column, value) -> {
          if (!column.equals(BillColumns.AS_OF)) {
            give(column, value, true);
          } else if (!hasBillDate) {
            give(BillColumns.DATE, value, true);
          }
        });
  }

  void followCells(BillCells cells) {
    for (String column : repeated) {
      boolean month = column.equals(BillColumns.AS_OF);
      String own = month ? Dates.monthOrSame(cells.own(column)) : cells.own(column);
      String taken = month ? BillColumns.DATE : column;
      if (!own.isEmpty() && !(month && hasBillDate) && !own.equals(given.get(taken))) {
        give(taken, own, false);
      }
    }
    if (!cells.own(BillColumns.CIRCUIT).isEmpty()) {
      circuitAbove = cells.own(BillColumns.CIRCUIT);
      distance = Distance.SAME_BILL;
    }
  }

  void followCharge() {
    if (!sinceLastCharge.isEmpty()) {
      sinceLastCharge.clear();
    }
  }

  private void give(String column, String value, boolean byHeading) {
    String earlier = given.put(column, value);
    sinceLastCharge.add(column);
    if (column.equals(BillColumns.KIND)) {
      sectionIsOfCircuit = given.containsKey(BillColumns.CIRCUIT);
    } else if (column.equals(BillColumns.CIRCUIT)) {
      circuitAbove = value;
      distance = Distance.SAME_BILL;
      if (!value.isEmpty()) {
        given.remove(BillColumns.SUMMARY);
        given.remove(BillColumns.SKIPPED);
      }
      sectionIsOfCircuit &= !sinceLastCharge.contains(BillColumns.KIND);
    }
    if (earlier != null && Spelling.fold(earlier).equals(Spelling.fold(value))) {
      return;
    }
    switch (column) {
      case BillColumns.CIRCUIT -> {
        end(OrderKey.DISCONNECTED.key(), OrderKey.CONTRACT_RATES.key());
        if (sectionIsOfCircuit) {
          end(BillColumns.KIND);
        }
      }
      case BillColumns.ACCOUNT, BillColumns.BTN -> {
        if (column.equals(BillColumns.ACCOUNT) || !given.containsKey(BillColumns.ACCOUNT)) {
          endBill(true);
          circuitAbove = given.getOrDefault(BillColumns.CIRCUIT, "");
          if (earlier != null) {
            end(BillColumns.CUSTOMER);
          }
        }
      }
      case BillColumns.DATE, BillColumns.INVOICE -> endBill(byHeading);
      default -> {}
    }
  }

  /**
   * A table that is grouped by circuit has many dates under each, so only the whole of it can
   * settle that.
   */
  private void endBill(boolean byHeading) {
    end(
        BillColumns.SUMMARY,
        BillColumns.SKIPPED,
        BillColumns.INVOICE,
        BillColumns.KIND,
        BillColumns.PERIOD,
        BillColumns.CIRCUIT);
    if (!given.containsKey(BillColumns.CIRCUIT)) {
      end(OrderKey.DISCONNECTED.key());
      distance = byHeading ? Distance.LATER_HEADING : Distance.LATER_BILL;
    }
  }

  private void end(String... columns) {
    for (String column : columns) {
      if (!sinceLastCharge.contains(column)) {
        given.remove(column);
      }
    }
  }
}
