package isdnquote.report.view;

import isdnquote.core.Words;
import isdnquote.filing.Review;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import isdnquote.tariff.Filing;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Filings checked. {@code remarks} are the recognizer's, for a filing that came as text. */
public record ReviewView(List<Review> reviews, List<String> remarks, boolean single)
    implements View {
  @Override
  public Report report() {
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
      report.fact("Purpose", filing.purpose());
      report.fact("Pages", pages(filing).isEmpty() ? null : String.join(", ", pages(filing)));
      report.fact("Rate rows", filing.elements().size());
      report.fact(
          "Changes",
          reviews.get(0).changes().size()
              + ", against the tariff on file for "
              + filing.effective().minusDays(1));
      ChangeTables.addTo(report, reviews.get(0).changes(), sources);
    } else {
      Grid filings = new Grid("Filing", "Effective", "Rate rows", "Changes", "Findings", "Notes");
      reviews.forEach(
          review ->
              filings.row(
                  review.filing().number(),
                  review.filing().effective(),
                  review.filing().elements().size(),
                  review.changes().size(),
                  review.findings().size(),
                  review.notes().size()));
      report.add(filings);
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

  private String located(Review.Remark remark) {
    return remark.message()
        + (!single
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

  public List<Review.Remark> findings() {
    return reviews.stream().flatMap(review -> review.findings().stream()).toList();
  }

  private List<Review.Remark> notes() {
    return Stream.concat(
            remarks.stream()
                .map(
                    remark ->
                        new Review.Remark(
                            "reading", null, remark, reviews.get(0).filing().place(), "")),
            reviews.stream().flatMap(review -> review.notes().stream()))
        .toList();
  }

  @Override
  public Grid records() {
    Grid grid = new Grid("kind", "code", "usoc", "message", "where");
    findings()
        .forEach(
            remark ->
                grid.row(
                    "finding", remark.code(), remark.usoc(), remark.message(), remark.where()));
    notes()
        .forEach(
            remark ->
                grid.row("note", remark.code(), remark.usoc(), remark.message(), remark.where()));
    return grid;
  }

  @Override
  public Map<String, @Nullable Object> json() {
    Function<Review.Remark, Object> shape =
        remark ->
            Json.object(
                "code",
                remark.code(),
                "usoc",
                remark.usoc(),
                "message",
                remark.message(),
                "where",
                remark.where());
    return Json.result(
        "filings",
        Json.each(
            reviews,
            review ->
                Json.object(
                    "filing",
                    review.filing().number(),
                    "state",
                    review.filing().state(),
                    "effective",
                    review.filing().effective(),
                    "purpose",
                    review.filing().purpose(),
                    "pages",
                    pages(review.filing()))),
        "changes",
        Json.rows(
            ChangeTables.records(
                reviews.stream().flatMap(review -> review.changes().stream()).toList())),
        "findings",
        Json.each(findings(), shape),
        "notes",
        Json.each(notes(), shape));
  }
}
