package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.UsState;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One bill while it is audited: what has been checked so far, and what has been set aside. */
final class BillLedger {
  private final Bill bill;
  private final List<BillAudit.Unchecked> unchecked = new ArrayList<>();
  private final Set<Integer> checkedRows = new HashSet<>();
  private Money billed = Money.ZERO;
  private Money expected = Money.ZERO;

  BillLedger(Bill bill) {
    this.bill = bill;
  }

  Bill bill() {
    return bill;
  }

  LocalDate date() {
    return bill.date();
  }

  void setAside(BillRow row, String reason) {
    unchecked.add(new BillAudit.Unchecked(row, reason));
  }

  /** Whether a row that may be this circuit's charge, or credit, was set aside. */
  boolean hasSetAside(String circuit, String usoc, int sign) {
    return unchecked.stream()
        .map(BillAudit.Unchecked::row)
        .anyMatch(
            row ->
                row.item().nature() != BillRow.Nature.TAX
                    && row.billed().signum() == sign
                    && (row.usoc().equals(usoc) || (row.usoc().isEmpty() && sign < 0))
                    && (circuit.isEmpty()
                        || row.circuit().isEmpty()
                        || Circuits.key(row.circuit()).equals(circuit)));
  }

  void count(List<BillRow> rows, Money amountBilled, Money amountExpected) {
    rows.forEach(row -> checkedRows.add(row.place().line()));
    billed = billed.plus(amountBilled);
    expected = expected.plus(amountExpected);
  }

  BillAudit result(UsState state, @Nullable String customer) {
    unchecked.sort(Comparator.comparingInt(item -> item.row().place().line()));
    return new BillAudit(
        bill.account(),
        requireNonNullElse(customer, bill.customer()),
        state,
        bill.date(),
        billed,
        expected,
        checkedRows.size(),
        List.copyOf(unchecked));
  }
}
