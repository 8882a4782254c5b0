package isdnquote.audit;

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
      if (finding.difference().signum() > 0) {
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
        .map(Claim::new)
        .sorted(Comparator.comparing(Claim::amount).reversed())
        .toList();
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
