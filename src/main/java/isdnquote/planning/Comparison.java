package isdnquote.planning;

import static java.util.Objects.requireNonNull;

import isdnquote.contract.ContractTimeline;
import isdnquote.contract.Schedule;
import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Status;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Totals;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The plans open to an order, cheapest first, and those that are not.
 *
 * @param baseline month-to-month, or for existing service staying as it is; null if that is closed
 */
public record Comparison(
    Order order,
    int months,
    List<Outlay> open,
    @Nullable Outlay baseline,
    List<Closed> closed,
    List<Notice> notices) {
  /**
   * What a plan costs.
   *
   * @param begins the day on which its new term or extension does
   * @param signableFrom the first day on which it can be signed; null if it can be now
   * @param monthlyOnceBegun the monthly charge of its own first month
   * @param leaving the cost of disconnecting at the end of each month; null where it is not on file
   */
  public record Outlay(
      Plan plan,
      LocalDate begins,
      @Nullable LocalDate signableFrom,
      Money monthlyOnceBegun,
      List<Quote> months,
      List<@Nullable Money> leaving) {
    public Totals firstMonth() {
      return months.get(0).totals();
    }

    public Money termination() {
      return requireNonNull(leaving.get(leaving.size() - 1));
    }

    public Money total() {
      return Schedule.sum(months).plus(termination());
    }

    /** What has been billed by the end of each month. */
    public List<Money> cumulative() {
      List<Money> sums = new ArrayList<>();
      Money sum = Money.ZERO;
      for (Quote month : months) {
        sum = sum.plus(month.totals().all());
        sums.add(sum);
      }
      return sums;
    }
  }

  /** A plan that the tariff forbids or does not settle. */
  public record Closed(Plan plan, Status status, List<Problem> problems) {}

  public static Comparison of(Pricer pricer, Order order, int months) {
    return of(pricer, order, new PlanCandidates(order, pricer.worksheet(order)), months, true);
  }

  /** Without {@code everyExit}, leaving is priced only at the horizon, and nothing breaks even. */
  static Comparison of(
      Pricer pricer, Order order, PlanCandidates plans, int months, boolean everyExit) {
    List<Plan> all = plans.all();
    if (all.get(0).choice() == Plan.Move.STAY) {
      // Every plan follows the running contract, so none can be ranked without its price.
      pricer.quote(order);
    }
    List<Outlay> open = new ArrayList<>();
    List<Closed> closed = new ArrayList<>();
    for (Plan plan : all) {
      try {
        open.add(
            outlay(pricer, plan, plans.course(plan), plans.signableFrom(plan), months, everyExit));
      } catch (Refusal refusal) {
        // If the service could not exist as described, no plan for it means anything.
        if (plan.choice() == Plan.Move.STAY && refusal.status() != Status.NOT_ON_FILE) {
          throw refusal;
        }
        closed.add(new Closed(plan, refusal.status(), refusal.problems()));
      }
    }
    if (open.isEmpty()) {
      throw new Refusal(closed.get(0).problems);
    }
    Outlay baseline = open.get(0).plan.equals(all.get(0)) ? open.get(0) : null;
    List<Notice> notices =
        ContractTimeline.notices(open.stream().flatMap(outlay -> outlay.months.stream()).toList());
    open.sort(Comparator.comparing(Outlay::total));
    return new Comparison(order, months, open, baseline, closed, notices);
  }

  /** What a new order costs as it stands, counted as a plan's total is. */
  static Outlay asOrdered(Pricer pricer, Order order, int months) {
    return outlay(
        pricer,
        new Plan(Plan.Move.NEW, order.services().get(0).agreement().term()),
        new ContractTimeline(order, Map.of()),
        null,
        months,
        false);
  }

  private static Outlay outlay(
      Pricer pricer,
      Plan plan,
      ContractTimeline course,
      @Nullable LocalDate signableFrom,
      int count,
      boolean everyExit) {
    LocalDate date = course.order().date();
    List<Quote> months = course.months(pricer, count);
    // A term that begins beyond the horizon must be open too.
    LocalDate begins =
        course.successors().values().stream()
            .map(ContractTimeline.Successor::from)
            .max(Comparator.naturalOrder())
            .orElse(date);
    Money onceBegun = pricer.recurring(course.asOf(begins), begins).totals().monthly();
    List<@Nullable Money> leaving = new ArrayList<>();
    for (int month = 1; month < count; month++) {
      try {
        leaving.add(everyExit ? leaving(pricer, course, date.plusMonths(month)) : null);
      } catch (Refusal notOnFile) {
        leaving.add(null);
      }
    }
    leaving.add(leaving(pricer, course, date.plusMonths(count)));
    return new Outlay(plan, begins, signableFrom, onceBegun, months, leaving);
  }

  private static Money leaving(Pricer pricer, ContractTimeline course, LocalDate on) {
    Order order = course.asOf(on.minusDays(1));
    Worksheet sheet = pricer.worksheet(order.on(on));
    boolean minimumPeriod = sheet.inForce().find(Rule.BRI_MINIMUM_PERIOD) != null;
    Predicate<Service> bound =
        service ->
            service.isInServiceOn(on)
                && (Stage.of(service, sheet).binds()
                    || (minimumPeriod
                        && service.kind() == ServiceKind.BRI
                        && service.agreement().start() != null));
    return order.services().stream().anyMatch(bound)
        ? Termination.of(pricer, order, on, bound, WaiverRequest.NONE).total()
        : Money.ZERO;
  }

  /** How much less a plan costs than the baseline; null if there is none. */
  public @Nullable Money saving(Outlay outlay) {
    return baseline == null ? null : baseline.total().minus(outlay.total());
  }

  /**
   * The first month from which a plan stays cheaper than the baseline, counting the cost of leaving
   * each.
   */
  public @Nullable Integer breakEven(Outlay outlay) {
    if (baseline == null) {
      return null;
    }
    List<Money> own = outlay.cumulative();
    List<Money> other = baseline.cumulative();
    Integer month = null;
    for (int i = months - 1; i >= 0; i--) {
      Money ownExit = outlay.leaving.get(i);
      Money otherExit = baseline.leaving.get(i);
      if (ownExit == null
          || otherExit == null
          || own.get(i).plus(ownExit).compareTo(other.get(i).plus(otherExit)) >= 0) {
        break;
      }
      month = i + 1;
    }
    return month;
  }
}
