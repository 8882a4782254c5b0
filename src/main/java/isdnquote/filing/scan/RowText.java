package isdnquote.filing.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private static final Pattern CODE = Pattern.compile("(?=.*[A-Z])[A-Z0-9]{3,5}");
  private static final Set<String> WORDS =
      Set.of(
          "USOC", "ISDN", "EWSD", "5ESS", "DMS", "ATM", "PLUS", "PRI", "DSL", "ERS", "CSPP", "EKTS",
          "PDN", "IBS", "LATA");

  /** Null if the line has neither a price nor a known USOC after a dash. */
  static @Nullable RowText of(TextLine line, Set<String> known, Predicate<String> hasNote) {
    List<String> cells = cells(line.text());
    List<String> usocs =
        new ArrayList<>(Arrays.stream(line.flat().split(" ", -1)).filter(known::contains).toList());
    String code = takeCode(cells, known);
    if (code != null && !usocs.contains(code)) {
      usocs.add(code);
    }
    List<String> figures = new ArrayList<>();
    String damage = null;
    while (!cells.isEmpty()) {
      String cell = cells.get(cells.size() - 1).replaceAll("(?<=\\d) +[\\d, ]{1,9}$", "");
      Matcher figure = FIGURE.matcher(cell);
      if (figure.matches()) {
        figures.add(0, figure.group(1).replace(",", ""));
        boolean cents = figure.group(1).startsWith(".") || figure.group(1).startsWith("0");
        if (figure.group(2) != null && cents && !hasNote.test(figure.group(2).substring(0, 1))) {
          damage = "the last digit of " + cell + " may be a footnote or a part of a cent";
        }
      } else if (cell.equals(DASH)
          || cell.equals("$-")
          || cell.equalsIgnoreCase("na")
          || cell.equalsIgnoreCase(NO_USOC)) {
        figures.add(0, DASH);
      } else if (cell.isEmpty()
          || (FOOTNOTE.matcher(cell).matches() && !line.text().contains("\t"))) {
        figures.addAll(0, cell.isEmpty() ? List.of("") : List.of());
      } else {
        break;
      }
      cells.remove(cells.size() - 1);
    }
    String label = String.join(" ", cells).strip().replaceAll("\\s+", " ");
    long stray = MONEY_LIKE.matcher(label).results().count();
    long prices = figures.stream().filter(figure -> figure.contains(".")).count();
    boolean tabular =
        code != null
            ? figures.stream().anyMatch(figure -> !figure.isEmpty()) || stray > 0
            : prices + stray > (usocs.isEmpty() ? 1 : 0)
                && (prices > 0 || line.text().contains("\t") || stray > 2);
    if (!tabular && usocs.isEmpty()) {
      return null;
    }
    if (usocs.size() > 1) {
      damage = "several rows share the line";
    } else if (stray > 0) {
      damage = "its figures are mixed with other text";
    } else if (code == null) {
      damage = "the line does not end in its USOC";
    }
    return tabular || code != null ? new RowText(label, usocs, figures, damage) : null;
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
