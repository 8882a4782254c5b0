package isdnquote.audit;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The results of every bill in a file. */
public record Audit(List<BillAudit> bills, List<Notice> notices) {
  /**
   * Audits each bill, against the order if there is one. The queue is emptied as it goes, to free
   * the rows.
   *
   * @throws Refusal if a bill cannot be audited as given, or none has anything to check
   */
  public static Audit of(Deque<Bill> bills, @Nullable Order order, Pricer pricer) {
    if (order != null
        && bills.stream().anyMatch(bill -> !bill.account().equals(bills.element().account()))) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "an order is one account, and the bill has several; audit each account against its own"
              + " order",
          Place.of("--order"));
    }
    List<BillAudit> results = new ArrayList<>();
    Set<Problem> problems = new LinkedHashSet<>();
    Set<Notice> notices = new LinkedHashSet<>();
    while (!bills.isEmpty()) {
      try {
        results.add(Auditor.audit(bills.remove(), order, pricer, notices));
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
    return new Audit(results, List.copyOf(notices));
  }

  public Money sum(Function<BillAudit, Money> amount) {
    return bills.stream().map(amount).reduce(Money.ZERO, Money::plus);
  }

  public long findings() {
    return bills.stream().mapToLong(bill -> bill.findings().size()).sum();
  }

  public long uncheckedRows() {
    return bills.stream().mapToLong(bill -> bill.unchecked().size()).sum();
  }

  /** A bill with nothing checkable has not passed. */
  public Status status() {
    return findings() == 0 && bills.stream().anyMatch(bill -> bill.checkedRows() == 0)
        ? Status.NOT_ON_FILE
        : Status.OK;
  }
}
