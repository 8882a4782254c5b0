package isdnquote.format.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that one kind of table can have. */
public interface ColumnVocabulary {
  /** The column that a heading names; null if none. */
  @Nullable String match(String heading);

  /**
   * Why an unknown heading cannot safely be ignored beside the known columns, as a sentence; null
   * if it can.
   */
  @Nullable String objection(String heading, Set<String> present);

  static @Nullable String meant(@Nullable String column) {
    return column == null ? null : "did you mean `" + column + "`?";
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
   * The column that values show an unknown heading to be, where the table lacks it; null if none.
   */
  default @Nullable String shownBy(List<String> values) {
    return null;
  }

  /** The column that a heading names, given some of the values under it. */
  default @Nullable String match(String heading, List<String> values) {
    return match(heading);
  }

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

  /** What to add to the warning about a column that is ignored. */
  default String columnHelp() {
    return "";
  }

  /** A header row to show in a message. */
  String example();

  default int matches(List<String> cells) {
    Set<String> found = new HashSet<>();
    for (String cell : cells) {
      String column = cell.isEmpty() || cell.length() > 80 ? null : match(cell);
      if (column != null) {
        found.add(column);
      }
    }
    return found.size();
  }
}
