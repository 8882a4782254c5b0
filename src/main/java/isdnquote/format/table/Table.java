package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.Numbers;
import isdnquote.format.text.DecodedLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows under a header, which is found below any title rows. Every row is either handed on or
 * named in a warning, and one that cannot be trusted is handed on with its problem.
 */
public final class Table {
  public static final int HEADER_SEARCH = 50;
  public static final String NO_HEADER = "no header row was found";

  /** Rows looked at in advance to settle the decimal mark and the order of dates. */
  private static final int SAMPLE = 500;

  private final RowSupplier rows;
  private final Dialect dialect;
  private final RowWarnings warnings;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final TableHeader header;
  private final ShiftedCells shiftedCells;
  private final TotalRows totals;

  /** Where a later header with other columns stands, while the rows are under it. */
  private @Nullable Place otherHeader;

  Table(
      RowSupplier rows,
      ColumnVocabulary vocabulary,
      Dialect dialect,
      Place place,
      Consumer<String> warnings) {
    this.rows = rows;
    this.dialect = dialect;
    this.warnings = new RowWarnings(warnings);
    List<Row> sample = sample(rows);
    int at = TableHeader.find(sample, vocabulary);
    if (at < 0) {
      throw new Refusal(
          Fault.UNREADABLE,
          NO_HEADER + "; begin the table with column names, such as `" + vocabulary.example() + "`",
          place);
    }
    List<Row> below = sample.subList(at + 1, sample.size());
    ahead.addAll(below);
    for (Row title : sample.subList(0, at)) {
      if (vocabulary.match(title.text(0)) != null && !title.text(1).isEmpty()) {
        warn(
            title,
            Words.quoted(title.text(0))
                + " above the header is ignored; make it a column to use it");
      } else if (title.filledCells() > 1 || title.problem() != null) {
        warn(title, "skipped as a title above the header");
      }
    }
    header = new TableHeader(sample.get(at), below, vocabulary, warnings);
    shiftedCells = new ShiftedCells(header, vocabulary, below, dialect.delimiter());
    totals = new TotalRows(header.columns(), vocabulary);
    header
        .columns()
        .forEach(
            (name, column) -> {
              for (Row row : below) {
                if (vocabulary.isDate(name)) {
                  Dates.learn(row.text(column), dialect);
                } else if (vocabulary.isNumeric(name) && !row.isNumeric(column)) {
                  Numbers.learn(row.text(column), dialect);
                }
              }
            });
  }

  /** Reads a workbook or delimited text that is already open. */
  public static void read(
      InputFile source,
      BufferedInputStream in,
      ColumnVocabulary vocabulary,
      Consumer<String> warnings,
      Consumer<Table> use)
      throws IOException {
    if (isWorkbook(source, in)) {
      Workbooks.read(
          source,
          in,
          sheets -> {
            for (Sheet sheet : SheetChoice.of(sheets, source, vocabulary, warnings)) {
              String name =
                  sheets.size() == 1 ? source.name() : source.name() + " [" + sheet.name() + "]";
              use.accept(
                  new Table(
                      sheet.rows().apply(name),
                      vocabulary,
                      new Dialect(Dialect.NO_DELIMITER, sheet.daysFrom1904()),
                      Place.of(name),
                      warnings));
            }
          });
    } else {
      source.warnIfSheetNamed(warnings);
      use.accept(of(new DecodedLines(source, in), vocabulary, warnings));
    }
  }

  public static boolean isWorkbook(InputFile source, BufferedInputStream in) {
    return Workbooks.holds(source, in);
  }

  /** The most known headings that any of the lines has, under any delimiter. */
  public static int knownHeadings(List<String> lines, ColumnVocabulary vocabulary) {
    return CsvRows.matches(lines, vocabulary);
  }

  public static Table of(
      DecodedLines lines, ColumnVocabulary vocabulary, Consumer<String> warnings) {
    CsvRows rows = new CsvRows(lines, vocabulary);
    return new Table(rows, vocabulary, rows.dialect(), lines.source().place(), warnings);
  }

  private static List<Row> sample(RowSupplier rows) {
    List<Row> sample = new ArrayList<>();
    int size = 0;
    while (sample.size() < SAMPLE && size < Limits.RECORD_SIZE) {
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

  public Dialect dialect() {
    return dialect;
  }

  public Place place() {
    return header.row().place();
  }

  /** Known columns and their positions. */
  public Map<String, Integer> columns() {
    return Collections.unmodifiableMap(header.columns());
  }

  /** The position of a column; -1 if the table lacks it. */
  public int column(String name) {
    return header.columns().getOrDefault(name, -1);
  }

  /** The first rows under the header, until any is handed on. */
  public List<Row> sample() {
    return List.copyOf(ahead);
  }

  /** What is wrong with the header. */
  public List<Problem> problems() {
    return Collections.unmodifiableList(header.problems());
  }

  /** The next row that holds a record. Repeats of the header and total rows are passed over. */
  public @Nullable Row next() {
    for (Row row = following(); row != null; row = following()) {
      if (row.isBlank()) {
        continue;
      }
      if (header.isLike(row)) {
        otherHeader = header.isRepeatedBy(row) ? null : row.place();
        if (otherHeader != null) {
          warn(row, "skipped as the header of another table");
        }
      } else if (totals.isTotal(row)) {
        skipAsTotal(row);
      } else {
        return checked(row);
      }
    }
    warnings.finish();
    return null;
  }

  private @Nullable Row following() {
    return ahead.isEmpty() ? rows.next() : ahead.removeFirst();
  }

  public void skipAsTotal(Row row) {
    warn(row, "skipped as a total row");
  }

  public void warn(Row row, String message) {
    warn(row.place(), message);
  }

  public void warn(Place place, String message) {
    warnings.add(place, message);
  }

  private Row checked(Row row) {
    if (otherHeader != null) {
      return Row.broken(
          new Problem(
              Fault.AMBIGUOUS,
              "this is under a second header, on row "
                  + otherHeader.line()
                  + ", whose columns differ from the first; put each table in a file of its own",
              row.place()));
    }
    if (row.facts().hidden()) {
      warn(row, "this hidden row is counted; delete it if it should not be");
    }
    if (shiftedCells.maySwallowRows(row)) {
      warn(
          row,
          "a quoted cell runs over several lines and may have swallowed other rows; look for a"
              + " stray quote");
    }
    if (!row.facts().unreadable().isEmpty()) {
      List<String> reasons =
          header.columns().values().stream()
              .map(row.facts().unreadable()::get)
              .filter(Objects::nonNull)
              .toList();
      if (!reasons.isEmpty()) {
        return row.refused(Fault.UNREADABLE, String.join(". Also, ", reasons));
      }
    }
    String shifted = shiftedCells.evidence(row);
    return shifted == null ? row : row.refused(Fault.AMBIGUOUS, shifted);
  }
}
