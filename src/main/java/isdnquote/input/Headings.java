package isdnquote.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that one kind of table can have. */
interface Headings {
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
