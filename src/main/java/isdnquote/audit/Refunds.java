package isdnquote.audit;

import isdnquote.money.Money;
import isdnquote.order.Circuits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sets an account's refunds against its earlier overcharges, oldest first. */
final class Refunds {
  private record Refund(BillLedger bill, BillRow row) {}

  private final List<Refund> refunds = new ArrayList<>();

  void add(BillLedger bill, BillRow row) {
    refunds.add(new Refund(bill, row));
  }

  boolean hasAny(ChargeGroup group) {
    return refunds.stream()
        .anyMatch(
            refund ->
                refund.row.usoc().equals(group.usoc())
                    && Circuits.key(refund.row.circuit()).equals(group.circuitKey));
  }

  /** Replaces each finding that is refunded. They must be in order of billing. */
  void applyTo(List<Finding> findings) {
    if (refunds.isEmpty()) {
      return;
    }
    Map<List<String>, List<Integer>> positions = new HashMap<>();
    for (int i = 0; i < findings.size(); i++) {
      Finding.Subject subject = findings.get(i).subject();
      positions
          .computeIfAbsent(
              List.of(Circuits.key(subject.circuit()), subject.usoc()), key -> new ArrayList<>())
          .add(i);
    }
    refunds.sort(Comparator.comparing(refund -> refund.bill.date()));
    for (Refund refund : refunds) {
      Money whole = refund.row.billed().negate();
      Money left = whole;
      for (int i :
          positions.getOrDefault(
              List.of(Circuits.key(refund.row.circuit()), refund.row.usoc()), List.of())) {
        Finding finding = findings.get(i);
        Money share = left.min(finding.difference());
        if (share.signum() > 0 && !finding.subject().billDate().isAfter(refund.bill.date())) {
          findings.set(i, finding.afterRefund(share));
          left = left.minus(share);
        }
      }
      if (!left.equals(whole)) {
        refund.bill.count(List.of(refund.row), left.minus(whole), Money.ZERO);
      }
      if (!left.isZero() || whole.isZero()) {
        refund.bill.setAside(
            refund.row.withAmount(left.negate()),
            "it is a refund beyond the overcharges found on these bills");
      }
    }
  }
}
