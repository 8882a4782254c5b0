package isdnquote.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isdnquote.Run;
import isdnquote.SheetFile;
import isdnquote.format.InputFile;
import isdnquote.format.OpenFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format's reader makes of a file, before any header is looked for. */
class WorkbooksTest {
  @TempDir Path folder;

  /** The first sheet, with cells divided by commas, rows by " / ", and "~" before a hidden row. */
  private String rows(byte[] file) throws IOException {
    InputFile source = new InputFile(Files.write(folder.resolve("book"), file));
    StringJoiner text = new StringJoiner(" / ");
    try (OpenFile open = source.open()) {
      Workbooks.read(
          open,
          sheets -> {
            RowSupplier rows = sheets.get(0).rows().apply("book");
            for (Row row = rows.next(); row != null; row = rows.next()) {
              text.add((row.is(Row.Appearance.HIDDEN) ? "~" : "") + String.join(",", row.cells()));
            }
          });
    }
    return text.toString();
  }

  private String page(String html) throws IOException {
    return rows(("<html>" + html).getBytes(UTF_8));
  }

  /** LibreOffice saved these, with a hidden sheet, a comment, a merge, formulas and a filter. */
  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx", "xls"})
  void libreOfficesOwnFilesAreRead(String extension) {
    Run run =
        Run.of("quote src/test/resources/workbooks/libreoffice." + extension + " --format json");
    // 6 x 130 + 0.96 x (6 x 375 + 138 x 55) + 2 x 0.20
    assertThat(run.at("/totals/monthly")).isEqualTo("10226.80");
    assertThat(run.at("/customer")).isEqualTo("Café Example");
    assertThat(run.at("/date")).isEqualTo("2018-11-15");
    assertThat(run.err()).contains("row 3: this hidden row is counted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          130<sup>1</sup>                                    | 130
          130²                                               | 130
          130<a href='#note'>[1]</a>                         | 130
          <a href='#row'>23</a>                              | 23
          130<span style='vertical-align:super'>1</span>     | 130
          $55<sup>.20</sup>                                  | $55.20
          $55<sup>20</sup>                                   | $55^20
          <span style='DISPLAY: None'>0130</span>130         | 130
          <span class='a key'>0130</span>130                 | 130
          <span class='key shown'>1</span>30                 | 130
          <span class=screen-only>130</span>                 | 130
          <del>3</del><ins>2</ins>                           | 2
          <i style='text-decoration:line-through'>3</i> 2    | 2
          $<b>130</b><ins>CR</ins>                           | $130CR
          Bill<br>Date                                       | Bill Date
          <input value=23><input type=hidden value=9>        | 23
          <select><option>12<option selected>36</select>     | 36
          <input type=checkbox checked>                      | yes
          <input type=checkbox> A-1 <button>Edit</button>    | A-1
          <table><tr><td>$<td>130</table>                    | $ 130
          """)
  void aWebCellIsWhatAPersonSees(String cell, String seen) throws IOException {
    String style =
        "<style>td .key.shown{display:inline} /* sorting */ .key, a::after{display:none}"
            + " @media print{.screen-only{display:none}}</style>";
    assertThat(page(style + "<table><tr><td>" + cell + "</table>")).isEqualTo(seen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <table><tr><td>a<tbody hidden><tr><td>b</table>                             | a / ~b
          <table><tr class=x><td>a<tr><td>b</table><style>.x{display:none}</style>    | ~a / b
          <style>.x td{display:none}</style><table><tr class=x><td>a<td>b</table>     | ~a,b
          <link rel=stylesheet href=a.css><table><tr class=hidden><td>a</table>       | a
          <table><tr><td hidden>key<td>a<td style='visibility:hidden'>b<td>c</table>  | a,,c
          <table><tr><td rowspan=0>a<td>1<tr><td>2<tbody><tr><td>b<td>3</table>       | a,1 / a,2 / b,3
          <table><tr><td>1<td rowspan=9>a<tr><td>2</table><table><tr><td>3</table>    | 1,a / 2,a / 3
          <table><tfoot><tr><td>Total</tfoot><tr><td>a<tr><td>b</table>               | a / b / Total
          <title>t</title><h2>Date: <b>1</b></h2><table><caption>c</caption><tr><td>a</table>b<table><tr><td>d</table>end | Date: 1 / c / a / b / d
          <table><tr><td>Date: 1<td><table><tr><td>a<tr><td>b</table></table>         | Date: 1, / a / b
          """)
  void aWebPagesRowsComeAsTheyAreShown(String html, String rows) throws IOException {
    assertThat(page(html)).isEqualTo(rows);
  }

  @Test
  void textBetweenTablesGivesValuesButIsNoOrder() {
    String page =
        "<h2>State: KY</h2><table><tr><th>id<th>term<tr><td>A<td>36</table><p>Page 2</p>"
            + "<h2>State: GA</h2><table><tr><th>id<th>term<tr><td>B<td>36</table>";
    Run run = Run.piping(page, "batch --format csv --date 2018-11-15");
    assertThat(run.out()).contains("A,,KY,", "B,,GA,").doesNotContain("Page 2");
  }

  @Test
  void aLongTableWithinALayoutKeepsItsOrder() throws IOException {
    List<String> numbers = IntStream.range(0, 5000).mapToObj(Integer::toString).toList();
    String rows = "<tr><td>" + String.join("<tr><td>", numbers);
    assertThat(page("<table><tr><td><h1>Bill</h1><table>" + rows + "</table></table>"))
        .startsWith("Bill / " + String.join(" / ", numbers));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aWebPageIsDecodedLikeAnyText(String charset) throws IOException {
    assertThat(rows("<table><tr><td>Café</table>".getBytes(charset))).isEqualTo("Café");
  }

  @Test
  void anXlsxEscapeIsTheCharacterThatItStandsFor() throws IOException {
    assertThat(rows(SheetFile.XLSX.of("KY_x000D_,_x005F_x000D_"))).isEqualTo("KY,_x000D_");
  }

  private static byte[] repeated(int rows, int columns) throws IOException {
    return SheetFile.odsOfRows(
        """
        <table:table-row table:number-rows-repeated='%d'>
        <table:table-cell table:number-columns-repeated='%d'><text:p>a<text:s/>b</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated='16000'/></table:table-row>
        <table:table-row table:number-rows-repeated='1048000'><table:table-cell/></table:table-row>
        """
            .formatted(rows, columns));
  }

  @Test
  void repeatedRowsAndCellsAreReadUpToTheLimits() throws IOException {
    assertThat(rows(repeated(2, 2))).isEqualTo("a b,a b / a b,a b");
    assertThatThrownBy(() -> rows(repeated(1_000_000, 21)))
        .hasMessageContaining("over 20,000,000 cells");
    assertThatThrownBy(() -> rows(repeated(1, 16_385))).hasMessageContaining("over 16,384 columns");
    assertThatThrownBy(() -> page("<table><tr><td>" + "<br>".repeat(200_001)))
        .hasMessageContaining("over 200,000");
  }

  @Test
  void badXmlAndAWrongChecksumAreDamage() throws IOException {
    byte[] altered = SheetFile.ODS.of("a");
    int directory = new String(altered, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    altered[directory + 16] ^= 1;
    for (byte[] file : List.of(altered, SheetFile.odsOfRows("<table:table-row>"))) {
      assertThatThrownBy(() -> rows(file)).hasMessageContaining("not a readable workbook");
    }
  }
}
