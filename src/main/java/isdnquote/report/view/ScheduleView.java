package isdnquote.report.view;

import isdnquote.contract.Schedule;
import isdnquote.core.Words;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A schedule: phases for people, every month for programs. */
public record ScheduleView(Schedule schedule) implements View {
  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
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
                                  : " (" + sources.cite(cause.citation()) + ")."))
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
                    milestone.citation() == null ? null : sources.cite(milestone.citation())));
    Report report = OrderReportParts.open("Billing schedule", schedule.order());
    OrderReportParts.services(report, schedule.months().get(0));
    report.facts("Filings", sources.list());
    report.lead(
        Words.count(schedule.months().size(), "month")
            + " of service: "
            + schedule.total().dollars()
            + ".");
    report.add(phases);
    report.table("Dates that matter", dates);
    OrderReportParts.notices(report, schedule.notices());
    OrderReportParts.exclusions(report, schedule.months().get(0).exclusions());
    return report;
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
