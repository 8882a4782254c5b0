package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.due.AccountPricers;
import isdnquote.audit.finding.Finding;
import isdnquote.core.Refusal;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Audits bills that give a month and no day on the day that treats the carrier best. */
final class BillingDaySearch {
  private static final int LAST_DAY = 31;

  private static final Notice DAY_ASSUMED =
      new Notice(
          Notice.Topic.BILLING_DAY_ASSUMED,
          "A bill that gives only its month is judged on the day of that month that makes it"
              + " right, or else on the one that gives the least claim. Give the bills' dates"
              + " to have them judged exactly.");

  /**
   * The day that treats the carrier best comes first. One on which rows cannot be checked does not
   * make them right.
   */
  private static final Comparator<AccountAudit> BY_FAVOUR =
      Comparator.comparingInt(
              (AccountAudit audit) ->
                  -audit.bills().stream().mapToInt(BillAudit::checkedRows).sum())
          .thenComparing(audit -> Money.sum(audit.findings(), BillingDaySearch::overcharge))
          .thenComparing(
              audit -> Money.sum(audit.findings(), finding -> finding.difference().abs()));

  private record Trial(AccountAudit audit, List<Notice> notices) {}

  private BillingDaySearch() {}

  static AccountAudit audit(
      List<Bill> bills, @Nullable Order order, AuditMethod method, AccountPricers pricers) {
    if (bills.stream().allMatch(Bill::dayKnown)) {
      return AccountAudit.of(bills, order, method, pricers);
    }
    List<Trial> trials = new ArrayList<>();
    Refusal failure = null;
    for (int day = 1;
        day <= LAST_DAY && trials.stream().noneMatch(BillingDaySearch::isClean);
        day++) {
      List<Notice> own = new ArrayList<>();
      AccountPricers aside = new AccountPricers(method.pricer(), own::add);
      try {
        trials.add(new Trial(AccountAudit.of(onDay(bills, day), order, method, aside), own));
      } catch (Refusal refusal) {
        failure = refusal;
      }
    }
    if (trials.isEmpty()) {
      throw requireNonNull(failure);
    }
    pricers.notices().accept(DAY_ASSUMED);
    Trial best = Collections.min(trials, Comparator.comparing(Trial::audit, BY_FAVOUR));
    best.notices.forEach(pricers.notices());
    // A credit ties one month to another, so then all must have the same day.
    boolean credits =
        bills.stream()
            .flatMap(bill -> bill.rows().stream())
            .filter(row -> row.billed().signum() < 0)
            .anyMatch(row -> row.nature() != BillRow.Nature.DISCOUNT && !row.nature().isOutside());
    return credits || isClean(best) || bills.stream().anyMatch(Bill::dayKnown)
        ? best.audit
        : monthByMonth(best, trials);
  }

  private static boolean isClean(Trial trial) {
    return trial.audit.findings().isEmpty()
        && trial.audit.bills().stream().noneMatch(BillAudit::isWhollyUnchecked);
  }

  private static List<Bill> onDay(List<Bill> bills, int day) {
    return bills.stream().map(bill -> bill.dayKnown() ? bill : bill.onDay(day)).toList();
  }

  private static Money overcharge(Finding finding) {
    return finding.difference().signum() > 0 ? finding.difference() : Money.ZERO;
  }

  private static AccountAudit monthByMonth(Trial best, List<Trial> trials) {
    List<BillAudit> bills = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < best.audit.bills().size(); i++) {
      int bill = i;
      AccountAudit chosen =
          Stream.concat(Stream.of(best), trials.stream())
              .map(trial -> only(bill, trial.audit))
              .min(BY_FAVOUR)
              .orElseThrow();
      bills.addAll(chosen.bills());
      findings.addAll(chosen.findings());
    }
    return bills.equals(best.audit.bills())
        ? best.audit
        : new AccountAudit(bills, findings, Claim.from(findings));
  }

  /** One bill's part of an audit, without claims. */
  private static AccountAudit only(int bill, AccountAudit audit) {
    List<Finding> findings =
        audit.findings().stream()
            .filter(finding -> finding.subject().bill().sequence() == bill)
            .toList();
    return new AccountAudit(List.of(audit.bills().get(bill)), findings, List.of());
  }
}
