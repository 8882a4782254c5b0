package isdnquote.report.view;

import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Termination;
import isdnquote.contract.Waiver;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cost of disconnecting. */
public record TerminationView(Termination termination) implements View {
  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Report report = OrderReportParts.open("Termination charge", termination.order());
    report.fact("Ends", termination.on() + " (the first day without service)");
    report.lead(
        termination.total().isZero()
            ? "Nothing is due."
            : termination.total().dollars() + " is due.");
    for (ServiceTermination departure : termination.departures()) {
      service("", departure, report, sources);
    }
    if (!termination.lostDiscount().isZero()) {
      report.heading("The rest of the account");
      report.paragraph(
          "It loses "
              + termination.lostDiscount().dollars()
              + " a month in volume discounts. That is not part of the charge.");
    }
    report.list("Filings", sources.list());
    OrderReportParts.notices(report, termination.notices());
    return report;
  }

  static void service(
      String prefix, ServiceTermination departure, Report report, FilingFootnotes sources) {
    report.heading(prefix + departure.priced().title());
    report.fact("Service", departure.priced().summary());
    report.fact(
        "Months",
        departure.monthsUsed() == null
            ? null
            : departure.monthsUsed() + " used, " + departure.monthsRemaining() + " remaining");
    report.fact("Charge", departure.explanation());
    if (departure.charge() == null) {
      return;
    }
    report.fact("Free from", departure.freeFrom());
    report.add(OrderReportParts.charges(departure.lines(), sources));
    Grid waivers = new Grid("Waiver", "Condition", "Met", "Citation");
    for (Waiver waiver : departure.waivers()) {
      boolean first = true;
      for (Waiver.Condition condition : waiver.conditions()) {
        String met =
            switch (condition.standing()) {
              case MET -> "yes";
              case NOT_MET -> "no";
              case NOT_CHECKED -> "unchecked";
            };
        waivers.row(
            first ? waiver.reason().key() : null,
            Words.capitalized(condition.text()),
            met,
            first ? sources.cite(waiver.citation()) : null);
        first = false;
      }
      waivers.note(
          !waiver.claimed()
              ? null
              : waiver.isGranted()
                  ? "Claimed, and applied if the unchecked conditions hold."
                  : "Claimed, but a condition is not met.");
    }
    if (!waivers.rows().isEmpty()) {
      report.add(waivers);
    }
  }

  @Override
  public Grid records() {
    Grid grid =
        new Grid(
            "service",
            "usoc",
            "description",
            "quantity",
            "rate",
            "amount",
            "months_used",
            "months_remaining",
            "free_from",
            "paragraph",
            "filing",
            "explanation");
    for (ServiceTermination departure : termination.departures()) {
      String title = departure.priced().title();
      for (Line line : departure.lines()) {
        grid.row(
            title,
            line.usoc(),
            line.description(),
            line.quantity(),
            line.rate(),
            line.amount(),
            departure.monthsUsed(),
            departure.monthsRemaining(),
            departure.freeFrom(),
            line.citation().paragraph(),
            line.citation().filing(),
            line.why().get());
      }
      if (departure.charge() == null) {
        grid.row(
            title,
            null,
            "No charge",
            null,
            null,
            Money.ZERO,
            departure.monthsUsed(),
            0,
            departure.freeFrom(),
            null,
            null,
            departure.explanation());
      }
    }
    return grid;
  }

  @Override
  public Map<String, @Nullable Object> json() {
    return OrderReportParts.json(
        termination.order(),
        "on",
        termination.on(),
        "lines",
        Json.each(termination.lines(), line -> OrderReportParts.json(line, true)),
        "total",
        termination.total(),
        "free_from",
        termination.freeFrom(),
        "lost_discount",
        termination.lostDiscount(),
        "services",
        Json.each(termination.departures(), TerminationView::json),
        "notices",
        OrderReportParts.json(termination.notices()));
  }

  static Object json(ServiceTermination departure) {
    return Json.object(
        "service",
        departure.priced().number(),
        "name",
        departure.priced().service().details().name(),
        "months_used",
        departure.monthsUsed(),
        "months_remaining",
        departure.monthsRemaining(),
        "free_from",
        departure.freeFrom(),
        "explanation",
        departure.explanation(),
        "waivers",
        Json.each(
            departure.waivers(),
            waiver ->
                Json.object(
                    "reason",
                    waiver.reason().key(),
                    "claimed",
                    waiver.claimed(),
                    "granted",
                    waiver.isGranted(),
                    "conditions",
                    Json.each(
                        waiver.conditions(),
                        condition ->
                            Json.object(
                                "description",
                                condition.text(),
                                "standing",
                                Spelling.code(condition.standing()))),
                    "citation",
                    waiver.citation())));
  }
}
