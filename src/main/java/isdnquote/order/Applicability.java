package isdnquote.order;

import isdnquote.core.Spelling;
import org.jspecify.annotations.Nullable;

/** Which keys make sense beside which. The readers reject by it and the questions skip by it. */
public final class Applicability {
  private Applicability() {}

  /** Why a key does not apply to a service, with the cure; null if it does apply. */
  public static @Nullable String objection(OrderKey key, Fields service) {
    if (key.scope() != OrderKey.Scope.ORDER && !key.isFor(service.service())) {
      return "this is a "
          + key.scope()
          + " key, and the service is "
          + service.service()
          + "; remove it or set `service: "
          + Spelling.code(key.scope())
          + "`";
    }
    if ((key.needsPriTerm() || key == OrderKey.CONTRACT_RATES)
        && service.count(OrderKey.TERM) == 0) {
      return "this needs a term, and the service is month-to-month; add `term` or remove it";
    }
    Activity activity = service.activity();
    return switch (key) {
      case CONTRACT_START, CONTRACT_END, SINCE, SUSPENDED ->
          needs(activity == Activity.EXISTING, "`activity: existing`");
      case ADDED ->
          needs(!activity.installs(), "service already in place, such as `activity: existing`");
      case PRIOR_MONTHS ->
          needs(
              activity == Activity.EXISTING || activity.recommits(),
              "`activity: renewal`, `term-conversion` or `existing`");
      case REPLACEMENT_SETUP, REPLACEMENT_FROM, LEAVE_BY ->
          service.has(OrderKey.REPLACEMENT_MONTHLY)
              ? null
              : "this needs `replacement-monthly`; add that, as 0 if the service is simply dropped";
      case VH -> service.says(OrderKey.MILES) ? "`miles` is given too; keep one of them" : null;
      case NUMBERS ->
          service.option().isErs()
              ? "ERS has no ordinary numbers; use `remote-numbers` and `final-numbers`"
              : null;
      case REMOTE_NUMBERS, FINAL_NUMBERS ->
          needs(service.option().isErs(), "`option: ers-dedicated` or `ers-final`");
      case USAGE_ABC, USAGE_OTHER, RESOLD ->
          needs(
              service.get(OrderKey.BILLING) == PriService.Billing.USAGE_SENSITIVE,
              "`billing: usage-sensitive`");
      case DISCOUNT_USAGE ->
          needs(service.get(OrderKey.PLAN) == BriService.Plan.MEASURED, "`plan: measured`");
      case TOLL_MINUTES ->
          needs(service.get(OrderKey.PLAN) == BriService.Plan.USAGE_B, "`plan: usage-b`");
      default -> null;
    };
  }

  private static @Nullable String needs(boolean met, String condition) {
    return met ? null : "this applies only with " + condition + "; change that or remove it";
  }
}
