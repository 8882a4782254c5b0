package isdnquote.input.paper;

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
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kentucky's 24 to 48 month rates are $130 for an access line, $375 for an interface and $55 for a
 * B-channel.
 */
class TableShapesTest {
  private static final String CONTRACT = "--state KY --term 36 --contract-start 2018-01-15";

  @TempDir Path folder;

  private static Run audit(String rows) {
    return Run.piping(rows.replace(" / ", "\n"), "audit - --format json " + CONTRACT);
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"));
  }

  private static String findings(Run run) {
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    return String.join("; ", run.each("/findings", "date", "circuit", "code", "difference"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              Account,502-1,Bill Date,03/05/2019 / usoc,amount / Circuit: A1 / PR71V,475 | 2019-03-05 A1 wrong-rate 100.00
              usoc,amount / Account: 502-1  Bill Date: Mar 5 2019  Circuit: A1 / PR71V,475 | 2019-03-05 A1 wrong-rate 100.00
              usoc,amount / Circuit: A1 / Bill Date: 03/05/2019 / PR71V,475 / Bill Date: 04/05/2019 / PR71V,385 | 2019-03-05 A1 wrong-rate 100.00; 2019-04-05 null wrong-rate 10.00
              date,usoc,amount / Circuit: A1 / 03/05/2019,PR71V,375 / 04/05/2019,PR71V,475 / Circuit: B1 / 03/05/2019,PR71V,375 / 04/05/2019,PR71V,375 | 2019-04-05 A1 wrong-rate 100.00
              date,usoc,amount / Circuit: A1,,475.00 / 03/05/2019,PR71V,475 | 2019-03-05 A1 wrong-rate 100.00
              date,usoc,amount / 51.IPZX.600101..SC / 03/05/2019,PR71V,475 | 2019-03-05 51.IPZX.600101..SC wrong-rate 100.00
              date,usoc,amount / Charges for circuit 51.IPZX.600101..SC (continued) / 03/05/2019,PR71V,475 | 2019-03-05 51.IPZX.600101..SC wrong-rate 100.00
              Statement of March 5 2019 / usoc,amount / PR71V,475 | 2019-03-05 null wrong-rate 100.00
              Bill Date: 03/05/2019,Due Date: 04/01/2019 / usoc,amount / PR71V,475 / Rates as filed on 11/01/2018 | 2019-03-05 null wrong-rate 100.00
              date,circuit,usoc,amount / 03/05/2019,A,PR71V,375 / One-time charges / 03/05/2019,A,PR71V,120 | 2019-03-05 A wrong-rate 10.00
              date,circuit,usoc,amount / 03/05/2019,A,1LD1E,130 / ,,PR71V,475 / ,B,1LD1E,130 / ,,PR71V,375 | 2019-03-05 A wrong-rate 100.00
              bill month,usoc,amount / Mar 2019,PR71V,475 / Apr 2019,PR71V,375 | 2019-03-01 null wrong-rate 100.00
              ,2019, / usoc,Jan,Feb / PR71V,375,475 | 2019-02-01 null wrong-rate 100.00
              usoc,amount / Invoice 9001 dated 03/05/2019 / PR71V,375 / Invoice 9002 - April 5 2019 / PR71V,475 | 2019-04-05 null wrong-rate 100.00
          usoc,amount / Sheet 1: Mar 19 / PR71V,375 / Sheet 2: Apr 19 / PR71V,475 | 2019-04-01 null wrong-rate 100.00
          Account,Bill Date / 502-1,03/05/2019 / usoc,qty,amount / Annex (51.IPZX.600101) / PR71V,1,475 | 2019-03-05 51.IPZX.600101 wrong-rate 100.00
          usoc,amount / Circuit: A1 / Date: 03/05/2019 / PR71V,375 / Date: 04/05/2019 / PR71V,475 / Circuit: B1 / Date: 03/05/2019 / PR71V,375 / Date: 04/05/2019 / PR71V,375 | 2019-04-05 A1 wrong-rate 100.00
          date,usoc,amount / Circuit: A1 / 03/05/2019,PR71V,475 / Circuit: B1 / ,PR71V,375 / Summary by USOC / ,PR71V,850 / Total,,850 | 2019-03-05 A1 wrong-rate 100.00
          date,usoc,description,amount / Circuit: A1 / 03/05/2019,PR71V,,475 / Circuit: B1 / ,PR71V,,375 / Account level credits / ,,Refund,-10 / ,,Total credits,-10 | 2019-03-05 A1 wrong-rate 90.00
          date,circuit,usoc,description,amount / 04/05/2019,A,PR71V,,375 / 04/05/2019,A,PR71V,Back-billed Mar 5 thru Apr 4,475 | 2019-04-05 A wrong-rate 100.00
          date,usoc,description,amount / 03/05/2019,PR71V,,375 / ,,Total for circuit 51.IPZX.600101,375 / 03/05/2019,PR71V,,475 / ,,Total for circuit 51.IPZX.600102,475 | 2019-03-05 51.IPZX.600102 wrong-rate 100.00
          date,usoc,description,amount / ,,Total for circuit 51.IPZX.600101,475 / 03/05/2019,PR71V,,475 / ,,Total for circuit 51.IPZX.600102,375 / 03/05/2019,PR71V,,375 | 2019-03-05 51.IPZX.600101 wrong-rate 100.00
          date,usoc,amount / Circuit: 51.IPZX.600102 / D-channel backup for circuit 51.IPZX.600101 / 03/05/2019,PR71V,475 | 2019-03-05 51.IPZX.600102 wrong-rate 100.00
          Bill Date,Circuit,USOC,Sum of Qty,Sum of Amount / 03/05/2019,,,2,850 / ,A1,,1,375 / ,,PR71V,1,375 / ,B1,,1,475 / ,,PR71V,1,475 / Grand Total,,,2,850 | 2019-03-05 B1 wrong-rate 100.00
          Sum of Amount,Column Labels, / Row Labels,03/05/2019,04/05/2019 / 51.IPZX.600101,375,475 / PR71V,375,475 / 51.IPZX.600102,375,375 / PR71V,375,375 | 2019-04-05 51.IPZX.600101 wrong-rate 100.00
          ,,03/05/2019,,04/05/2019, / circuit,usoc,Qty,Amount,Qty,Amount / A1,PR7BV,23,1265,20,1200 | 2019-04-05 A1 wrong-rate 100.00
          BILL_DT,CKT_ID,USOC_CD,CHG_AMT / 03/05/2019,A1,PR71V,475 / 03/05/2019,A1,PR7C1,— | 2019-03-05 A1 wrong-rate 100.00
          date,Service ID,usoc,amount / 03/05/2019,51.IPZX.600101,PR71V,275 / 03/05/2019,51.IPZX.600102,PR71V,475 | 2019-03-05 51.IPZX.600101 wrong-rate -100.00; 2019-03-05 51.IPZX.600102 wrong-rate 100.00
          date,Mate,circuit,usoc,amount / 03/05/2019,51.IPZX.600101,A1,PR71V,475 | 2019-03-05 A1 wrong-rate 100.00
          <html><dl><dt>Circuit</dt><dd>A1</dd><dt>Bill date</dt><dd>03/05/2019</dd></dl><table><tr><th>usoc<th>amount<tr><td>PR71V<td>475</table> | 2019-03-05 A1 wrong-rate 100.00
          date,description,amount / 03/05/2019,PR71V interface,475 | 2019-03-05 null wrong-rate 100.00
              circuit,usoc,03/05/2019,04/05/2019,Total / A,PR71V,375,475,850 / B,PR71V,,375,375 / Total,,375,850,1225 | 2019-04-05 A wrong-rate 100.00
          """)
  void aValueMayBeGivenOnceForTheRowsBelow(String rows, String expected) {
    Run run = audit(rows);
    assertThat(findings(run)).isEqualTo(expected);
    assertThat(run.each("/notices", "code")).doesNotContain("total-mismatch");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              usoc,amount / Second cycle closing 04/05/2019 / PR71V,375 | row 2: `Second cycle closing 04/05/2019` has a date
              date,usoc,amount / Moved here from 51.IPZX.600101..SC last spring. / 03/05/2019,PR71V,375 | has a circuit
              date,usoc,amount / 03/05/2019,1LD1E,130 / 1 PR71V interface 475.00 | row 3: `1 PR71V interface 475.00` has a USOC
              date,usoc,amount / 03/05/2019,PR71V,375 / Summary / ,PR71V,750 | row 4: this summary is not the sum
          PR71V,475.00 / date,usoc,amount / 03/05/2019,1LD1E,130 | row 1
          """)
  void aRowThatCouldMoveMoneyAndHasNoRoleStopsTheRun(String rows, String message) {
    Run run = audit(rows);
    assertThat(run.at("/errors/0/code")).isEqualTo("ambiguous");
    assertThat(run.err().replaceAll("\\s+", " ")).contains(message);
  }

  @Test
  void ofSeveralSummariesThatDoNotAddUpTheFirstIsNamed() {
    StringBuilder rows = new StringBuilder("account,usoc,amount");
    for (int account = 1; account <= 30; account++) {
      rows.append(" / A%d,PR71V,375 / Summary by USOC / A%d,PR71V,380".formatted(account, account));
    }
    assertThat(audit(rows.toString()).err()).contains("row 4: this summary");
  }

  /** The term ends on January 14, 2021, and Monthly Extension is then 150% of $375. */
  @ParameterizedTest
  @CsvSource({"375,", "562.50,", "600,37.50"})
  void aMonthWithNoDayIsJudgedOnItsBestDay(String january, String claim) {
    Run run = audit("usoc,Dec 2020,Jan 2021,Feb 2021 / PR71V,375," + january + ",562.50");
    assertThat(run.at("/totals/claimed")).isEqualTo(claim == null ? "0.00" : claim);
    assertThat(run.at("/totals/difference")).isEqualTo(run.at("/totals/claimed"));
    assertThat(run.each("/notices", "code")).contains("billing-day-assumed");
  }

  @Test
  void aShortTotalIsSaidFirstAndChangesNothingElse() {
    String rows =
        "date,usoc,amount / "
            + "03/05/2019,1LD1E,130 / "
            + "03/05/2019,PR71V,375 / "
            + "Total,,1770 / "
            + "04/05/2019,PR71V,375 / "
            + "04/05/2019,1LD1E,130 / "
            + "04/05/2019,PR7BV,1265 / "
            + "Total,,1770";
    Run run = Run.piping(rows.replace(" / ", "\n"), "audit - " + CONTRACT);
    assertThat(run.exit()).isZero();
    assertThat(String.join(" ", run.out().lines().limit(5).toList()))
        .contains("row 4", "$1,770.00", "$505.00");
  }

  @Test
  void twoFilesThatDisagreeAreBothNamedInEitherOrder() throws IOException {
    Path one =
        file(
            "one.csv",
            "date,circuit,usoc,amount / 03/05/2019,A,1LD1E,130 / 03/05/2019,B,1LD1E,130 /"
                + " 03/05/2019,B,PR71V,375 / 03/05/2019,C,1LD1E,130");
    Path two =
        file(
            "two.csv",
            "date,circuit,usoc,amount / 03/05/2019,A,1LD1E,130 / 03/05/2019,B,1LD1E,130 /"
                + " 03/05/2019,C,1LD1E,130");
    Run run = Run.of("audit {} {} " + CONTRACT, one, two);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("one.csv", "two.csv", "PR71V")
        .isEqualTo(Run.of("audit {} {} " + CONTRACT, two, one).err());
  }

  @Test
  void anExportCutInTheMiddleOfACircuitIsJoinedToTheNext() throws IOException {
    Path one =
        file(
            "one.csv",
            "date,circuit,usoc,amount / 03/05/2019,A,1LD1E,130 / 03/05/2019,A,PR71V,475");
    Path two =
        file(
            "two.csv",
            "date,circuit,usoc,qty,amount / 03/05/2019,A,PR71V,1,475 / 03/05/2019,A,PR7BV,23,1265");
    Run run = Run.of("audit {} {} --format json " + CONTRACT, one, two);
    assertThat(findings(run)).isEqualTo("2019-03-05 A wrong-rate 100.00");
    assertThat(run.each("/read", "charges", "copies")).containsExactly("2 0", "1 1");
  }

  @Test
  void oneCircuitRepeatedAmongOthersIsADuplicate() {
    assertThat(
            findings(
                audit(
                    "date,circuit,usoc,amount / 03/05/2019,A,PR71V,375 / 03/05/2019,B,PR71V,375 /"
                        + " 03/05/2019,A,PR71V,375")))
        .isEqualTo("2019-03-05 A duplicate 375.00");
  }

  @Test
  void everyVisibleSheetIsReadOrNamed() throws IOException {
    List<String> header = List.of("account", "circuit", "usoc", "amount");
    Path book =
        Files.write(
            folder.resolve("bills 2019.xlsx"),
            SheetFile.xlsx(
                Map.of(
                    "March",
                        List.of(
                            header,
                            List.of("502-1", "A", "PR71V", "475"),
                            List.of("502-1", "A", "1LD1E", "130"),
                            List.of("502-1", "A", "PR7BV", "1265")),
                    "April",
                        List.of(
                            header,
                            List.of("502-1", "A", "PR71V", "385"),
                            List.of("502-1", "A", "1LD1E", "130"),
                            List.of("502-1", "A", "PR7BV", "1265")),
                    "Notes", List.of(List.of("Ask about the move")),
                    "Inventory",
                        List.of(
                            List.of("id", "circuit", "state", "term", "contract-start"),
                            List.of("502-1", "A", "KY", "36", "2018-01-15")))));
    Run all = Run.of("audit {} --order Inventory --format json", book);
    assertThat(all.at("/totals/claimed")).isEqualTo("110.00");
    assertThat(all.each("/read", "sheet")).containsExactly("April", "March");
    assertThat(String.join(" ", all.each("/notices", "message")))
        .contains("[Notes]", "[Inventory]");
    assertThat(
            Run.of("audit {} --order Inventory --sheet april --format json", book)
                .at("/totals/claimed"))
        .isEqualTo("10.00");
  }

  @Test
  void aDescriptionThatNamesOneElementStandsForItsUsoc() throws IOException {
    Path order =
        file(
            "order.csv",
            "id,circuit,state,term,contract-start,interfaces / 502-1,A,KY,36,2018-01-15,1");
    String rows =
        ("date,circuit,description,qty,amount / "
                + "03/05/2019,A,PRI access line,1,130 / "
                + "03/05/2019,A,B-channels,23,1380 / "
                + "03/05/2019,A,")
            .replace(" / ", "\n");
    Run named =
        Run.piping(rows + "ISDN interface,1,375", "audit - --format json --order {}", order);
    assertThat(findings(named)).isEqualTo("2019-03-05 A wrong-rate 115.00");
    assertThat(named.at("/findings/0/message")).contains("`B-channels` is taken for PR7BV");
    Run vague = Run.piping(rows + "Voice/Data,1,375", "audit - --format json --order {}", order);
    assertThat(findings(vague)).isEqualTo("2019-03-05 A wrong-rate 115.00");
    assertThat(vague.at("/totals/unchecked")).isEqualTo("375.00");
  }

  @Test
  void aNameGivesOnlyWhatIsBeyondDoubt() throws IOException {
    List<List<String>> table = List.of(List.of("usoc", "amount"), List.of("PR71V", "475"));
    Path download = file("ATT Feb 2019 (downloaded 2019-06-12).csv", "usoc,amount / PR71V,475");
    assertThat(findings(Run.of("audit {} --format json " + CONTRACT, download)))
        .isEqualTo("2019-02-01 null wrong-rate 100.00");
    Path circuits =
        Files.write(
            folder.resolve("2019-03-05.xlsx"),
            SheetFile.xlsx(Map.of("51.IPZX.600101", table, "51.IPZX.600102", table)));
    assertThat(Run.of("audit {} --format json " + CONTRACT, circuits).each("/claims", "circuit"))
        .containsExactly("51.IPZX.600101", "51.IPZX.600102");
    Path summed =
        Files.write(
            folder.resolve("bills 2019.xlsx"),
            SheetFile.xlsx(Map.of("Mar", table, "Summary", table)));
    assertThat(Run.of("audit {} --format json " + CONTRACT, summed).at("/totals/claimed"))
        .isEqualTo("100.00");
    Path winter =
        Files.write(
            folder.resolve("bills 2018-2019.xlsx"),
            SheetFile.xlsx(Map.of("Dec", table, "Jan", table)));
    assertThat(Run.of("audit {} " + CONTRACT, winter).err()).contains("add the year");
    assertThat(
            Run.of(
                    "audit {} {} " + CONTRACT,
                    download,
                    file("other.csv", "usoc,amount / 1LD1E,130"))
                .err())
        .contains("other.csv: this has no date");
  }

  @Test
  void describedChargesKeepACircuitThatIsNamedOnce() throws IOException {
    Path order =
        file(
            "order.csv",
            "id,circuit,state,term,contract-start / 502-1,A,KY,36,2018-01-15 /"
                + " 502-1,B,KY,36,2018-01-15");
    Path bill =
        file(
            "bill.csv",
            "Date: 03/05/2019 / circuit,description,qty,amount / A,Access line,1,130 /"
                + " ,Interface,1,375 / ,B-channels,23,1150 / B,Access line,1,130 / ,Interface,1,375"
                + " / ,B-channels,23,1380");
    assertThat(
            Run.of("audit {} --order {} --format json", bill, order)
                .each("/claims", "circuit", "amount"))
        .containsExactly("B 115.00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "usoc,Feb 2019,March / PR71V,375,400",
        "date,usoc,MRC,OCC / 03/05/2019,PR71V,400,-25"
      })
  void aColumnOfMoneyIsNotIgnored(String rows) {
    assertThat(audit(rows).at("/errors/0/code")).isEqualTo("ambiguous");
  }

  @Test
  void aChargeDatedBetweenTwoBillsOpensNoMonth() throws IOException {
    Path order = file("order.csv", "circuit,state,term,contract-start / A,KY,36,2018-01-15");
    Path bill =
        file(
            "bill.csv",
            "date,circuit,usoc,qty,amount / 3/5/2019,A,1LD1E,1,130 / ,A,PR71V,1,375 /"
                + " ,A,PR7BV,23,1265 / 3/25/2019,A,PR7TF,100,20");
    assertThat(findings(Run.of("audit {} --order {} --format json", bill, order))).isEmpty();
  }

  /** Three interfaces at $425, where the tariff has $375. */
  @Test
  void aDescribedChargeKeepsItsQuantity() throws IOException {
    Path order = file("order.csv", "state,term,contract-start,interfaces / KY,36,2018-01-15,3");
    Path bill =
        file(
            "bill.csv",
            "Month,Description,Qty,Rate,Amount / Mar-19,PRI access line,3,130,390 / Mar-19,PRI"
                + " interface,3,425,1275 / Mar-19,B-channels,69,55,3795 / Mar-19,State"
                + " tax,n/a,,20");
    assertThat(findings(Run.of("audit {} --order {} --format json", bill, order)))
        .isEqualTo("2019-03-01 null wrong-rate 150.00");
  }

  @Test
  void aLetterIsFromTheCustomerThatIsSet() throws IOException {
    Path letter = folder.resolve("letter.html");
    Run run =
        Run.of(
            "audit {} " + CONTRACT + " --set customer=Acme --dispute {}",
            file("bill.csv", "date,usoc,amount / 03/05/2019,PR71V,475"),
            letter);
    assertThat(run.err()).doesNotContain("no effect");
    assertThat(letter).content().contains("Acme");
  }

  /** Each service is 130 + 375 + 23 x 55 + 0.20 for its one number. */
  @Test
  void headingRowsAndTwoHeaderRowsServeAnInventoryToo() throws IOException {
    Run run =
        Run.of(
            "batch {} --format csv",
            file(
                "inventory.csv",
                "State: KY,Date: 2018-11-15 / "
                    + "name,Contract,Contract / "
                    + ",Term,Start / "
                    + "Account: 502-1 / "
                    + "Main,36,2018-01-15 / "
                    + "Annex,36,2018-01-15 / "
                    + "Account: 502-2 / "
                    + "Lab,36,2018-01-15"));
    assertThat(run.out())
        .contains("502-1,,KY,2018-11-15,ok,0.00,3540.40", "502-2,,KY,2018-11-15,ok,0.00,1770.20");
  }

  @Test
  void aBatchReadsEverySheetOnlyWhenAsked() throws IOException {
    List<String> header = List.of("id", "state", "date");
    Path book =
        Files.write(
            folder.resolve("orders.xlsx"),
            SheetFile.xlsx(
                Map.of(
                    "East",
                    List.of(header, List.of("E", "KY", "2018-11-15")),
                    "Notes",
                    List.of(List.of("None")),
                    "West",
                    List.of(header, List.of("W", "KY", "2018-11-15")))));
    assertThat(Run.of("batch {} --format csv", book).csv())
        .extracting(row -> row.get("id"))
        .containsExactly("E");
    assertThat(Run.of("batch {} --format csv --all-sheets", book).csv())
        .extracting(row -> row.get("id"))
        .containsExactly("E", "W");
  }
}
