package isdnquote.format.table;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the rows that sum up others from records that only have "Total" in a name. */
final class TotalRows {
  private final TableWords words;
  private final int essential;
  private final BitSet known = new BitSet();
  private final BitSet names = new BitSet();
  private @Nullable Row previous;

  TotalRows(Map<String, Integer> columns, ColumnVocabulary vocabulary) {
    words = vocabulary.words();
    essential = columns.getOrDefault(vocabulary.essential(), -1);
    columns.forEach(
        (name, column) -> {
          known.set(column);
          names.set(column, vocabulary.isProperName(name));
        });
  }

  /** Rows must be given in order, since a label may refer to the record above it. */
  boolean isTotal(Row row) {
    for (int column = 0; column < row.cells().size(); column++) {
      if (!row.text(column).equals(previous == null ? "" : previous.text(column))
          && words.mentionsTotal(row.text(column))
          && row.fills(column)
          && labels(row, column)) {
        return true;
      }
    }
    previous = row;
    return false;
  }

  private boolean labels(Row row, int column) {
    String text = row.text(column);
    boolean first = IntStream.range(0, column).noneMatch(row::fills);
    if (!first && !known.get(column)) {
      return false;
    }
    // Every record fills the essential column, so a row that does is a total only on clear
    // evidence.
    boolean couldBeRecord = column != essential && row.fills(essential);
    if (words.isPlainTotal(text)) {
      return !couldBeRecord || !names.get(column) || words.isSureTotal(text);
    }
    // A label may have its subject before it or after it: "502-1 Total", "Total: Acme".
    boolean subjectFirst = words.total().close(text);
    String subject = words.total().blanked(text).replaceAll("^[ :-]+|[ :-]+$", "");
    if (subject.isEmpty() || !(subjectFirst || words.total().open(text))) {
      return false;
    }
    boolean namesRecordAbove =
        previous != null && previous.cells().stream().anyMatch(subject::equalsIgnoreCase);
    return namesRecordAbove
        || (!couldBeRecord
            && (column == essential
                || (subjectFirst && first)
                || Character.isDigit(subject.charAt(0))));
  }
}
