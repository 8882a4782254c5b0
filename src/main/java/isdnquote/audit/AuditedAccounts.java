package isdnquote.audit;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.Paper;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.timeline.AccountPricers;
import isdnquote.audit.timeline.DescribedCharges;
import isdnquote.audit.timeline.Inventory;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.MonthToMonthRates;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the results of a run of accounts, in order. Each thread fills one of its own. */
final class AuditedAccounts {
  private static final Notice DAY_ASSUMED =
      new Notice(
          Notice.Topic.BILLING_DAY_ASSUMED,
          "A bill that gives only its month is taken as right if any day of that month would make"
              + " it so. Give the bills' dates to have them judged exactly.");

  final List<BillAudit> bills = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();
  final List<Claim> claims = new ArrayList<>();
  final Set<Notice> notices = new LinkedHashSet<>();
  final Map<Place, String> described = new HashMap<>();
  final Set<Problem> problems = new LinkedHashSet<>();

  private final @Nullable Inventory inventory;
  private final Paper paper;
  private final boolean severalAccounts;
  private final AuditMethod method;
  private final AccountPricers pricers;

  AuditedAccounts(
      Paper paper, @Nullable Inventory inventory, boolean severalAccounts, AuditMethod method) {
    this.paper = paper;
    this.inventory = inventory;
    this.severalAccounts = severalAccounts;
    this.method = method;
    this.pricers = new AccountPricers(method.pricer(), notices::add);
  }

  /** The queue is emptied as it goes, to free the rows. */
  AuditedAccounts auditAll(Deque<List<Bill>> accounts) {
    while (!accounts.isEmpty()) {
      audit(accounts.remove());
    }
    return this;
  }

  private void audit(List<Bill> account) {
    try {
      Order listed = inventory == null ? null : inventory.orderFor(account, severalAccounts);
      // A bill's own rates are no ground for judging it.
      Order order =
          listed == null
              ? null
              : listed.withEach(
                  service -> service.with(service.details().with(MonthToMonthRates.OF_TARIFF)));
      if (inventory != null && order == null) {
        account.forEach(this::leaveUnchecked);
        return;
      }
      List<Bill> coded =
          order == null
              ? account
              : DescribedCharges.coded(account, order, method.pricer(), paper, described);
      if (order != null) {
        noteIfJudgedTogether(account, order);
      }
      for (Bill bill : account) {
        if (!bill.dayKnown()) {
          notices.add(DAY_ASSUMED);
        }
      }
      AccountAudit result = AccountAudit.of(coded, order, method, pricers);
      bills.addAll(result.bills());
      findings.addAll(result.findings());
      claims.addAll(result.claims());
    } catch (Refusal refusal) {
      problems.addAll(refusal.problems());
    }
  }

  private void noteIfJudgedTogether(List<Bill> account, Order order) {
    if (account.stream().allMatch(bill -> bill.hasRow(row -> !row.circuit().isEmpty()))) {
      return;
    }
    long circuits =
        order.services().stream()
            .map(service -> service.circuits().contract().firstKeys())
            .filter(keys -> !keys.isEmpty())
            .distinct()
            .count();
    if (circuits > 1) {
      notices.add(
          new Notice(
              Notice.Topic.CIRCUITS_JUDGED_TOGETHER,
              (order.id() == null ? "The account" : "Account " + order.id())
                  + " has several circuits, and charges that name none were judged together, so an"
                  + " overcharge on one may hide behind an undercharge on another."));
    }
  }

  void addAll(AuditedAccounts later) {
    bills.addAll(later.bills);
    findings.addAll(later.findings);
    claims.addAll(later.claims);
    notices.addAll(later.notices);
    described.putAll(later.described);
    problems.addAll(later.problems);
  }

  private void leaveUnchecked(Bill bill) {
    String reason =
        bill.account().isEmpty()
            ? "no account of the inventory has its circuit, and the bill names no account"
            : "the inventory has no account " + Words.quoted(bill.account());
    notices.add(
        new Notice(
            Notice.Topic.NOT_IN_INVENTORY, "Some rows are unchecked, since " + reason + "."));
    BillId id = new BillId(0, bill.date(), bill.dayKnown());
    bills.add(
        new BillAudit(
            bill.account(),
            bill.account(),
            bill.customer(),
            null,
            bill.date(),
            Money.ZERO,
            Money.ZERO,
            0,
            bill.rows().stream().map(row -> new UncheckedRow(id, row, reason)).toList()));
  }
}
