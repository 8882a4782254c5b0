package isdnquote.planning;

import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.money.Money;
import isdnquote.pricing.Pricer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plans open to an order, cheapest first, and those that are not.
 *
 * @param baseline month-to-month, or for existing service staying as it is; null if that is closed
 */
public record PlanRanking(List<PlanCost> open, @Nullable PlanCost baseline, List<Closed> closed) {

  /** A plan that the tariff forbids or does not settle. */
  public record Closed(Plan plan, Status status, List<Problem> problems) {}

  /** With a search for its departure, each plan gains a row that leaves. */
  static PlanRanking of(
      Pricer pricer, PlanCandidates plans, int months, @Nullable DepartureSearch leaving) {
    List<Plan> all = plans.all();
    if (all.get(0).choice() == Plan.Move.STAY) {
      // Every plan follows the running contract, so none can be ranked without its price.
      pricer.quote(plans.order());
    }
    List<PlanCost> open = new ArrayList<>();
    List<Closed> closed = new ArrayList<>();
    PlanCost baseline = null;
    boolean forced = leaving != null && leaving.isForced();
    for (Plan plan : all) {
      try {
        if (plan.equals(all.get(0))) {
          baseline =
              leaving != null && forced
                  ? leaving.onLastDay(plan)
                  : PlanCost.of(pricer, plans, plan, months);
          open.add(baseline);
        } else if (!forced) {
          open.add(PlanCost.of(pricer, plans, plan, months));
        }
        PlanCost gone = leaving != null && leaving.hasDays() ? leaving.cheapest(plan) : null;
        if (gone != null
            && !(forced && baseline != null && gone.title().equals(baseline.title()))) {
          open.add(gone);
        }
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
    open.sort(Comparator.comparing(PlanCost::total));
    return new PlanRanking(open, baseline, closed);
  }

  public PlanCost best() {
    return open.get(0);
  }

  /** The day by which every plan has begun. */
  public LocalDate lastToBegin() {
    return open.stream().map(PlanCost::begins).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** How much less a plan costs than the baseline; null if there is none. */
  public @Nullable Money saving(PlanCost cost) {
    return baseline == null ? null : baseline.total().minus(cost.total());
  }

  /**
   * What else timely notice to stop a renewal would have changed, as words to follow a sentence.
   */
  String gainFromTimelyNotice(
      Pricer pricer, PlanCandidates plans, int months, @Nullable DepartureSearch leaving) {
    PlanCandidates timely = plans.withTimelyNotice();
    PlanCost other =
        timely == null
            ? best()
            : of(pricer, timely, months, leaving == null ? null : leaving.among(timely)).best();
    Money gain = best().total().minus(other.total());
    return gain.signum() <= 0
        ? " The notice would have made no plan cheaper."
        : " With the notice, \""
            + other.title()
            + "\" would have cost "
            + gain.dollars()
            + " less than the best plan does now.";
  }
}
