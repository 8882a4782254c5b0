package isdnquote.filing.scan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognizes a filing's cover, pages and rows in its text. */
public final class Recognizer {
  private final String source;
  private final Function<String, @Nullable LocalDate> dates;
  private final List<String> remarks = new ArrayList<>();

  private Recognizer(String source, Function<String, @Nullable LocalDate> dates) {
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
      List<String> text,
      String source,
      Cover given,
      Library library,
      Function<String, @Nullable LocalDate> dates) {
    return new Recognizer(source, dates).read(text, given, library);
  }

  private Transcript read(List<String> text, Cover given, Library library) {
    List<PrintedPage> leaves =
        PrintedPage.split(
            IntStream.range(0, text.size()).mapToObj(i -> TextLine.of(i + 1, text.get(i))).toList(),
            dates);
    Cover printed = Cover.read(leaves.get(0).lines, dates);
    Cover cover = settle(given, printed, leaves);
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
    List<Cover.Listed> unmatched = numberPages(leaves.subList(1, leaves.size()), printed);
    // A guidebook's pages come from many filings, and each is cited by its own.
    boolean guidebook =
        printed.number() == null
            && leaves.stream().map(leaf -> leaf.filing).filter(Objects::nonNull).distinct().count()
                > 1;
    Citation whole = new Citation("A42", number, effective, null, null, effective, source);
    PageRecognizer body =
        new PageRecognizer(new KnownElements(library, state, effective), leaves, source, dates);
    List<Filing.Page> pages =
        body.read(
            leaf ->
                citation(
                    leaf, whole, guidebook ? state + "-guidebook-" + effective.getYear() : null),
            remarks);
    unmatched.forEach(
        page ->
            pages.add(
                new Filing.Page(
                    null,
                    new Citation(
                        page.section(),
                        number,
                        effective,
                        page.number(),
                        page.revision(),
                        effective,
                        source),
                    List.of(),
                    List.of())));
    if (pages.isEmpty() && leaves.size() == 1) {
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
            pages.isEmpty() ? List.of(new Filing.Page(null, whole, List.of(), List.of())) : pages,
            Proofreader.read(printed, leaves, source, dates),
            body.unread(),
            source,
            Place.of(source));
    return new Transcript(filing, text, remarks);
  }

  /** The user's word, then the cover's, then that of the newest page. */
  private Cover settle(Cover given, Cover printed, List<PrintedPage> leaves) {
    Cover cover = given.or(printed);
    Cover own = printed.or(given);
    if (!Arrays.asList(cover.number(), cover.state(), cover.effective())
        .equals(Arrays.asList(own.number(), own.state(), own.effective()))) {
      remarks.add("The options differ from the cover sheet, and are used in its place.");
    }
    PrintedPage newest =
        leaves.stream()
            .filter(leaf -> leaf.effective != null)
            .max(Comparator.comparing(leaf -> requireNonNull(leaf.effective)))
            .orElse(null);
    if (newest != null && (cover.number() == null || cover.effective() == null)) {
      remarks.add(
          "No cover sheet gives the number and date, so those of the newest page are used. --filing"
              + " and --date replace them.");
      cover = cover.or(Cover.given(newest.filing, null, newest.effective));
    }
    String number = requireNonNullElse(cover.number(), "");
    UsState prefix =
        number.matches("[A-Z]{2}[-\\d].*") ? Cover.state(number.substring(0, 2)) : null;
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
    return cover.or(Cover.given(null, prefix, null));
  }

  /**
   * Numbers the pages from the cover's list if the two agree in length, and returns the entries
   * left over.
   */
  private static List<Cover.Listed> numberPages(List<PrintedPage> leaves, Cover cover) {
    List<PrintedPage> body = leaves.stream().filter(leaf -> !leaf.isContents()).toList();
    List<Cover.Listed> listed = cover.pages().stream().filter(page -> !page.isContents()).toList();
    for (int i = 0; body.size() == listed.size() && i < body.size(); i++) {
      PrintedPage leaf = body.get(i);
      if (leaf.number == null) {
        leaf.number = listed.get(i).number();
        leaf.revision = listed.get(i).revision();
      }
    }
    return cover.pages().stream()
        .filter(
            page ->
                page.isContents()
                    || body.stream().noneMatch(leaf -> page.number().equals(leaf.number)))
        .toList();
  }

  private static Citation citation(PrintedPage leaf, Citation whole, @Nullable String edition) {
    String filing = edition == null ? whole.filing() : requireNonNullElse(leaf.filing, edition);
    LocalDate shown =
        leaf.effective == null || leaf.effective.isAfter(whole.onFileFrom())
            ? null
            : leaf.effective;
    return new Citation(
        leaf.section,
        filing,
        filing.equals(whole.filing()) ? whole.effective() : shown,
        leaf.number,
        leaf.revision,
        whole.onFileFrom(),
        whole.userFile());
  }
}
