package isdnquote.report.view;

import isdnquote.core.Groups;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.order.PriService;
import isdnquote.planning.DesignSearch;
import isdnquote.planning.PriDesign;
import isdnquote.pricing.Line;
import isdnquote.pricing.Totals;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.OrderDocument;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.ArrayList;
import java.util.List;

/** The best design of each kind of signaling, and why the cheapest wins. */
public record DesignView(DesignSearch search) implements View {
  private static final Columns<PriDesign> RECORDS =
      new Columns<PriDesign>()
          .with("signaling", design -> design.layout().signaling().key())
          .with("interfaces", design -> design.layout().interfaces())
          .with("b_channels", design -> design.layout().bChannels())
          .with("term", PriDesign::term)
          .with("one_time", design -> design.firstTotals().oneTime())
          .with("monthly", design -> design.firstTotals().monthly())
          .with("total", PriDesign::total)
          .with("usage", design -> design.firstTotals().usage())
          .with("termination", design -> design.cost().termination())
          .with("groups", design -> design.services().size());

  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    PriDesign best = search.best();
    Report report = OrderReportParts.open("PRI design", search.order());
    report.openWith(verdict());
    Grid designs =
        new Grid("Signaling", "Interfaces", "B-channels", "Term", "One-time", "Monthly", "Total");
    for (PriDesign design : search.designs()) {
      PriDesign.Layout layout = design.layout();
      Totals first = design.firstTotals();
      designs.row(
          layout.signaling().title(),
          layout.interfaces(),
          layout.bChannels(),
          Agreement.title(design.term()),
          first.oneTime(),
          first.monthly(),
          design.total());
      designs.note(
          design.services().size() > 1
              ? "In " + design.services().size() + " signaling groups."
              : null);
    }
    Grid lines = new Grid("USOC", "Description", "Qty", "Amount", "Citation");
    List<Line> quoted = best.cost().firstMonth().lines();
    for (Line.Kind kind : Line.Kind.values()) {
      List<Line> ofKind = quoted.stream().filter(line -> line.kind() == kind).toList();
      if (!ofKind.isEmpty()) {
        lines.group(Words.capitalized(kind.key()));
      }
      for (List<Line> same : Groups.of(ofKind, Line::item)) {
        Line line = same.get(0);
        lines.row(
            line.usoc(),
            line.description(),
            line.discount() == null ? same.stream().mapToLong(Line::quantity).sum() : null,
            Money.sum(same, Line::amount),
            sources.cite(line.citation()));
      }
    }
    report.add(designs);
    String horizon = Words.count(search.months(), "month");
    report.paragraph("Total is " + horizon + " of bills, plus any cost to leave at the end.");
    report.list("Why it wins", reasons());
    report.detail(
        () -> {
          report.table("Its charges", lines);
          report.list("Filings", sources.list());
        });
    return OrderReportParts.close(report, search.notices(), best.cost().firstMonth());
  }

  public String verdict() {
    PriDesign best = search.best();
    PriDesign.Layout layout = best.layout();
    String interfaces = Words.count(layout.interfaces(), "interface");
    String channels = Words.count(layout.bChannels(), "B-channel");
    String term = (best.term() == 0 ? "" : "on a term of ") + Agreement.title(best.term());
    String cost = best.total().dollars() + " over " + Words.count(search.months(), "month");
    String load = search.traffic().description();
    return "For %s, order %s and %s with %s, %s: %s."
            .formatted(load, interfaces, channels, layout.signaling().title(), term, cost)
        + (search.cheaperTerm() == null
            ? ""
            : " " + OrderReportParts.cheaperTerm(search.months(), search.cheaperTerm().total()));
  }

  public List<String> reasons() {
    PriDesign best = search.best();
    List<String> reasons = new ArrayList<>();
    PriDesign exact = search.withoutSpare();
    if (exact != null) {
      reasons.add(
          Words.count(best.layout().bChannels(), "B-channel")
              + " reach a discount tier, and cost "
              + exact.total().minus(best.total()).dollars()
              + " less than the "
              + search.traffic().channels()
              + " needed.");
    }
    List<String> terms = new ArrayList<>();
    for (PriDesign other : search.onOtherTerms()) {
      terms.add(more(other) + (other.term() == 0 ? " " : " on ") + Agreement.title(other.term()));
    }
    if (!terms.isEmpty()) {
      reasons.add("The same service costs " + Words.list(terms, "and") + ".");
    }
    List<PriDesign> others = search.designs().subList(1, search.designs().size());
    for (PriDesign other : others) {
      int extra = other.layout().interfaces() - best.layout().interfaces();
      String why =
          extra > 0
              ? ", since its D-channels call for " + Words.count(extra, "more interface")
              : "";
      String cost = other.total().equals(best.total()) ? "the same" : more(other) + why;
      reasons.add(other.layout().signaling().title() + " costs " + cost + ".");
    }
    PriService.Signaling signaling = best.layout().signaling();
    if (others.stream().anyMatch(other -> other.total().equals(best.total()))) {
      String why =
          signaling == PriService.Signaling.FAS
              ? "each interface keeps its own D-channel."
              : "it has a spare D-channel.";
      reasons.add("At equal cost " + signaling.title() + " comes first, since " + why);
    }
    if (signaling == PriService.Signaling.NFAS && best.layout().interfaces() > 1) {
      reasons.add(
          "Its one D-channel is a single point of failure: if that interface goes down, so does its"
              + " whole group.");
    }
    if (reasons.isEmpty()) {
      reasons.add(
          "No other count of interfaces or channels, and no other term left open, costs less.");
    }
    return reasons;
  }

  private String more(PriDesign other) {
    Money more = other.total().minus(search.best().total());
    return more.isZero() ? "no more" : more.dollars() + " more";
  }

  @Override
  public Grid records() {
    return RECORDS.grid(search.designs());
  }

  private static Object json(PriDesign design) {
    List<Line> lines = design.cost().firstMonth().lines();
    return RECORDS
        .object(design)
        .with("order", OrderDocument.tree(design.top(), design.services()))
        .with("lines", Json.each(lines, line -> OrderReportParts.json(line, false)));
  }

  @Override
  public JsonObject json() {
    return OrderReportParts.json(search.order())
        .with("months", search.months())
        .with("channels", search.traffic().channels())
        .with("designs", Json.each(search.designs(), DesignView::json))
        .with("reasons", reasons())
        .with("notices", OrderReportParts.json(search.notices()));
  }
}
