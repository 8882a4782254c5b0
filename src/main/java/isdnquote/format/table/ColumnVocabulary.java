package isdnquote.format.table;

import isdnquote.format.Dialect;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that one kind of table can have. */
public interface ColumnVocabulary {
  /** The column that a heading names; null if none. */
  @Nullable String match(String heading);

  /**
   * What a column of the header holds; null if that is not known.
   *
   * @param number counts from 1
   * @param values some that stand under it
   */
  @Nullable ColumnName name(String heading, int number, List<String> values);

  /**
   * The keys that an unknown column could be, among those that its table lacks, the likeliest
   * first.
   */
  List<String> couldBe(String heading, List<String> values, GivenKeys given, Dialect dialect);

  /** The keys that are told by their columns' numbers, which serve a table with no header. */
  Map<Integer, String> numbered();

  /** The key of a row's amount of money; empty if this kind of table has none. */
  default String amountKey() {
    return "";
  }

  boolean isDayFirst();

  TableWords words();

  /**
   * Whether a key only sorts rows into groups, so that any column that sorts them alike would do.
   */
  default boolean onlyGroups(String column) {
    return false;
  }

  /** Whether a column holds numbers, which may settle the file's decimal mark. */
  boolean isNumeric(String column);

  /** Whether a column holds dates, which may show the file to be day-first. */
  boolean isDate(String column);

  /** Whether a column holds the names of people or firms, one of which may be "Total". */
  boolean isProperName(String column);

  /** The column that every record fills, or at least the first of a group of records. */
  String essential();

  /**
   * The column that a label in a heading row gives a value to; null if none.
   *
   * @param before the word before it, folded; empty if it stands first or after a value
   */
  default @Nullable String labelled(String before, String label) {
    return before.isEmpty() ? match(label) : null;
  }

  /** Whether a column holds codes, such as account numbers, that end where other words begin. */
  default boolean isIdentifier(String column) {
    return false;
  }

  /** Whether this text, in a known column, shows that its row is no heading row. */
  default boolean marksEntry(String column, String text) {
    return true;
  }

  /** Whether a heading that names no column, such as a month, may have figures of its own. */
  default boolean headsFigures(String heading) {
    return false;
  }

  /** How well a row would serve as the header, for choosing among the sheets of a workbook. */
  default int sheetScore(List<String> cells) {
    return matches(cells);
  }

  /** A header row to show in a message. */
  String example();

  default int matches(List<String> cells) {
    Set<String> found = new HashSet<>();
    for (String cell : cells) {
      String column = cell.isEmpty() ? null : match(cell);
      if (column != null) {
        found.add(column);
      }
    }
    return found.size();
  }
}
