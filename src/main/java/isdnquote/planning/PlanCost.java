package isdnquote.planning;

import isdnquote.contract.ContractTimeline;
import isdnquote.contract.Schedule;
import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan costs over a horizon.
 *
 * @param begins the day on which its new term or extension does
 * @param signableFrom the first day on which it can be signed; null if it can be now
 * @param monthlyOnceBegun the monthly charge of its own first month
 * @param termination the cost of disconnecting on the day of leaving, and at the horizon
 * @param total every month's bill, that cost and any replacement's
 * @param departure null if the service stays to the horizon
 */
public record PlanCost(
    Plan plan,
    ContractTimeline timeline,
    LocalDate begins,
    @Nullable LocalDate signableFrom,
    Money monthlyOnceBegun,
    List<Quote> months,
    Money termination,
    Money total,
    @Nullable Departure departure) {

  /** What a new order costs as it stands. */
  static PlanCost asOrdered(Pricer pricer, Order order, int count) {
    Plan plan = new Plan(Plan.Move.NEW, order.services().get(0).agreement().term());
    PlanCandidates untouched = PlanCandidates.of(order, pricer.worksheet(order), service -> false);
    return of(pricer, untouched, plan, count);
  }

  /** Throws a {@link Refusal} if the plan is not open to the order. */
  static PlanCost of(Pricer pricer, PlanCandidates plans, Plan plan, int count) {
    ContractTimeline timeline = plans.timeline(plan);
    LocalDate signableFrom = plans.signableFrom(plan);
    LocalDate date = timeline.order().date();
    List<Quote> months = timeline.months(pricer, count);
    // A term that begins beyond the horizon must be open too.
    LocalDate begins = timeline.lastToBegin();
    Quote onceBegun =
        begins.equals(date) ? months.get(0) : pricer.recurring(timeline.asOf(begins), begins);
    Money termination = leaving(pricer, timeline, plans.decidedOn(), date.plusMonths(count));
    return new PlanCost(
        plan,
        timeline,
        begins,
        signableFrom,
        onceBegun.totals().monthly(),
        months,
        termination,
        Schedule.sum(months).plus(termination),
        null);
  }

  /**
   * What it costs to disconnect all that is left on a day, or on the day that it is discontinued.
   */
  static Money leaving(
      Pricer pricer, ContractTimeline timeline, LocalDate decidedOn, LocalDate horizon) {
    Tariff tariff = pricer.worksheet(timeline.order()).tariff();
    Money sum = Money.ZERO;
    for (ServiceKind kind : ServiceKind.values()) {
      Provision end = tariff.discontinuance(kind);
      LocalDate on = end != null && end.appliesOn(horizon) ? end.from() : horizon;
      Order order = timeline.inServiceOn(on.minusDays(1), pricer).on(decidedOn);
      Worksheet sheet = pricer.worksheet(order.on(on));
      boolean minimumPeriod =
          kind == ServiceKind.BRI && sheet.inForce().find(Rule.BRI_MINIMUM_PERIOD) != null;
      Predicate<Service> bound =
          service ->
              service.kind() == kind
                  && service.isInServiceOn(on)
                  && (Stage.of(service, sheet).binds()
                      || (minimumPeriod && service.agreement().start() != null));
      if (order.services().stream().anyMatch(bound)) {
        sum = sum.plus(Termination.due(pricer, order, on, bound, WaiverRequest.NONE));
      }
    }
    return sum;
  }

  /** The notices of all their months, each once. */
  static List<Notice> notices(Stream<PlanCost> costs) {
    return ContractTimeline.notices(costs.flatMap(cost -> cost.monthsOnIsdn().stream()).toList());
  }

  public Quote firstMonth() {
    return months.get(0);
  }

  /** What has been spent by the end of each month. */
  public List<Money> cumulative() {
    Spending spending = spending();
    List<Money> sums = new ArrayList<>();
    Money sum = Money.ZERO;
    for (int month = 0; month < months.size(); month++) {
      sum = sum.plus(spending.between(month, month + 1));
      sums.add(sum);
    }
    return sums;
  }

  /**
   * The first month from which it stays cheaper than another, counting the cost of leaving each.
   */
  @Nullable Integer breakEven(PlanCost other, Pricer pricer) {
    List<Money> own = cumulative();
    List<Money> others = other.cumulative();
    LocalDate date = timeline.order().date();
    int month = months.size();
    try {
      for (; month > 0; month--) {
        LocalDate on = date.plusMonths(month);
        Money soFar = own.get(month - 1).plus(leaving(pricer, timeline, date, on));
        if (soFar.compareTo(others.get(month - 1).plus(leaving(pricer, other.timeline, date, on)))
            >= 0) {
          break;
        }
      }
    } catch (Refusal notOnFile) {
      // Nothing is known of this month, so only the later ones count.
    }
    return month == months.size() ? null : month + 1;
  }

  /** The months that begin before it leaves. */
  List<Quote> monthsOnIsdn() {
    return departure == null ? months : months.subList(0, departure.monthsBefore());
  }

  /** Whether it leaves before what it would sign has begun, and so is only staying until then. */
  boolean signsNothing() {
    return plan.choice() == Plan.Move.STAY
        || (departure != null && !begins.isBefore(departure.on()));
  }

  public String title() {
    return plan.title(departure);
  }

  Spending spending() {
    return Spending.of(
        months,
        departure == null ? List.of() : List.of(departure),
        departure == null ? termination : termination.minus(departure.termination()));
  }
}
