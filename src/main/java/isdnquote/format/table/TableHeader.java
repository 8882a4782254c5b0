package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table's header row: which known column stands where, and what is wrong with it. */
final class TableHeader {
  private static final int MOST_NAMED = 20;

  private final Row row;
  private final ColumnVocabulary vocabulary;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final int[] known;

  /** The rows below help to tell what an unknown column is. */
  TableHeader(Row row, List<Row> below, ColumnVocabulary vocabulary, Consumer<String> warnings) {
    this.row = row;
    this.vocabulary = vocabulary;
    List<String> ignored = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Map<String, Integer> shown = new LinkedHashMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      int column = i;
      String heading = row.text(i);
      List<String> values =
          below.stream()
              .map(each -> each.text(column))
              .filter(text -> !text.isEmpty() && !text.equals(heading))
              .toList();
      String name = vocabulary.match(heading, values);
      if (name == null && !heading.isEmpty()) {
        unknown.add(heading);
        String likely = vocabulary.shownBy(values);
        if (likely != null) {
          shown.putIfAbsent(likely, i);
        }
      } else if (name == null && !values.isEmpty()) {
        ignored.add("column " + (i + 1) + " (no heading)");
      } else if (name != null && columns.putIfAbsent(name, i) != null) {
        problem(
            Fault.REPEATED_KEY,
            Words.quoted(heading)
                + " is a second `"
                + name
                + "` column; keep one, or rename the other");
      }
    }
    shown.forEach(
        (name, column) -> {
          if (columns.putIfAbsent(name, column) == null) {
            unknown.remove(row.text(column));
          }
        });
    for (String heading : unknown) {
      String cure = vocabulary.objection(heading, columns.keySet());
      if (cure == null) {
        ignored.add(Words.quoted(heading));
      } else {
        problem(
            Fault.UNKNOWN_KEY,
            Words.quoted(heading)
                + " is not a known column; "
                + cure
                + " To have it ignored, rename it");
      }
    }
    if (!ignored.isEmpty()) {
      warnings.accept(
          row.place().source()
              + ": ignoring "
              + Words.list(ignored.subList(0, Math.min(MOST_NAMED, ignored.size())), "and")
              + ": no such column is known"
              + vocabulary.columnHelp());
    }
    known = columns.values().stream().mapToInt(Integer::intValue).toArray();
  }

  private void problem(Fault fault, String message) {
    problems.add(new Problem(fault, message, row.place()));
  }

  Row row() {
    return row;
  }

  Map<String, Integer> columns() {
    return columns;
  }

  List<Problem> problems() {
    return problems;
  }

  /** Whether a later row is a header too: this one again, or that of another table. */
  boolean isLike(Row other) {
    // A figure in a known column rules out nearly every real row at once.
    int filled = 0;
    for (int column : known) {
      String text = other.text(column);
      if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
        return false;
      }
      filled += text.isEmpty() ? 0 : 1;
    }
    int matches = vocabulary.matches(other.cells());
    return matches >= Math.min(2, columns.size()) && matches * 2 > filled;
  }

  boolean isRepeatedBy(Row other) {
    return IntStream.range(0, Math.max(row.cells().size(), other.cells().size()))
        .allMatch(
            i -> Objects.equals(vocabulary.match(row.text(i)), vocabulary.match(other.text(i))));
  }
}
