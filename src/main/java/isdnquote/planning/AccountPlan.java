package isdnquote.planning;

import isdnquote.contract.ContractTimeline;
import isdnquote.contract.NamedService;
import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Groups;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Pricer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A plan for each of an account's services, priced together so that a discount that one loses for
 * the others is in it.
 */
final class AccountPlan {
  private final List<PlanCost> plans = new ArrayList<>();
  private final IdentityHashMap<Service, ContractTimeline.Successor> successors =
      new IdentityHashMap<>();
  private final IdentityHashMap<Service, Departure> departures = new IdentityHashMap<>();

  /** The plan's own order begins with the service. */
  void add(PlanCost plan) {
    plans.add(plan);
    Order part = plan.timeline().order();
    plan.timeline()
        .successors()
        .forEach((position, next) -> successors.put(part.services().get(position), next));
    if (plan.departure() != null) {
      departures.put(part.services().get(0), plan.departure());
    }
  }

  /** The order has the same rows as the plans' own. */
  Spending spending(Pricer pricer, Order order, WaiverRequest waiver, int months) {
    if (plans.isEmpty() || order.services().size() == 1) {
      return plans.isEmpty() ? Spending.none(months) : plans.get(0).spending();
    }
    List<Service> rows = new ArrayList<>(order.services());
    Map<Integer, ContractTimeline.Successor> signed = new TreeMap<>();
    Map<Integer, Departure> leaving = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Service row = order.services().get(i);
      if (successors.containsKey(row)) {
        signed.put(i, successors.get(row));
      }
      Departure departure = departures.get(row);
      if (departure != null) {
        leaving.put(i, departure);
        Predicate<Service> own = NamedService.withItsContracts(order, row);
        rows.replaceAll(other -> own.test(other) ? other.disconnectedOn(departure.on()) : other);
      }
    }
    ContractTimeline timeline = new ContractTimeline(order.with(rows), signed);
    List<Departure> together = new ArrayList<>();
    Groups.by(leaving.entrySet(), each -> each.getValue().on())
        .forEach(
            (on, gone) -> {
              Order then = timeline.inServiceOn(on.minusDays(1), pricer);
              // Those that leave on one day are charged at the tiers that they held together.
              Set<Service> all = Collections.newSetFromMap(new IdentityHashMap<>());
              gone.forEach(
                  each ->
                      then.services().stream()
                          .filter(
                              NamedService.withItsContracts(
                                  then, then.services().get(each.getKey())))
                          .forEach(all::add));
              Money termination = Termination.due(pricer, then, on, all::contains, waiver);
              for (Map.Entry<Integer, Departure> each : gone) {
                together.add(
                    new Departure(
                        on,
                        each.getValue().monthsBefore(),
                        termination,
                        each.getValue().replacement()));
                termination = Money.ZERO;
              }
            });
    return Spending.of(
        timeline.months(pricer, months),
        together,
        PlanCost.leaving(pricer, timeline, order.date(), order.date().plusMonths(months)));
  }
}
