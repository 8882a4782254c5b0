package isdnquote.pricing;

import isdnquote.core.Citation;
import isdnquote.order.Service;
import isdnquote.tariff.Provision;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One service with its lines.
 *
 * @param configuration what was priced, defaults included
 */
public record PricedService(
    int number, Service service, Stage stage, List<Line> lines, Supplier<String> configuration) {
  public String title() {
    return service.title(number);
  }

  public Totals totals() {
    return Totals.of(lines);
  }

  /** For example "6 Voice/Data PRI, 142B+2D, NFAS with backup, 36 months". */
  public String summary() {
    return configuration.get();
  }

  /** Months that the customer is bound to from the day on. */
  public int monthsCommitted(LocalDate day) {
    return stage.binds() ? stage.monthsRemaining(service.agreement(), day) : 0;
  }

  /** The paragraph behind its present rates: the stage's rule, or else the plan's own rate. */
  public @Nullable Citation planCitation() {
    Provision rule = stage.rule();
    return rule != null
        ? rule.citation()
        : lines.stream().filter(Line::showsPlan).map(Line::citation).findFirst().orElse(null);
  }
}
