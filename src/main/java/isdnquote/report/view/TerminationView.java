package isdnquote.report.view;

import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Termination;
import isdnquote.core.Spelling;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cost of disconnecting. */
public record TerminationView(Termination termination) implements View {
  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Report report = OrderReportParts.open("Termination charge", termination.order());
    report.openWith(verdict());
    report.detail(
        () ->
            report.facts(
                "Service",
                termination.departures().stream()
                    .map(
                        departure ->
                            departure.priced().title() + ": " + departure.priced().summary())
                    .toList()));
    TerminationTables.addTo(report, termination.departures(), true, sources);
    report.detail(() -> report.list("Filings", sources.list()));
    OrderReportParts.notices(report, termination.notices());
    return report;
  }

  private String verdict() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (termination.total().isZero() ? "Nothing" : termination.total().dollars())
            + " is due if the first day without service is "
            + termination.on()
            + ".");
    sentences.addAll(
        TerminationTables.advice(
            termination.departures(), termination.free(), termination.notices()));
    if (!termination.lostDiscount().isZero()) {
      sentences.add(
          "The rest of the account also loses "
              + termination.lostDiscount().dollars()
              + " a month in volume discounts.");
    }
    return String.join(" ", sentences);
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
            "explanation",
            "free_until");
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
            departure.free().from(),
            line.citation().paragraph(),
            line.citation().filing(),
            line.why().get(),
            departure.free().until());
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
            departure.free().from(),
            null,
            null,
            departure.explanation(),
            departure.free().until());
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
        termination.free() == null ? null : termination.free().from(),
        "free_until",
        termination.free() == null ? null : termination.free().until(),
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
        departure.free().from(),
        "free_until",
        departure.free().until(),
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
