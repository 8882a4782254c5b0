package isdnquote.filing.scan.tables;

import isdnquote.filing.scan.pages.TextLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line that may be a rate row, taken apart from its right end: USOC, figures, label.
 *
 * @param usocs the codes on the line; a sound row has one
 * @param figures the cells before the USOC, left to right; an empty string is an empty cell
 * @param damage why the figures cannot be trusted; null if nothing shows
 */
record RowText(String label, List<String> usocs, List<String> figures, @Nullable String damage) {
  static final String DASH = "-";
  static final String NO_USOC = "N/A";

  /** A price, and any footnote numbers that a PDF has stuck to it. */
  private static final Pattern FIGURE =
      Pattern.compile(
          "\\$?((?:[1-9]\\d{0,2}(?:,\\d{3})?|[1-9]\\d{3,5}|0)?\\.\\d\\d)(\\d(?:,\\d){0,4})?");

  private static final Pattern MONEY_LIKE =
      Pattern.compile("(?<![\\w.])\\$?[\\d,]{0,9}\\.\\d\\d(?![.\\w])");
  private static final Pattern FOOTNOTE = Pattern.compile("\\d?(,\\d?){0,4}");
  private static final Pattern TRAILING_FOOTNOTES = Pattern.compile("(?<=\\d) +[\\d, ]{1,9}$");
  private static final Set<String> DASHES = Set.of(DASH, "$-", "NA", NO_USOC);
  private static final Pattern CODE = Pattern.compile("(?=.*[A-Z])[A-Z0-9]{3,5}");
  private static final Set<String> WORDS =
      Set.of(
          "USOC", "ISDN", "EWSD", "5ESS", "DMS", "ATM", "PLUS", "PRI", "DSL", "ERS", "CSPP", "EKTS",
          "PDN", "IBS", "LATA");

  /**
   * Reads a line as a rate row. Null if it is prose: it has no prices set out as in a table, and
   * does not end in a known USOC.
   *
   * @param hasNote whether the text has a footnote of this number
   */
  static @Nullable RowText of(TextLine line, Set<String> known, Predicate<String> hasNote) {
    boolean tabbed = line.text().contains("\t");
    List<String> cells = cells(line.text());
    String lastCode = takeCode(cells, known);
    FigureRun figures = takeFigures(cells, tabbed, hasNote);
    String label = String.join(" ", cells).strip().replaceAll("\\s+", " ");

    List<String> usocs =
        Arrays.stream(line.flat().split(" ", -1))
            .filter(known::contains)
            .collect(Collectors.toCollection(ArrayList::new));
    if (lastCode != null && !usocs.contains(lastCode)) {
      usocs.add(lastCode);
    }
    long pricesInLabel = MONEY_LIKE.matcher(label).results().count();
    if (lastCode == null
        && !looksLikeTable(figures.prices(), pricesInLabel, !usocs.isEmpty(), tabbed)) {
      return null;
    }
    String damage = figures.doubt;
    if (usocs.size() > 1) {
      damage = "several rows share the line";
    } else if (pricesInLabel > 0) {
      damage = "its figures are mixed with other text";
    } else if (lastCode == null) {
      damage = "the line does not end in its USOC";
    }
    return new RowText(label, usocs, figures.cells, damage);
  }

  /** The row that a redline strikes out of a line, if it strikes prices and leaves none. */
  static @Nullable RowText struckOut(TextLine line, Set<String> known, Predicate<String> hasNote) {
    if (!MONEY_LIKE.matcher(line.struck()).find() || MONEY_LIKE.matcher(line.flat()).find()) {
      return null;
    }
    // A row whose USOC still stands may have its new figures somewhere that was not understood.
    RowText row =
        of(
            new TextLine(line.place(), line.struck(), line.struck(), List.of(), "", 0),
            known,
            hasNote);
    return row != null && !row.usocs.isEmpty() ? row : null;
  }

  /** The cells at the right end of a line that are prices, dashes or empty. */
  private record FigureRun(List<String> cells, @Nullable String doubt) {
    long prices() {
      return cells.stream().filter(cell -> cell.contains(".")).count();
    }
  }

  /**
   * Whether a line that does not end in a USOC is a damaged row rather than a sentence that names a
   * price. It takes two prices, or one and a USOC, and they must be at its end, between tabs, or
   * many.
   */
  private static boolean looksLikeTable(
      long pricesAtEnd, long pricesInLabel, boolean hasUsoc, boolean tabbed) {
    boolean enough = pricesAtEnd + pricesInLabel >= (hasUsoc ? 1 : 2);
    return enough && (pricesAtEnd > 0 || tabbed || pricesInLabel > 2);
  }

  /** Removes the figures from the end of the cells, which leaves the label. */
  private static FigureRun takeFigures(
      List<String> cells, boolean tabbed, Predicate<String> hasNote) {
    Deque<String> figures = new ArrayDeque<>();
    String doubt = null;
    for (; !cells.isEmpty(); cells.remove(cells.size() - 1)) {
      String cell = TRAILING_FOOTNOTES.matcher(cells.get(cells.size() - 1)).replaceAll("");
      Matcher figure = FIGURE.matcher(cell);
      if (figure.matches()) {
        figures.addFirst(figure.group(1).replace(",", ""));
        doubt =
            mayBePartOfCent(figure, hasNote)
                ? "the last digit of " + cell + " may be a footnote or a part of a cent"
                : doubt;
      } else if (cell.isEmpty() || DASHES.contains(cell.toUpperCase(Locale.ROOT))) {
        figures.addFirst(cell.isEmpty() ? "" : DASH);
      } else if (tabbed || !FOOTNOTE.matcher(cell).matches()) {
        break;
      }
    }
    return new FigureRun(List.copyOf(figures), doubt);
  }

  /** In ".051", the 1 is a footnote only if the text has a Note 1. */
  private static boolean mayBePartOfCent(Matcher figure, Predicate<String> hasNote) {
    boolean underDollar = figure.group(1).startsWith(".") || figure.group(1).startsWith("0");
    return underDollar && figure.group(2) != null && !hasNote.test(figure.group(2).substring(0, 1));
  }

  /** Tabs divide cells where a line has them, and spaces where it does not. */
  private static List<String> cells(String text) {
    return Arrays.stream(text.split(text.contains("\t") ? "\t" : " +", -1))
        .map(String::strip)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static @Nullable String takeCode(List<String> cells, Set<String> known) {
    int last = cells.size() - 1;
    String end = cells.get(last);
    // A scan may cut the first letter into a cell of its own.
    if (last > 0
        && cells.get(last - 1).length() == 1
        && known.contains(cells.get(last - 1) + end)) {
      cells.remove(last);
      return cells.remove(last - 1) + end;
    }
    return known.contains(end)
            || end.equals(NO_USOC)
            || (CODE.matcher(end).matches() && !WORDS.contains(end))
        ? cells.remove(last)
        : null;
  }

  /** The figures and dashes, without empty cells. */
  List<String> filled() {
    return figures.stream().filter(figure -> !figure.isEmpty()).toList();
  }
}
