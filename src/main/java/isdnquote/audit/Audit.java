package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.AccountBills;
import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.Paper;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.timeline.Inventory;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results of every bill that was read.
 *
 * @param settled findings that later bills have refunded in full
 * @param paper how the bills were read
 * @param described the charges that have no USOC and were known by their descriptions
 */
public record Audit(
    List<BillAudit> bills,
    List<Finding> findings,
    List<Finding> settled,
    List<Claim> claims,
    List<Notice> notices,
    Paper paper,
    Map<Place, String> described) {
  /** Accounts are audited side by side, in runs of up to this many. */
  private static final int MOST_IN_A_RUN = 512;

  private static final int FEWEST_RUNS = 16;

  /**
   * Audits each account's bills, against the inventory if there is one. The queue is emptied as it
   * goes, to free the rows.
   *
   * @throws Refusal if a bill cannot be audited as given, or none has anything to check
   */
  public static Audit of(Paper paper, @Nullable Inventory inventory, AuditMethod method) {
    Deque<Bill> bills = paper.bills();
    Deque<List<Bill>> accounts =
        AccountBills.takeFrom(inventory == null ? bills : inventory.withAccounts(bills));
    boolean severalAccounts = accounts.size() > 1;
    Supplier<AuditedAccounts> blank =
        () -> new AuditedAccounts(paper, inventory, severalAccounts, method);
    AuditedAccounts all = blank.get();
    all.notices.addAll(paper.notices());
    all.described.putAll(paper.described());
    int size = Math.min(MOST_IN_A_RUN, 1 + accounts.size() / FEWEST_RUNS);
    List<ForkJoinTask<AuditedAccounts>> runs = new ArrayList<>();
    while (!accounts.isEmpty()) {
      Deque<List<Bill>> run = new ArrayDeque<>();
      while (!accounts.isEmpty() && run.size() < size) {
        run.add(accounts.remove());
      }
      runs.add(ForkJoinTask.adapt(() -> blank.get().auditAll(run)));
    }
    ForkJoinTask.invokeAll(runs).forEach(run -> all.addAll(run.join()));
    Refusal.throwIfAny(List.copyOf(all.problems));
    if (!paper.lumps().isEmpty()) {
      all.bills.replaceAll(bill -> bill.withReasons(paper.lumps()));
    }
    if (paper.leftOut() == 0) {
      requireSomethingChecked(all.bills);
    }
    all.claims.sort(Comparator.comparing(Claim::amount).reversed());
    Map<Boolean, List<Finding>> repaid =
        all.findings.stream()
            .collect(Collectors.partitioningBy(finding -> finding.difference().isZero()));
    return new Audit(
        all.bills,
        requireNonNull(repaid.get(false)),
        requireNonNull(repaid.get(true)),
        all.claims,
        List.copyOf(all.notices),
        paper,
        all.described);
  }

  private static void requireSomethingChecked(List<BillAudit> results) {
    if (results.stream().anyMatch(result -> result.checkedRows() > 0)) {
      return;
    }
    UncheckedRow first = results.get(0).unchecked().get(0);
    boolean early = first.lack() == UncheckedRow.Lack.EARLIER_CONTRACT;
    throw new Refusal(
        early ? Fault.CONTRADICTION : Fault.PAGE_NOT_ON_FILE,
        "no row of the bill can be checked (this one: " + first.reason() + "); " + cure(first),
        first.row().place());
  }

  private static String cure(UncheckedRow row) {
    if (row.lack() == UncheckedRow.Lack.EARLIER_CONTRACT) {
      return "audit it under the contract it had then";
    }
    if (row.row().usoc().isEmpty()) {
      return "a charge needs a USOC, a service record that itemizes it, or a --layout file that"
          + " says what it is, as in `descriptions: {"
          + row.row().item().description()
          + ": USOC}`";
    }
    return row.lack() == UncheckedRow.Lack.QUANTITY
        ? "add a `quantity` column, or give the counts with --order"
        : "check the state, the date and any inventory, or supply the rates with --tariffs";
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

  /** Where a finding rests on more than its rows say, a sentence that says so; otherwise empty. */
  public String remark(Finding finding) {
    for (Place place : finding.subject().rows()) {
      if (paper.itemized().contains(place)) {
        return "The bill shows one sum for monthly service, which is itemized here from the service"
            + " record.";
      }
      if (described.containsKey(place)) {
        return "The bill gives no USOC, and "
            + Words.quoted(described.get(place))
            + " is taken for "
            + finding.subject().usoc()
            + ".";
      }
    }
    return "";
  }

  public String message(Finding finding) {
    return (finding.message() + " " + remark(finding)).strip();
  }

  /** A bill that was left out, or has nothing checkable, has not passed. */
  public Status status() {
    return findings.isEmpty()
            && (paper.leftOut() > 0 || bills.stream().anyMatch(BillAudit::isWhollyUnchecked))
        ? Status.NOT_ON_FILE
        : Status.OK;
  }

  /** The part of the claims that rests on a stale or inferred rate. */
  public Money unconfirmed() {
    return Money.sum(claims, claim -> claim.doubt() == null ? Money.ZERO : claim.amount());
  }
}
