package isdnquote.report.view;

import isdnquote.contract.Schedule;
import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A schedule: phases for people, every month for programs. */
public record ScheduleView(Schedule schedule) implements View {
  @Override
  public Report report() {
    Set<String> sources = new LinkedHashSet<>();
    Grid phases = new Grid("Months", "From", "One-time", "Monthly", "Usage", "Total");
    for (Schedule.Phase phase : schedule.phases()) {
      Quote first = phase.months().get(0);
      Totals totals = first.totals();
      phases.row(
          phase.first() + (phase.months().size() == 1 ? "" : "-" + last(phase)),
          first.order().date(),
          totals.oneTime(),
          totals.monthly(),
          totals.usage(),
          phase.total());
      phases.note(
          Words.join(
              phase.causes().stream()
                  .map(
                      cause ->
                          cause.text()
                              + (cause.citation() == null
                                  ? "."
                                  : " (" + cite(cause.citation(), sources) + ")."))
                  .toList(),
              " "));
    }
    phases.total("All", null, null, null, null, schedule.total());
    Grid dates = new Grid("Date", "Service", "Event", "Citation");
    schedule
        .milestones()
        .forEach(
            milestone ->
                dates.row(
                    milestone.date(),
                    milestone.service(),
                    milestone.event(),
                    milestone.citation() == null ? null : cite(milestone.citation(), sources)));
    Report report = OrderReportParts.open("Billing schedule", schedule.order());
    report.openWith(verdict());
    report.detail(() -> OrderReportParts.services(report, schedule.months().get(0)));
    report.add(phases);
    report.table("Dates that matter", dates);
    report.detail(() -> report.list("Filings", List.copyOf(sources)));
    OrderReportParts.notices(report, schedule.notices());
    report.detail(() -> OrderReportParts.exclusions(report, schedule.months().get(0).exclusions()));
    return report;
  }

  /** A bare paragraph, since a footnote's mark would dangle in the short report. */
  private static String cite(Citation citation, Set<String> sources) {
    sources.add(citation.paragraph() + ": " + citation.source());
    return citation.paragraph();
  }

  private String verdict() {
    Money first = bill(schedule.months().get(0));
    return Words.count(schedule.months().size(), "month")
        + " of service: "
        + schedule.total().dollars()
        + ". The monthly bill "
        + schedule.months().stream()
            .filter(month -> !bill(month).equals(first))
            .findFirst()
            .map(
                month ->
                    "starts at "
                        + first.dollars()
                        + ", and first changes in the month from "
                        + month.order().date()
                        + ", to "
                        + bill(month).dollars()
                        + ".")
            .orElse("is " + first.dollars() + " throughout.");
  }

  private static Money bill(Quote month) {
    return month.totals().monthly().plus(month.totals().usage());
  }

  private static int last(Schedule.Phase phase) {
    return phase.first() + phase.months().size() - 1;
  }

  @Override
  public Grid records() {
    Grid grid = new Grid("month", "start", "one_time", "monthly", "usage", "total", "change");
    for (Schedule.Phase phase : schedule.phases()) {
      for (Quote month : phase.months()) {
        Totals totals = month.totals();
        int number = grid.rows().size() + 1;
        grid.row(
            number,
            month.order().date(),
            totals.oneTime(),
            totals.monthly(),
            totals.usage(),
            totals.all(),
            number == phase.first()
                ? Words.join(phase.causes().stream().map(Schedule.Cause::text).toList(), ". ")
                : null);
      }
    }
    return grid;
  }

  @Override
  public Map<String, @Nullable Object> json() {
    return OrderReportParts.json(
        schedule.order(),
        "months",
        Json.rows(records()),
        "total",
        schedule.total(),
        "phases",
        Json.each(
            schedule.phases(),
            phase ->
                Json.object(
                    "first_month",
                    phase.first(),
                    "last_month",
                    last(phase),
                    "total",
                    phase.total(),
                    "causes",
                    Json.each(
                        phase.causes(),
                        cause ->
                            Json.object(
                                "description", cause.text(), "citation", cause.citation())))),
        "dates",
        Json.each(
            schedule.milestones(),
            milestone ->
                Json.object(
                    "date",
                    milestone.date(),
                    "service",
                    milestone.service(),
                    "event",
                    milestone.event(),
                    "citation",
                    milestone.citation())),
        "notices",
        OrderReportParts.json(schedule.notices()));
  }
}
