package isdnquote.pricing;

import isdnquote.order.Agreement;
import isdnquote.order.Service;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One automatic year of a contract, which written notice stops if it is given in time.
 *
 * @param firstMonth contract months that pass before it begins
 */
public record AutoRenewal(Agreement agreement, int firstMonth, Provision rule) {

  /** The year that follows everything signed or renewed so far; null if none does. */
  public static @Nullable AutoRenewal next(Agreement agreement, Stage stage, Worksheet sheet) {
    Provision rule =
        agreement.autoRenew() && stage.inContract()
            ? sheet.inForce().find(Rule.AUTO_RENEWAL)
            : null;
    return rule == null
        ? null
        : new AutoRenewal(agreement, Math.max(stage.endMonth(), agreement.signedMonths()), rule);
  }

  /** The next year, if it is too late on the day to stop it and nothing else is arranged. */
  public static @Nullable AutoRenewal missed(
      Service service, Stage stage, Worksheet sheet, LocalDate day) {
    AutoRenewal next = next(service.agreement(), stage, sheet);
    return next != null && service.circuits().continues() && next.isMissedOn(day) ? next : null;
  }

  public int months() {
    return rule.count(Setting.MONTHS);
  }

  public int noticeDays() {
    return rule.count(Setting.NOTICE_DAYS);
  }

  public LocalDate firstDay() {
    return agreement.termStart().plusMonths(firstMonth);
  }

  public LocalDate lastDay() {
    return following().firstDay().minusDays(1);
  }

  /** The last day for the notice that stops it. */
  public LocalDate deadline() {
    return firstDay().minusDays(1L + noticeDays());
  }

  public boolean isMissedOn(LocalDate day) {
    return day.isAfter(deadline());
  }

  public AutoRenewal following() {
    return new AutoRenewal(agreement, firstMonth + months(), rule);
  }

  /** What missing the deadline means, and what meeting it would have allowed. */
  public String whenMissed(String service, LocalDate today) {
    return service
        + " renews for "
        + firstDay()
        + " to "
        + lastDay()
        + ", since the deadline for stopping that was "
        + deadline()
        + " ("
        + rule.paragraph()
        + "). With notice by then, it could have left on "
        + firstDay()
        + " for nothing"
        + (today.isBefore(firstDay())
            ? ", as it still can on " + firstDay().minusDays(1) + "."
            : ".");
  }
}
