package isdnquote.format.table;

import static isdnquote.format.Numbers.hasDigit;

import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a row or line gives with their labels, as in "Circuit: 51.IPZX.600101".
 *
 * @param values by column
 * @param cells the positions of the cells that hold them
 */
public record LabelledValues(Map<String, String> values, Set<Integer> cells) {
  private static final int LONGEST_LABEL = 4;
  private static final int LONGEST_CELL = 300;

  /** Compiled on first use, since most tables have no such row. */
  private static final class Forms {
    static final Pattern BETWEEN_WORDS = Pattern.compile("\\s+|(?<=[\\p{L}.][:#])(?=[^:])");
    static final Pattern AMOUNT = Pattern.compile("(?i)[-($]*[\\d,]*\\.\\d\\d(\\)|-|cr)?");
    static final Pattern IDENTIFIER =
        Pattern.compile("(?!\\d\\d?/\\d\\d?/\\d+$)(\\S*\\d|[A-Z]{1,4} ).*");
    static final Pattern ASIDE = Pattern.compile("\\(\\p{L}.*|[-–—|]");
  }

  /** A label of some words, and whether a colon follows them. */
  private record Label(String column, int end, boolean marked) {}

  /** Whether a cell begins with a label. */
  static boolean opens(String cell, ColumnVocabulary vocabulary) {
    if (cell.indexOf(' ') < 0 && cell.indexOf(':') < 0 && cell.indexOf('#') < 0) {
      return !Character.isDigit(cell.charAt(cell.length() - 1))
          && vocabulary.labelled("", cell) != null;
    }
    return !Character.isDigit(cell.charAt(0)) && label(words(cell), 0, vocabulary) != null;
  }

  /**
   * Finds them in a row's cells.
   *
   * @param aboveHeader there, a label's own cell says as much as a colon does
   */
  public static LabelledValues in(
      List<String> cells, ColumnVocabulary vocabulary, boolean aboveHeader) {
    LabelledValues found = new LabelledValues(new LinkedHashMap<>(), new HashSet<>());
    for (int cell = 0; cell < cells.size(); cell++) {
      List<String> words = found.cells.contains(cell) ? List.of() : words(cells.get(cell));
      for (int at = 0; at < words.size(); at++) {
        Label label = label(words, at, vocabulary);
        if (label == null) {
          continue;
        }
        boolean beside = label.end == words.size();
        int home = beside ? filledAfter(cells, cell) : cell;
        List<String> rest =
            beside
                ? words(home < 0 ? "" : cells.get(home))
                : words.subList(label.end, words.size());
        List<String> value = value(label.column, rest, vocabulary);
        String text = String.join(" ", value).replaceAll("^#|[,;]$", "");
        boolean sure =
            label.marked
                || (aboveHeader && beside && at == 0 && !vocabulary.isIdentifier(label.column));
        if (!text.isEmpty() && (sure || isValue(text, vocabulary.isIdentifier(label.column)))) {
          found.values.putIfAbsent(label.column, text);
          found.cells.add(cell);
          found.cells.add(home);
          at = beside ? words.size() : label.end + value.size() - 1;
        }
      }
    }
    return found;
  }

  /** The values of a row that stand under a row of labels. */
  static Map<String, String> under(Row labels, Row values, ColumnVocabulary vocabulary) {
    Map<String, String> found = new LinkedHashMap<>();
    for (int i = 0;
        i < labels.cells().size() && labels.filledCells() > 1 && !hasDigit(labels.words());
        i++) {
      String column = vocabulary.labelled("", labels.text(i));
      if (column != null && hasDigit(values.text(i))) {
        found.put(column, values.text(i));
      }
    }
    return found.size() > 1 ? found : Map.of();
  }

  /** With no colon to say so, the words after a label may be anything: "Account summary 2019". */
  private static boolean isValue(String text, boolean identifier) {
    return hasDigit(text)
        && !Forms.AMOUNT.matcher(text).matches()
        && (!identifier || Forms.IDENTIFIER.matcher(text).matches());
  }

  private static int filledAfter(List<String> cells, int cell) {
    return IntStream.range(cell + 1, cells.size())
        .filter(next -> !cells.get(next).matches("[:#]?"))
        .findFirst()
        .orElse(-1);
  }

  private static List<String> words(String cell) {
    return cell.length() > LONGEST_CELL
        ? List.of()
        : Forms.BETWEEN_WORDS.splitAsStream(cell).filter(word -> !word.isEmpty()).toList();
  }

  private static @Nullable Label label(List<String> words, int at, ColumnVocabulary vocabulary) {
    String before = at == 0 || hasDigit(words.get(at - 1)) ? "" : Spelling.fold(words.get(at - 1));
    for (int end = Math.min(words.size(), at + LONGEST_LABEL); end > at; end--) {
      String label = String.join(" ", words.subList(at, end));
      int colon = label.indexOf(':');
      String column =
          hasDigit(label) || (colon >= 0 && colon < label.length() - 1)
              ? null
              : vocabulary.labelled(before, label);
      if (column != null) {
        return new Label(column, end, colon >= 0);
      }
    }
    return null;
  }

  /** As many of the words after a label as belong to its value. */
  private static List<String> value(String column, List<String> rest, ColumnVocabulary vocabulary) {
    int end = 0;
    while (end < rest.size() && !endsValue(rest, end, vocabulary)) {
      end++;
    }
    if (vocabulary.isDate(column)) {
      for (int length = Math.min(end, LONGEST_LABEL); length > 0; length--) {
        if (Dates.isDayOrMonth(
            String.join(" ", rest.subList(0, length)).replaceFirst("[,;.]$", ""))) {
          return rest.subList(0, length);
        }
      }
    } else if (vocabulary.isIdentifier(column)) {
      int length = 0;
      TableWords words = vocabulary.words();
      while (length < end
          && !words.page().include(rest.get(length))
          && !words.continued().include(rest.get(length))
          && continuesIdentifier(rest, length)) {
        length++;
      }
      return rest.subList(0, length);
    }
    return rest.subList(0, end);
  }

  /** In a name such as "First State Bank", a label ends the value only by its colon. */
  private static boolean endsValue(List<String> words, int at, ColumnVocabulary vocabulary) {
    Label next = label(words.subList(at, words.size()), 0, vocabulary);
    return next != null
        && (next.marked
            || (at > 0 && hasDigit(words.get(at - 1)))
            || (at == 0 && next.end == words.size()));
  }

  /** An identifier may have spaces, as in "502 M55-0100", but a name after it is not part of it. */
  private static boolean continuesIdentifier(List<String> words, int at) {
    String word = words.get(at);
    if (Forms.ASIDE.matcher(word).matches() || Forms.AMOUNT.matcher(word).matches()) {
      return false;
    }
    if (at == 0 || !hasDigit(String.join("", words.subList(0, at)))) {
      return at < 2 || hasDigit(word);
    }
    boolean whole = words.get(0).matches(".+[./].+[./].+") || words.get(at - 1).matches(".*[,;]");
    boolean spacedCircuit = words.get(0).matches("\\d\\d") && word.matches("[A-Z]{2,4}");
    // A facility's ID goes on in parts such as "/T1ZF", which no record's field or date looks like.
    return !whole
        && (spacedCircuit || (hasDigit(word) && (!word.contains("/") || word.startsWith("/"))));
  }
}
