package isdnquote.audit.claim;

import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Flaw;
import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything still overbilled on one account and circuit for one cause, over all the bills.
 *
 * @param settled the findings of the same circuit and cause that have been refunded in full
 * @param assumes the timing of the bills, if they give no periods and the other would change the
 *     amount
 */
public record Claim(List<Finding> findings, List<Finding> settled, @Nullable BillTiming assumes) {
  public Claim(List<Finding> findings) {
    this(findings, List.of(), null);
  }

  /** The claims that one account's findings support. */
  public static List<Claim> from(List<Finding> findings) {
    if (findings.isEmpty()) {
      return List.of();
    }
    return Groups.of(findings, finding -> List.of(finding.subject().circuitKey(), finding.flaw()))
        .stream()
        .map(alike -> new Claim(withSign(alike, 1), withSign(alike, 0), null))
        .filter(claim -> !claim.findings.isEmpty())
        .toList();
  }

  private static List<Finding> withSign(List<Finding> findings, int sign) {
    return List.copyOf(
        findings.stream().filter(finding -> finding.difference().signum() == sign).toList());
  }

  public Claim assuming(BillTiming timing) {
    return new Claim(findings, settled, timing);
  }

  public String account() {
    return findings.get(0).subject().account();
  }

  public String circuit() {
    return findings.get(0).subject().circuit();
  }

  public Flaw flaw() {
    return findings.get(0).flaw();
  }

  public List<String> usocs() {
    return findings.stream().map(finding -> finding.subject().usoc()).distinct().toList();
  }

  public List<String> invoices() {
    return findings.stream()
        .map(finding -> finding.subject().invoice())
        .filter(invoice -> !invoice.isEmpty())
        .distinct()
        .toList();
  }

  public BillingPeriod period() {
    return findings.stream()
        .map(finding -> finding.subject().days())
        .reduce(BillingPeriod::spanning)
        .orElseThrow();
  }

  public Money amount() {
    return Money.sum(findings, Finding::difference);
  }

  /** What the carrier has given back so far for this circuit and cause. */
  public Money credited() {
    return Money.sum(history(), Finding::credited);
  }

  /** Its findings and the settled ones, in order of billing. */
  public List<Finding> history() {
    return Stream.concat(settled.stream(), findings.stream())
        .sorted(Comparator.comparing(finding -> finding.subject().bill()))
        .toList();
  }

  public Finding largest() {
    return Collections.max(findings, Comparator.comparing(Finding::difference));
  }

  /** Why it should be confirmed before it is sent; null if it can go as it is. */
  public @Nullable String doubt() {
    return findings.stream().map(Finding::doubt).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
