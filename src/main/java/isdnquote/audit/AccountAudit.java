package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.claim.Settlement;
import isdnquote.audit.due.AccountPricer;
import isdnquote.audit.due.AccountPricers;
import isdnquote.audit.due.Dues;
import isdnquote.audit.finding.Differences;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Findings;
import isdnquote.audit.finding.UnstatedTerm;
import isdnquote.audit.ledger.Bookkeeper;
import isdnquote.audit.ledger.Ledger;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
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
    List<Bill> sorted = new ArrayList<>(given);
    sorted.sort(BY_DATE);
    Map<BillId, Bill> bills = new LinkedHashMap<>();
    for (Bill bill : sorted) {
      bills.put(new BillId(bills.size(), bill.date()), bill);
    }
    BillRow first = sorted.get(0).rows().get(0);
    Order account =
        order != null
            ? order
            : new Order(
                null,
                null,
                requireNonNull(first.contract().state()),
                sorted.get(0).date(),
                0,
                0,
                List.of(),
                new Fields(first.place()));
    requireOneState(sorted, account.state(), order != null);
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
    List<Finding> findings = new ArrayList<>();
    List<Findings.Credit> credits = new ArrayList<>();
    List<UncheckedRow> unchecked = new ArrayList<>();
    for (Map<BillId, Bill> history : histories(bills)) {
      Ledger ledger = Bookkeeper.post(history, timing, pricer.worksheet(account.date()).tariff());
      Dues dues = Dues.of(ledger, account, pricers);
      if (account.services().isEmpty()) {
        UnstatedTerm.refuse(dues, pricer);
      }
      Differences differences = Differences.of(ledger, dues, pricer);
      Findings found = Findings.of(differences, ledger, history, pricer);
      for (BillingPeriod gap : ledger.calendar().gaps()) {
        pricer.notice(
            Notice.Topic.BILL_MISSING,
            billMissing(gap, history.values().iterator().next().account()));
      }
      findings.addAll(found.all());
      credits.addAll(found.credits());
      unchecked.addAll(ledger.unchecked());
      unchecked.addAll(dues.unchecked());
      unchecked.addAll(differences.unchecked());
    }
    Settlement settlement = Settlement.of(new Findings(findings, credits));
    unchecked.addAll(settlement.unchecked());
    return new Settlement(
        settlement.findings(), settlement.repaid(), settlement.pending(), unchecked);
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
        (id, bill) ->
            histories
                .computeIfAbsent(
                    bill.givesPeriods() ? 1 : seen.merge(bill.date(), 1, Integer::sum),
                    same -> new LinkedHashMap<>())
                .put(id, bill));
    return histories.values();
  }

  /** Marks the claims that would differ if rows with no period were for the other month. */
  private static List<Claim> withAssumptions(
      List<Claim> claims, Map<BillId, Bill> bills, Order account, AuditMethod method) {
    if (claims.stream()
        .allMatch(
            claim ->
                claim.findings().stream()
                    .allMatch(
                        finding ->
                            finding.subject().kind() != Line.Kind.MONTHLY
                                || requireNonNull(bills.get(finding.subject().bill()))
                                    .datesEveryMonth()))) {
      return claims;
    }
    Set<List<Object>> otherwise = new HashSet<>();
    try {
      AccountPricers quiet = new AccountPricers(method.pricer(), unheard -> {});
      Claim.from(settle(bills, method.timing().other(), account, quiet).findings())
          .forEach(claim -> otherwise.add(substance(claim)));
    } catch (Refusal otherMonthsCannotBePriced) {
      // Then every claim turns on the choice.
    }
    return claims.stream()
        .map(
            claim -> otherwise.contains(substance(claim)) ? claim : claim.assuming(method.timing()))
        .toList();
  }

  private static List<Object> substance(Claim claim) {
    return List.of(claim.circuit(), claim.flaw(), claim.amount());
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
            + ". It is not claimed, since it may be on a bill that is not here or among the"
            + " unchecked rows.");
  }

  private static void requireOneState(List<Bill> bills, UsState state, boolean ordered) {
    for (Bill bill : bills) {
      for (BillRow row : bill.rows()) {
        if (row.contract().state() != null && row.contract().state() != state) {
          throw new Refusal(
              Fault.CONTRADICTION,
              (ordered ? "the order is" : "the account's first row is")
                  + " for "
                  + state.title()
                  + "; correct one of them, or add an `account` column",
              row.place().at(OrderKey.STATE.key()));
        }
      }
    }
  }
}
