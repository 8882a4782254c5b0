package isdnquote.planning;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An order's plans side by side.
 *
 * @param breakEven for each plan that has one, the month from which it stays under the baseline
 * @param monthlyThen each plan's monthly charge on the day that the last begins, where it is on
 *     file
 * @param cheaperTerm a term of an unusual length that beats them all; null if none does
 */
public record Comparison(
    Order order,
    int months,
    PlanRanking plans,
    Map<Plan, Integer> breakEven,
    Map<Plan, Money> monthlyThen,
    @Nullable PlanCost cheaperTerm,
    List<Notice> notices) {

  public static Comparison of(Pricer pricer, Order order, int months) {
    PlanCandidates candidates = PlanCandidates.of(order, pricer.worksheet(order));
    PlanRanking plans = PlanRanking.of(pricer, candidates, months);
    Map<Plan, Integer> breakEven = new HashMap<>();
    Map<Plan, Money> monthlyThen = new HashMap<>();
    LocalDate then = plans.lastToBegin();
    for (PlanCost cost : plans.open()) {
      try {
        monthlyThen.put(
            cost.plan(), pricer.recurring(cost.timeline().asOf(then), then).totals().monthly());
      } catch (Refusal notOnFile) {
        // The day is past the horizon, so the plan's total stands without it.
      }
      Integer month = plans.baseline() == null ? null : cost.breakEven(plans.baseline(), pricer);
      if (month != null) {
        breakEven.put(cost.plan(), month);
      }
    }

    List<Notice> notices = new ArrayList<>();
    PlanCost cheaper = cheaperTerm(pricer, candidates, plans.best(), months);
    if (cheaper != null) {
      notices.add(cheaperTermNotice(cheaper, plans.best(), ""));
    }
    List<String> missed = new ArrayList<>();
    for (Map.Entry<Integer, AutoRenewal> renewal : candidates.missedRenewals().entrySet()) {
      int i = renewal.getKey();
      missed.add(renewal.getValue().whenMissed(order.services().get(i).title(i + 1), order.date()));
    }
    if (!missed.isEmpty()) {
      String gain = plans.gainFromTimelyNotice(pricer, candidates, months);
      notices.add(new Notice(Notice.Topic.RENEWAL_MISSED, String.join(" ", missed) + gain));
    }
    for (int i = 0; i < order.services().size(); i++) {
      Service service = order.services().get(i);
      if (service.isInServiceOn(order.date())) {
        PlannedDisconnection.notice(pricer, order, service, Notice.Subject.of(order, i + 1))
            .ifPresent(notices::add);
      }
    }
    notices.addAll(PlanCost.notices(plans.open().stream()));
    return new Comparison(order, months, plans, breakEven, monthlyThen, cheaper, notices);
  }

  private static @Nullable PlanCost cheaperTerm(
      Pricer pricer, PlanCandidates candidates, PlanCost best, int months) {
    PlanCost cheaper = null;
    for (Plan plan : candidates.otherTerms()) {
      try {
        PlanCost cost = PlanCost.of(pricer, candidates, plan, months);
        if (cost.total().compareTo(requireNonNullElse(cheaper, best).total()) < 0) {
          cheaper = cost;
        }
      } catch (Refusal refusal) {
        if (refusal.status() == Status.FORBIDDEN) {
          // A limit that closes one term closes every longer one.
          break;
        }
      }
    }
    return cheaper;
  }

  /** {@code detail} is anything else that must be ordered for that total. */
  static Notice cheaperTermNotice(PlanCost cheaper, PlanCost best, String detail) {
    return new Notice(
        Notice.Topic.CHEAPER_TERM,
        "A "
            + cheaper.plan().term()
            + "-month "
            + (cheaper.plan().choice() == Plan.Move.RENEW ? "renewal" : "term")
            + detail
            + " would cost "
            + cheaper.total().dollars()
            + ", which is "
            + best.total().minus(cheaper.total()).dollars()
            + " less than the cheapest listed. The list has only the usual lengths; the tariff"
            + " allows this one too.");
  }
}
