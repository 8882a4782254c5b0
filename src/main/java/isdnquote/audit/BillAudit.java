package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Settlement;
import isdnquote.audit.finding.Finding;
import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.core.UsState;
import isdnquote.money.Money;
import isdnquote.order.Order;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One bill's result. Unchecked rows stay out of both amounts.
 *
 * @param name the account as the bill or else the inventory gives it; empty if neither does
 * @param customer empty if neither the bill nor the inventory names one
 * @param state null for an account that the inventory lacks
 */
public record BillAudit(
    String account,
    String name,
    String customer,
    @Nullable UsState state,
    LocalDate date,
    Money billed,
    Money expected,
    int checkedRows,
    List<UncheckedRow> unchecked) {

  /** A finding counts on the bill that has its charge, and a refund on the bill that has it. */
  static List<BillAudit> all(Map<BillId, Bill> bills, Settlement settlement, Order account) {
    Map<BillId, List<UncheckedRow>> unchecked =
        Groups.by(settlement.unchecked(), UncheckedRow::bill);
    Map<BillId, Money> over = new HashMap<>();
    for (Finding finding : settlement.findings()) {
      over.merge(finding.subject().bill(), finding.billed().minus(finding.expected()), Money::plus);
    }
    settlement.repaid().forEach((bill, amount) -> over.merge(bill, amount.negate(), Money::plus));
    List<BillAudit> results = new ArrayList<>();
    bills.forEach(
        (id, bill) -> {
          List<UncheckedRow> aside = new ArrayList<>(unchecked.getOrDefault(id, List.of()));
          aside.sort(Comparator.comparingInt(item -> item.row().place().line()));
          Money billed =
              Money.sum(bill.rows(), BillRow::billed).minus(Money.sum(aside, UncheckedRow::sum));
          results.add(
              new BillAudit(
                  bill.account(),
                  bill.account().isEmpty() ? requireNonNullElse(account.id(), "") : bill.account(),
                  requireNonNullElse(account.customer(), bill.customer()),
                  account.state(),
                  bill.date(),
                  billed,
                  billed.minus(over.getOrDefault(id, Money.ZERO)),
                  checkedRows(bill, aside),
                  List.copyOf(aside)));
        });
    return results;
  }

  /** A row of the file is checked if any of its money is. */
  private static int checkedRows(Bill bill, List<UncheckedRow> aside) {
    Set<BillRow> unchecked = Collections.newSetFromMap(new IdentityHashMap<>(aside.size()));
    for (UncheckedRow item : aside) {
      if (item.sum().equals(item.row().billed())) {
        unchecked.add(item.row());
      }
    }
    Set<Place> checked = new HashSet<>();
    for (BillRow row : bill.rows()) {
      if (aside.isEmpty() || !unchecked.contains(row)) {
        checked.add(row.place());
      }
    }
    return checked.size();
  }

  /** The same, with these reasons for such of the rows as are unchecked. */
  BillAudit withReasons(Map<BillRow, String> reasons) {
    List<UncheckedRow> explained =
        unchecked.stream()
            .map(
                item ->
                    reasons.containsKey(item.row()) ? item.because(reasons.get(item.row())) : item)
            .toList();
    return new BillAudit(
        account, name, customer, state, date, billed, expected, checkedRows, explained);
  }

  /** Positive when overbilled. */
  public Money difference() {
    return billed.minus(expected);
  }

  public Money uncheckedSum() {
    return Money.sum(unchecked, UncheckedRow::sum);
  }

  /** Whether it has charges, and none of them could be checked. */
  boolean isWhollyUnchecked() {
    return checkedRows == 0
        && unchecked.stream().anyMatch(item -> item.row().nature() != BillRow.Nature.PAYMENT);
  }
}
