package isdnquote.audit;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The results of every bill in a file. */
public record Audit(List<BillAudit> bills) {
  /**
   * Audits each bill, against the order if there is one.
   *
   * @throws Refusal if a bill cannot be audited as given, or none has anything to check
   */
  public static Audit of(List<Bill> bills, @Nullable Order order, Pricer pricer) {
    List<BillAudit> results = new ArrayList<>();
    Set<Problem> problems = new LinkedHashSet<>();
    for (Bill bill : bills) {
      try {
        results.add(Auditor.audit(bill, order, pricer));
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    Refusal.throwIfAny(List.copyOf(problems));
    if (results.stream().allMatch(result -> result.checkedRows() == 0)) {
      BillAudit.Unchecked first = results.get(0).unchecked().get(0);
      throw new Refusal(
          Fault.PAGE_NOT_ON_FILE,
          "no row of the bill can be checked (this one: "
              + first.reason()
              + "); check the state and date, or supply the rates with --tariffs",
          first.row().place());
    }
    return new Audit(results);
  }

  public Money sum(Function<BillAudit, Money> amount) {
    return bills.stream().map(amount).reduce(Money.ZERO, Money::plus);
  }

  public long findings() {
    return bills.stream().mapToLong(bill -> bill.findings().size()).sum();
  }

  /** A bill with nothing checkable has not passed. */
  public Status status() {
    return findings() == 0 && bills.stream().anyMatch(bill -> bill.checkedRows() == 0)
        ? Status.NOT_ON_FILE
        : Status.OK;
  }

  public List<Notice> notices() {
    return bills.stream().flatMap(bill -> bill.notices().stream()).distinct().toList();
  }
}
