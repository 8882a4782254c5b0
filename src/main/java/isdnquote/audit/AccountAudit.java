package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.AccountBills;
import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.claim.Settlement;
import isdnquote.audit.finding.Differences;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Findings;
import isdnquote.audit.finding.Flaw;
import isdnquote.audit.finding.UnstatedTerm;
import isdnquote.audit.ledger.Bookkeeper;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.timeline.AccountPricer;
import isdnquote.audit.timeline.AccountPricers;
import isdnquote.audit.timeline.Timeline;
import isdnquote.core.Refusal;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One account's result. Its bills are audited together, since a later one may correct an earlier.
 */
record AccountAudit(List<BillAudit> bills, List<Finding> findings, List<Claim> claims) {
  private static final Comparator<Bill> BY_DATE =
      Comparator.comparing(Bill::date).thenComparing(Bill::invoice);

  /** With an order, what is due comes from it; without, from the bills' own counts. */
  static AccountAudit of(
      List<Bill> given, @Nullable Order order, AuditMethod method, AccountPricers pricers) {
    Map<BillId, Bill> bills = AccountBills.numbered(given, BY_DATE);
    Order account = order != null ? order : bills.values().iterator().next().emptyOrder();
    AccountBills.requireState(
        bills.values(),
        account.state(),
        order != null ? "the order is" : "the account's first row is");
    Settlement settlement = settle(bills, method.timing(), account, pricers);
    for (Finding pending : settlement.pending()) {
      pricers.notices().accept(creditPending(pending));
    }
    List<Claim> claims = Claim.from(settlement.findings());
    return new AccountAudit(
        BillAudit.all(bills, settlement, account),
        settlement.findings(),
        method.triesOtherTiming() ? withAssumptions(claims, bills, account, method) : claims);
  }

  /** The stages, each a function of those before it. */
  private static Settlement settle(
      Map<BillId, Bill> bills, BillTiming timing, Order account, AccountPricers pricers) {
    AccountPricer pricer = pricers.of(account);
    List<Findings> findings = new ArrayList<>();
    List<UncheckedRow> unchecked = new ArrayList<>();
    for (Map<BillId, Bill> history : histories(bills)) {
      Ledger ledger = Bookkeeper.post(history, timing, pricer.worksheet(account.date()).tariff());
      Timeline timeline = Timeline.of(ledger, account, pricers);
      if (account.services().isEmpty()) {
        UnstatedTerm.refuse(timeline, pricer);
      }
      Differences differences = Differences.of(ledger, timeline, pricer);
      findings.add(Findings.of(differences, ledger, history, pricer));
      for (BillingPeriod gap : ledger.calendar().gaps()) {
        String name = history.values().iterator().next().account();
        pricer.notice(Notice.Topic.BILL_MISSING, billMissing(gap, name));
      }

      unchecked.addAll(ledger.unchecked());
      unchecked.addAll(timeline.unchecked());
      unchecked.addAll(differences.unchecked());
    }
    return Settlement.of(findings, unchecked);
  }

  /**
   * Bills that share a date and give no periods are of months that nobody has told us, so are kept
   * apart.
   */
  private static Collection<Map<BillId, Bill>> histories(Map<BillId, Bill> bills) {
    if (bills.size() == 1) {
      return List.of(bills);
    }
    Map<LocalDate, Integer> seen = new HashMap<>();
    Map<Integer, Map<BillId, Bill>> histories = new TreeMap<>();
    bills.forEach(
        (id, bill) -> {
          int history = bill.givesPeriods() ? 1 : seen.merge(bill.date(), 1, Integer::sum);
          histories.computeIfAbsent(history, same -> new LinkedHashMap<>()).put(id, bill);
        });
    return histories.values();
  }

  /** Marks the claims that would differ if rows with no period were for the other month. */
  private static List<Claim> withAssumptions(
      List<Claim> claims, Map<BillId, Bill> bills, Order account, AuditMethod method) {
    if (claims.stream()
        .flatMap(claim -> claim.findings().stream())
        .map(Finding::subject)
        .filter(charge -> charge.kind() == Line.Kind.MONTHLY)
        .allMatch(charge -> requireNonNull(bills.get(charge.bill())).datesEveryMonth())) {
      return claims;
    }
    Set<Substance> otherwise = new HashSet<>();
    try {
      AccountPricers quiet = new AccountPricers(method.pricer(), unheard -> {});
      Claim.from(settle(bills, method.timing().other(), account, quiet).findings())
          .forEach(claim -> otherwise.add(Substance.of(claim)));
    } catch (Refusal otherMonthsCannotBePriced) {
      // Then every claim turns on the choice.
    }
    return claims.stream()
        .map(
            claim ->
                otherwise.contains(Substance.of(claim)) ? claim : claim.assuming(method.timing()))
        .toList();
  }

  /** What a claim asks for, whatever days it gives. */
  private record Substance(String circuit, Flaw flaw, Money amount) {
    static Substance of(Claim claim) {
      return new Substance(claim.circuit(), claim.flaw(), claim.amount());
    }
  }

  private static String billMissing(BillingPeriod gap, String account) {
    return "There is no bill"
        + (account.isEmpty() ? "" : " for account " + account)
        + " between those of "
        + gap.from()
        + " and "
        + gap.thru()
        + ". Its months are not checked, and no credit that it could hold is claimed as missing.";
  }

  private static Notice creditPending(Finding finding) {
    String circuit = finding.subject().circuit();
    return new Notice(
        Notice.Topic.CREDIT_PENDING,
        (circuit.isEmpty() ? "The service" : "Circuit " + circuit)
            + " is owed a credit for "
            + finding.subject().days()
            + ". It is not claimed, since it may be on a bill that is not here.");
  }
}
