package isdnquote.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.SheetFile;
import isdnquote.format.InputFile;
import isdnquote.format.OpenFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cell means what its format shows, in .xls and .xlsx alike. Day 43470 is January 5, 2019. */
class NumberFormatsTest {
  @TempDir Path folder;

  private String read(byte[] book) throws IOException {
    try (OpenFile file = new InputFile(Files.write(folder.resolve("book"), book)).open()) {
      return Table.firstRows(file).get(0).get(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          43470 | mmm-yy | 2019-01
          43470 | mm/yyyy | 2019-01
          43470 | yyyymm | 2019-01
          43470.75 | d/m/yy h:mm | 2019-01-05
          43470 | yyyymmdd | 2019-01-05
          43470 | d-mmm | 5-Jan
          0.04 | 0% | 4%
          230 | 0.00"CR" | -230
          -230 | 0.00;0.00"CR" | -230
          -230 | 0.00;[Red]0.00 | -230
          230 | (0.00) | -230
          -1265.5 | _("$"* #,##0.00_);_("$"* (#,##0.00);_("$"* "-"??_) | -1265.5
          0 | _("$"* #,##0.00_);_("$"* (#,##0.00);_("$"* "-"??_) | 0
          1265 | #,##0 | 1265
          12.3 | 0 | 12.3
          3 | 0" years" | 3 years
          42 | 00000 | 00042
          5025550142 | 000\\-000\\-0000 | 502-555-0142
          5025550142123 | General | 5025550142123
          50255501421230000 | 0 | 5.02555E+16
          12.000000000000114 | General | 12
          """)
  void theFormatGivesTheMeaning(double value, String format, String meant) throws IOException {
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(xlsx, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sheet");
      sheet.value(0, 0, value);
      sheet.style(0, 0).format(format).set();
    }
    ByteArrayOutputStream xls = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFCellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format));
      HSSFCell cell = book.createSheet().createRow(0).createCell(0);
      cell.setCellValue(value);
      cell.setCellStyle(style);
      book.write(xls);
    }
    assertThat(List.of(read(xlsx.toByteArray()), read(xls.toByteArray()))).containsOnly(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          date | date-value | 2019-01-05T23:00:00-05:00 | 05.01.19 | 2019-01-05
          date | date-value | 2019-01-01 | Jan-19 | 2019-01
          float | value | 230 | 230.00CR | -230
          currency | value | 1265 | $1.265,00 | 1265
          string | formula | x | `  Bill     Date` | Bill Date
          """)
  void anOdsCellGoesByTheTextSavedWithIt(
      String type, String attribute, String value, String shown, String meant) throws IOException {
    String cell =
        "<table:table-cell office:value-type='%s' %s><text:p>%s</text:p></table:table-cell>"
            .formatted(
                type,
                type.equals("string") ? "" : "office:" + attribute + "='" + value + "'",
                shown);
    assertThat(read(SheetFile.odsOfRows("<table:table-row>" + cell + "</table:table-row>")))
        .isEqualTo(meant);
  }
}
