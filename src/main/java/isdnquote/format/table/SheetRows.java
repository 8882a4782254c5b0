package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Dialect;
import isdnquote.format.Limits;
import isdnquote.format.text.DecodedLines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A sheet or a file of delimited text, which may or may not hold a table. */
public final class SheetRows {
  /** Rows looked at in advance to settle the decimal mark and the order of dates. */
  private static final int SAMPLE = 500;

  private final RowSupplier rows;
  private final Dialect dialect;
  private final Place place;
  private final @Nullable String name;
  private final boolean oneOfSeveral;
  private final ColumnVocabulary vocabulary;
  private final List<Row> sample = new ArrayList<>();
  private final @Nullable HeaderRows header;

  SheetRows(
      RowSupplier rows,
      Dialect dialect,
      Place place,
      @Nullable String name,
      boolean oneOfSeveral,
      ColumnVocabulary vocabulary) {
    this.rows = rows;
    this.dialect = dialect;
    this.place = place;
    this.name = name;
    this.oneOfSeveral = oneOfSeveral;
    this.vocabulary = vocabulary;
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
    header = HeaderRows.find(sample, vocabulary);
  }

  public static SheetRows of(DecodedLines lines, ColumnVocabulary vocabulary) {
    CsvRows rows = new CsvRows(lines, vocabulary);
    return new SheetRows(
        rows,
        new Dialect(rows.delimiter(), false, vocabulary.isDayFirst()),
        lines.source().place(),
        null,
        false,
        vocabulary);
  }

  public Place place() {
    return place;
  }

  /** The name on its tab; null for a text file. */
  public @Nullable String name() {
    return name;
  }

  /** Whether it came with the other sheets of its workbook, and was not asked for by name. */
  public boolean isOneOfSeveral() {
    return oneOfSeveral;
  }

  /** Its first rows that are not empty. */
  public List<Row> sample() {
    return Collections.unmodifiableList(sample);
  }

  public boolean hasHeader() {
    return header != null;
  }

  /** The cells of its header; none if it has no header. */
  public List<String> headings() {
    return header == null ? List.of() : header.row().cells();
  }

  /**
   * Begins to read it.
   *
   * @throws Refusal if it has no header
   */
  public Table table(Consumer<String> warnings) {
    if (header == null) {
      Refusal.throwIfAny(
          sample.stream().limit(1).map(Row::problem).filter(Objects::nonNull).toList());
      throw new Refusal(
          Fault.UNREADABLE,
          Table.NO_HEADER
              + "; begin the table with column names, such as `"
              + vocabulary.example()
              + "`, or say what its columns are with --column KEY=HEADING or --column KEY=NUMBER",
          place);
    }
    return new Table(rows, sample, header, vocabulary, dialect, warnings);
  }
}
