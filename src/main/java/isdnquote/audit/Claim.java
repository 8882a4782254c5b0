package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.money.Money;
import isdnquote.order.Circuits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Everything still overbilled on one account and circuit for one cause, over all the bills. */
public record Claim(List<Finding> findings) {
  /** The claims that the findings support, largest first. */
  static List<Claim> from(List<Finding> findings) {
    Map<List<Object>, List<Finding>> byCause = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.difference().signum() > 0 || isExcessCredit(finding)) {
        byCause
            .computeIfAbsent(
                List.of(
                    finding.subject().account(),
                    Circuits.key(finding.subject().circuit()),
                    finding.flaw()),
                cause -> new ArrayList<>())
            .add(finding);
      }
    }
    return byCause.values().stream()
        .map(Claim::stillOverbilled)
        .filter(open -> !open.isEmpty())
        .map(Claim::new)
        .sorted(Comparator.comparing(Claim::amount).reversed())
        .toList();
  }

  private static boolean isExcessCredit(Finding finding) {
    return finding.billed().signum() < 0
        && finding.difference().signum() < 0
        && finding.subject().period() != null;
  }

  /**
   * Days that were billed at too high a rate and then credited at that rate are paid back already.
   */
  private static List<Finding> stillOverbilled(List<Finding> findings) {
    List<Finding> open = new ArrayList<>(findings);
    open.removeIf(Claim::isExcessCredit);
    for (Finding credit : findings.stream().filter(Claim::isExcessCredit).toList()) {
      Money left = credit.difference().negate();
      for (int i = 0; i < open.size(); i++) {
        Finding.Subject charge = open.get(i).subject();
        if (charge.usoc().equals(credit.subject().usoc())
            && charge.kind() == credit.subject().kind()
            && requireNonNullElse(charge.period(), BillingPeriod.monthFrom(charge.billDate()))
                .overlaps(credit.subject().days())) {
          Money share = left.min(open.get(i).difference());
          open.set(i, open.get(i).afterRefund(share));
          left = left.minus(share);
        }
      }
    }
    return open.stream().filter(finding -> !finding.difference().isZero()).toList();
  }

  public String account() {
    return findings.get(0).subject().account();
  }

  public String circuit() {
    return findings.get(0).subject().circuit();
  }

  public Finding.Flaw flaw() {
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

  public Finding largest() {
    return Collections.max(findings, Comparator.comparing(Finding::difference));
  }

  /** Why it should be confirmed before it is sent; null if it can go as it is. */
  public @Nullable String doubt() {
    return findings.stream()
        .map(finding -> finding.grounds().doubt())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
