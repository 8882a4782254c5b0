package isdnquote.format.table;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Place;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads .xlsx and .xlsm workbooks, streaming their rows. */
final class XlsxReader implements WorkbookReader {
  private final XlsxSurvey survey;
  private final ReadableWorkbook book;

  /** The file is the caller's own copy, and may be rewritten. */
  XlsxReader(Path file) throws IOException, XMLStreamException {
    survey = new XlsxSurvey(file);
    if (survey.isStrictOrHasIsoDates()) {
      rewriteAsTransitional(file);
    }
    book = new ReadableWorkbook(file.toFile());
  }

  /** The library knows neither the Strict namespaces nor date cells, whose text is an ISO date. */
  private static void rewriteAsTransitional(Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1)
                .replace(
                    XlsxSurvey.STRICT + "/officeDocument/relationships",
                    "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                .replaceAll("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=[\"'])d([\"'])", "$1str$2")
                .getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    Files.write(file, bytes.toByteArray());
  }

  @Override
  public List<Sheet> sheets() {
    return book.getSheets()
        .map(
            sheet ->
                new Sheet(
                    sheet.getName(),
                    sheet.getVisibility() == SheetVisibility.VISIBLE,
                    book.isDate1904() || survey.daysFrom1904(),
                    name -> rows(sheet, name)))
        .toList();
  }

  private RowSupplier rows(org.dhatim.fastexcel.reader.Sheet sheet, String name) {
    XlsxSurvey.SheetSurvey facts = survey.of(sheet.getId());
    try {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream().iterator();
      return new MergedRows(
          () -> rows.hasNext() ? row(rows.next(), name, facts) : null, facts.merges());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Row row(org.dhatim.fastexcel.reader.Row row, String name, XlsxSurvey.SheetSurvey facts) {
    SheetRowBuilder cells = new SheetRowBuilder(Place.row(name, row.getRowNum()));
    for (Cell cell : row) {
      Object value = cell == null ? null : cell.getValue();
      if (cell != null && cell.getFormula() != null && !hasResult(cell, facts)) {
        cells.uncalculated(cell.getFormula());
      } else if (value instanceof BigDecimal number) {
        cells.number(number);
      } else if (cell != null && cell.getType() == CellType.ERROR) {
        cells.text(requireNonNullElse(cell.getRawValue(), "#VALUE!"));
      } else {
        cells.text(value == null ? "" : value.toString());
      }
    }
    return cells.build(row.isHidden());
  }

  /** Programs that write formulas without calculating them save 0, or nothing, as the result. */
  private boolean hasResult(Cell cell, XlsxSurvey.SheetSurvey facts) {
    String saved = cell.getRawValue();
    return saved != null && (!XlsxSurvey.isPlaceholder(saved) || survey.wasCalculated(facts));
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
