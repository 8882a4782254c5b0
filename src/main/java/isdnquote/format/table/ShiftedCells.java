package isdnquote.format.table;

import isdnquote.core.Words;
import isdnquote.format.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notices rows whose cells have slid out from under their headings. */
final class ShiftedCells {
  /** Compiled on first use, since few rows come near to matching. */
  private static final class Halves {
    static final Pattern FIRST = Pattern.compile("[-($ ]{0,4}[1-9]\\d{0,2}");
    static final Pattern SECOND = Pattern.compile("(?i)\\d{3}(\\.\\d\\d?)? ?(\\)|-|cr)?");
  }

  private final int width;
  private final char delimiter;
  private final int[] numeric;
  private final int narrowest;

  /** By position: whether the column holds numbers, so that one in it is no surprise. */
  private final BitSet holdsNumbers = new BitSet();

  /** By position: whether the column is for prose or has no heading. */
  private final BitSet holdsProse = new BitSet();

  ShiftedCells(TableHeader header, ColumnVocabulary vocabulary, List<Row> sample, char delimiter) {
    this.width = header.row().cells().size();
    this.delimiter = delimiter;
    this.numeric =
        header.columns().entrySet().stream()
            .filter(column -> delimiter == ',' && vocabulary.isNumeric(column.getKey()))
            .mapToInt(Map.Entry::getValue)
            .toArray();
    this.narrowest =
        sample.stream()
            .filter(row -> row.filledCells() > 1)
            .mapToInt(row -> row.cells().size())
            .min()
            .orElse(width);
    Arrays.stream(numeric).forEach(holdsNumbers::set);
    for (int column : numeric) {
      int next = column + 1;
      holdsProse.set(
          next,
          header.row().text(next).isEmpty()
              || vocabulary.words().prose().areIn(header.row().text(next)));
      if (sample.stream()
          .anyMatch(
              row -> !looksCut(row, column) && row.text(next).matches("[-($]*[\\d,.]+\\)?"))) {
        holdsNumbers.set(next);
      }
    }
  }

  /** Why the row's cells seem to have shifted, with the cure; null if they do not. */
  @Nullable String evidence(Row row) {
    for (int i = width; i < row.cells().size(); i++) {
      if (!row.text(i).isEmpty()) {
        return "this row has more cells than the header, so they may be shifted; put quotes around"
            + " any value that holds "
            + (delimiter == ',' ? "a comma" : "the delimiter")
            + ", or give the extra column a heading";
      }
    }
    for (int column : numeric) {
      if (isOutOfPlace(row, column + 1) && looksCut(row, column)) {
        return Words.quoted(row.text(column) + "," + row.text(column + 1))
            + " looks like one number cut in two by its comma; put quotes around it, or leave the"
            + " comma out";
      }
    }
    return null;
  }

  /** Whether a cell and the next could be the halves of 1,265.00. */
  private static boolean looksCut(Row row, int column) {
    String second = row.text(column + 1);
    return second.length() > 2
        && Numbers.isPlain(second, 0, 3)
        && Halves.SECOND.matcher(second).matches()
        && Halves.FIRST.matcher(row.text(column)).matches();
  }

  /** A quantity of 1 beside an amount of 265.00 is ordinary, so the halves alone prove nothing. */
  private boolean isOutOfPlace(Row row, int column) {
    String half = row.text(column);
    boolean cents = half.contains(".");
    return row.cells().size() > Math.max(width, narrowest)
        || half.startsWith("000")
        || (cents && half.startsWith("0"))
        || (half.endsWith(")") && row.text(column - 1).contains("("))
        || (!holdsNumbers.get(column) && (cents || holdsProse.get(column)));
  }

  boolean maySwallowRows(Row row) {
    for (String cell : row.cells()) {
      if (cell.indexOf('\n') >= 0
          && cell.chars().filter(c -> c == delimiter).count() >= Math.max(1, width - 1)) {
        return true;
      }
    }
    return false;
  }
}
