package isdnquote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a table in each format that users bring. A cell of "^" is merged with the one above it, a
 * cell that begins with "=" is a formula that was never calculated, and a row whose first cell
 * begins with "~" is hidden.
 */
public enum SheetFile {
  CSV,
  TSV,
  XLSX,
  XLS,
  ODS,
  HTML;

  public static final String MERGED = "^";

  /** Rows divided by " / " or line ends, and cells by commas. */
  public byte[] of(String text) throws IOException {
    return of(text.replace(" / ", "\n").lines().map(line -> List.of(line.split(",", -1))).toList());
  }

  public byte[] of(List<List<String>> rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (this) {
      case CSV -> out.write(delimited(rows, ","));
      case TSV -> out.write(delimited(rows, "\t"));
      case XLSX -> out.write(xlsx(Map.of("Sheet", rows)));
      case XLS -> xls(rows, out);
      case ODS -> ods(rows, out);
      case HTML -> out.write(html(rows));
    }
    return out.toByteArray();
  }

  private static String text(List<List<String>> rows, int row, int column) {
    return rows.get(row).get(column).replaceFirst("^~", "");
  }

  private static boolean hidden(List<String> row) {
    return row.get(0).startsWith("~");
  }

  private static int rowsBelow(List<List<String>> rows, int row, int column) {
    int below = 0;
    while (row + below + 1 < rows.size()
        && column < rows.get(row + below + 1).size()
        && text(rows, row + below + 1, column).equals(MERGED)) {
      below++;
    }
    return below;
  }

  private static boolean isNumber(String text) {
    return text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?");
  }

  private static byte[] delimited(List<List<String>> rows, String delimiter) {
    StringBuilder out = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        int top = row;
        while (text(rows, top, column).equals(MERGED)) {
          top--;
        }
        String text = text(rows, top, column);
        out.append(column == 0 ? "" : delimiter)
            .append(text.contains(delimiter) ? '"' + text + '"' : text);
      }
      out.append('\n');
    }
    return out.toString().getBytes(UTF_8);
  }

  /** A workbook of named sheets. */
  public static byte[] xlsx(Map<String, List<List<String>>> sheets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      new TreeMap<>(sheets)
          .forEach(
              (name, rows) -> {
                Worksheet sheet = book.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                  if (hidden(rows.get(row))) {
                    sheet.hideRow(row);
                  }
                  for (int column = 0; column < rows.get(row).size(); column++) {
                    String text = text(rows, row, column);
                    if (text.isEmpty() || text.equals(MERGED)) {
                      continue;
                    }
                    if (text.startsWith("=")) {
                      sheet.formula(row, column, text.substring(1));
                    } else if (isNumber(text)) {
                      sheet.value(row, column, new BigDecimal(text));
                    } else {
                      sheet.value(row, column, text);
                    }
                    if (rowsBelow(rows, row, column) > 0) {
                      sheet.range(row, column, row + rowsBelow(rows, row, column), column).merge();
                    }
                  }
                }
              });
    }
    return out.toByteArray();
  }

  private static void xls(List<List<String>> rows, OutputStream out) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      for (int row = 0; row < rows.size(); row++) {
        HSSFRow cells = sheet.createRow(row);
        cells.setZeroHeight(hidden(rows.get(row)));
        for (int column = 0; column < rows.get(row).size(); column++) {
          String text = text(rows, row, column);
          if (text.isEmpty() || text.equals(MERGED)) {
            continue;
          }
          HSSFCell cell = cells.createCell(column);
          if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
          } else if (isNumber(text)) {
            cell.setCellValue(Double.parseDouble(text));
          } else {
            cell.setCellValue(text);
          }
          if (rowsBelow(rows, row, column) > 0) {
            sheet.addMergedRegion(
                new CellRangeAddress(row, row + rowsBelow(rows, row, column), column, column));
          }
        }
      }
      book.write(out);
    }
  }

  private static void ods(List<List<String>> rows, OutputStream out) throws IOException {
    StringBuilder xml = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      xml.append(
          hidden(rows.get(row))
              ? "<table:table-row table:visibility='collapse'>"
              : "<table:table-row>");
      for (int column = 0; column < rows.get(row).size(); column++) {
        String text = escaped(text(rows, row, column));
        if (text.equals(MERGED)) {
          xml.append("<table:covered-table-cell/>");
          continue;
        }
        int below = rowsBelow(rows, row, column);
        xml.append("<table:table-cell")
            .append(below == 0 ? "" : " table:number-rows-spanned='" + (below + 1) + "'")
            .append(isNumber(text) ? " office:value-type='float' office:value='" + text + "'" : "")
            .append(
                text.startsWith("=")
                    ? " table:formula='of:" + text + "'>"
                    : "><text:p>" + text + "</text:p>")
            .append("</table:table-cell>");
      }
      xml.append("</table:table-row>");
    }
    out.write(odsOfRows(xml.toString()));
  }

  /** An .ods of one sheet, given the XML of its rows. */
  public static byte[] odsOfRows(String rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      String content =
          """
          <office:document-content xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
           xmlns:table='urn:oasis:names:tc:opendocument:xmlns:table:1.0'
           xmlns:text='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>
          <office:body><office:spreadsheet><table:table table:name='Sheet'>%s</table:table>
          </office:spreadsheet></office:body></office:document-content>
          """
              .formatted(rows);
      zip.write(content.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&#39;");
  }

  private static byte[] html(List<List<String>> rows) {
    StringBuilder out = new StringBuilder("<html><body><table>");
    for (int row = 0; row < rows.size(); row++) {
      out.append(hidden(rows.get(row)) ? "<tr style='display: none'>" : "<tr>");
      for (int column = 0; column < rows.get(row).size(); column++) {
        if (!text(rows, row, column).equals(MERGED)) {
          out.append("<td rowspan=")
              .append(rowsBelow(rows, row, column) + 1)
              .append('>')
              .append(text(rows, row, column));
        }
      }
    }
    return out.append("</table>").toString().getBytes(UTF_8);
  }

  /** A zipped workbook with a pattern replaced in each of its parts. */
  public static byte[] edited(byte[] workbook, String pattern, String replacement)
      throws IOException {
    return edited(workbook, (name, xml) -> xml.replaceAll(pattern, replacement));
  }

  /** A zipped workbook with each part made anew from its name and text. */
  public static byte[] edited(byte[] workbook, BinaryOperator<String> edit) throws IOException {
    Path file = Files.write(Files.createTempFile("sheet", ".zip"), workbook);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            edit.apply(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8))
                .getBytes(UTF_8));
      }
    } finally {
      Files.delete(file);
    }
    return bytes.toByteArray();
  }
}
