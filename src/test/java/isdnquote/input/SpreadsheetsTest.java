package isdnquote.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.SheetFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing in a table is dropped or defaulted in silence. One PRI on 36 months is $1,770.20. */
class SpreadsheetsTest {
  private static final String AUDIT =
      "audit - --state KY --term 36 --contract-start 2018-01-15 --date 2018-12-15 --format json";
  private static final String SIX = "id,state,date,term,interfaces / A,KY,2018-11-15,36,";

  @TempDir Path folder;

  private static Run quote(byte[] file) {
    return Run.piping(file, "quote - --format json");
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "XLS", "ODS", "HTML"})
  void aMergedTermHoldsAndAHiddenRowCounts(SheetFile format) throws IOException {
    Run run = quote(format.of(SIX + "4 / ~A,KY,2018-11-15,^,2"));
    // 6 x 130 + 0.96 x (6 x 375 + 138 x 55) + 2 x 0.20
    assertThat(run.at("/totals/monthly")).isEqualTo("10226.80");
    assertThat(run.err()).contains("row 3: this hidden row is counted");
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "XLS", "ODS", "HTML"})
  void aRowOfNothingButMergedCellsIsRefused(SheetFile format) throws IOException {
    assertThat(quote(format.of(SIX + "4 / ^,^,^,^,^")).err())
        .contains("row 3: this row has nothing but cells merged from above");
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "ODS"})
  void aFormulaWithNoResultIsRefusedByItsAddress(SheetFile format) throws IOException {
    assertThat(quote(format.of(SIX + "=2*3")).err()).contains("cell E2 holds the formula `=2*3`");
    assertThat(Run.piping(format.of("usoc,amount / PR71V,=375+100"), AUDIT).err())
        .contains("cell B2");
    assertThat(quote(format.of("state,Notes / KY,=2*3")).exit()).isZero();
    assertThat(quote(format.of("state,id / KY,#REF!")).err()).contains("cell B2 holds the error");
  }

  @Test
  void anXlsFormulaIsCalculated() throws IOException {
    assertThat(quote(SheetFile.XLS.of(SIX + "=2*3")).at("/totals/monthly")).isEqualTo("10226.60");
  }

  @Test
  void aSavedZeroIsBelievedOnlyInAWorkbookThatWasCalculated() throws IOException {
    byte[] zero =
        SheetFile.edited(
            SheetFile.XLSX.of("state,date,term,miles,numbers / KY,2018-11-15,36,=5-5,=1"),
            "</f>",
            "</f><v>0</v>");
    assertThat(quote(zero).err()).contains("cell D2");
    byte[] calculated = SheetFile.edited(zero, "<f>1</f><v>0", "<f>1</f><v>1");
    assertThat(quote(calculated).at("/totals/monthly")).isEqualTo("1770.20");
    assertThat(
            quote(
                    SheetFile.edited(
                        calculated, "</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"))
                .err())
        .contains("cell D2");
  }

  @Test
  void strictWorkbooksAndIsoDateCellsAreRead() throws IOException {
    byte[] plain = SheetFile.XLSX.of("state,date,term / KY,43419,36");
    byte[] iso =
        SheetFile.edited(
            plain, "<c r=\"B2\"[^>]*><v>43419", "<c r=\"B2\" t=\"d\"><v>2018-11-15T00:00:00");
    assertThat(quote(iso).at("/date")).isEqualTo("2018-11-15");
    assertThat(
            quote(
                    SheetFile.edited(
                        iso,
                        "http://schemas.openxmlformats.org/(officeDocument|spreadsheetml)/2006",
                        "http://purl.oclc.org/ooxml/$1"))
                .at("/totals/monthly"))
        .isEqualTo("1770.20");
  }

  @Test
  void aSheetMayBeNamed() throws IOException {
    byte[] book =
        SheetFile.xlsx(
            Map.of(
                "Draft", List.of(List.of("state", "id"), List.of("KY", "old")),
                "Final", List.of(List.of("state", "id"), List.of("KY", "new"))));
    assertThat(quote(book).err()).contains("only sheet `Draft` is read", "`Final`");
    assertThat(Run.piping(book, "quote - --sheet final --format json").at("/id")).isEqualTo("new");
    assertThat(Run.piping(book, "quote - --sheet Last").err()).contains("use `Draft` or `Final`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,state,term / A,KY,36 / A,KY,                    | row 3: the term is empty
          id,state,term / A,KY, / A,KY,36                    | row 2: the term is empty
          {state: KY, services: [{term: 36}, {term: null}]}  | the term is empty
          id,state / A,KY / ~~~B,KY / ```C,KY                | 3 orders
          customer,state / Total Health,KY / Total,KY        | 2 orders
          id,name,state / A,Main,KY / A,Total Care, / A,Total, | row 4: skipped as a total row
          Sites,2018 / id,state / A,KY                       | row 1: skipped as a title
          id,state / A,KY / id,state,term / B,KY,36          | 1 ok, 1 invalid
          """)
  void whatIsPassedOverOrAssumedIsSaid(String text, String said) {
    assertThat(Run.piping(text.replace(" / ", "\n"), "batch").err()).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          usoc,qty,amount,description / PR7BV,23,1,265.00   | row 2: `1,265.00` looks like one number
          usoc,qty,amount,description / PR7BV,23,1,265      | row 2: `1,265` looks like one number
          usoc,qty,rate,amount / PR71V,1,375,375 / PR7BV,1,1,265.00, | row 3: `1,265.00` looks like one number
          usoc,amount / PR7BV,1,265.00                      | holds a comma
          """)
  void aNumberCutByItsCommaIsRefused(String bill, String said) {
    Run run = Run.piping(bill.replace(" / ", "\n"), AUDIT);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          usoc,description,qty,amount / PR71V,,1,375.00 / PR71V,Volume credit,,0.00 | 375.00
          usoc,qty,amount,charge type / PR71V,6,2250,Debit / PR71V,,90,Credit       | 2160.00
          usoc,qty,amount,D/C / PR71V,6,2250,D / PR71V,,90,C                        | 2160.00
          usoc,qty,amount / ="PR7BV",="23",="1,265.00"                              | 1265.00
          """)
  void aCorrectBillHasNoFindings(String bill, String billed) {
    Run run = Run.piping(bill.replace(" / ", "\n"), AUDIT);
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.at("/totals/billed")).isEqualTo(billed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state:\tKY\t# here\ndate:\t2018-11-15\nterm: \t36",
        "{\"$schema\": \"order.schema.json\", \"state\": \"KY\", \"date\": \"11152018\", \"term\":"
            + " 36}",
        "state: KY\ndate: 2018-11-15\nservices:\n- <<: [{term: 36}, {term: 12, interfaces: 1}]"
      })
  void yamlAndJsonAsPeopleWriteThem(String order) {
    assertThat(quote(order.getBytes(UTF_8)).at("/totals/monthly")).isEqualTo("1770.20");
  }

  @Test
  void aFolderRunNamesWhatItLeavesOutAndAMistypedInputKeepsTheOldOutput() throws IOException {
    Files.writeString(folder.resolve("a.yaml"), "state: KY");
    Path old = Files.writeString(folder.resolve("notes.txt"), "old");
    assertThat(Run.of("batch {}", folder).err()).contains("notes.txt: this file is not read");
    Run run = Run.of("batch nosuch.csv --output {}", old);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("nosuch.csv: no such file");
    assertThat(old).hasContent("old");
  }
}
