package isdnquote.input;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.SheetFile;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bill of one Kentucky interface on 36 months, for which the tariff's rate is $375. */
class ShownCellsTest {
  private static final String AUDIT =
      "audit - --state KY --term 36 --contract-start 2018-01-15 --format json";

  private static Run audit(String table) {
    return Run.piping(table.replace(" / ", "\n"), AUDIT);
  }

  private static Run page(String style, String rows) {
    return audit(
        "<html><style>"
            + style
            + "</style><table><tr><th>Bill Date<th>USOC<th>Amount"
            + rows
            + "</table>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          :is(.a, .b) .k{display:none} | <span class=a><i class=k>1</i></span>375.00
          :is(.a, .b, .c) .k{display:none} | <span class=b>375.00</span>
          @layer base{.k{display:none}} | <i class=k>1</i>375.00
          .k{display:none !important} td .k{display:inline} | <i class=k>1</i>375.00
          @media (max-width:600px){td::before{content:"9"}} | 375.00
          td::after{content:""} | 3&shy;75.00
          """)
  void aFigureThatStylesSettleIsRead(String style, String cell) {
    assertThat(page(style, "<tr><td>2019-03-05<td>PR7&shy;1V<td>" + cell).at("/totals/billed"))
        .isEqualTo("375.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          .other{color:red} | <td><span class='hidden x'>1</span>375.00 | two elements
          .k{font-size:0} | <td><span class=k>1</span> 375.00 | two elements
          .n::before{content:"-"} | <td class=n>375.00 | a style adds text
          """)
  void aFigureInDoubtIsRefused(String style, String cell, String why) {
    assertThat(page(style, "<tr><td>2019-03-05<td>PR71V" + cell).at("/errors/0/message"))
        .contains("cell C2", why);
  }

  @Test
  void aRowStruckWholeIsNamed() {
    Run run =
        page(
            "",
            "<tr><td>2019-03-05<td>PR71V<td>375<tr><td><s>2019-03-05</s><td><s>PR71V</s><td><s>375</s>");
    assertThat(run.at("/totals/billed")).isEqualTo("375.00");
    assertThat(run.out()).contains("row 3: this row is struck through");
  }

  @Test
  void anAccountThatASpreadsheetCutIsRefused() {
    assertThat(audit("BAN,USOC,Amount / 5.02555E+12,PR71V,375").err()).contains("5.02555E+12");
    assertThat(Run.piping("id,state\n5.02555E+12,KY", "quote -").exit()).isEqualTo(2);
  }

  @Test
  void aDateWithNoYearNeedsOtherDatesToSettleIt() {
    assertThat(audit("Bill Date,USOC,Amount / Mar 25,PR71V,400").err())
        .contains("`Mar 25` has no year");
    assertThat(
            audit("Bill Date,From,Thru,USOC,Amount / Mar 25,3/25/19,4/24/19,PR71V,400")
                .each("/findings", "date", "difference"))
        .containsExactly("2019-03-25 25.00");
    assertThat(audit("Bill Month,USOC,Amount / Mar 19,PR71V,400").at("/totals/difference"))
        .isEqualTo("25.00");
  }

  @ParameterizedTest
  @CsvSource({
    "Total, 0.00, true",
    "Total, -375.00, true",
    "Total, 375.00, false",
    "Subtotal taxes, 0.00, false"
  })
  void aTotalOfZeroOrOfTheWrongSignIsChecked(String label, String total, boolean wrong) {
    Run run = audit("Date,USOC,Amount / 2019-03-05,PR71V,375 / ," + label + "," + total);
    assertThat(run.each("/notices", "code").contains("total-mismatch")).isEqualTo(wrong);
  }

  @Test
  void anXlsxNeedsNoRowNumbersNorUsualNames() throws IOException {
    byte[] book =
        SheetFile.XLSX.of(
            "id,state,date,term,interfaces / A,KY,2018-11-15,36,2 / A,KY,2018-11-15,^,1");
    byte[] bare =
        SheetFile.edited(
            SheetFile.edited(book, " r=\"[A-Z]*\\d+\"", ""),
            "worksheets/sheet1",
            "Worksheets/SHEET1");
    // 3 x (130 + 375 + 23 x 55) + 2 x 0.20
    assertThat(
            Run.piping(
                    SheetFile.edited(bare, "<c( s=\"\\d+\")?></c>", "<c/>"),
                    "quote - --format json")
                .at("/totals/monthly"))
        .isEqualTo("5310.40");
  }

  @Test
  void aBrokenDocumentOrRowSpoilsNoOther() {
    String yaml =
        "state: KY\n---\nstate: [KY\n---\n  state: KY\nterm: 36\n--- # last\nstate: KY\n...\n";
    assertThat(Run.piping(yaml, "batch --format json").each("", "status"))
        .containsExactly("ok", "invalid", "invalid", "ok");
    String csv = "id,state\n\"A\"x,KY\nB,KY\n\"C,KY\nD,KY\n";
    assertThat(Run.piping(csv, "batch --format json").each("", "status"))
        .containsExactly("invalid", "ok", "invalid", "ok");
  }
}
