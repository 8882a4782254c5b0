package isdnquote.report.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Groups;
import isdnquote.core.Problem;
import isdnquote.core.Spelling;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.planning.Comparison;
import isdnquote.planning.Departure;
import isdnquote.planning.Plan;
import isdnquote.planning.PlanCost;
import isdnquote.planning.PlanRanking;
import isdnquote.planning.PlanStep;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Totals;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.SvgChart;
import isdnquote.report.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Plans side by side. */
public record ComparisonView(Comparison comparison) implements View {
  @Override
  public Report report() {
    PlanRanking plans = comparison.plans();
    PlanCost baseline = plans.baseline();
    Report report =
        OrderReportParts.open(
            "Plans compared over " + Words.count(comparison.months(), "month"), comparison.order());
    report.openWith(verdict());
    report.detail(
        () ->
            OrderReportParts.services(
                report, requireNonNullElse(baseline, plans.best()).firstMonth()));
    Grid grid =
        new Grid(
            "Plan",
            beginsLater() ? "Monthly now" : "One-time",
            beginsLater() ? "Once signed" : "Monthly",
            "Exit charge",
            "Total",
            "Saving",
            "Cheaper from");
    Map<String, List<Money>> series = new LinkedHashMap<>();
    for (PlanCost cost : plans.open()) {
      Integer month = comparison.breakEven().get(cost.plan());
      Totals first = cost.firstMonth().totals();
      boolean measured = baseline != null && !baseline.title().equals(cost.title());
      Departure departure = cost.departure();
      grid.row(
          cost.plan().title(),
          beginsLater() ? first.monthly() : first.oneTime(),
          departure == null ? comparison.monthlyThen().get(cost.plan()) : cost.monthlyOnceBegun(),
          cost.termination(),
          cost.total(),
          measured ? plans.saving(cost) : null,
          !measured || departure != null ? null : month == null ? "not yet" : "month " + month);
      String signing =
          cost.signableFrom() == null || comparison.order().contractCount() > 1
              ? null
              : "Can be signed from " + cost.signableFrom() + ".";
      if (departure == null) {
        grid.detailNote(signing);
      } else {
        grid.note("Leave on " + departure.on() + ".");
      }
      if (!leaves() || !measured || cost.title().equals(plans.best().title())) {
        series.put(
            leaves() && measured ? "The cheapest plan" : leaves() ? "Doing nothing" : cost.title(),
            cost.cumulative());
      }
    }
    report.add(grid);
    report.paragraph(legend());
    report.detailIf(!leaves(), () -> report.table("What to do", steps()));
    report.add(
        SvgChart.of(
            "Cumulative cost, before any cost to leave at the end",
            comparison.order().date(),
            series,
            true));
    report.detailIf(
        !lacksCosts() && plans.open().size() != 1, () -> report.list("Not open", closed()));
    return OrderReportParts.close(report, comparison.notices(), plans.best().firstMonth());
  }

  private boolean lacksCosts() {
    return comparison.plans().closed().stream()
        .anyMatch(plan -> plan.status() == Status.NOT_ON_FILE);
  }

  private boolean beginsLater() {
    return comparison.plans().lastToBegin().isAfter(comparison.order().date());
  }

  private String legend() {
    Totals first = comparison.plans().best().firstMonth().totals();
    List<String> extras = new ArrayList<>();
    if (!first.usage().isZero()) {
      extras.add(first.usage().dollars() + " of usage a month");
    }
    if (beginsLater() && !first.oneTime().isZero()) {
      extras.add(first.oneTime().dollars() + " of one-time charges");
    }
    String from = "Once signed is the monthly charge from " + comparison.plans().lastToBegin();
    String then =
        comparison.order().contractCount() == 1
            ? from + ", when a renewal or extension begins. "
            : "A renewal or extension waits for each contract to end. "
                + from
                + ", once the last has begun. ";
    return (beginsLater() ? then : "")
        + "Total is every month's bill"
        + (extras.isEmpty() ? "" : ", with " + Words.list(extras, "and") + ",")
        + (leaves()
            ? " plus the exit charge, and the replacement from the day of leaving."
            : " plus the exit charge at the end.")
        + " If a term runs out sooner, the months after it are"
        + " at the higher rates that then apply.";
  }

  private static String against(PlanCost baseline) {
    return (baseline.plan().choice() == Plan.Move.STAY ? "staying as it is" : "month-to-month")
        + (baseline.departure() == null ? "" : " until " + baseline.departure().on());
  }

  /** Plans that are closed for one reason share a line. */
  private List<String> closed() {
    List<String> lines = new ArrayList<>();
    for (List<PlanRanking.Closed> alike :
        Groups.of(comparison.plans().closed(), ComparisonView::reason)) {
      List<String> titles = alike.stream().map(closed -> closed.plan().title()).toList();
      lines.add(String.join(", ", titles) + ": " + reason(alike.get(0)));
    }
    return lines;
  }

  private static String reason(PlanRanking.Closed closed) {
    return closed.problems().stream().map(Problem::message).collect(Collectors.joining(". "));
  }

  private String verdict() {
    PlanRanking plans = comparison.plans();
    PlanCost best = plans.best();
    PlanCost baseline = plans.baseline();
    PlanCost cheaper = comparison.cheaperTerm();
    List<String> tied =
        plans.open().stream()
            .filter(cost -> cost.total().equals(best.total()))
            .limit(leaves() ? 1 : Long.MAX_VALUE)
            .map(cost -> "\"" + cost.title() + "\"")
            .toList();
    String plan = cheaper == null ? "plan" : "listed plan";
    String horizon = Words.count(comparison.months(), "month");
    String total = best.total().dollars();
    String cheapest =
        "The cheapest %s over %s is %s, at %s"
            .formatted(plan, horizon, Words.list(tied, "or"), total);
    List<String> sentences = new ArrayList<>();
    if (baseline == null) {
      sentences.add(cheapest + ".");
    } else if (baseline.total().equals(best.total())) {
      sentences.add(
          "No %s costs less over %s than %s, at %s."
              .formatted(plan, horizon, against(baseline), total));
    } else {
      String saving = baseline.total().minus(best.total()).dollars();
      sentences.add(cheapest + ", which is " + saving + " less than " + against(baseline) + ".");
    }
    sentences.addAll(brokenTerm(best));
    if (comparison.savingByService() != null) {
      sentences.add(
          "A plan for each service saves "
              + comparison.savingByService().dollars()
              + " instead; `portfolio` gives those.");
    }
    if (Notice.Topic.SERVICE_DISCONTINUED.isAmong(comparison.notices())) {
      sentences.add(
          "The service is discontinued within that time, and no replacement is in these totals.");
    }
    if (best.signableFrom() != null) {
      // Waiting for the last contract's window would miss those of the others.
      sentences.add(
          comparison.order().contractCount() == 1
              ? "It can be signed from " + best.signableFrom() + "."
              : "Each extension is signed as its own contract nears its end; `schedule` gives the"
                  + " days.");
    }
    if (cheaper != null) {
      sentences.add(OrderReportParts.cheaperTerm(cheaper.plan().term(), cheaper.total()));
    }
    if (Notice.Topic.RENEWAL_MISSED.isAmong(comparison.notices())) {
      sentences.add("It is too late to stop the next automatic year, so every plan includes it.");
    }
    if (lacksCosts()) {
      sentences.add("Plans whose cost is not on file are left out.");
    }
    return String.join(" ", sentences);
  }

  @Override
  public Grid records() {
    Grid grid = open().grid(comparison.plans().open());
    comparison.plans().closed().forEach(closed -> grid.sparseRow(fields(closed)));
    return grid;
  }

  private Columns<PlanCost> open() {
    return new Columns<PlanCost>()
        .with("choice", cost -> Spelling.code(cost.plan().choice()))
        .with("term", cost -> cost.plan().term())
        .with("begins", PlanCost::begins)
        .with("one_time", cost -> cost.firstMonth().totals().oneTime())
        .with("monthly", cost -> cost.firstMonth().totals().monthly())
        .with("usage", cost -> cost.firstMonth().totals().usage())
        .with("termination", PlanCost::termination)
        .with("total", PlanCost::total)
        .with("saving", comparison.plans()::saving)
        .with(
            "break_even_month",
            cost -> cost.departure() == null ? comparison.breakEven().get(cost.plan()) : null)
        .with("status", cost -> Status.OK.label())
        .with("message", cost -> null)
        .with("monthly_once_begun", PlanCost::monthlyOnceBegun)
        .with("can_sign_from", PlanCost::signableFrom)
        .with("leave_on", cost -> cost.departure() == null ? null : cost.departure().on())
        .with(
            "replacement",
            cost ->
                cost.departure() == null
                    ? null
                    : cost.departure()
                        .replacementOver(comparison.months())
                        .plus(cost.departure().replacement().setup()));
  }

  private static JsonObject fields(PlanRanking.Closed closed) {
    return Json.object()
        .with("choice", Spelling.code(closed.plan().choice()))
        .with("term", closed.plan().term())
        .with("status", closed.status().label())
        .with("message", reason(closed));
  }

  @Override
  public JsonObject json() {
    return OrderReportParts.json(comparison.order())
        .with("months", comparison.months())
        .with("plans", open().objects(comparison.plans().open()))
        .with("steps", Json.each(comparison.steps(), ComparisonView::json))
        .with("saving_by_service", comparison.savingByService())
        .with(
            "closed",
            Json.each(
                comparison.plans().closed(),
                closed -> fields(closed).with("citation", closed.problems().get(0).citation())))
        .with("notices", OrderReportParts.json(comparison.notices()));
  }

  private boolean leaves() {
    return comparison.plans().open().stream().anyMatch(cost -> cost.departure() != null);
  }

  private Grid steps() {
    Grid grid = new Grid("By", "Step");
    comparison.steps().forEach(step -> grid.row(step.date(), step.description()));
    return grid;
  }

  static Object json(PlanStep step) {
    return Json.object(
        "date",
        step.date(),
        "action",
        Spelling.code(step.action()),
        "description",
        step.description());
  }

  /** A term that is signed only to be broken is surprising enough to be set against not signing. */
  private List<String> brokenTerm(PlanCost best) {
    Departure departure = best.departure();
    return comparison.plans().open().stream()
        .filter(
            cost ->
                departure != null
                    && !departure.termination().isZero()
                    && signsTerm(best)
                    && cost.departure() != null
                    && !signsTerm(cost)
                    && cost.total().compareTo(best.total()) > 0)
        .limit(1)
        .map(
            unsigned ->
                "Signing and then paying %s to leave early costs %s less than leaving without signing."
                    .formatted(
                        requireNonNull(departure).termination().dollars(),
                        unsigned.total().minus(best.total()).dollars()))
        .toList();
  }

  private static boolean signsTerm(PlanCost cost) {
    return cost.timeline().successors().values().stream()
        .anyMatch(next -> next.agreement().hasTerm());
  }
}
