package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Numbers;
import java.util.List;

/** Says why a table stops at its columns, with the options that would settle it, ready to paste. */
final class ColumnDoubts {
  private final Row header;

  ColumnDoubts(Row header) {
    this.header = header;
  }

  /** A column, for a sentence. */
  String title(int column) {
    return header.text(column).isEmpty()
        ? "column " + (column + 1) + " (no heading)"
        : Words.quoted(header.text(column));
  }

  Problem couldBe(int column, List<String> keys) {
    return problem(
        title(column)
            + " is not a known column, and could be "
            + Words.list(keys.stream().map(Words::quoted).toList(), "or")
            + "; add "
            + Words.list(keys.stream().map(key -> option(key, column)).toList(), "or")
            + " if it is, or "
            + ignore(column)
            + " if not",
        keys.get(0),
        column);
  }

  Problem rivals(String key, int one, int other) {
    return problem(
        title(one)
            + " and "
            + title(other)
            + " could each be `"
            + key
            + "`, and they differ; add "
            + option(key, one)
            + " or "
            + option(key, other),
        key,
        other);
  }

  Problem splits(int column, Row one, Row other, String key) {
    return problem(
        "rows "
            + one.place().line()
            + " and "
            + other.place().line()
            + " are alike but for the amounts under "
            + title(column)
            + ", as when a charge is split; add "
            + (key.isEmpty() ? "" : option(key, column) + " if those are the charges, or ")
            + ignore(column)
            + " if each row stands as it is",
        key,
        column);
  }

  private Problem problem(String message, String key, int column) {
    String entry =
        key.isEmpty()
            ? "ignore: [" + yaml(column) + "]"
            : "columns: {" + key + ": " + yaml(column) + "}";
    return new Problem(
        Fault.AMBIGUOUS,
        message
            + ". To say it once for every month, give --layout a file with a line like `"
            + entry
            + "`",
        header.place());
  }

  private String option(String key, int column) {
    return "--column " + Words.forShell(key + "=" + handle(column));
  }

  private String ignore(int column) {
    return "--ignore " + Words.forShell(handle(column));
  }

  /** Its heading, or its number where the heading would not pick it out. */
  private String handle(int column) {
    String heading = header.text(column).replaceAll("\\s+", " ");
    boolean unique =
        header.cells().stream()
                .filter(cell -> Spelling.fold(cell).equals(Spelling.fold(heading)))
                .count()
            == 1;
    return unique && heading.matches("[\\p{L}\\d][^\\p{C}]*") && !Numbers.isPlain(heading)
        ? heading
        : Integer.toString(column + 1);
  }

  private String yaml(int column) {
    String handle = handle(column);
    return handle.matches("[\\p{L}\\d .-]+") ? handle : "'" + handle.replace("'", "''") + "'";
  }
}
