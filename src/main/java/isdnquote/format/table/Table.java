package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.InputFile;
import isdnquote.format.Numbers;
import isdnquote.format.OpenFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table, whose header is found below any titles. Every row that is not empty is
 * handed on in one role, and one that cannot be trusted is handed on with its problem.
 */
public final class Table implements RowSource {
  public static final int HEADER_SEARCH = 50;
  public static final String NO_HEADER = "no header row was found";

  private final RowSupplier rows;
  private final Dialect dialect;
  private final RowWarnings warnings;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Deque<TableRow> roled = new ArrayDeque<>();
  private final ColumnVocabulary vocabulary;
  private final List<List<String>> headerRows;
  private final TableHeader header;
  private final ShiftedCells shiftedCells;
  private final TableWords words;
  private final TotalRows totals;
  private final int[] textColumns;

  /** Where a later header with other columns stands, while the rows are under it. */
  private @Nullable Place otherHeader;

  Table(
      RowSupplier rows,
      List<Row> sample,
      HeaderRows at,
      ColumnVocabulary vocabulary,
      Dialect dialect,
      Consumer<String> warnings) {
    this.rows = rows;
    this.vocabulary = vocabulary;
    this.dialect = dialect;
    this.words = vocabulary.words();
    this.warnings = new RowWarnings(warnings);
    List<Row> below = sample.subList(at.last() + 1, sample.size());
    ahead.addAll(below);
    readTitles(sample.subList(0, at.first()));
    List<Row> own = sample.subList(at.first(), at.last() + 1);
    own.forEach(row -> roled.add(new TableRow.Heading(row, Map.of())));
    headerRows = own.stream().map(Row::cells).toList();

    Map<String, List<String>> labelled = new HashMap<>();
    List<Row> entries = new ArrayList<>();
    Consumer<Map<String, String>> note =
        values ->
            values.forEach(
                (key, value) ->
                    labelled.computeIfAbsent(key, first -> new ArrayList<>()).add(value));
    roled.stream()
        .filter(TableRow.Heading.class::isInstance)
        .forEach(row -> note.accept(((TableRow.Heading) row).values()));
    for (Row row : below) {
      LabelledValues given =
          LabelledValues.in(
              opensWithLabel(row, vocabulary) ? row.cells() : List.of(), vocabulary, false);
      long otherCells = row.filledCells() - given.cells().size();
      // A heading row may have a remark beside its values.
      note.accept(otherCells <= 1 ? given.values() : Map.of());
      if (otherCells > 0 && isLikelyEntry(row)) {
        entries.add(row);
      }
    }
    header = new TableHeader(at.row(), entries, labelled, vocabulary, dialect);
    shiftedCells = new ShiftedCells(header, vocabulary, below, dialect.delimiter());
    totals = new TotalRows(header.columns(), vocabulary);
    textColumns =
        header.columns().entrySet().stream()
            .filter(column -> !vocabulary.isNumeric(column.getKey()))
            .mapToInt(Map.Entry::getValue)
            .toArray();
    header.columns().forEach((name, column) -> learnDialect(name, column, below));
  }

  /** A row of labels and the row of values under it are read together. */
  private void readTitles(List<Row> titles) {
    for (int i = 0; i < titles.size(); i++) {
      Map<String, String> stacked =
          i + 1 < titles.size()
              ? LabelledValues.under(titles.get(i), titles.get(i + 1), vocabulary)
              : Map.of();
      if (stacked.isEmpty()) {
        roled.add(aboveHeader(titles.get(i)));
      } else {
        roled.add(new TableRow.Heading(Row.of(titles.get(i).place(), List.of()), Map.of()));
        roled.add(new TableRow.Heading(Row.of(titles.get(++i).place(), List.of()), stacked));
      }
    }
  }

  private void learnDialect(String name, int column, List<Row> sample) {
    for (Row row : sample) {
      if (vocabulary.isDate(name)) {
        Dates.learn(row.text(column), dialect);
      } else if (vocabulary.isNumeric(name) && !row.isNumeric(column)) {
        Numbers.learn(row.text(column), dialect);
      }
    }
  }

  /** Before the columns are known: whether a row is no header, total or caption. */
  private boolean isLikelyEntry(Row row) {
    return !headerRows.contains(row.cells())
        && !row.is(Row.Appearance.CAPTION)
        && row.cells().stream().noneMatch(words::isTotalLabel);
  }

  /** Hands on each chosen sheet of a workbook that is already open. */
  public static void readSheets(
      OpenFile file,
      ColumnVocabulary vocabulary,
      Consumer<String> warnings,
      Consumer<SheetRows> use)
      throws IOException {
    InputFile source = file.source();
    Workbooks.read(
        file,
        sheets -> {
          List<Sheet> chosen = SheetChoice.of(sheets, source, vocabulary, warnings);
          for (Sheet sheet : chosen) {
            String name =
                sheets.size() == 1 ? source.name() : source.name() + " [" + sheet.name() + "]";
            use.accept(
                new SheetRows(
                    sheet.rows().apply(name),
                    new Dialect(
                        Dialect.NO_DELIMITER, sheet.daysFrom1904(), vocabulary.isDayFirst()),
                    Place.of(name),
                    sheet.name(),
                    chosen.size() > 1 && source.sheets().isEmpty(),
                    vocabulary));
          }
        });
  }

  public static boolean isWorkbook(OpenFile file) {
    return Workbooks.holds(file.head());
  }

  /** The cells of the first row of each of a workbook's sheets. */
  public static List<List<String>> firstRows(OpenFile workbook) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    Workbooks.read(
        workbook,
        sheets ->
            sheets.stream()
                .map(sheet -> sheet.rows().apply(sheet.name()).next())
                .filter(Objects::nonNull)
                .forEach(row -> rows.add(row.cells())));
    return rows;
  }

  /** The most known headings that any of the lines has, under any delimiter. */
  public static int knownHeadings(List<String> lines, ColumnVocabulary vocabulary) {
    return CsvRows.matches(lines, vocabulary);
  }

  @Override
  public Dialect dialect() {
    return dialect;
  }

  @Override
  public Place place() {
    return header.row().place();
  }

  @Override
  public Map<String, Integer> columns() {
    return Collections.unmodifiableMap(header.columns());
  }

  @Override
  public int column(String name) {
    return header.columns().getOrDefault(name, -1);
  }

  @Override
  public List<Row> sample() {
    return List.copyOf(ahead);
  }

  /** A sentence that names the columns which are not read; null if there are none. */
  public @Nullable String ignoredColumns() {
    return header.ignored();
  }

  /** The headings of those columns. */
  public List<String> unreadHeadings() {
    return header.unreadHeadings();
  }

  /** What is in doubt about its columns. It must not be read if anything is. */
  public List<Problem> problems() {
    return Collections.unmodifiableList(header.problems());
  }

  @Override
  public @Nullable TableRow next() {
    TableRow next = roled.isEmpty() ? nextBelowHeader() : roled.removeFirst();
    if (next != null && next.row().is(Row.Appearance.STRUCK)) {
      warn(next.row().place(), "this row is struck through, so it is left out");
    }
    return next;
  }

  private @Nullable TableRow nextBelowHeader() {
    for (Row row = following(); row != null; row = following()) {
      if (!row.isBlank()) {
        return belowHeader(row);
      }
    }
    warnings.finish();
    return null;
  }

  private TableRow aboveHeader(Row row) {
    Map<String, String> values = LabelledValues.in(row.cells(), vocabulary, true).values();
    if (!values.isEmpty()) {
      return new TableRow.Heading(row, values);
    }
    return row.cells().stream().anyMatch(words::isTotalLabel)
        ? new TableRow.Total(row)
        : new TableRow.Caption(row);
  }

  private TableRow belowHeader(Row row) {
    if (row.is(Row.Appearance.CAPTION) || row.is(Row.Appearance.STRUCK)) {
      return aboveHeader(row);
    }
    if (headerRows.contains(row.cells())) {
      otherHeader = null;
      return new TableRow.Heading(row, Map.of());
    }
    Map<String, String> values = opensWithLabel(row, vocabulary) ? valuesGivenBy(row) : Map.of();
    if (values.isEmpty() && header.isLike(row)) {
      otherHeader = header.isRepeatedBy(row) ? null : row.place();
      if (otherHeader != null) {
        warn(row.place(), "skipped as the header of another table");
      }
      return new TableRow.Heading(row, Map.of());
    }
    if (totals.isTotal(row)) {
      return new TableRow.Total(row);
    }
    return values.isEmpty() ? new TableRow.Entry(checked(row)) : new TableRow.Heading(row, values);
  }

  private static boolean opensWithLabel(Row row, ColumnVocabulary vocabulary) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        return LabelledValues.opens(cell, vocabulary);
      }
    }
    return false;
  }

  /** None, if the rest of the row shows it to be an entry that only begins like a label. */
  private Map<String, String> valuesGivenBy(Row row) {
    LabelledValues given = LabelledValues.in(row.cells(), vocabulary, false);
    boolean entry =
        header.columns().entrySet().stream()
            .anyMatch(
                column ->
                    !given.cells().contains(column.getValue())
                        && row.fills(column.getValue())
                        && vocabulary.marksEntry(column.getKey(), row.text(column.getValue())));
    return entry ? Map.of() : given.values();
  }

  private @Nullable Row following() {
    return ahead.isEmpty() ? rows.next() : ahead.removeFirst();
  }

  @Override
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
    if (row.is(Row.Appearance.HIDDEN)) {
      warn(row.place(), "this hidden row is counted; delete it if it should not be");
    }
    if (shiftedCells.maySwallowRows(row)) {
      warn(
          row.place(),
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
    for (int column : textColumns) {
      if (Numbers.isCutShort(row.text(column))) {
        return row.refused(
            Fault.AMBIGUOUS,
            Words.quoted(row.text(column))
                + " is a long number that a spreadsheet has cut short, so different ones look"
                + " alike; export the file again, and open that column as text");
      }
    }
    Problem doubt = row.problem() == null ? header.doubtIn(row) : null;
    if (doubt != null) {
      return row.refused(doubt.fault(), doubt.message());
    }
    String shifted = shiftedCells.evidence(row);
    return shifted == null ? row : row.refused(Fault.AMBIGUOUS, shifted);
  }
}
