package isdnquote.report.view;

import isdnquote.contract.Schedule;
import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
          Words.join(phase.causes().stream().map(cause -> sentence(cause, sources)).toList(), " "));
    }
    phases.total("All", null, null, null, null, schedule.total());
    Grid dates = new Grid("Date", "Service", "Event", "Citation");
    for (Schedule.Milestone each : schedule.milestones()) {
      String citation = each.citation() == null ? null : cite(each.citation(), sources);
      dates.row(each.date(), each.service(), each.event(), citation);
    }
    Report report = OrderReportParts.open("Billing schedule", schedule.order());
    report.openWith(verdict());
    report.detail(() -> OrderReportParts.services(report, schedule.months().get(0)));
    report.add(phases);
    report.table("Dates that matter", dates);
    report.detail(() -> report.list("Filings", List.copyOf(sources)));
    return OrderReportParts.close(report, schedule.notices(), schedule.months().get(0));
  }

  private static String sentence(Schedule.Cause cause, Set<String> sources) {
    return cause.text()
        + (cause.citation() == null ? "." : " (" + cite(cause.citation(), sources) + ").");
  }

  /** A bare paragraph, since a footnote's mark would dangle in the short report. */
  private static String cite(Citation citation, Set<String> sources) {
    sources.add(citation.paragraph() + ": " + citation.source());
    return citation.paragraph();
  }

  private String verdict() {
    List<Quote> months = schedule.months();
    Money first = bill(months.get(0));
    Quote changed =
        months.stream().filter(month -> !bill(month).equals(first)).findFirst().orElse(null);
    boolean gaps = months.stream().anyMatch(month -> bill(month).isZero());
    return Words.count(months.size(), "month")
        + (gaps ? ", some with no service: " : " of service: ")
        + schedule.total().dollars()
        + (changed == null
            ? ". The monthly bill is " + first.dollars() + " throughout."
            : ". The monthly bill starts at %s, and first changes on %s, to %s."
                    .formatted(first.dollars(), schedule.firstChange(), bill(changed).dollars())
                + (changed.order().date().equals(schedule.firstChange())
                    ? ""
                    : " A month is priced on its first day, so that shows from "
                        + changed.order().date()
                        + "."));
  }

  private static Money bill(Quote month) {
    return month.totals().recurring();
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
  public JsonObject json() {
    return OrderReportParts.json(schedule.order())
        .with("months", Json.rows(records()))
        .with("total", schedule.total())
        .with("phases", Json.each(schedule.phases(), ScheduleView::json))
        .with("dates", Json.each(schedule.milestones(), ScheduleView::json))
        .with("notices", OrderReportParts.json(schedule.notices()));
  }

  private static Object json(Schedule.Phase phase) {
    return Json.object()
        .with("first_month", phase.first())
        .with("last_month", last(phase))
        .with("total", phase.total())
        .with("causes", Json.each(phase.causes(), ScheduleView::json));
  }

  private static Object json(Schedule.Cause cause) {
    return Json.object("description", cause.text(), "citation", cause.citation());
  }

  private static Object json(Schedule.Milestone milestone) {
    return Json.object()
        .with("date", milestone.date())
        .with("service", milestone.service())
        .with("event", milestone.event())
        .with("citation", milestone.citation());
  }
}
