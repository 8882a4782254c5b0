package isdnquote.planning;

import static java.util.Objects.requireNonNullElse;

import isdnquote.contract.OutlookNotices;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.money.Money;
import isdnquote.order.Activity;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Worksheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An order's plans side by side.
 *
 * @param breakEven for each plan that has one, the month from which it stays under the baseline
 * @param monthlyThen each plan's monthly charge on the day that the last begins, where it is on
 *     file
 * @param cheaperTerm a term of an unusual length that beats them all; null if none does
 * @param steps those of the cheapest plan, where it is for one contract
 * @param savingByService what a plan for each service saves, if that is more than one plan for all
 */
public record Comparison(
    Order order,
    int months,
    PlanRanking plans,
    Map<Plan, Integer> breakEven,
    Map<Plan, Money> monthlyThen,
    @Nullable PlanCost cheaperTerm,
    List<PlanStep> steps,
    @Nullable Money savingByService,
    List<Notice> notices) {

  /** {@code only} tests for the rows of the one service to plan; null plans them all alike. */
  public static Comparison of(
      Pricer pricer, Order order, PlanRequest request, @Nullable Predicate<Service> only) {
    int months = request.months();
    Worksheet sheet = pricer.worksheet(order);
    PlanCandidates candidates =
        only == null ? PlanCandidates.of(order, sheet) : PlanCandidates.of(order, sheet, only);
    List<Service> planned =
        order.inService().stream().filter(requireNonNullElse(only, service -> true)).toList();
    DepartureSearch leaving =
        planned.size() == 1
            ? DepartureSearch.of(pricer, candidates, planned.get(0), request.waiver(), months)
            : null;
    for (Service service : planned) {
      if (planned.size() > 1 && DepartureSearch.replacement(order, service) != null) {
        throw new Refusal(
            Fault.USAGE,
            "a replacement is planned for one service at a time; name it with --only, or use"
                + " `isdn-quote portfolio` for all of them",
            service.place(OrderKey.REPLACEMENT_MONTHLY));
      }
    }
    PlanRanking plans = PlanRanking.of(pricer, candidates, months, leaving);
    Map<Plan, Integer> breakEven = new HashMap<>();
    Map<Plan, Money> monthlyThen = new HashMap<>();
    LocalDate then = plans.lastToBegin();
    for (PlanCost cost : plans.open().stream().filter(each -> each.departure() == null).toList()) {
      try {
        monthlyThen.put(cost.plan(), cost.timeline().on(then, pricer).totals().monthly());
      } catch (Refusal notOnFile) {
        // The day is past the horizon, so the plan's total stands without it.
      }
      Integer month = plans.baseline() == null ? null : cost.breakEven(plans.baseline(), pricer);
      if (month != null) {
        breakEven.put(cost.plan(), month);
      }
    }

    List<Notice> notices = new ArrayList<>();
    PlanCost cheaper = cheaperTerm(pricer, candidates, plans.best(), months, leaving);
    if (cheaper != null) {
      notices.add(cheaperTermNotice(cheaper, plans.best(), ""));
    }
    String missed = missedRenewals(order, candidates);
    if (!missed.isEmpty()) {
      notices.add(
          new Notice(
              Notice.Topic.RENEWAL_MISSED,
              missed + plans.gainFromTimelyNotice(pricer, candidates, months, leaving)));
    }
    for (int i = 0; i < order.services().size(); i++) {
      Service service = order.services().get(i);
      if (service.isInServiceOn(order.date())) {
        PlannedDisconnection.notice(pricer, order, service, Notice.Subject.of(order, i + 1))
            .ifPresent(notices::add);
        if (leaving == null || !planned.contains(service)) {
          OutlookNotices.discontinuance(service, sheet.tariff(), order.date().plusMonths(months))
              .filter(notice -> !notices.contains(notice))
              .ifPresent(notices::add);
        }
      }
    }
    plans.open().stream()
        .flatMap(cost -> OutlookNotices.growth(cost.monthsOnIsdn(), sheet.tariff()).stream())
        .findFirst()
        .ifPresent(notices::add);

    notices.addAll(PlanCost.notices(plans.open().stream()));
    List<PlanStep> steps =
        planned.size() == 1
            ? PlanStep.of(plans.best(), order.services().indexOf(planned.get(0)), pricer)
            : List.of();
    return new Comparison(
        order,
        months,
        plans,
        breakEven,
        monthlyThen,
        cheaper,
        steps,
        planned.size() > 1 ? savingByService(pricer, order, request, plans) : null,
        notices);
  }

  /** A sentence for each contract whose renewal it is too late to stop. */
  private static String missedRenewals(Order order, PlanCandidates candidates) {
    List<String> sentences = new ArrayList<>();
    candidates
        .missedRenewals()
        .forEach(
            (i, renewal) ->
                sentences.add(
                    renewal.whenMissed(order.services().get(i).title(i + 1), order.date())));
    return String.join(" ", sentences);
  }

  private static @Nullable Money savingByService(
      Pricer pricer, Order order, PlanRequest request, PlanRanking plans) {
    Money forAll = plans.saving(plans.best());
    if (forAll == null
        || order.services().stream()
            .anyMatch(service -> service.agreement().activity() != Activity.EXISTING)) {
      return null;
    }
    Money each = AccountOutlook.of(pricer, order, order.date(), request).saving();
    return each.compareTo(forAll) > 0 ? each : null;
  }

  private static @Nullable PlanCost cheaperTerm(
      Pricer pricer,
      PlanCandidates candidates,
      PlanCost best,
      int months,
      @Nullable DepartureSearch leaving) {
    PlanCost cheaper = null;
    for (Plan plan : candidates.otherTerms()) {
      try {
        List<PlanCost> costs = new ArrayList<>();
        if (leaving == null || !leaving.isForced()) {
          costs.add(PlanCost.of(pricer, candidates, plan, months));
        }
        if (leaving != null && leaving.hasDays()) {
          costs.add(leaving.cheapest(plan));
        }
        for (PlanCost cost : costs) {
          cheaper =
              cost.total().compareTo(requireNonNullElse(cheaper, best).total()) < 0
                  ? cost
                  : cheaper;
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
            + (cheaper.departure() == null ? "" : ", left on " + cheaper.departure().on() + ",")
            + " would cost "
            + cheaper.total().dollars()
            + ", which is "
            + best.total().minus(cheaper.total()).dollars()
            + " less than the cheapest listed. The list has only the usual lengths; the tariff"
            + " allows this one too.");
  }
}
