package isdnquote.input;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the table in an xlsx file. */
final class Workbook {
  private static final long SMALL_PART = 16 << 20;
  private static final long LARGEST_SHARED_PART = 96 << 20;
  private static final int INFLATION = 100;

  /** Spreadsheets show 15 digits; the rest is binary noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private final Source source;

  private Workbook(Source source) {
    this.source = source;
  }

  /** Hands on the visible sheet that has the most known headings. */
  static void read(
      Source source,
      InputStream in,
      Headings headings,
      Consumer<String> warnings,
      Consumer<Table> use)
      throws IOException {
    // A zip file is read from its end, which a pipe does not allow.
    Path copy = Files.createTempFile("isdn-quote", ".xlsx");
    try {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      Workbook workbook = new Workbook(source);
      try (ReadableWorkbook book = workbook.guarded(() -> workbook.open(copy))) {
        Sheet sheet = workbook.choose(book, headings, warnings);
        use.accept(
            new Table(
                workbook.rows(sheet),
                headings,
                new Dialect(',', book.isDate1904()),
                source,
                warnings));
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private ReadableWorkbook open(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long room = Math.max(SMALL_PART, Files.size(file) * INFLATION);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        // Sheets are streamed; every other part is held in memory. The stated sizes cannot be
        // trusted.
        long limit =
            entry.getName().contains("worksheets/") ? room : Math.min(room, LARGEST_SHARED_PART);
        try (InputStream part = zip.getInputStream(entry)) {
          long size = part.skip(limit + 1);
          if (size > limit) {
            throw new Refusal(
                Fault.TOO_LARGE,
                "this workbook inflates past all reason; save its table as CSV",
                source.place());
          }
          room -= size;
        }
      }
    }
    return new ReadableWorkbook(file.toFile());
  }

  private Sheet choose(ReadableWorkbook book, Headings headings, Consumer<String> warnings) {
    List<Sheet> sheets =
        book.getSheets().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    Map<String, Integer> scores = new HashMap<>();
    for (Sheet sheet : sheets) {
      Rows rows = rows(sheet);
      int score = 0;
      for (int i = 0; i < Table.HEADER_SEARCH; i++) {
        Row row = rows.next();
        if (row == null) {
          break;
        }
        score = Math.max(score, headings.matches(row.cells()));
      }
      scores.put(sheet.getName(), score);
    }
    Sheet best =
        sheets.stream()
            .max(Comparator.comparingInt(sheet -> scores.getOrDefault(sheet.getName(), 0)))
            .orElseThrow(this::damaged);
    for (Sheet sheet : sheets) {
      if (sheet.getIndex() != best.getIndex() && scores.getOrDefault(sheet.getName(), 0) > 1) {
        warnings.accept(
            source.name()
                + ": only sheet "
                + Words.quoted(best.getName())
                + " is read; save "
                + Words.quoted(sheet.getName())
                + " as a file of its own to read that too");
      }
    }
    return best;
  }

  private Rows rows(Sheet sheet) {
    Iterator<org.dhatim.fastexcel.reader.Row> rows = guarded(() -> sheet.openStream().iterator());
    return () -> guarded(rows::hasNext) ? guarded(() -> row(rows.next())) : null;
  }

  private Row row(org.dhatim.fastexcel.reader.Row row) {
    Place place = Place.row(source.name(), row.getRowNum());
    List<String> cells = new ArrayList<>();
    Set<Integer> numeric = new HashSet<>();
    for (org.dhatim.fastexcel.reader.Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      if (value instanceof BigDecimal number) {
        numeric.add(cells.size());
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        cells.add(
            Math.abs(shown.scale()) > SHOWN.getPrecision()
                ? shown.toString()
                : shown.toPlainString());
      } else if (value == null
          && cell != null
          && cell.getFormula() != null
          && cell.getRawValue() == null) {
        // A formula saved without its result must not read as an empty cell.
        cells.add("=" + cell.getFormula());
      } else {
        cells.add(value == null ? "" : Lines.tidy(value.toString()));
      }
    }
    Row read = new Row(place, cells, numeric, null);
    return read.size() > Limits.ORDER_SIZE ? Row.broken(Limits.tooLarge("this row", place)) : read;
  }

  /** The library meets a damaged file with whatever exception comes first. */
  private <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw damaged();
    }
  }

  private Refusal damaged() {
    return new Refusal(
        Fault.UNREADABLE,
        "this is not a readable xlsx workbook; open it in a spreadsheet and save it again as .xlsx"
            + " or CSV",
        source.place());
  }
}
