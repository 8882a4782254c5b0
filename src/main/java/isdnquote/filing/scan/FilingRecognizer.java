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
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.SourceText;
import isdnquote.filing.scan.prose.Paragraph;
import isdnquote.filing.scan.prose.ProseRules;
import isdnquote.filing.scan.prose.UnmarkedWording;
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
  private final String source;
  private final Function<String, @Nullable LocalDate> dates;
  private final List<String> remarks = new ArrayList<>();

  private FilingRecognizer(String source, Function<String, @Nullable LocalDate> dates) {
    this.source = source;
    this.dates = dates;
  }

  /**
   * Reads a text.
   *
   * @param given what the user says of the filing, which outranks the text
   * @param dates reads a date; null for what is not one
   */
  public static Transcript read(
      SourceText text,
      CoverSheet given,
      Library library,
      Function<String, @Nullable LocalDate> dates) {
    return new FilingRecognizer(text.name(), dates).read(text, given, library);
  }

  private Transcript read(SourceText text, CoverSheet given, Library library) {
    List<PrintedPage> printedPages = PrintedPage.split(text.textLines(), dates);
    remarks.addAll(text.notes());
    if (text.isRedline()) {
      remarks.add(
          "This is a redline. What is struck through is left out, and a row that is struck out is"
              + " withdrawn.");
    }
    CoverSheet printed = CoverSheet.read(printedPages.get(0).lines, dates);
    CoverSheet cover = settle(given, printed, printedPages);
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
          Place.of(source));
    }
    List<CoverSheet.Listed> unmatched =
        printed.numberPages(printedPages.subList(1, printedPages.size()));
    printedPages.forEach(PrintedPage::labelPlaces);
    // A guidebook's pages come from many filings, and each is cited by its own.
    boolean guidebook =
        printed.number() == null
            && printedPages.stream()
                    .map(printedPage -> printedPage.header.filing)
                    .filter(Objects::nonNull)
                    .distinct()
                    .count()
                > 1;
    Citation whole = new Citation("A42", number, effective, null, null, effective, source);
    KnownElements known = new KnownElements(library, state, effective);
    String edition = guidebook ? state + "-guidebook-" + effective.getYear() : null;
    Function<PrintedPage, Citation> citations = page -> citation(page, whole, edition);
    RateTables tables = RateTableReader.read(printedPages, known, citations, dates);
    remarks.addAll(tables.remarks());
    List<Paragraph> paragraphs = Paragraph.in(printedPages);
    ProseRules prose = new ProseRules(paragraphs, known, citations, tables.looseMarks());
    List<Provision> rules =
        Stream.concat(tables.discounts().stream().map(prose::withMarks), prose.rules().stream())
            .toList();
    List<Filing.Page> pages = pages(printedPages, citations, tables.rows(), rules);
    List<PrintedPage> typed =
        printedPages.stream().skip(1).filter(printedPage -> !printedPage.isContents()).toList();
    boolean absent =
        printed.pages().isEmpty()
            || typed.size() < printed.pages().stream().filter(page -> !page.isContents()).count()
            || (!unmatched.stream().allMatch(CoverSheet.Listed::isContents)
                && typed.stream().allMatch(printedPage -> printedPage.header.number != null));
    UnreadPages unread =
        new UnreadPages(
            unmatched,
            absent,
            text.picturePages(),
            pages.stream().flatMap(page -> page.elements().stream()).toList(),
            known.before(),
            whole);
    pages.addAll(unread.pages());
    if (pages.isEmpty() && printedPages.size() == 1) {
      throw new Refusal(
          Fault.UNREADABLE,
          "no rate row or page of section A42 was recognized; check that this is a filing's text",
          Place.of(source));
    }
    Filing filing =
        new Filing(
            number,
            state,
            effective,
            cover.purpose(),
            List.of(),
            pages.isEmpty() ? List.of(new Filing.Page(whole, List.of(), List.of())) : pages,
            Proofreader.read(
                printed,
                printed.effective() != null || guidebook || given.effective() != null
                    ? printed.effective()
                    : effective,
                printedPages,
                paragraphs,
                dates),
            Stream.concat(unread.descriptions().stream(), tables.unread().stream()).toList(),
            Stream.concat(
                    unread.wording().stream(),
                    prose
                        .changedWording(
                            tables.lines(),
                            new UnmarkedWording(known.before(), tables.rows(), dates))
                        .stream())
                .toList(),
            source,
            Place.of(source));
    List<String> lines = text.lines().stream().map(SourceText.SourceLine::text).toList();
    return new Transcript(filing, lines, remarks, issued(printedPages, effective));
  }

  /** The page that was issued last gave the least notice. */
  private static @Nullable LocalDate issued(List<PrintedPage> printedPages, LocalDate effective) {
    return printedPages.stream()
        .map(page -> page.header)
        .filter(header -> header.effective == null || header.effective.equals(effective))
        .map(header -> header.issued)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** The pages that have a number, a row or a rule. */
  private static List<Filing.Page> pages(
      List<PrintedPage> printedPages,
      Function<PrintedPage, Citation> citations,
      List<Element> rows,
      List<Provision> rules) {
    List<Filing.Page> pages = new ArrayList<>();
    for (PrintedPage printedPage : printedPages) {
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
  private CoverSheet settle(CoverSheet given, CoverSheet printed, List<PrintedPage> printedPages) {
    CoverSheet cover = given.or(printed);
    CoverSheet own = printed.or(given);
    if (!Arrays.asList(cover.number(), cover.state(), cover.effective())
        .equals(Arrays.asList(own.number(), own.state(), own.effective()))) {
      remarks.add("The options differ from the cover sheet, and are used in its place.");
    }
    PrintedPage newest =
        printedPages.stream()
            .filter(printedPage -> printedPage.header.effective != null)
            .max(Comparator.comparing(printedPage -> requireNonNull(printedPage.header.effective)))
            .orElse(null);
    if (newest != null && (cover.number() == null || cover.effective() == null)) {
      remarks.add(
          "No cover sheet gives the number and date, so those of the newest page are used. --filing"
              + " and --date replace them.");
      cover =
          cover.or(
              CoverSheet.given(newest.header.filing, newest.header.state, newest.header.effective));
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

  private static Citation citation(
      PrintedPage printedPage, Citation whole, @Nullable String edition) {
    String filing =
        edition == null ? whole.filing() : requireNonNullElse(printedPage.header.filing, edition);
    LocalDate shown =
        printedPage.header.effective == null
                || printedPage.header.effective.isAfter(whole.onFileFrom())
            ? null
            : printedPage.header.effective;
    return new Citation(
        printedPage.section,
        filing,
        filing.equals(whole.filing()) ? whole.effective() : shown,
        printedPage.header.number,
        printedPage.header.revision,
        whole.onFileFrom(),
        whole.userFile());
  }
}
