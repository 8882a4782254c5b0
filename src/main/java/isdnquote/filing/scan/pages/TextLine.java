package isdnquote.filing.scan.pages;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Place;
import isdnquote.filing.FilingReview;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of a filing's text, without its markup, footnote marks and change marks.
 *
 * @param flat its words, one space apart
 * @param struck the words that a redline strikes out of it
 * @param pdfPage 0 in a text file
 */
public record TextLine(
    Place place, String text, String flat, List<String> marks, String struck, int pdfPage) {
  private static final Pattern OBSOLETED =
      Pattern.compile("(?i)\\(Obsoleted[,.;]? ?See (?:Section )?([A-Z]\\d+(?:\\.\\d+)*)");

  /** How Markdown and HTML strike text out. */
  static final Pattern STRUCK =
      Pattern.compile("~~([^~]{1,2000})~~|<(?:s|del|strike)>([^<]{0,2000})</(?:s|del|strike)>");

  private static final Pattern FOOTNOTE =
      Pattern.compile(
          String.join(
              "|",
              "<sup>[^<]{0,20}</sup>",
              "\\^\\{[^}]{0,20}}",
              "\\^\\w",
              "[¹²³⁰⁴-⁹†‡°]+(?:[,˒][¹²³⁰⁴-⁹]+){0,9}",
              // /1/, unless it is the middle of a date.
              "/\\d(?:,\\d){0,4}/(?!\\d)",
              // (4) against a word or figure, or after a price. One that opens a line numbers a
              // paragraph.
              "(?:(?<=[\\w)])|(?<=\\.\\d\\d ))(?:\\(\\d(?:, ?\\d){0,4}\\)){1,4}"));
  private static final Pattern MARKUP = Pattern.compile("</?[a-z]{1,6}>|[*\\\\]|^#+");
  private static final Pattern MARK = Pattern.compile("\\( ?([IRNCTDMZ])\\d? ?\\)");

  /** A "(D)" that is a word of its sentence, as in "the (D) channel". */
  private static final Pattern LETTER_D =
      Pattern.compile(
          "\\(D\\)(?=[ -]*(?i:channel)| *[a-z,;.](?!\\d))|(?<=[A-Za-z] )\\(D\\)(?= [A-Z][a-z])");

  private static final String KEPT_D = "(\u0000D)";
  private static final Pattern CHANGE_BAR =
      Pattern.compile("^\\s*[|│┃¦](?=\\s)|(?<=\\s|^)[|│┃¦]\\s*$");
  private static final Pattern DASH = Pattern.compile("[‐‑‒–—−]|-{2,3}");
  private static final Pattern LOOSE_DOLLAR = Pattern.compile("\\$ +");

  /** No rate row is longer; the rest of a paragraph is only searched for references. */
  private static final int LONGEST = 8000;

  /** Marks that mean a change of substance. (T) is wording alone, and (M) a move. */
  private static final List<String> SUBSTANTIVE = List.of("C", "N", "D", "I", "R");

  /**
   * A change bar takes {@code marksAbove}, the last marks before this line. {@code next} is the
   * line below.
   */
  static TextLine of(
      Place place, SourceText.SourceLine source, List<String> marksAbove, String next) {
    String text =
        source.text().length() > LONGEST ? source.text().substring(0, LONGEST) : source.text();
    String struck =
        source.struck()
            + STRUCK
                .matcher(text)
                .results()
                .map(match -> " " + requireNonNullElse(match.group(1), match.group(2)))
                .collect(Collectors.joining());
    text = withoutMarkup(STRUCK.matcher(text).replaceAll(""));
    text = LETTER_D.matcher(text).replaceAll(KEPT_D);
    if (next.stripLeading().regionMatches(true, 0, "channel", 0, "channel".length())) {
      text = text.replaceFirst("(?<=\\w )\\(D\\) *$", KEPT_D);
    }
    List<String> marks = MARK.matcher(text).results().map(match -> match.group(1)).toList();
    text = MARK.matcher(text).replaceAll(" ").replace(KEPT_D, "(D)");
    if (marks.isEmpty() && CHANGE_BAR.matcher(text).find()) {
      marks = marksAbove.isEmpty() ? List.of(FilingReview.UNPLACED_MARK) : marksAbove;
    }
    text = DASH.matcher(CHANGE_BAR.matcher(text).replaceAll("")).replaceAll("-");
    text = LOOSE_DOLLAR.matcher(text).replaceAll("\\$").replace('\f', ' ').stripTrailing();
    return new TextLine(
        place, text, flattened(text), marks, flattened(withoutMarkup(struck)), source.page());
  }

  private static String withoutMarkup(String text) {
    return MARKUP.matcher(FOOTNOTE.matcher(text).replaceAll(" ")).replaceAll("");
  }

  private static String flattened(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  public int number() {
    return place.line();
  }

  TextLine at(Place other) {
    return new TextLine(other, text, flat, marks, struck, pdfPage);
  }

  public boolean marksRate() {
    return marks.contains("I") || marks.contains("R");
  }

  public static boolean isSubstantive(String mark) {
    return SUBSTANTIVE.contains(mark);
  }

  /** The section that "(Obsoleted, See Section A142.4)" on this line points to; null if none. */
  public @Nullable String obsoletedTo() {
    Matcher pointer = OBSOLETED.matcher(flat());
    return pointer.find() ? pointer.group(1) : null;
  }
}
