package isdnquote.audit.claim;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.finding.Cause;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Findings;
import isdnquote.audit.finding.Findings.Credit;
import isdnquote.audit.finding.Flaw;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Money;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * An account's findings, once its credits have been set against them.
 *
 * @param findings those still open, and those refunded in full
 * @param repaid by the bill that holds them, the credits that went to a finding
 * @param pending the credits for unused days that are owed, and are not yet late
 */
public record Settlement(
    List<Finding> findings,
    Map<BillId, Money> repaid,
    List<Finding> pending,
    List<UncheckedRow> unchecked) {
  private static final Comparator<Finding> OLDEST_FIRST =
      Comparator.comparing((Finding finding) -> finding.subject().bill())
          .thenComparing(finding -> finding.subject().days().from())
          .thenComparing(finding -> finding.subject().circuitKey())
          .thenComparing(finding -> finding.subject().usoc())
          .thenComparing(finding -> finding.subject().kind());

  /** A vague credit must not take the place of one that says what it is for. */
  private static final Comparator<Credit> MOST_PRECISE_FIRST =
      Comparator.comparing((Credit credit) -> credit.posting().circuitKey().isEmpty())
          .thenComparing(credit -> credit.posting().usoc().isEmpty())
          .thenComparing(Credit::posting, Posting.ORDER);

  /**
   * How near a credit is to a finding. Each credit is tried at one reach before any is at the next.
   */
  private enum Reach {
    /** Its own period, and just its amount. */
    EXACT,
    PERIOD,
    USOC,
    CIRCUIT,
    ACCOUNT;

    /** The match of a credit on this circuit, or on none, with a charge that has these facts. */
    Match match(String creditedCircuit, Money amount, String usoc, String circuitKey) {
      return new Match(
          creditedCircuit,
          this == EXACT ? amount : Money.ZERO,
          this == USOC ? usoc : "",
          this == CIRCUIT ? circuitKey : "");
    }

    boolean isByPeriod() {
      return this == EXACT || this == PERIOD;
    }
  }

  /** What a credit and a finding must both have. A part that a reach does not ask for is blank. */
  private record Match(String creditedCircuit, Money amount, String usoc, String circuitKey) {}

  /** Credits that repay nothing are listed after the rows that earlier stages left unchecked. */
  public static Settlement of(List<Findings> histories, List<UncheckedRow> setAside) {
    List<Finding> findings = new ArrayList<>();
    List<Credit> credits = new ArrayList<>();
    for (Findings found : histories) {
      findings.addAll(found.all());
      credits.addAll(found.credits());
    }
    if (findings.isEmpty() && credits.isEmpty()) {
      return new Settlement(List.of(), Map.of(), List.of(), setAside);
    }
    findings.sort(OLDEST_FIRST);
    credits.sort(MOST_PRECISE_FIRST);
    Map<BillId, Money> repaid = new HashMap<>();
    if (!credits.isEmpty()) {
      for (Reach reach : Reach.values()) {
        Map<Match, Deque<Integer>> overcharges = overcharges(findings, reach);
        credits.replaceAll(credit -> apply(credit, reach, overcharges, findings, repaid));
      }
    }
    List<UncheckedRow> unchecked = new ArrayList<>(setAside);
    for (Credit credit : credits) {
      if (!credit.amount().isZero()) {
        String reason =
            credit.posting().isVagueProration() && !credit.posting().isDated()
                ? "it is prorated and gives no period"
                : "it is a credit beyond the overcharges found on these bills";
        unchecked.add(credit.posting().unchecked(reason).forAmount(credit.amount().negate()));
      }
    }
    return new Settlement(
        findings.stream().filter(finding -> !isPending(finding)).toList(),
        repaid,
        findings.stream()
            .filter(finding -> isPending(finding) && finding.difference().signum() > 0)
            .toList(),
        unchecked);
  }

  /**
   * Their positions, by circuit and by what a credit must share. One that names no circuit may be
   * for any.
   */
  private static Map<Match, Deque<Integer>> overcharges(List<Finding> findings, Reach reach) {
    Map<Match, Deque<Integer>> positions = new HashMap<>();
    for (int i = 0; i < findings.size(); i++) {
      Money open = findings.get(i).difference();
      if (open.signum() <= 0) {
        continue;
      }
      Finding.Subject subject = findings.get(i).subject();
      String own = subject.circuitKey();
      for (String circuit : own.isEmpty() ? List.of("") : List.of("", own)) {
        positions
            .computeIfAbsent(
                reach.match(circuit, open, subject.usoc(), own), same -> new ArrayDeque<>(1))
            .add(i);
      }
    }
    return positions;
  }

  /** Returns what is left of the credit. */
  private static Credit apply(
      Credit credit,
      Reach reach,
      Map<Match, Deque<Integer>> overcharges,
      List<Finding> findings,
      Map<BillId, Money> repaid) {
    Posting posting = credit.posting();
    Money left = credit.amount();
    Deque<Integer> near =
        overcharges.get(
            reach.match(posting.circuitKey(), left, posting.usoc(), posting.circuitKey()));
    if (near == null || (reach.isByPeriod() && !posting.isDated())) {
      return credit;
    }
    for (Iterator<Integer> positions = near.iterator(); positions.hasNext() && !left.isZero(); ) {
      int position = positions.next();
      Finding finding = findings.get(position);
      if (!reach.isByPeriod() && finding.subject().bill().compareTo(posting.bill()) > 0) {
        break;
      }
      if ((!reach.isByPeriod() || isForPeriodOf(posting, finding.subject()))
          && mayRepay(posting, finding)) {
        Money share = left.min(finding.difference());
        findings.set(position, finding.afterRefund(share));
        repaid.merge(posting.bill(), isPending(finding) ? Money.ZERO : share, Money::plus);
        left = left.minus(share);
        if (share.equals(finding.difference())) {
          positions.remove();
        }
      }
    }
    return new Credit(posting, left);
  }

  private static boolean isForPeriodOf(Posting credit, Finding.Subject charge) {
    return credit.days().overlaps(charge.days())
        && (credit.usoc().isEmpty()
            || (credit.usoc().equals(charge.usoc()) && credit.kind() == charge.kind()));
  }

  private static boolean isPending(Finding finding) {
    return finding.cause() instanceof Cause.MissingCredit missing && !missing.late();
  }

  /** A credit for days out of service repays no wrong rate. */
  private static boolean mayRepay(Posting credit, Finding finding) {
    return !credit.isVagueProration()
        || finding.flaw() == Flaw.MISSING_CREDIT
        || finding.flaw() == Flaw.AFTER_DISCONNECT;
  }
}
