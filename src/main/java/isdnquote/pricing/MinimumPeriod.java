package isdnquote.pricing;

import isdnquote.core.ServiceKind;
import isdnquote.order.Service;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The first months of month-to-month PRI, which are paid for however soon it is disconnected.
 *
 * @param end the first day that is not paid for
 */
public record MinimumPeriod(LocalDate start, LocalDate end, String paragraph) {
  /**
   * The period that a disconnection cuts short; null if none. Service that never began has none,
   * and service that follows an earlier contract has served its own.
   */
  public static @Nullable MinimumPeriod cutShort(
      Service service, LocalDate disconnected, Worksheet sheet) {
    LocalDate start = service.agreement().start();
    if (start == null
        || service.kind() != ServiceKind.PRI
        || service.agreement().hasTerm()
        || service.circuits().succeeds()
        || !disconnected.isAfter(start)) {
      return null;
    }
    Provision rule = sheet.inForce().find(Rule.PRI_MINIMUM_PERIOD);
    return rule == null || !disconnected.isBefore(start.plusMonths(rule.min()))
        ? null
        : new MinimumPeriod(start, start.plusMonths(rule.min()), rule.paragraph());
  }

  public LocalDate lastDay() {
    return end.minusDays(1);
  }
}
