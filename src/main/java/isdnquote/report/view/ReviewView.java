package isdnquote.report.view;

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
    FilingFootnotes sources = new FilingFootnotes();
    Report report = transcript == null ? overview() : single(reviews.get(0), sources);
    int reworded = transcript == null ? 0 : reviews.get(0).filing().changedWording().size();
    report.lead(
        (findings().isEmpty() ? "No findings." : Words.count(findings().size(), "finding") + ".")
            + (reworded == 0
                ? ""
                : " Changed wording in %s needs a person; see the notes."
                    .formatted(Words.count(reworded, "paragraph"))));
    report.list(
        "Findings",
        findings().stream().map(remark -> remark.code() + ": " + located(remark)).toList());
    report.list("Notes", notes().stream().map(this::located).toList());
    report.list("Filings", sources.list());
    return report;
  }

  private Report overview() {
    Report report = new Report("Check of the filings on file");
    report.add(
        new Columns<FilingReview>()
            .with("Filing", review -> review.filing().number())
            .with("Effective", review -> review.filing().effective())
            .with("Rate rows", review -> review.filing().elements().size())
            .with("Changes", review -> review.changes().size())
            .with("Findings", review -> review.findings().size())
            .with("Notes", review -> review.notes().size())
            .grid(reviews));
    return report;
  }

  private Report single(FilingReview review, FilingFootnotes sources) {
    Filing filing = review.filing();
    Long days = noticeDays();
    LocalDate eve = filing.effective().minusDays(1);
    Report report = new Report("Check of " + filing.number());
    report.fact("State", filing.state().title());
    report.fact("Effective", filing.effective());
    report.fact("Issued", days == null ? null : issued() + ", " + notice(days));
    report.fact("Purpose", filing.purpose());
    report.fact("Pages", pages(filing).isEmpty() ? null : String.join(", ", pages(filing)));
    report.fact("Rate rows", filing.elements().size());
    report.fact("Changes", review.changes().size() + ", against the tariff on file for " + eve);
    ChangeTables.addTo(report, review.changes(), sources);
    addMarkedRows(report, review.markedRows());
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
      List<Column> columns = RatesView.columns(rows);
      List<String> headings = new ArrayList<>(List.of("USOC", "Description", "Marks"));
      columns.forEach(column -> headings.add(Words.capitalized(column.name())));
      Grid grid = new Grid(headings);
      for (Element row : rows) {
        String description =
            row.description()
                + (row.movedTo() != null
                    ? " (moved to " + row.movedTo() + ")"
                    : row.withdrawn() ? " (withdrawn)" : "");
        String marks = "(" + String.join(")(", FilingReview.printedMarks(row)) + ")";
        List<@Nullable Object> cells = new ArrayList<>(Grid.cells(row.usoc(), description, marks));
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
