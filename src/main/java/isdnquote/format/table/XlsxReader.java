package isdnquote.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import isdnquote.storage.ScratchFolder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads .xlsx and .xlsm workbooks, streaming their rows. */
final class XlsxReader implements WorkbookReader {
  private static final Pattern DATE_CELL =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=[\"'])d([\"'])");

  /** How xlsx writes a character that XML cannot hold, such as _x000D_ for a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final WorkbookFaults faults;
  private final XlsxSurvey survey;
  private final ReadableWorkbook book;
  private final NumberFormats formats;

  XlsxReader(Path file, ZippedParts parts, ScratchFolder scratch, WorkbookFaults faults)
      throws IOException, XMLStreamException {
    this.faults = faults;
    survey = new XlsxSurvey(parts, faults);
    Path readable =
        survey.isStrictOrHasIsoDates()
            ? asTransitional(parts, scratch.newFile("transitional"))
            : file;
    // A value that the library cannot parse, such as the boolean `true`, then comes as its text.
    ReadingOptions options = new ReadingOptions(survey.hasStyles(), true);
    book = faults.fromLibrary(() -> new ReadableWorkbook(readable.toFile(), options));
    formats = new NumberFormats(book.isDate1904());
  }

  /** The library knows neither the Strict namespaces nor date cells, whose text is an ISO date. */
  private static Path asTransitional(ZippedParts parts, Path file) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(
            new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (String name : parts.names()) {
        if (name.endsWith(".xml") || name.endsWith(".rels")) {
          out.putNextEntry(new ZipEntry(name));
          try (InputStream in = new BufferedInputStream(parts.open(name))) {
            for (String tags = wholeTags(in); !tags.isEmpty(); tags = wholeTags(in)) {
              String transitional =
                  tags.replace(
                      XlsxSurvey.STRICT + "/officeDocument/relationships",
                      "http://schemas.openxmlformats.org/officeDocument/2006/relationships");
              out.write(DATE_CELL.matcher(transitional).replaceAll("$1str$2").getBytes(ISO_8859_1));
            }
          }
        }
      }
    }
    return file;
  }

  /** The next stretch of a part, ending with a tag. */
  private static String wholeTags(InputStream in) throws IOException {
    StringBuilder text = new StringBuilder(new String(in.readNBytes(1 << 16), ISO_8859_1));
    for (int c = 0; c != '>' && (c = in.read()) >= 0; ) {
      text.append((char) c);
    }
    return text.toString();
  }

  @Override
  public List<Sheet> sheets() {
    return book.getSheets()
        .map(
            sheet ->
                new Sheet(
                    unescaped(requireNonNullElse(sheet.getName(), "")),
                    sheet.getVisibility() == SheetVisibility.VISIBLE,
                    book.isDate1904(),
                    name -> rows(sheet, name)))
        .toList();
  }

  private RowSupplier rows(org.dhatim.fastexcel.reader.Sheet sheet, String name) {
    XlsxSurvey.SheetSurvey facts = survey.of(sheet.getId());
    Iterator<org.dhatim.fastexcel.reader.Row> rows =
        faults.fromLibrary(() -> sheet.openStream().iterator());
    RowSupplier numbered =
        new RowSupplier() {
          private int number;

          @Override
          public @Nullable Row next() {
            if (!faults.fromLibrary(rows::hasNext)) {
              return null;
            }
            org.dhatim.fastexcel.reader.Row row = rows.next();
            // A row need not state its number, and the library then counts from 0.
            number = Math.max(number + 1, row.getRowNum());
            return new SavedRow(
                    number,
                    faults.fromLibrary(() -> cells(row)),
                    Row.Appearance.hiddenIf(row.isHidden()))
                .read(name, facts.results());
          }
        };
    return new MergedRows(numbered, facts.merges());
  }

  private List<SavedCell> cells(org.dhatim.fastexcel.reader.Row row) {
    List<SavedCell> cells = new ArrayList<>();
    for (Cell cell : row) {
      cells.add(cell == null ? SavedCell.EMPTY : value(cell).resultOf(cell.getFormula()));
    }
    return cells;
  }

  private SavedCell value(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return formats.read(
          number, requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString());
    }
    if (cell.getType() == CellType.ERROR) {
      return SavedCell.of(requireNonNullElse(cell.getRawValue(), "#VALUE!"));
    }
    return SavedCell.of(value == null ? cell.getRawValue() : unescaped(value.toString()));
  }

  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
            .replace("\r\n", "\n");
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
