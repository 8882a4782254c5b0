package isdnquote.format.table;

import isdnquote.core.Place;
import isdnquote.format.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's header is among its first rows. It may take two of them.
 *
 * @param row its headings, with those of two rows joined
 */
record HeaderRows(int first, int last, Row row) {

  /** Null if there is none. */
  static @Nullable HeaderRows find(List<Row> rows, ColumnVocabulary vocabulary) {
    HeaderRows best = null;
    int most = 0;
    for (int i = 0; i < Math.min(Table.HEADER_SEARCH, rows.size()); i++) {
      int alone = vocabulary.matches(rows.get(i).cells());
      if ((alone <= most && looksLikeData(rows.get(i), vocabulary))
          || givesValues(rows.get(i), alone, vocabulary)
          || rows.get(i).cells().stream().anyMatch(vocabulary.words().pivotCaption()::include)) {
        continue;
      }
      HeaderRows header = new HeaderRows(i, i, rows.get(i));
      Row joined = i + 1 < rows.size() ? joined(rows.get(i), rows.get(i + 1), vocabulary) : null;
      if (joined != null) {
        header = new HeaderRows(i, i + 1, joined);
      }
      int matches = vocabulary.matches(header.row.cells());
      // A header that has rows of its own stands, whatever comes later.
      if (best != null && best.isMostlyKnown(most) && best.hasRowsBefore(i, rows, vocabulary)) {
        break;
      }
      if (matches > most) {
        best = header;
        most = matches;
      }
    }
    return most > 1 || vocabulary.numbered().isEmpty() || rows.isEmpty()
        ? best
        : byNumbers(rows, vocabulary);
  }

  /**
   * Where columns are told by number, the first row that reaches them all is the header only if it
   * has no digit. A table with none has an empty one above its first row.
   */
  private static HeaderRows byNumbers(List<Row> rows, ColumnVocabulary vocabulary) {
    Map<Integer, String> keys = vocabulary.numbered();
    int at =
        IntStream.range(0, rows.size())
            .filter(
                i ->
                    rows.get(i).filledCells() > 1
                        && rows.get(i).cells().size() >= Collections.max(keys.keySet()))
            .findFirst()
            .orElse(0);
    Row first = rows.get(at);
    if (!Numbers.hasDigit(first.words())) {
      return new HeaderRows(at, at, first);
    }
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return new HeaderRows(
        at, at - 1, Row.of(Place.of(first.place().source()), Collections.nCopies(width, "")));
  }

  /**
   * Whether what looks like a header may only label the one row under it, as at the top of a bill.
   */
  private static boolean labelsValues(
      HeaderRows header, List<Row> rows, ColumnVocabulary vocabulary) {
    return header.last + 1 < rows.size()
        && header.row.cells().stream()
            .noneMatch(cell -> vocabulary.essential().equals(vocabulary.match(cell)))
        && LabelledValues.under(header.row, rows.get(header.last + 1), vocabulary).keySet().stream()
            .anyMatch(vocabulary::isIdentifier);
  }

  /** In "Account | 502-1 | Date | 01/05/2019" the known words are labels, and not headings. */
  private static boolean givesValues(Row row, int headings, ColumnVocabulary vocabulary) {
    if (headings == 0
        || row.cells().stream()
            .anyMatch(
                cell ->
                    vocabulary.essential().equals(vocabulary.match(cell))
                        && row.filledCells() > 2L * headings)) {
      return false;
    }
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.size() < 2L * headings) {
      return false;
    }
    LabelledValues given = LabelledValues.in(filled, vocabulary, false);
    return given.values().size() >= headings;
  }

  /** Null unless the two rows make a better header than either. */
  private static @Nullable Row joined(Row upper, Row lower, ColumnVocabulary vocabulary) {
    if (upper.problem() != null
        || lower.problem() != null
        || String.join("", upper.cells()).contains(":")) {
      return null;
    }
    List<String> cells = new ArrayList<>();
    int named = 0;
    String above = "";
    for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
      above = upper.text(i).isEmpty() ? above : upper.text(i);
      boolean spans =
          upper.text(i).isEmpty()
              || (upper.text(i + 1).isEmpty() && !lower.text(i + 1).isEmpty())
              || above.equals(upper.text(i + 1))
              || above.equals(upper.text(i - 1));
      String heading =
          lower.text(i).isEmpty() || lower.text(i).equals(upper.text(i))
              ? upper.text(i)
              : heading(above, lower.text(i), spans, vocabulary);
      cells.add(heading);
      named += !lower.text(i).isEmpty() && isHeading(heading, vocabulary) ? 1 : 0;
    }
    int matches = vocabulary.matches(cells);
    int upperAlone = vocabulary.matches(upper.cells());
    int lowerAlone = vocabulary.matches(lower.cells());
    boolean better =
        upper.filledCells() > 1
            ? matches >= Math.max(upperAlone, lowerAlone)
            : matches > lowerAlone
                || named
                    > lower.cells().stream().filter(cell -> isHeading(cell, vocabulary)).count();
    return named * 2L > lower.filledCells()
            && better
            && !upper.cells().equals(lower.cells())
            && LabelledValues.in(upper.cells(), vocabulary, false).values().isEmpty()
        ? Row.of(upper.place(), cells)
        : null;
  }

  /**
   * "Unit" over "Price" is one name. "Charges" over "Monthly" and "One-Time" is only their group.
   */
  private static String heading(
      String above, String below, boolean spans, ColumnVocabulary vocabulary) {
    String both = (above + " " + below).strip();
    if (isHeading(both, vocabulary)) {
      return both;
    }
    if (isHeading(below + " " + above, vocabulary)) {
      return below + " " + above;
    }
    return spans || (isHeading(above, vocabulary) && isHeading(below, vocabulary)) ? below : both;
  }

  private static boolean isHeading(String text, ColumnVocabulary vocabulary) {
    return vocabulary.match(text) != null || vocabulary.headsFigures(text);
  }

  /** Whether a wide row has digits, other than those of months that run across. */
  private static boolean looksLikeData(Row row, ColumnVocabulary vocabulary) {
    return row.filledCells() > 2
        && Numbers.hasDigit(row.words())
        && !row.cells().stream().allMatch(cell -> cell.isEmpty() || vocabulary.headsFigures(cell));
  }

  private boolean isMostlyKnown(int knownHeadings) {
    return knownHeadings > 1 && knownHeadings * 2L > row.filledCells();
  }

  private boolean hasRowsBefore(int position, List<Row> rows, ColumnVocabulary vocabulary) {
    return position > last + (labelsValues(this, rows, vocabulary) ? 2 : 1)
        && rows.get(last + 1).filledCells() > 1;
  }
}
