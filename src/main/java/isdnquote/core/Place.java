package isdnquote.core;

import org.jspecify.annotations.Nullable;

/**
 * Where something was written.
 *
 * @param line the line, or the row of a table; 0 for the source as a whole
 * @param page in a PDF, whose lines a reader cannot count, the page that the line is on
 */
public record Place(
    String source, int line, boolean table, @Nullable String key, @Nullable String page) {
  public Place(String source, int line, boolean table, @Nullable String key) {
    this(source, line, table, key, null);
  }

  public Place onPage(String label) {
    return new Place(source, line, table, key, label);
  }

  /** Where in its source it is, for a sentence: "line 24" or "page 3". */
  public String position() {
    return page != null ? "page " + page : (table ? "row " : "line ") + line;
  }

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
    return new Place(source, line, table, newKey, page);
  }

  @Override
  public String toString() {
    String where = source;
    if (line > 0 || page != null) {
      where += table || page != null ? ", " + position() : ":" + line;
    }
    return key == null ? where : where + ": " + key;
  }
}
