package isdnquote.audit.claim;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.finding.Cause;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Findings;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Money;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
          .thenComparing(finding -> finding.subject().reference().circuitKey())
          .thenComparing(finding -> finding.subject().usoc())
          .thenComparing(finding -> finding.subject().kind());

  /** A vague credit must not take the place of one that says what it is for. */
  private static final Comparator<Findings.Credit> MOST_PRECISE_FIRST =
      Comparator.comparing((Findings.Credit credit) -> credit.posting().circuitKey().isEmpty())
          .thenComparing(credit -> credit.posting().usoc().isEmpty())
          .thenComparing(Findings.Credit::posting, Posting.ORDER);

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

    boolean holds(Findings.Credit credit, Finding finding) {
      Posting posting = credit.posting();
      Finding.Subject subject = finding.subject();
      boolean usoc = posting.usoc().equals(subject.usoc());
      boolean circuit = posting.circuitKey().equals(subject.reference().circuitKey());
      boolean earlier = subject.bill().compareTo(posting.bill()) <= 0;
      return switch (this) {
        case EXACT -> credit.amount().equals(finding.difference()) && PERIOD.holds(credit, finding);
        case PERIOD ->
            posting.row().period() != null
                && posting.days().overlaps(subject.days())
                && (posting.usoc().isEmpty() || (usoc && posting.kind() == subject.kind()));
        case USOC -> earlier && usoc;
        case CIRCUIT -> earlier && circuit;
        case ACCOUNT -> earlier;
      };
    }
  }

  public static Settlement of(Findings found) {
    if (found.all().isEmpty() && found.credits().isEmpty()) {
      return new Settlement(List.of(), Map.of(), List.of(), List.of());
    }
    List<Finding> findings = new ArrayList<>(found.all());
    findings.sort(OLDEST_FIRST);
    List<Findings.Credit> credits = new ArrayList<>(found.credits());
    credits.sort(MOST_PRECISE_FIRST);
    Map<BillId, Money> repaid = new HashMap<>();
    if (!credits.isEmpty()) {
      Map<String, List<Integer>> overcharges = overchargesByCircuit(findings);
      for (Reach reach : Reach.values()) {
        credits.replaceAll(
            credit ->
                apply(
                    credit,
                    reach,
                    overcharges.getOrDefault(credit.posting().circuitKey(), List.of()),
                    findings,
                    repaid));
      }
    }
    return new Settlement(
        findings.stream().filter(finding -> !isPending(finding)).toList(),
        repaid,
        findings.stream()
            .filter(finding -> isPending(finding) && finding.difference().signum() > 0)
            .toList(),
        credits.stream()
            .filter(credit -> !credit.amount().isZero())
            .map(
                credit ->
                    new UncheckedRow(
                        credit.posting().bill(),
                        credit.posting().row(),
                        credit.amount().negate(),
                        "it is a credit beyond the overcharges found on these bills"))
            .toList());
  }

  /** Their positions. A credit that names no circuit may be for any. */
  private static Map<String, List<Integer>> overchargesByCircuit(List<Finding> findings) {
    Map<String, List<Integer>> positions = new HashMap<>();
    for (int i = 0; i < findings.size(); i++) {
      for (String circuit :
          new HashSet<>(List.of("", findings.get(i).subject().reference().circuitKey()))) {
        positions.computeIfAbsent(circuit, same -> new ArrayList<>()).add(i);
      }
    }
    return positions;
  }

  /** Returns what is left of the credit. */
  private static Findings.Credit apply(
      Findings.Credit credit,
      Reach reach,
      List<Integer> positions,
      List<Finding> findings,
      Map<BillId, Money> repaid) {
    Findings.Credit left = credit;
    for (int i = 0; i < positions.size() && !left.amount().isZero(); i++) {
      Finding finding = findings.get(positions.get(i));
      Money share = left.amount().min(finding.difference());
      if (share.signum() > 0 && reach.holds(left, finding)) {
        findings.set(positions.get(i), finding.afterRefund(share));
        repaid.merge(credit.posting().bill(), isPending(finding) ? Money.ZERO : share, Money::plus);
        left = new Findings.Credit(credit.posting(), left.amount().minus(share));
      }
    }
    return left;
  }

  private static boolean isPending(Finding finding) {
    return finding.cause() instanceof Cause.MissingCredit missing && !missing.late();
  }
}
