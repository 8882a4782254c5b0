package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results of every bill in a file.
 *
 * @param settled findings that later bills have refunded in full
 */
public record Audit(
    List<BillAudit> bills,
    List<Finding> findings,
    List<Finding> settled,
    List<Claim> claims,
    List<Notice> notices) {
  /**
   * Audits each account's bills, against the inventory if there is one. The queue is emptied as it
   * goes, to free the rows.
   *
   * @throws Refusal if a bill cannot be audited as given, or none has anything to check
   */
  public static Audit of(Deque<Bill> bills, @Nullable Inventory inventory, Pricer pricer) {
    Deque<List<Bill>> accounts =
        byAccount(inventory == null ? bills : inventory.withAccounts(bills));
    boolean severalAccounts = accounts.size() > 1;
    List<BillAudit> results = new ArrayList<>();
    List<Finding> all = new ArrayList<>();
    Set<Problem> problems = new LinkedHashSet<>();
    Set<Notice> notices = new LinkedHashSet<>();
    while (!accounts.isEmpty()) {
      List<Bill> account = accounts.remove();
      try {
        Order order = inventory == null ? null : inventory.orderFor(account, severalAccounts);
        if (inventory != null && order == null) {
          account.forEach(bill -> results.add(notInInventory(bill, notices)));
        } else {
          AccountAuditor auditor = new AccountAuditor(account, order, pricer, notices);
          all.addAll(auditor.findings());
          results.addAll(auditor.bills());
        }
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    Refusal.throwIfAny(List.copyOf(problems));
    requireSomethingChecked(results);
    Map<Boolean, List<Finding>> bySettled =
        all.stream()
            .collect(
                Collectors.partitioningBy(
                    finding -> !finding.refunded().isZero() && finding.difference().isZero()));
    List<Finding> open = requireNonNull(bySettled.get(false));
    return new Audit(
        results, open, requireNonNull(bySettled.get(true)), Claim.from(open), List.copyOf(notices));
  }

  private static Deque<List<Bill>> byAccount(Deque<Bill> bills) {
    Map<String, List<Bill>> accounts = new LinkedHashMap<>();
    while (!bills.isEmpty()) {
      Bill bill = bills.remove();
      accounts
          .computeIfAbsent(Spelling.fold(bill.account()), account -> new ArrayList<>(1))
          .add(bill);
    }
    return new ArrayDeque<>(accounts.values());
  }

  private static BillAudit notInInventory(Bill bill, Set<Notice> notices) {
    String reason =
        bill.account().isEmpty()
            ? "no account of the inventory has its circuit, and the bill names no account"
            : "the inventory has no account " + Words.quoted(bill.account());
    notices.add(
        new Notice(
            Notice.Topic.NOT_IN_INVENTORY, "Some rows are unchecked, since " + reason + "."));
    return new BillAudit(
        bill.account(),
        bill.customer(),
        null,
        bill.date(),
        Money.ZERO,
        Money.ZERO,
        0,
        bill.rows().stream().map(row -> new BillAudit.Unchecked(row, reason)).toList());
  }

  private static void requireSomethingChecked(List<BillAudit> results) {
    if (results.stream().anyMatch(result -> result.checkedRows() > 0)) {
      return;
    }
    BillAudit.Unchecked first = results.get(0).unchecked().get(0);
    boolean early = first.reason().startsWith(AccountServices.BEFORE_CONTRACT);
    throw new Refusal(
        early ? Fault.CONTRADICTION : Fault.PAGE_NOT_ON_FILE,
        "no row of the bill can be checked (this one: "
            + first.reason()
            + "); "
            + (early
                ? "audit it under the contract it had then"
                : "check the state, the date and any inventory, or supply the rates with"
                    + " --tariffs"),
        first.row().place());
  }

  public Money sum(Function<BillAudit, Money> amount) {
    return Money.sum(bills, amount);
  }

  public Money claimed() {
    return Money.sum(claims, Claim::amount);
  }

  public long uncheckedRows() {
    return bills.stream().mapToLong(bill -> bill.unchecked().size()).sum();
  }

  /** A bill with nothing checkable has not passed. */
  public Status status() {
    return findings.isEmpty() && bills.stream().anyMatch(bill -> bill.checkedRows() == 0)
        ? Status.NOT_ON_FILE
        : Status.OK;
  }
}
