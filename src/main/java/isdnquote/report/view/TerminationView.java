package isdnquote.report.view;

import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Termination;
import isdnquote.contract.Waiver;
import isdnquote.core.Spelling;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.PricedService;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cost of disconnecting. */
public record TerminationView(Termination termination) implements View {
  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Report report = OrderReportParts.open("Termination charge", termination.order());
    report.openWith(verdict());
    List<PricedService> leaving =
        termination.departures().stream().map(ServiceTermination::priced).toList();
    report.detail(() -> report.facts("Service", OrderReportParts.summaries(leaving)));
    TerminationTables.addTo(report, termination.departures(), true, sources);
    report.detail(() -> report.list("Filings", sources.list()));
    OrderReportParts.notices(report, termination.notices());
    return report;
  }

  private String verdict() {
    List<String> sentences = new ArrayList<>();
    String due = termination.total().isZero() ? "Nothing" : termination.total().dollars();
    sentences.add(due + " is due if the first day without service is " + termination.on() + ".");
    sentences.addAll(
        TerminationTables.advice(
            termination.departures(), termination.free(), termination.notices()));
    if (!termination.lostDiscount().isZero()) {
      String lost = termination.lostDiscount().dollars();
      sentences.add("The rest of the account also loses " + lost + " a month in volume discounts.");
    }
    return String.join(" ", sentences);
  }

  @Override
  public Grid records() {
    List<Charge> charges = new ArrayList<>();
    for (ServiceTermination departure : termination.departures()) {
      departure.lines().forEach(line -> charges.add(new Charge(departure, line)));
      if (departure.charge() == null) {
        charges.add(new Charge(departure, null));
      }
    }
    return new Columns<Charge>()
        .with("service", charge -> charge.of.priced().title())
        .with("usoc", charge -> charge.field(Line::usoc, null))
        .with("description", charge -> charge.field(Line::description, "No charge"))
        .with("quantity", charge -> charge.field(Line::quantity, null))
        .with("rate", charge -> charge.field(Line::rate, null))
        .with("amount", charge -> charge.field(Line::amount, Money.ZERO))
        .with("months_used", charge -> charge.of.monthsUsed())
        .with("months_remaining", charge -> charge.of.monthsRemaining())
        .with("free_from", charge -> charge.of.free().from())
        .with("paragraph", charge -> charge.field(line -> line.citation().paragraph(), null))
        .with("filing", charge -> charge.field(line -> line.citation().filing(), null))
        .with("explanation", each -> each.field(line -> line.why().get(), each.of.explanation()))
        .with("free_until", charge -> charge.of.free().until())
        .grid(charges);
  }

  /** One line of a service's charge. A service that owes nothing has one with no line. */
  private record Charge(ServiceTermination of, @Nullable Line line) {
    @Nullable Object field(Function<Line, @Nullable Object> value, @Nullable Object ifFree) {
      return line == null ? ifFree : value.apply(line);
    }
  }

  @Override
  public JsonObject json() {
    return OrderReportParts.json(termination.order())
        .with("on", termination.on())
        .with("lines", Json.each(termination.lines(), line -> OrderReportParts.json(line, true)))
        .with("total", termination.total())
        .with("free_from", termination.free() == null ? null : termination.free().from())
        .with("free_until", termination.free() == null ? null : termination.free().until())
        .with("lost_discount", termination.lostDiscount())
        .with("services", Json.each(termination.departures(), TerminationView::json))
        .with("notices", OrderReportParts.json(termination.notices()));
  }

  static Object json(ServiceTermination departure) {
    return Json.object()
        .with("service", departure.priced().number())
        .with("name", departure.priced().service().details().name())
        .with("months_used", departure.monthsUsed())
        .with("months_remaining", departure.monthsRemaining())
        .with("free_from", departure.free().from())
        .with("free_until", departure.free().until())
        .with("explanation", departure.explanation())
        .with("waivers", Json.each(departure.waivers(), TerminationView::json));
  }

  private static Object json(Waiver waiver) {
    return Json.object()
        .with("reason", waiver.reason().key())
        .with("claimed", waiver.claimed())
        .with("granted", waiver.isGranted())
        .with("conditions", Json.each(waiver.conditions(), TerminationView::json))
        .with("citation", waiver.citation());
  }

  private static Object json(Waiver.Condition condition) {
    return Json.object(
        "description", condition.text(), "standing", Spelling.code(condition.standing()));
  }
}
