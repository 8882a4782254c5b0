package isdnquote.report.view;

import isdnquote.core.Groups;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.pricing.RateSearch;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Percent;
import isdnquote.report.Report;
import isdnquote.report.View;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.RateRise;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of a rate lookup. */
public record RatesView(RateSearch search) implements View {
  @Override
  public Report report() {
    Report report =
        new Report(search.date() == null ? "Rate history" : "Rates on " + search.date());
    FilingFootnotes sources = new FilingFootnotes();
    Groups.by(
            search.matches(), each -> each.state().title() + " " + each.element().role().service())
        .forEach((title, matches) -> report.table(title, grid(matches, sources)));
    List<String> ofRates = sources.list();
    Grid rules = new Grid("State", "Rule", "Settings", "Citation");
    for (RateSearch.RuleMatch match : search.rules()) {
      rules.row(
          match.state(),
          match.provision().definition().about(),
          match.provision().shown(),
          sources.cite(match.provision().citation()));
    }
    if (search.matches().isEmpty() || search.byParagraph()) {
      report.table("Rules", rules);
      report.facts("Filings", sources.list());
    } else {
      // Whoever finds rates was looking for those, and not for the rules with the same words.
      report.detail(() -> report.table("Rules", rules));
      report.facts("Filings", ofRates);
      sources.list().stream()
          .skip(ofRates.size())
          .forEach(filing -> report.detail(() -> report.fact("", filing)));
    }
    OrderReportParts.notices(report, search.notices());
    return report;
  }

  private Grid grid(List<RateSearch.Match> matches, FilingFootnotes sources) {
    boolean history = search.date() == null;
    List<Element> elements = matches.stream().map(RateSearch.Match::element).toList();
    List<Column> terms = columns(elements).stream().filter(each -> each.term() != null).toList();
    List<String> headings =
        new ArrayList<>(history ? List.of("From") : List.of("USOC", "Description"));
    headings.addAll(List.of("One-time", "Month to month"));
    terms.forEach(column -> headings.add(column.name()));
    headings.add("Citation");
    Grid grid = new Grid(headings);
    String previous = "";
    for (RateSearch.Match match : matches) {
      Element element = match.element();
      if (history && !previous.equals(element.key())) {
        grid.group(
            element.usoc() == null
                ? element.description()
                : element.usoc() + "  " + element.description());
      }
      previous = element.key();
      List<@Nullable Object> cells =
          new ArrayList<>(
              history
                  ? Grid.cells(element.citation().onFileFrom())
                  : Grid.cells(element.usoc(), element.description()));
      cells.add(figure(element, Column.ONE_TIME));
      cells.add(figure(element, Column.MONTH_TO_MONTH));
      terms.forEach(column -> cells.add(figure(element, column)));
      cells.add(sources.cite(element.citation()));
      grid.add(cells);
      Stream<String> rises =
          search.risesTo(match).stream()
              .map(rise -> "In all, the " + rise.column() + " rate " + rise.sentence() + ".");
      grid.note(Stream.concat(remarks(match).stream(), rises).collect(Collectors.joining(" ")));
    }
    return grid;
  }

  /** Every column in which any of the elements has a cell, in order. */
  static List<Column> columns(List<Element> elements) {
    return elements.stream()
        .flatMap(element -> element.cells().stream())
        .map(Cell::column)
        .distinct()
        .sorted()
        .toList();
  }

  private static @Nullable Object figure(Element element, Column column) {
    Cell cell =
        element.cell(
            column.is(Column.ONE_TIME) || element.cell(Column.MONTHLY) == null
                ? column
                : Column.MONTHLY);
    if (cell == null || element.role().terms().pricedIn() != null) {
      return null;
    }
    return cell.rate() == null ? "illegible" : cell.rate();
  }

  private static List<String> remarks(RateSearch.Match match) {
    Element element = match.element();
    List<String> remarks = new ArrayList<>();
    changes(match)
        .forEach((column, percent) -> remarks.add(Words.capitalized(column) + " " + percent + "."));
    if (element.withdrawn()) {
      remarks.add(element.movedTo() == null ? "Withdrawn." : "Moved to " + element.movedTo() + ".");
    }
    if (element.role().terms().pricedIn() != null) {
      remarks.add("Priced in " + element.role().terms().pricedIn() + ", which is not on file.");
    }
    if (element.role().per() == Role.Unit.MINUTE) {
      remarks.add("Per minute.");
    }
    if (element.window() != null) {
      remarks.add("For " + element.window() + ".");
    }
    for (Cell cell : element.cells()) {
      if (cell.doubt() != null) {
        remarks.add("The " + cell.column() + " rate is " + Spelling.code(cell.grade()) + ".");
      }
    }
    return remarks;
  }

  private static Map<String, Percent> changes(RateSearch.Match match) {
    Map<String, Percent> changes = new LinkedHashMap<>();
    for (Cell cell : match.element().cells()) {
      Cell old = match.earlier() == null ? null : match.earlier().cell(cell.column());
      BigDecimal change =
          old == null || old.rate() == null || cell.rate() == null
              ? null
              : Decimals.percentChange(old.rate(), cell.rate());
      if (change != null && change.signum() != 0) {
        changes.put(cell.column().name(), new Percent(change));
      }
    }
    return changes;
  }

  /** Null where the rate is illegible or lies in another section. */
  private static @Nullable BigDecimal rate(Element element, @Nullable Cell cell) {
    return cell == null || element.role().terms().pricedIn() != null ? null : cell.rate();
  }

  @Override
  public Grid records() {
    List<Rate> rates = new ArrayList<>();
    for (RateSearch.Match match : search.matches()) {
      Map<String, Percent> changes = changes(match);
      for (Cell cell : match.element().cells()) {
        rates.add(new Rate(match, cell, changes.get(cell.column().name())));
      }
    }
    return new Columns<Rate>()
        .with("state", rate -> rate.match.state())
        .with("usoc", rate -> rate.match.element().usoc())
        .with("description", rate -> rate.match.element().description())
        .with("column", rate -> rate.cell.column().name())
        .with("rate", rate -> rate(rate.match.element(), rate.cell))
        .with("grade", rate -> Spelling.code(rate.cell.grade()))
        .with("percent", Rate::change)
        .with("paragraph", rate -> rate.cell.citation().paragraph())
        .with("filing", rate -> rate.cell.citation().filing())
        .with("effective", rate -> rate.cell.citation().effective())
        .with("page", rate -> rate.cell.citation().page())
        .with("revision", rate -> rate.cell.citation().revision())
        .grid(rates);
  }

  private record Rate(RateSearch.Match match, Cell cell, @Nullable Percent change) {}

  @Override
  public JsonObject json() {
    return Json.result()
        .with("date", search.date())
        .with("rates", Json.each(search.matches(), RatesView::json))
        .with(
            "rises",
            Json.each(
                search.matches().stream()
                    .flatMap(match -> search.risesTo(match).stream().map(rise -> json(match, rise)))
                    .toList(),
                rise -> rise))
        .with("rules", Json.each(search.rules(), RatesView::json))
        .with("notices", OrderReportParts.json(search.notices()));
  }

  private static Object json(RateSearch.Match match, RateRise rise) {
    return Json.object()
        .with("state", match.state())
        .with("usoc", rise.element().usoc())
        .with("column", rise.column().name())
        .with("from", rise.from())
        .with("to", rise.to())
        .with("percent", new Percent(rise.whole()))
        .with("percent_a_year", rise.yearly() == null ? null : new Percent(rise.yearly()));
  }

  private static Object json(RateSearch.RuleMatch match) {
    return Json.object()
        .with("state", match.state())
        .with("rule", match.provision().rule().id())
        .with("description", match.provision().definition().about())
        .with("settings", match.provision().shown())
        .with("citation", match.provision().citation());
  }

  private static Object json(RateSearch.Match match) {
    Element element = match.element();
    JsonObject monthly = Json.object();
    JsonObject doubts = Json.object();
    for (Cell cell : element.cells()) {
      if (!cell.column().is(Column.ONE_TIME)) {
        monthly.put(cell.column().name(), rate(element, cell));
      }
      if (cell.doubt() != null) {
        doubts.put(
            cell.column().name(),
            Json.object("grade", Spelling.code(cell.grade()), "reason", cell.doubt()));
      }
    }
    return Json.object()
        .with("state", match.state())
        .with("usoc", element.usoc())
        .with("role", element.role().id())
        .with("description", element.description())
        .with("plans_before", element.plansBefore())
        .with("one_time", rate(element, element.cell(Column.ONE_TIME)))
        .with("monthly", monthly)
        .with("doubts", doubts)
        .with("percent", changes(match))
        .with("remarks", remarks(match))
        .with("citation", element.citation());
  }
}
