package isdnquote.core;

import org.jspecify.annotations.Nullable;

/**
 * Where something was written.
 *
 * @param line the line, or the row of a table; 0 for the source as a whole
 */
public record Place(String source, int line, boolean table, @Nullable String key) {
  public static Place of(String source) {
    return new Place(source, 0, false, null);
  }

  public static Place line(String source, int line) {
    return new Place(source, line, false, null);
  }

  public static Place row(String source, int row) {
    return new Place(source, row, true, null);
  }

  public Place at(String newKey) {
    return new Place(source, line, table, newKey);
  }

  @Override
  public String toString() {
    String where = line == 0 ? source : source + (table ? ", row " : ":") + line;
    return key == null ? where : where + ": " + key;
  }
}
