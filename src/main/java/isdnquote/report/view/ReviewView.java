package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.filing.FilingReview;
import isdnquote.filing.FilingReview.Remark;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Filings checked.
 *
 * @param transcript the one filing that was named; null when all on file are checked
 */
public record ReviewView(List<FilingReview> reviews, @Nullable Transcript transcript)
    implements View {
  @Override
  public Report report() {
    boolean single = transcript != null;
    Report report =
        new Report(
            single
                ? "Check of " + reviews.get(0).filing().number()
                : "Check of the filings on file");
    FilingFootnotes sources = new FilingFootnotes();
    if (single) {
      Filing filing = reviews.get(0).filing();
      report.fact("State", filing.state().title());
      report.fact("Effective", filing.effective());
      report.fact(
          "Issued",
          issued() == null ? null : issued() + ", " + notice(requireNonNull(noticeDays())));
      report.fact("Purpose", filing.purpose());
      report.fact("Pages", pages(filing).isEmpty() ? null : String.join(", ", pages(filing)));
      report.fact("Rate rows", filing.elements().size());
      report.fact(
          "Changes",
          reviews.get(0).changes().size()
              + ", against the tariff on file for "
              + filing.effective().minusDays(1));
      ChangeTables.addTo(report, reviews.get(0).changes(), sources);
      addMarkedRows(report, reviews.get(0).markedRows());
    } else {
      report.add(
          new Columns<FilingReview>()
              .with("Filing", review -> review.filing().number())
              .with("Effective", review -> review.filing().effective())
              .with("Rate rows", review -> review.filing().elements().size())
              .with("Changes", review -> review.changes().size())
              .with("Findings", review -> review.findings().size())
              .with("Notes", review -> review.notes().size())
              .grid(reviews));
    }
    int reworded = single ? reviews.get(0).filing().changedWording().size() : 0;
    report.lead(
        (findings().isEmpty() ? "No findings." : Words.count(findings().size(), "finding") + ".")
            + (reworded == 0
                ? ""
                : " Changed wording in "
                    + Words.count(reworded, "paragraph")
                    + " needs a person; see the notes."));
    report.list(
        "Findings",
        findings().stream().map(remark -> remark.code() + ": " + located(remark)).toList());
    report.list("Notes", notes().stream().map(this::located).toList());
    report.list("Filings", sources.list());
    return report;
  }

  private @Nullable LocalDate issued() {
    return transcript == null ? null : transcript.issued();
  }

  private @Nullable Long noticeDays() {
    LocalDate issued = issued();
    return issued == null
        ? null
        : ChronoUnit.DAYS.between(issued, reviews.get(0).filing().effective());
  }

  private static String notice(long days) {
    return days == 0
        ? "the day that it takes effect"
        : Words.count(Math.abs(days), "day")
            + (days > 0 ? " before" : " after")
            + " it takes effect";
  }

  /** The two services have different term columns, so each gets a table. */
  private static void addMarkedRows(Report report, List<Element> marked) {
    for (ServiceKind service : ServiceKind.values()) {
      List<Element> rows = marked.stream().filter(row -> row.role().service() == service).toList();
      List<Column> columns =
          rows.stream()
              .flatMap(row -> row.cells().stream())
              .map(Cell::column)
              .distinct()
              .sorted()
              .toList();
      Grid grid =
          new Grid(
              Stream.concat(
                      Stream.of("USOC", "Description", "Marks"),
                      columns.stream().map(column -> Words.capitalized(column.name())))
                  .toList());
      for (Element row : rows) {
        List<@Nullable Object> cells =
            new ArrayList<>(
                Grid.cells(
                    row.usoc(),
                    row.description() + (row.withdrawn() ? " (withdrawn)" : ""),
                    "(" + String.join(")(", FilingReview.printedMarks(row)) + ")"));
        columns.forEach(column -> cells.add(rate(row.cell(column))));
        grid.add(cells);
      }
      report.table("Marked " + service.name() + " rows", grid);
    }
  }

  private static @Nullable Object rate(@Nullable Cell cell) {
    return cell == null ? null : Objects.requireNonNullElse(cell.rate(), "illegible");
  }

  private static Object markedRow(Element row) {
    JsonObject rates = Json.object();
    row.cells().forEach(cell -> rates.put(cell.column().name(), cell.rate()));
    return Json.object()
        .with("usoc", row.usoc())
        .with("description", row.description())
        .with("marks", FilingReview.printedMarks(row))
        .with("rates", rates)
        .with("withdrawn", row.withdrawn())
        .with("citation", row.citation());
  }

  private String located(Remark remark) {
    return remark.message()
        + (transcript == null
            ? " (" + remark.where() + ")"
            : remark.where().line() == 0
                ? ""
                : " " + Words.capitalized(remark.where().position()) + ".");
  }

  private static List<String> pages(Filing filing) {
    return filing.pages().stream()
        .map(Filing.Page::citation)
        .filter(page -> page.page() != null && page.filing().equals(filing.number()))
        .map(
            page ->
                (page.paragraph().equals("A42") ? "" : page.paragraph() + " ")
                    + page.page()
                    + (page.revision() == null ? "" : " (revision " + page.revision() + ")"))
        .toList();
  }

  public List<Remark> findings() {
    return ofAll(FilingReview::findings);
  }

  private List<Remark> notes() {
    List<Remark> notes = new ArrayList<>();
    for (String remark : transcript == null ? List.<String>of() : transcript.remarks()) {
      notes.add(new Remark("reading", remark, reviews.get(0).filing().place()));
    }
    notes.addAll(ofAll(FilingReview::notes));
    return notes;
  }

  private <T> List<T> ofAll(Function<FilingReview, List<T>> part) {
    return reviews.stream().flatMap(review -> part.apply(review).stream()).toList();
  }

  @Override
  public Grid records() {
    Grid grid = new Grid("kind", "code", "usoc", "message", "where");
    findings().forEach(remark -> grid.sparseRow(json(remark).with("kind", "finding")));
    notes().forEach(remark -> grid.sparseRow(json(remark).with("kind", "note")));
    return grid;
  }

  @Override
  public JsonObject json() {
    return Json.result()
        .with("filings", Json.each(reviews, review -> json(review.filing())))
        .with("changes", ChangeTables.RECORDS.objects(ofAll(FilingReview::changes)))
        .with("findings", Json.each(findings(), ReviewView::json))
        .with("notes", Json.each(notes(), ReviewView::json))
        .with("marked", Json.each(ofAll(FilingReview::markedRows), ReviewView::markedRow));
  }

  private Object json(Filing filing) {
    return Json.object()
        .with("filing", filing.number())
        .with("state", filing.state())
        .with("effective", filing.effective())
        .with("purpose", filing.purpose())
        .with("pages", pages(filing))
        .with("issued", issued())
        .with("notice_days", noticeDays());
  }

  private static JsonObject json(Remark remark) {
    return Json.object()
        .with("code", remark.code())
        .with("usoc", remark.usoc())
        .with("message", remark.message())
        .with("where", remark.where());
  }
}
