package isdnquote.format.table;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the rows that sum up others from records that only have "Total" in a name. */
final class TotalRows {
  /** Compiled on first use, since most tables have no such row. */
  private static final class Labels {
    private static final String QUALIFIER =
        "(grand|sub|account|bill|invoice|monthly|circuit|site|order|page|running|section|state|report)";

    /** A label that is hardly anything else: "Subtotal", "Account total:", "Total for 502-1". */
    static final Pattern PLAIN =
        Pattern.compile(
            "(?i)[*\\s]*(sub[- ]?totals?\\b.*|grand[- ]?totals?\\b.*|("
                + QUALIFIER
                + "[- ]?)?(totals?|sum)( (for"
                + " .*|\\(.*|(all|due|amount|billed|monthly|current|new|charges|sites|orders|this|account|invoice|mrc|nrc)\\b.*))?)["
                + " :*]*");

    /** A label with a subject before or after it: "502-1 Total", "Total: Acme". */
    static final Pattern WITH_SUBJECT =
        Pattern.compile(
            "(?i)(?<before>.+?)[ :-]+(sub[- ]?)?totals?[ :]*|totals?[ :-]+(?<after>.+)");
  }

  private final int essential;
  private final BitSet known = new BitSet();
  private final BitSet names = new BitSet();
  private @Nullable Row previous;

  TotalRows(Map<String, Integer> columns, ColumnVocabulary vocabulary) {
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
      if (mentionsTotal(row.text(column)) && row.fills(column) && labels(row, column)) {
        return true;
      }
    }
    previous = row;
    return false;
  }

  /** Whether a cell is plainly a total's label, perhaps with its figure after a colon. */
  static boolean isLabel(String cell) {
    return mentionsTotal(cell) && Labels.PLAIN.matcher(cell.replaceFirst(":.*", "")).matches();
  }

  private static boolean mentionsTotal(String text) {
    for (int i = 0; i + 3 <= text.length(); i++) {
      int letter = text.charAt(i) | ' ';
      if ((letter == 't' && text.regionMatches(true, i, "total", 0, 5))
          || (letter == 's' && text.regionMatches(true, i, "sum", 0, 3))) {
        return text.length() < 200;
      }
    }
    return false;
  }

  private boolean labels(Row row, int column) {
    String text = row.text(column);
    boolean first = IntStream.range(0, column).noneMatch(row::fills);
    if ((!first && !known.get(column))
        || (previous != null && previous.text(column).equals(text))) {
      return false;
    }
    // Every record fills the essential column, so a row that does is a total only on clear
    // evidence.
    boolean couldBeRecord = column != essential && row.fills(essential);
    if (Labels.PLAIN.matcher(text).matches()) {
      return !couldBeRecord || !names.get(column) || text.matches("(?i)(sub|grand).*");
    }
    Matcher label = Labels.WITH_SUBJECT.matcher(text);
    if (!label.matches()) {
      return false;
    }
    String subject = requireNonNullElse(label.group("before"), label.group("after"));
    boolean namesRecordAbove =
        previous != null && previous.cells().stream().anyMatch(subject::equalsIgnoreCase);
    return namesRecordAbove
        || (!couldBeRecord
            && (column == essential
                || (label.group("before") != null && first)
                || Character.isDigit(subject.charAt(0))));
  }
}
