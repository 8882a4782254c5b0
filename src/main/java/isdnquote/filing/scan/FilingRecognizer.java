package isdnquote.filing.scan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.filing.scan.checks.Proofreader;
import isdnquote.filing.scan.checks.UnreadPages;
import isdnquote.filing.scan.pages.CoverSheet;
import isdnquote.filing.scan.pages.DateReader;
import isdnquote.filing.scan.pages.PageHeader;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.SourceText;
import isdnquote.filing.scan.prose.Paragraph;
import isdnquote.filing.scan.prose.ProseRules;
import isdnquote.filing.scan.tables.KnownElements;
import isdnquote.filing.scan.tables.RateTableReader;
import isdnquote.filing.scan.tables.RateTables;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Provision;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognizes a filing's cover, pages and rows in its text. */
public final class FilingRecognizer {
  private FilingRecognizer() {}

  /** {@code given} is what the user says of the filing, which outranks the text. */
  public static Transcript read(
      SourceText text, CoverSheet given, Library library, DateReader dates) {
    PrintedFiling printed = PrintedFiling.read(text, dates);
    Place file = Place.of(text.name());
    List<String> remarks = new ArrayList<>(text.notes());
    if (text.isRedline()) {
      remarks.add(
          "This is a redline. What is struck through is left out, and a row that is struck out is"
              + " withdrawn.");
    }
    CoverSheet cover = settle(given, printed, remarks);
    String number = cover.number();
    UsState state = cover.state();
    LocalDate effective = cover.effective();
    if (number == null || state == null || effective == null) {
      List<String> options =
          Stream.of(
                  state == null ? "--state" : "",
                  effective == null ? "--date" : "",
                  number == null ? "--filing" : "")
              .filter(option -> !option.isEmpty())
              .toList();
      throw new Refusal(
          Fault.MISSING_KEY,
          "the text has no cover sheet that gives its state, effective date and number; add "
              + Words.list(options, "and"),
          file);
    }
    Citation whole = new Citation("A42", number, effective, null, null, effective, text.name());
    KnownElements known = new KnownElements(library, state, effective);
    // A guidebook's pages are each cited by their own filing.
    String edition = printed.isGuidebook() ? state + "-guidebook-" + effective.getYear() : null;
    Function<PrintedPage, Citation> citations = page -> citation(page, whole, edition);
    RateTables tables = RateTableReader.read(printed, known, citations);
    remarks.addAll(tables.remarks());
    List<Paragraph> paragraphs = Paragraph.in(printed);
    ProseRules prose = new ProseRules(printed, paragraphs, known, citations, tables);
    List<Filing.Page> pages = pages(printed, citations, tables.rows(), prose.rules());
    UnreadPages unread = new UnreadPages(printed, pages, known.before(), whole);
    pages.addAll(unread.pages());
    if (pages.isEmpty() && printed.pages().size() == 1) {
      throw new Refusal(
          Fault.UNREADABLE,
          "no rate row or page of section A42 was recognized; check that this is a filing's text",
          file);
    }
    // The pages are held to the cover's date, or to the newest one's, but never to the user's.
    LocalDate shared =
        edition == null && given.effective() == null ? effective : printed.cover().effective();
    Filing filing =
        new Filing(
            number,
            state,
            effective,
            cover.purpose(),
            List.of(),
            pages.isEmpty() ? List.of(new Filing.Page(whole, List.of(), List.of())) : pages,
            Proofreader.read(printed, shared, paragraphs),
            Stream.concat(unread.descriptions().stream(), tables.unread().stream()).toList(),
            Stream.concat(unread.wording().stream(), prose.changedWording(dates).stream()).toList(),
            text.name(),
            file);
    List<String> lines = text.lines().stream().map(SourceText.SourceLine::text).toList();
    return new Transcript(filing, lines, remarks, issued(printed, effective));
  }

  /** The page that was issued last gave the least notice. The cover's date stands in for it. */
  private static @Nullable LocalDate issued(PrintedFiling printed, LocalDate effective) {
    return printed
        .headers()
        .filter(header -> header.effective == null || header.effective.equals(effective))
        .map(header -> header.issued)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(printed.cover().dated());
  }

  /** The pages that have a number, a row or a rule. */
  private static List<Filing.Page> pages(
      PrintedFiling printed,
      Function<PrintedPage, Citation> citations,
      List<Element> rows,
      List<Provision> rules) {
    List<Filing.Page> pages = new ArrayList<>();
    for (PrintedPage printedPage : printed.pages()) {
      Filing.Page page =
          new Filing.Page(
              citations.apply(printedPage),
              rows.stream().filter(row -> printedPage.holds(row.place())).toList(),
              rules.stream().filter(rule -> printedPage.holds(rule.place())).toList());
      if (!page.elements().isEmpty()
          || !page.provisions().isEmpty()
          || (printedPage.header.number != null && !printedPage.isContents())) {
        pages.add(page);
      }
    }
    return pages;
  }

  /** The user's word, then the cover's, then that of the newest page. */
  private static CoverSheet settle(CoverSheet given, PrintedFiling printed, List<String> remarks) {
    CoverSheet cover = given.or(printed.cover());
    CoverSheet own = printed.cover().or(given);
    if (!Arrays.asList(cover.number(), cover.state(), cover.effective())
        .equals(Arrays.asList(own.number(), own.state(), own.effective()))) {
      remarks.add("The options differ from the cover sheet, and are used in its place.");
    }
    PageHeader newest =
        printed
            .headers()
            .filter(header -> header.effective != null)
            .max(Comparator.comparing(header -> requireNonNull(header.effective)))
            .orElse(null);
    if (newest != null && (cover.number() == null || cover.effective() == null)) {
      remarks.add(
          "No cover sheet gives the number and date, so those of the newest page are used. --filing"
              + " and --date replace them.");
      cover = cover.or(CoverSheet.given(newest.filing, newest.state, newest.effective));
    }
    String number = requireNonNullElse(cover.number(), "");
    UsState prefix =
        number.matches("[A-Z]{2}[-\\d].*") ? CoverSheet.state(number.substring(0, 2)) : null;
    if (prefix != null && cover.state() != null && prefix != cover.state()) {
      remarks.add(
          "The number "
              + number
              + " is "
              + prefix.title()
              + "'s, and the state is given as "
              + cover.state().title()
              + ". Check which is right.");
    }
    return cover.or(CoverSheet.given(null, prefix, null));
  }

  private static Citation citation(PrintedPage page, Citation whole, @Nullable String edition) {
    PageHeader header = page.header;
    String filing = edition == null ? whole.filing() : requireNonNullElse(header.filing, edition);
    LocalDate shown =
        header.effective == null || header.effective.isAfter(whole.onFileFrom())
            ? null
            : header.effective;
    return new Citation(
        page.section,
        filing,
        filing.equals(whole.filing()) ? whole.effective() : shown,
        header.number,
        header.revision,
        whole.onFileFrom(),
        whole.userFile());
  }
}
