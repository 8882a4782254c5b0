package isdnquote.input;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.order.OrderKey;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows under a header, which is found below any title rows. */
final class Table {
  static final int HEADER_SEARCH = 50;

  /** Rows looked at in advance to settle the decimal mark and the order of dates. */
  private static final int SAMPLE = 500;

  private final Rows rows;
  private final Dialect dialect;
  private final Consumer<String> warnings;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Row header;
  private final Headings headings;
  private final int[] known;

  /** Where a later header with other columns stands, while the rows are under it. */
  private @Nullable Place otherHeader;

  Table(Rows rows, Headings headings, Dialect dialect, Source source, Consumer<String> warnings) {
    this.rows = rows;
    this.headings = headings;
    this.dialect = dialect;
    this.warnings = warnings;
    List<Row> sample = sample(rows);
    int at = 0;
    for (int i = 1; i < Math.min(HEADER_SEARCH, sample.size()); i++) {
      at =
          headings.matches(sample.get(i).cells()) > headings.matches(sample.get(at).cells())
              ? i
              : at;
    }
    if (sample.isEmpty() || headings.matches(sample.get(at).cells()) == 0) {
      throw new Refusal(
          Fault.UNREADABLE,
          "no header row was found; begin the table with column names, such as `"
              + headings.example()
              + "`",
          source.place());
    }
    header = sample.get(at);
    ahead.addAll(sample.subList(at + 1, sample.size()));
    for (Row title : sample.subList(0, at)) {
      if (headings.match(title.text(0)) != null && !title.text(1).isEmpty()) {
        warnings.accept(
            title.place()
                + ": "
                + Words.quoted(title.text(0))
                + " above the header is ignored; make it a column to use it");
      }
    }
    readHeader();
    known = columns.values().stream().mapToInt(Integer::intValue).toArray();
    columns.forEach(
        (name, column) -> {
          if (name.equals(OrderKey.DATE.key()) || name.equals(OrderKey.CONTRACT_START.key())) {
            ahead.forEach(row -> Dates.learn(row.text(column), dialect));
          } else if (headings.isNumeric(name)) {
            ahead.stream()
                .filter(row -> !row.numeric().contains(column))
                .forEach(row -> Numbers.learn(row.text(column), dialect));
          }
        });
  }

  /** Reads an xlsx or delimited source that is already open. */
  static void read(
      Source source,
      BufferedInputStream in,
      Headings headings,
      Consumer<String> warnings,
      Consumer<Table> use)
      throws IOException {
    if (isWorkbook(source, in)) {
      Workbook.read(source, in, headings, warnings, use);
    } else {
      use.accept(of(new Lines(source, in), headings, warnings));
    }
  }

  static boolean isWorkbook(Source source, BufferedInputStream in) {
    return source.peek(in, 4).equals("PK\3\4");
  }

  static Table of(Lines lines, Headings headings, Consumer<String> warnings) {
    CsvRows rows = new CsvRows(lines, headings);
    return new Table(rows, headings, rows.dialect(), lines.source(), warnings);
  }

  private static List<Row> sample(Rows rows) {
    List<Row> sample = new ArrayList<>();
    int size = 0;
    while (sample.size() < SAMPLE && size < Limits.ORDER_SIZE) {
      Row row = rows.next();
      if (row == null) {
        break;
      }
      if (!row.isBlank()) {
        sample.add(row);
        size += row.size();
      }
    }
    return sample;
  }

  private void readHeader() {
    List<String> ignored = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String heading = header.text(i);
      String name = headings.match(heading);
      int column = i;
      if (name == null && !heading.isEmpty()) {
        unknown.add(heading);
      } else if (name == null && ahead.stream().anyMatch(row -> !row.text(column).isEmpty())) {
        ignored.add("column " + (i + 1) + " (no heading)");
      } else if (name != null && columns.putIfAbsent(name, i) != null) {
        problems.add(
            new Problem(
                Fault.REPEATED_KEY,
                Words.quoted(heading)
                    + " is a second `"
                    + name
                    + "` column; keep one, or rename the other",
                header.place()));
      }
    }
    for (String heading : unknown) {
      String cure = headings.objection(heading, columns.keySet());
      if (cure == null) {
        ignored.add(Words.quoted(heading));
      } else {
        problems.add(
            new Problem(
                Fault.UNKNOWN_KEY,
                Words.quoted(heading)
                    + " is not a known column; "
                    + cure
                    + " To have it ignored, rename it",
                header.place()));
      }
    }
    if (!ignored.isEmpty()) {
      warnings.accept(
          header.place().source()
              + ": ignoring "
              + Words.list(ignored.subList(0, Math.min(20, ignored.size())), "and")
              + ": no such column is known");
    }
  }

  Dialect dialect() {
    return dialect;
  }

  Place place() {
    return header.place();
  }

  /** Known columns and their positions. */
  Map<String, Integer> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** The position of a column; -1 if the table lacks it. */
  int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  /** What is wrong with the header. */
  List<Problem> problems() {
    return Collections.unmodifiableList(problems);
  }

  /** The next row that holds something, skipping repeats of the header. */
  @Nullable Row next() {
    while (true) {
      Row row = ahead.isEmpty() ? rows.next() : ahead.removeFirst();
      if (row == null) {
        return null;
      }
      if (row.isBlank()) {
        continue;
      }
      if (!isHeader(row)) {
        return otherHeader == null
            ? checkWidth(row)
            : Row.broken(
                new Problem(
                    Fault.AMBIGUOUS,
                    "this is under a second header, on row "
                        + otherHeader.line()
                        + ", whose columns differ from the first; put each table in a file of its"
                        + " own",
                    row.place()));
      }
      otherHeader = names(row).equals(names(header)) ? null : row.place();
    }
  }

  private boolean isHeader(Row row) {
    // Nearly every real row is ruled out at once by a figure in a known column.
    for (int column : known) {
      if (!row.text(column).isEmpty() && Character.isDigit(row.text(column).charAt(0))) {
        return false;
      }
    }
    return headings.matches(row.cells()) >= Math.min(2, columns.size());
  }

  private Map<Integer, String> names(Row row) {
    Map<Integer, String> names = new HashMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      String name = headings.match(row.text(i));
      if (name != null) {
        names.put(i, name);
      }
    }
    return names;
  }

  void warn(Row row, String message) {
    warnings.accept(row.place() + ": " + message);
  }

  private Row checkWidth(Row row) {
    for (String cell : row.cells()) {
      if (cell.indexOf('\n') >= 0
          && cell.chars().filter(c -> c == dialect.delimiter()).count()
              >= Math.max(1, header.cells().size() - 1)) {
        warn(
            row,
            "a quoted cell runs over several lines and may have swallowed other rows; look for a"
                + " stray quote");
      }
    }
    for (int i = header.cells().size(); i < row.cells().size(); i++) {
      if (!row.text(i).isEmpty()) {
        return new Row(
            row.place(),
            row.cells(),
            row.numeric(),
            new Problem(
                Fault.AMBIGUOUS,
                "this row has more cells than the header, so they may be shifted; put quotes around"
                    + " any value that holds the delimiter, or give the extra column a heading",
                row.place()));
      }
    }
    return row;
  }

  /**
   * Whether the row is a sum of others: labelled as one, with nothing else in the column that every
   * real row fills.
   */
  boolean isTotal(Row row, int essential) {
    String label = "";
    for (int i = 0; i < row.cells().size() && label.isEmpty(); i++) {
      label = row.text(i);
    }
    String description = row.text(column("description"));
    boolean total =
        ((row.text(essential).isEmpty() || row.text(essential).equals(label))
                && Totals.LABEL.matcher(label).matches())
            || (!description.isEmpty() && Totals.LABEL.matcher(description).matches());
    if (total) {
      warn(row, "skipped as a total row");
    }
    return total;
  }

  private static final class Totals {
    static final Pattern LABEL =
        Pattern.compile(
            "(?i)((grand|sub|account|bill|monthly)[- ]?)?(totals?|sum)( (for"
                + " .*|\\(.*|\\d.*|(all|due|amount|billed|monthly|current|charges|sites|orders)\\b.*))?["
                + " :]*");
  }
}
