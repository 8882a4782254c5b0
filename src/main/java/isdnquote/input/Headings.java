package isdnquote.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that one kind of table can have. */
interface Headings {
  /** The column that a heading names; null if none. */
  @Nullable String match(String heading);

  /** The column that an unknown heading is too close to for it to be ignored; null if none. */
  @Nullable String nearMiss(String heading);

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
