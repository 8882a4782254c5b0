package isdnquote.filing.scan;

import isdnquote.core.Words;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.tables.OmittedRows;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A filing as recognized in its text.
 *
 * @param text the source, line by line
 * @param remarks what a person should know about the reading, beyond its flagged rows
 * @param issued the day of issue that its pages show, if they show one
 */
public record Transcript(
    Filing filing, List<String> text, List<String> remarks, @Nullable LocalDate issued) {
  /** A filing whose pages are not at hand. */
  public Transcript(Filing filing, List<String> text, List<String> remarks) {
    this(filing, text, remarks, null);
  }

  /** The rows that need a person. */
  public List<Element> flagged() {
    return filing.elements().stream()
        .filter(row -> row.cells().stream().anyMatch(cell -> cell.rate() == null))
        .toList();
  }

  public List<Element> withdrawn() {
    return filing.elements().stream().filter(Element::withdrawn).toList();
  }

  public int rowsRead() {
    return filing.elements().size() - flagged().size() - withdrawn().size();
  }

  /** The source line of a flagged row; null for one that was read, or has no line. */
  public @Nullable String rawText(Element row) {
    return row.note() == null
            || row.withdrawn()
            || row.note().equals(OmittedRows.MISSING)
            || row.place().line() == 0
        ? null
        : text.get(row.place().line() - 1).strip().replace("\t", " | ");
  }

  /** The check of this filing. One that came as text is incomplete if any of that was not read. */
  public FilingReview review(Tariff tariff) {
    FilingReview review = FilingReview.of(filing, tariff);
    if (text.isEmpty() || (flagged().isEmpty() && filing.unread().isEmpty())) {
      return review;
    }
    List<String> parts = new ArrayList<>();
    if (!flagged().isEmpty()) {
      parts.add(Words.count(flagged().size(), "row"));
    }
    if (!filing.unread().isEmpty()) {
      parts.add(
          filing.unread().size()
              + (filing.unread().size() == 1 ? " line or page" : " lines or pages"));
    }
    return review.with(
        new FilingReview.Remark(
            "incomplete",
            Words.list(parts, "and")
                + " could not be read, so this check is not whole. The notes list them.",
            filing.place()));
  }
}
