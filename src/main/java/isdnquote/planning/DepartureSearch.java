package isdnquote.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.contract.ContractTimeline;
import isdnquote.contract.NamedService;
import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.money.ContractMonths;
import isdnquote.money.Money;
import isdnquote.order.Activity;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Replacement;
import isdnquote.order.Service;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.tariff.Provision;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest day on which one service can leave, under any plan for the time until then.
 */
final class DepartureSearch {
  private final Pricer pricer;
  private final PlanCandidates candidates;
  private final Service service;
  private final Replacement replacement;
  private final WaiverRequest waiver;
  private final int count;
  private final List<LocalDate> days;
  private final boolean forced;

  /** The rest of the account, without the service. */
  private final PlanCost rest;

  private DepartureSearch(
      Pricer pricer,
      PlanCandidates candidates,
      Service service,
      Replacement replacement,
      WaiverRequest waiver,
      int count) {
    this.pricer = pricer;
    this.candidates = candidates;
    this.service = service;
    this.replacement = replacement;
    this.waiver = waiver;
    this.count = count;
    Order order = candidates.order();
    LocalDate date = order.date();
    Provision end = candidates.sheet().tariff().discontinuance(service.kind());
    LocalDate leaveBy =
        Stream.of(replacement.leaveBy(), end == null ? null : end.from())
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(LocalDate.MAX);
    LocalDate ready = requireNonNullElse(replacement.from(), date);
    if (leaveBy.isBefore(date) || leaveBy.isBefore(ready)) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the service must be gone by "
              + leaveBy
              + (leaveBy.isBefore(date)
                  ? ", which is before " + date + "; give a later `leave-by`, or its `disconnected`"
                  : ", and its replacement is not ready until "
                      + ready
                      + "; give an earlier `replacement-from`"),
          service.place(OrderKey.LEAVE_BY));
    }
    forced = leaveBy.isBefore(date.plusMonths(count));
    days =
        Stream.concat(
                IntStream.range(0, count).mapToObj(date::plusMonths),
                forced ? Stream.of(leaveBy) : Stream.empty())
            .filter(day -> !day.isBefore(ready) && !day.isAfter(leaveBy))
            .distinct()
            .toList();
    Predicate<Service> own = NamedService.withItsContracts(order, service);
    Order without = order.withEach(row -> own.test(row) ? row.disconnectedOn(date) : row);
    rest =
        PlanCost.of(
            pricer,
            PlanCandidates.of(without, candidates.sheet(), row -> false),
            new Plan(Plan.Move.STAY, 0),
            count);
  }

  /** Null if the service has no replacement, or is to be disconnected anyway. */
  static @Nullable DepartureSearch of(
      Pricer pricer, PlanCandidates candidates, Service service, WaiverRequest waiver, int count) {
    Replacement replacement = replacement(candidates.order(), service);
    return replacement == null
        ? null
        : new DepartureSearch(pricer, candidates, service, replacement, waiver, count);
  }

  /** It may be given on any of a circuit's contracts. */
  static @Nullable Replacement replacement(Order order, Service service) {
    Replacement found = null;
    for (Service contract = service;
        contract != null;
        contract = ContractTimeline.successor(order, contract)) {
      if (contract.circuits().disconnected() != null) {
        return null;
      }
      found = found == null ? contract.details().replacement() : found;
    }
    return found;
  }

  /** Whether it must leave within the horizon. */
  boolean isForced() {
    return forced;
  }

  /** Whether the replacement can be ready within the horizon. */
  boolean hasDays() {
    return !days.isEmpty();
  }

  /** What doing nothing comes to, where it must leave. */
  PlanCost onLastDay(Plan plan) {
    return cheapest(plan, days.subList(days.size() - 1, days.size()));
  }

  /**
   * Throws a {@link Refusal} if the plan is not open, or some day that could win cannot be priced.
   */
  PlanCost cheapest(Plan plan) {
    return cheapest(plan, days);
  }

  private PlanCost cheapest(Plan plan, List<LocalDate> tried) {
    LocalDate date = candidates.order().date();
    LocalDate last = tried.get(tried.size() - 1);
    ContractTimeline signed = candidates.timeline(plan);
    ContractTimeline longest = candidates.extended(signed, last, pricer);
    List<Quote> months =
        longest.months(pricer, Math.max(1, ContractMonths.begunBefore(date, last)));
    // What each number of months on ISDN comes to, before any termination charge.
    List<Money> staying =
        new ArrayList<>(
            List.of(
                rest.total().plus(replacement.setup()).plus(replacement.monthly().times(count))));
    for (int month = 0; month < months.size(); month++) {
      staying.add(
          staying
              .get(month)
              .plus(months.get(month).totals().all())
              .minus(rest.months().get(month).totals().all())
              .minus(replacement.monthly()));
    }
    Departure best = null;
    Money least = Money.ZERO;
    List<Departure> free =
        new ArrayList<>(
            tried.stream()
                .map(
                    day ->
                        new Departure(
                            day, ContractMonths.begunBefore(date, day), Money.ZERO, replacement))
                .toList());
    free.sort(Comparator.comparing(departure -> staying.get(departure.monthsBefore())));
    for (Departure departure : free) {
      Money floor = staying.get(departure.monthsBefore());
      // A termination charge is never negative, so no later one in this order can win.
      if (best != null && floor.compareTo(least) > 0) {
        break;
      }
      Money termination = termination(longest, departure.on());
      int order = floor.plus(termination).compareTo(least);
      if (best == null || order < 0 || (order == 0 && departure.on().isBefore(best.on()))) {
        best = new Departure(departure.on(), departure.monthsBefore(), termination, replacement);
        least = floor.plus(termination);
      }
    }
    Departure departure = requireNonNull(best);
    ContractTimeline timeline = candidates.extended(signed, departure.on(), pricer);
    List<Quote> all = new ArrayList<>(months.subList(0, departure.monthsBefore()));
    all.addAll(rest.months().subList(departure.monthsBefore(), count));
    LocalDate begins = signed.lastToBegin();
    Quote onceBegun =
        begins.equals(date) ? months.get(0) : pricer.stopping(signed.asOf(begins), begins);
    return new PlanCost(
        plan,
        timeline,
        begins,
        candidates.signableFrom(plan),
        onceBegun.totals().monthly(),
        all,
        departure.termination().plus(rest.termination()),
        least,
        departure);
  }

  /** Service that has not been installed is not terminated. */
  private Money termination(ContractTimeline timeline, LocalDate on) {
    Order order = candidates.order();
    if (on.equals(order.date()) && service.agreement().activity() != Activity.EXISTING) {
      return Money.ZERO;
    }
    Order then = timeline.inServiceOn(on.minusDays(1), pricer).on(candidates.decidedOn());
    return Termination.due(
        pricer,
        then,
        on,
        NamedService.withItsContracts(then, then.services().get(order.services().indexOf(service))),
        waiver);
  }

  /** The same search, among other plans for the same order. */
  DepartureSearch among(PlanCandidates others) {
    return new DepartureSearch(pricer, others, service, replacement, waiver, count);
  }
}
