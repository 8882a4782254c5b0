package isdnquote.format.table;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Groups;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's header row: which key stands where, and what is in doubt. The first rows under it
 * settle that, and each later row is held to what they showed.
 */
final class TableHeader {
  private static final int MOST_NAMED = 20;

  /** Compiled on first use, since most tables have no unknown column. */
  private static final class Forms {
    static final Pattern AMOUNT =
        Pattern.compile("(?i)[-( ]*(\\$ *-?[\\d,]*\\d(\\.\\d+)?|[\\d,]*\\.\\d\\d?)[-) cr]*");
  }

  private final Row row;
  private final ColumnVocabulary vocabulary;
  private final Dialect dialect;
  private final ColumnDoubts doubts;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The columns that are not read, though nobody has said that they do not matter. */
  private final SortedSet<Integer> unread = new TreeSet<>();

  /** Columns that are taken to say the same as the one that is read for their key. */
  private final Map<Integer, String> twins = new LinkedHashMap<>();

  /** The unknown columns that have had no value yet. */
  private final List<Integer> empty = new ArrayList<>();

  private final GivenKeys given;
  private final int[] known;
  private @Nullable Row previous;

  /**
   * @param below the first rows that may be entries
   * @param labelled what the heading rows among the first rows give
   */
  TableHeader(
      Row row,
      List<Row> below,
      Map<String, List<String>> labelled,
      ColumnVocabulary vocabulary,
      Dialect dialect) {
    this.row = row;
    this.vocabulary = vocabulary;
    this.dialect = dialect;
    doubts = new ColumnDoubts(row);
    Map<String, SortedMap<Integer, ColumnName>> candidates = new LinkedHashMap<>();
    SortedSet<Integer> unknown = new TreeSet<>();
    for (int i = 0; i < row.cells().size(); i++) {
      ColumnName name = vocabulary.name(row.text(i), i + 1, values(i, below));
      if (name == null) {
        unknown.add(i);
      } else if (!name.equals(ColumnName.IGNORED)) {
        candidates.computeIfAbsent(name.key(), first -> new TreeMap<>()).put(i, name);
      }
    }
    candidates.forEach((key, named) -> choose(key, named, below, unknown));
    known = columns.values().stream().mapToInt(Integer::intValue).toArray();

    Map<String, List<String>> values = new HashMap<>(labelled);
    columns.forEach(
        (key, column) ->
            values.merge(
                key,
                below.stream().map(each -> each.text(column)).toList(),
                (above, own) -> Stream.concat(above.stream(), own.stream()).toList()));
    given = new GivenKeys(values);
    for (int column : unknown) {
      weigh(column, values(column, below));
    }
    for (Row each : below) {
      Problem rivals = problems.isEmpty() ? rivalsIn(each) : null;
      if (rivals != null) {
        problems.add(rivals);
      }
    }
    previous = null;
    if (problems.isEmpty() && !unread.isEmpty()) {
      findSplits(below);
    }
  }

  private void findSplits(List<Row> below) {
    List<List<Row>> repeated =
        Groups.of(below, each -> IntStream.of(known).mapToObj(each::text).toList()).stream()
            .filter(alike -> alike.size() > 1 && IntStream.of(known).anyMatch(alike.get(0)::fills))
            .toList();
    unread.forEach(column -> findSplit(column, values(column, below), repeated));
  }

  private List<String> values(int column, List<Row> below) {
    return below.stream()
        .map(each -> each.text(column))
        .filter(text -> !text.isEmpty() && !text.equals(row.text(column)))
        .toList();
  }

  /**
   * The best rank wins, and among equals a column that has values, headed by the key itself if any
   * is.
   */
  private void choose(
      String key, SortedMap<Integer, ColumnName> named, List<Row> below, Set<Integer> unknown) {
    int chosen =
        named.size() == 1
            ? named.firstKey()
            : Collections.min(
                named.keySet(),
                Comparator.comparing(
                        (Integer column) ->
                            requireNonNull(named.get(column)).rank() != ColumnName.TOLD)
                    .thenComparing(column -> values(column, below).isEmpty())
                    .thenComparing(column -> requireNonNull(named.get(column)).rank())
                    .thenComparing(column -> !row.text(column).equalsIgnoreCase(key)));
    int rank = requireNonNull(named.remove(chosen)).rank();
    columns.put(key, chosen);
    named.forEach(
        (column, name) -> {
          if (name.rank() <= rank) {
            twins.put(column, key);
          } else if (name.rank() == ColumnName.BY_VALUES) {
            unknown.add(column);
          } else if (rank != ColumnName.TOLD) {
            unread.add(column);
          }
        });
  }

  private void weigh(int column, List<String> values) {
    List<String> keys =
        values.isEmpty() ? List.of() : vocabulary.couldBe(row.text(column), values, given, dialect);
    if (values.isEmpty()) {
      empty.add(column);
    }
    if (!keys.isEmpty()) {
      problems.add(doubts.couldBe(column, keys));
    } else if (!values.isEmpty() || !row.text(column).isEmpty()) {
      unread.add(column);
    }
  }

  /** Null if the row's twin columns give the same result. Rows must be given in order. */
  private @Nullable Problem rivalsIn(Row entry) {
    Row above = previous;
    previous = entry;
    for (Map.Entry<Integer, String> twin : twins.entrySet()) {
      int read = requireNonNull(columns.get(twin.getValue()));
      int other = twin.getKey();
      boolean agree =
          vocabulary.onlyGroups(twin.getValue())
              ? above == null
                  || repeats(entry, above, read) == repeats(entry, above, other)
                  || entry.text(other).isEmpty()
              : entry.text(other).isEmpty()
                  || isSame(entry.scalar(read), entry.scalar(other), twin.getValue());
      if (!agree) {
        return doubts.rivals(twin.getValue(), Math.min(read, other), Math.max(read, other));
      }
    }
    return null;
  }

  private static boolean repeats(Row entry, Row above, int column) {
    return !entry.text(column).isEmpty()
        && Spelling.fold(entry.text(column)).equals(Spelling.fold(above.text(column)));
  }

  private boolean isSame(Node.Scalar one, Node.Scalar other, String key) {
    if (vocabulary.isNumeric(key)) {
      BigDecimal number = number(one);
      return one.text().equals(other.text()) || isEqual(number, number(other));
    }
    LocalDate date = vocabulary.isDate(key) ? Dates.find(one.text(), dialect) : null;
    return date != null
        ? date.equals(Dates.find(other.text(), dialect))
        : Spelling.fold(one.text()).equals(Spelling.fold(other.text()));
  }

  private @Nullable BigDecimal number(Node.Scalar cell) {
    try {
      return Numbers.signed(cell, dialect.copy()).stripTrailingZeros();
    } catch (Refusal notANumber) {
      return null;
    }
  }

  /** Equal shares leave rows wholly alike, and then only their sum shows that they are shares. */
  private void findSplit(int column, List<String> values, List<List<Row>> repeated) {
    // A workbook keeps no cents on whole dollars, so there only a sum can show them to be amounts.
    boolean amounts = values.stream().anyMatch(Forms.AMOUNT.asMatchPredicate());
    for (List<Row> alike : repeated) {
      List<BigDecimal> shares =
          alike.stream().map(each -> number(each.scalar(column))).filter(Objects::nonNull).toList();
      if (shares.size() < 2) {
        continue;
      }
      BigDecimal sum = shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      boolean addUp =
          sum.signum() != 0
              && columns.containsKey(vocabulary.amountKey())
              && isEqual(
                  sum,
                  number(alike.get(0).scalar(requireNonNull(columns.get(vocabulary.amountKey())))));
      if (addUp || (amounts && Set.copyOf(shares).size() > 1)) {
        problems.add(doubts.splits(column, alike.get(0), alike.get(1), vocabulary.amountKey()));
        return;
      }
    }
  }

  /** What a later row shows to be in doubt, if anything. Rows must be given in order. */
  @Nullable Problem doubtIn(Row entry) {
    for (int column : empty) {
      List<String> keys =
          entry.text(column).isEmpty()
              ? List.of()
              : vocabulary.couldBe(row.text(column), List.of(entry.text(column)), given, dialect);
      if (!keys.isEmpty()) {
        return doubts.couldBe(column, keys);
      }
    }
    return twins.isEmpty() ? null : rivalsIn(entry);
  }

  /** A sentence that names the columns which are not read; null if there are none. */
  @Nullable String ignored() {
    List<String> titles =
        new ArrayList<>(unread.stream().limit(MOST_NAMED).map(doubts::title).toList());
    if (unread.size() > MOST_NAMED) {
      titles.add(Words.count(unread.size() - MOST_NAMED, "more column"));
    }
    return titles.isEmpty()
        ? null
        : row.place().source()
            + ": ignoring "
            + Words.list(titles, "and")
            + "; --column KEY=HEADING has a column read, and --ignore HEADING leaves it out with no"
            + " notice";
  }

  List<String> unreadHeadings() {
    return unread.stream().map(row::text).toList();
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

  private static boolean isEqual(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return one != null && other != null && one.compareTo(other) == 0;
  }
}
