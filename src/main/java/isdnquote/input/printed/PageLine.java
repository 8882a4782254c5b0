package isdnquote.input.printed;

import isdnquote.core.Place;
import isdnquote.format.Dates;
import isdnquote.format.Numbers;
import isdnquote.format.pdf.PdfWord;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * One line of a page, with two spaces wherever a wide gap divides its words.
 *
 * @param drop how far it is below the line above, in lines
 * @param position where each character stands across the page
 * @param cells the runs of words between its wide gaps
 */
record PageLine(
    Place place,
    String text,
    double drop,
    IntToDoubleFunction position,
    List<Span> cells,
    Layout layout) {
  private static final Pattern CELL = Pattern.compile("\\S+(?: \\S+)*");

  /** Leaders, ruled boxes and footnote numbers, none of which is read. */
  private static final Pattern ORNAMENT =
      Pattern.compile(
          String.join(
              "|",
              "\\.{3,}(?=\\.\\d\\d(?![\\d.,]))",
              "\\.{3,}",
              "(?: \\.){3,}(?!\\d)",
              "[-_=*+·]{3,}",
              "^\\s*!|!(?=.*!)|(?<=[ \\d!A-Z-])!\\s*$",
              "[|…\\u00A0\\u2500-\\u257F]",
              "\\^\\{[^}]*}"));

  private static final Pattern AMOUNT = Pattern.compile("(?<![.\\d]\\.)\\.\\d\\d(?![\\d.%])");
  private static final int TAB = 8;

  /** The drop of a page's first line. */
  static final double NEW_PAGE = Double.POSITIVE_INFINITY;

  /** The drop of a line that has an empty one above it. */
  static final double GAP = 2;

  private static final double CLOSE = 1.7;

  /** Some of its text, and where that stands across the page, in widths of a character. */
  record Span(String text, double left, double right) {
    /** How far it is from another; not positive if one is over the other. */
    double distanceFrom(Span other) {
      return Math.max(left, other.left) - Math.min(right, other.right);
    }
  }

  private static PageLine of(
      Place place, String written, double drop, IntToDoubleFunction position, Layout layout) {
    String text =
        ORNAMENT
            .matcher(layout.isDayFirst() ? Dates.monthFirst(written) : written)
            .replaceAll(found -> " ".repeat(found.group().length()));
    return divided(place, text, drop, position, layout);
  }

  private static PageLine divided(
      Place place, String text, double drop, IntToDoubleFunction position, Layout layout) {
    PageLine undivided = new PageLine(place, text, drop, position, List.of(), layout);
    List<Span> cells = CELL.matcher(text).results().map(undivided::span).toList();
    return new PageLine(place, text, drop, position, cells, layout);
  }

  static PageLine typed(Place place, String text, double drop, Layout layout) {
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t') {
        spaced.append(
            " ".repeat(TAB - spaced.length() % TAB + (spaced.length() % TAB == TAB - 1 ? TAB : 0)));
      } else if (c >= ' ') {
        spaced.append(c);
      }
    }
    return of(place, spaced.toString(), drop, index -> index, layout);
  }

  static PageLine printed(Place place, List<PdfWord> words, double drop, Layout layout) {
    // A typical character's width in points, so that positions compare as those of typed text do.
    int points = 5;
    StringBuilder text = new StringBuilder();
    DoubleStream.Builder positions = DoubleStream.builder();
    PdfWord previous = null;
    for (PdfWord word : words) {
      if (previous != null) {
        int spaces = word.left() - previous.right() > word.size() * 0.8 ? 2 : 1;
        for (int i = 0; i < spaces; i++) {
          text.append(' ');
          positions.add(previous.right() / points);
        }
      }
      text.append(word.text());
      int length = word.text().length();
      for (int i = 0; i < length; i++) {
        positions.add((word.left() + (word.right() - word.left()) * i / length) / points);
      }
      previous = word;
    }
    positions.add(words.get(words.size() - 1).right() / points);
    double[] at = positions.build().toArray();
    return of(place, text.toString(), drop, index -> at[index], layout);
  }

  /** A line at the same place with other text, which has been read once already. */
  PageLine retyped(String other, double otherDrop) {
    return divided(place, other, otherDrop, index -> index, layout);
  }

  /** Some of its cells as a line of their own, moved left by {@code shift}. */
  PageLine part(int firstCell, int endCell, Place at, double otherDrop, double shift) {
    List<MatchResult> all = CELL.matcher(text).results().toList();
    int start = all.get(firstCell).start();
    return divided(
        at,
        text.substring(start, all.get(endCell - 1).end()),
        otherDrop,
        index -> position.applyAsDouble(index + start) - shift,
        layout);
  }

  boolean opensPage() {
    return drop == NEW_PAGE;
  }

  /** Whether nothing divides it from the line above. */
  boolean isClose() {
    return drop < CLOSE;
  }

  /** Whether it stands close under another line and further in, as the rest of a charge does. */
  boolean hangsUnder(PageLine above) {
    return isClose() && left() > above.left() + 1;
  }

  boolean isContinued() {
    return says(Wording.CONTINUED);
  }

  boolean says(Wording... lists) {
    return layout.finds(text, lists);
  }

  double left() {
    return cells.get(0).left();
  }

  Span span(MatchResult part) {
    return span(part.start(), part.end());
  }

  Span span(int start, int end) {
    return new Span(
        text.substring(start, end), position.applyAsDouble(start), position.applyAsDouble(end));
  }

  List<String> cellTexts() {
    return cells().stream().map(Span::text).toList();
  }

  /** Its words, one space apart. */
  String words() {
    return String.join(" ", cellTexts());
  }

  boolean hasAmount() {
    return hasAmount(text);
  }

  static boolean hasAmount(String text) {
    return AMOUNT.matcher(text).find();
  }

  boolean hasDigit() {
    return Numbers.hasDigit(text);
  }
}
