package isdnquote.filing.scan.prose;

import isdnquote.core.Citation;
import isdnquote.filing.scan.pages.DateReader;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Snapshot;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells which paragraphs need a person although they have no mark. A mark lasts for one revision,
 * so a change made in a revision that is not on file shows none.
 */
record UnmarkedWording(Snapshot before, List<Element> rows, DateReader dates) {
  private static final Pattern DATE =
      Pattern.compile(
          "[A-Z][a-z]{2,8}\\.? \\d\\d?(?:st|nd|rd|th)?,?"
              + " ?\\d{4}|\\d\\d?/\\d\\d?/\\d{2,4}|\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern CLOSES =
      Pattern.compile(
          "(?i)\\b(?:no longer|no new|cannot|(?:may|shall|will|can) not|not"
              + " (?:available|offered)|unavailable|only (?:be"
              + " )?(?:available|offered|appl)|(?:available|offered|appl(?:y|ies)|used)"
              + " only|restrict|limited|closed|discontinu|obsolet|grandfather|withdrawn|frozen)");

  boolean needsPerson(Paragraph paragraph, String text) {
    List<LocalDate> named =
        DATE.matcher(text)
            .results()
            .map(match -> dates.read(match.group().replaceFirst("(?<=\\d)(?:st|nd|rd|th)|\\.", "")))
            .filter(Objects::nonNull)
            .toList();
    if (named.isEmpty() && !paragraph.isNote()) {
      return false;
    }
    return lastRevision(paragraph)
        .map(last -> named.stream().anyMatch(last::isBefore))
        .orElseGet(() -> CLOSES.matcher(text).find());
  }

  /**
   * The date of the page on file. One with no number is known by its rows, or else taken to be as
   * old as any of its subsection.
   */
  private Optional<LocalDate> lastRevision(Paragraph paragraph) {
    PrintedPage page = paragraph.page();
    Stream<Citation> numbered =
        before.filings().stream()
            .flatMap(filing -> filing.pages().stream())
            .map(Filing.Page::citation)
            .filter(old -> old.page() != null && old.page().equals(page.header.number))
            .filter(old -> old.paragraph().equals(page.section));
    Stream<Citation> byRows =
        rows.stream()
            .filter(row -> page.holds(row.place()))
            .map(row -> before.element(row.key()))
            .filter(Objects::nonNull)
            .map(Element::citation);
    Stream<Citation> nearby =
        Stream.concat(
                before.elements().stream().map(Element::citation),
                before.provisions().stream().map(Provision::citation))
            .filter(old -> old.paragraph().startsWith(paragraph.subsection()));
    return numbered
        .map(UnmarkedWording::date)
        .max(Comparator.naturalOrder())
        .or(() -> byRows.map(UnmarkedWording::date).max(Comparator.naturalOrder()))
        .or(() -> nearby.map(UnmarkedWording::date).min(Comparator.naturalOrder()));
  }

  private static LocalDate date(Citation page) {
    return Objects.requireNonNullElse(page.effective(), page.onFileFrom());
  }
}
