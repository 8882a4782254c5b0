package isdnquote.report.view;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Problem;
import isdnquote.core.Spelling;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.planning.Comparison;
import isdnquote.planning.Plan;
import isdnquote.pricing.Totals;
import isdnquote.report.Block;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plans side by side. */
public record ComparisonView(Comparison comparison) implements View {
  @Override
  public Report report() {
    Comparison.Outlay baseline = comparison.baseline();
    Report report =
        OrderReportParts.open(
            "Plans compared over " + Words.count(comparison.months(), "month"), comparison.order());
    OrderReportParts.services(
        report, requireNonNullElse(baseline, comparison.open().get(0)).months().get(0));
    Grid grid =
        new Grid(
            "Plan",
            "One-time",
            "Monthly now",
            "Once begun",
            "Cost to leave",
            "Total",
            "Saving",
            "Breaks even");
    Map<String, List<Money>> series = new LinkedHashMap<>();
    for (Comparison.Outlay outlay : comparison.open()) {
      Integer month = comparison.breakEven(outlay);
      boolean measured = baseline != null && !baseline.plan().equals(outlay.plan());
      grid.row(
          outlay.plan().title(),
          outlay.firstMonth().oneTime(),
          outlay.firstMonth().monthly(),
          outlay.monthlyOnceBegun(),
          outlay.termination(),
          outlay.total(),
          measured ? comparison.saving(outlay) : null,
          !measured ? null : month == null ? "not yet" : "month " + month);
      grid.note(
          outlay.signableFrom() == null
              ? null
              : "Can be signed from " + outlay.signableFrom() + ".");
      series.put(outlay.plan().title(), outlay.cumulative());
    }
    report.add(grid);
    report.paragraph(legend());
    report.add(new Block.Chart("Cumulative cost, before any cost to leave", series, true));
    report.list("Not open", closed());
    OrderReportParts.notices(report, comparison.notices());
    OrderReportParts.exclusions(report, comparison.open().get(0).months().get(0).exclusions());
    report.openWith(verdict());
    return report;
  }

  private String legend() {
    Comparison.Outlay baseline = comparison.baseline();
    LocalDate begins =
        comparison.open().stream()
            .map(Comparison.Outlay::begins)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Money usage = comparison.open().get(0).firstMonth().usage();
    return "Once begun is the monthly charge in the plan's own first month. Total is every month's"
        + " bill"
        + (usage.isZero() ? "" : ", with " + usage.dollars() + " of usage,")
        + " plus the cost to leave at the end."
        + (baseline == null
            ? ""
            : " Saving and break-even are against "
                + against(baseline)
                + ", counting the cost to leave.")
        + (begins.isAfter(comparison.order().date())
            ? " A renewal or extension waits for the running contract to end"
                + (comparison.order().contractCount() == 1
                    ? ", and begins on " + begins + "."
                    : ", service by service.")
            : "");
  }

  private static String against(Comparison.Outlay baseline) {
    return baseline.plan().choice() == Plan.Move.STAY ? "staying as it is" : "month-to-month";
  }

  /** Plans that are closed for one reason share a line. */
  private List<String> closed() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    comparison
        .closed()
        .forEach(
            closed ->
                byReason
                    .computeIfAbsent(reason(closed), reason -> new ArrayList<>())
                    .add(closed.plan().title()));
    return byReason.entrySet().stream()
        .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
        .toList();
  }

  private static String reason(Comparison.Closed closed) {
    return closed.problems().stream().map(Problem::message).collect(Collectors.joining(". "));
  }

  private String verdict() {
    Comparison.Outlay best = comparison.open().get(0);
    List<String> tied =
        comparison.open().stream()
            .filter(outlay -> outlay.total().equals(best.total()))
            .map(outlay -> "\"" + outlay.plan().title() + "\"")
            .toList();
    Money saving = comparison.saving(best);
    Comparison.Outlay baseline = comparison.baseline();
    boolean incomplete =
        comparison.closed().stream().anyMatch(closed -> closed.status() == Status.NOT_ON_FILE);
    return "The cheapest plan over "
        + Words.count(comparison.months(), "month")
        + " is "
        + Words.list(tied, "or")
        + ", at "
        + best.total().dollars()
        + (baseline == null || saving == null || saving.isZero()
            ? "."
            : ", which is " + saving.dollars() + " less than " + against(baseline) + ".")
        + (best.signableFrom() == null
            ? ""
            : " "
                + (tied.size() == 1 ? "It" : "An extension")
                + " can be signed from "
                + best.signableFrom()
                + ".")
        + (incomplete ? " Plans whose cost is not on file are left out." : "");
  }

  @Override
  public Grid records() {
    Grid grid = open();
    comparison
        .closed()
        .forEach(
            closed ->
                grid.sparseRow(
                    "choice",
                    Spelling.code(closed.plan().choice()),
                    "term",
                    closed.plan().term(),
                    "status",
                    closed.status().label(),
                    "message",
                    reason(closed)));
    return grid;
  }

  private Grid open() {
    Grid grid =
        new Grid(
            "choice",
            "term",
            "begins",
            "one_time",
            "monthly",
            "usage",
            "termination",
            "total",
            "saving",
            "break_even_month",
            "status",
            "message",
            "monthly_once_begun",
            "can_sign_from");
    for (Comparison.Outlay outlay : comparison.open()) {
      Totals first = outlay.firstMonth();
      grid.row(
          Spelling.code(outlay.plan().choice()),
          outlay.plan().term(),
          outlay.begins(),
          first.oneTime(),
          first.monthly(),
          first.usage(),
          outlay.termination(),
          outlay.total(),
          comparison.saving(outlay),
          comparison.breakEven(outlay),
          Status.OK.label(),
          null,
          outlay.monthlyOnceBegun(),
          outlay.signableFrom());
    }
    return grid;
  }

  @Override
  public Map<String, @Nullable Object> json() {
    return OrderReportParts.json(
        comparison.order(),
        "months",
        comparison.months(),
        "plans",
        Json.rows(open()),
        "closed",
        Json.each(
            comparison.closed(),
            closed ->
                Json.object(
                    "choice",
                    Spelling.code(closed.plan().choice()),
                    "term",
                    closed.plan().term(),
                    "status",
                    closed.status().label(),
                    "message",
                    reason(closed),
                    "citation",
                    closed.problems().get(0).citation())),
        "notices",
        OrderReportParts.json(comparison.notices()));
  }
}
