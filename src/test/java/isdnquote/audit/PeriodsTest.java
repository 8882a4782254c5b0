package isdnquote.audit;

import static isdnquote.audit.Bills.CONTRACT;
import static isdnquote.audit.Bills.HEADER;
import static isdnquote.audit.Bills.audited;
import static isdnquote.audit.Bills.month;
import static isdnquote.audit.Bills.outcome;
import static isdnquote.audit.Bills.table;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.SheetFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kentucky's 24 to 48 month rates: access line 130, interface 375, B-channel 55. */
class PeriodsTest {
  private static final String INVENTORY =
      "id,circuit,state,term,contract-start,interfaces,disconnected";

  @TempDir Path folder;

  private Run against(String inventory, String header, String rows, String options)
      throws IOException {
    return Run.piping(
        table(header, rows),
        "audit - --format json --order {} " + options,
        Files.writeString(folder.resolve("i.csv"), table(INVENTORY, inventory)));
  }

  /**
   * February 14 to March 4 is 19 days: from 19/30 of 375, 237.50, to 21/30 by 30/360, 262.50. With
   * its own bill absent, it may have had up to 10% off.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a cent under a count                | 3/5,A,PR71V,,2/14,3/4,1,237.49                                           | ''
          a cent over the range               | 3/5,A,PR71V,,2/14,3/4,1,262.51                                           | ''
          under the range                     | 3/5,A,PR71V,,2/14,3/4,1,213.73 | wrong-rate A -0.02
          part billed whole                   | 3/5,A,PR71V,,2/14,3/4,1,375                                              | wrong-rate A 112.50
          lone credit                         | 3/5,A,PR71V,,2/14,3/4,1,-200 | ''
          month and a part                    | 3/5,A,PR71V,,2/14,4/4,1,612.50                                           | ''
          three months                        | 3/5,A,PR71V,,1/5,4/4,1,1200                                              | wrong-rate A 75.00
          prorated with no period             | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR71V,Prorated,,,1,99                       | unchecked 99.00
          part with no quantity               | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR7BV,,2/14,3/4,,801.17                     | unchecked 801.17
          contract's period                   | 3/5,A,PR71V,,,,1,375 / 3/5,A,1LD1E,,1/15/2018,1/14/2021,1,130            | unchecked 130.00
          before the term                     | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR71V,,12/5/2017,1/4/2018,1,1116            | unchecked 1116.00
          month billed again                  | 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,3/5,4/4,1,375                  | duplicate A 375.00
          part billed again                   | 2/5,A,PR71V,,2/5,3/4,1,375 / 3/5,A,PR71V,,2/14,3/4,1,237.50 / 3/5,A,PR71V,,3/5,4/4,1,375 | duplicate A 237.50
          long period overlaps                | 2/5,A,PR71V,,1/5,2/13,1,487.50 / 3/5,A,PR71V,,2/5,3/4,1,375 / 4/5,A,PR71V,,3/5,4/4,1,375 | duplicate A 112.50
          repeat reversed                     | 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,3/5,4/4,1,375 / 5/5,A,PR71V,,3/5,4/4,1,-375 | ''
          channels added                      | 2/5,A,PR7BV,,2/5,3/4,18,990 / 3/5,A,PR7BV,,2/14,3/4,3,104.50             | ''
          credit and its reversal             | 2/5,A,PR71V,,2/5,3/4,1,375 / 3/5,A,PR71V,,2/14,3/4,1,-237.50 / 3/5,A,PR71V,,2/14,3/4,1,237.50 | ''
          refund to the oldest                | 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,,,,1,400 / 5/5,A,PR71V,Refund,,,,-30  | wrong-rate A 20.00 settled [wrong-rate]
          refund beyond                       | 3/5,A,PR71V,,,,1,400 / 5/5,A,PR71V,Adjustment,,,,-30                     | unchecked -5.00 settled [wrong-rate]
          another circuit's refund            | 3/5,A,PR71V,,,,1,400 / 3/5,B,PR71V,Refund,,,,-25                         | wrong-rate A 25.00 unchecked -25.00
          refund before the charge            | 4/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,Refund,,,,-25                         | wrong-rate A 25.00 unchecked -25.00
          circuits are not netted             | 3/5,A,PR71V,,,,1,400 / 3/5,B,PR71V,,,,1,350                              | wrong-rate A 25.00; wrong-rate B -25.00
          account's discount                  | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,,PR71V,Discount,,,,-90 | ''
          account's discount short            | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,,PR71V,Discount,,,,-50 | missing-discount A 20.00; missing-discount B 20.00
          discount with no USOC               | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Volume discount,,,,-393.60 | ''
          bare credit as the discount         | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,,3/5,4/4,,-90                  | ''
          one discount for a month and a part | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,,2/14,3/4,6,1425 / 3/5,A,PR71V,Discount,,,,-147 | ''
          part month with no discount         | 3/5,A,PR71V,,3/5,4/4,6,2160 / 3/5,A,PR71V,,2/14,3/4,6,1575 | ''
          beyond capacity                     | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR7BV,,,,23,1265 / 3/5,B,PR71V,,,,1,375 / 3/5,B,PR7BV,,,,26,1430 | wrong-quantity B 110.00
          """)
  void withoutAnInventory(String name, String rows, String outcome) {
    assertThat(
            outcome(Run.piping(table(HEADER, rows), "audit - --format json " + CONTRACT)).strip())
        .isEqualTo(outcome);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one bill later            | 3/5,B,PR71V,,,,1,375                                                     | ''
          two bills later           | 3/5,B,PR71V,,,,1,375 / 4/5,B,PR71V,,,,1,375                              | missing-credit A 237.50
          credited                  | 3/5,B,PR71V,,,,1,375 / 4/5,A,PR71V,,2/14,3/4,1,-250                      | ''
          credited from a later day | 3/5,B,PR71V,,,,1,375 / 4/5,A,PR71V,,2/20,3/4,1,-162.50                   | missing-credit A 75.00
          prorated with no period   | 3/5,B,PR71V,,,,1,375 / 4/5,A,PR71V,Prorated,,,1,-250 | unchecked -12.50 settled [missing-credit]
          refunded                  | 3/5,B,PR71V,,,,1,375 / 4/5,A,PR71V,Refund,,,1,-237.50                    | settled [missing-credit]
          billed on                 | 3/5,A,PR71V,,3/5,4/4,1,375                                               | after-disconnect A 375.00
          all credited at once      | 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,2/14,4/4,1,-612.50 | ''
          """)
  void afterADisconnectionOnFebruary14(String name, String later, String outcome) {
    String rows = ("2/5,A,PR71V,,2/5,3/4,1,375 / " + later).replaceFirst("375 /", "375,2/14 /");
    assertThat(
            outcome(
                    Run.piping(
                        table(HEADER + ",Disconnect Date", rows),
                        "audit - --format json " + CONTRACT))
                .strip())
        .isEqualTo(outcome);
  }

  @Test
  void aMonthBilledInArrearsStopsAtTheDisconnection() {
    // Nine days are due, and 9/28 of 375 is the most that any convention gives.
    assertThat(
            outcome(
                Run.piping(
                    table(HEADER, "3/5,A,PR71V,,2/5,3/4,1,375"),
                    "audit - --format json --set disconnected=2019-02-14 " + CONTRACT)))
        .isEqualTo("after-disconnect A 254.46");
  }

  /** The term ends on 2019-01-14. Ten days at 400 and 21 at 600, of 31, are 535.48. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unsplit               | 1/5,A,PR71V,,1/5,2/4,1,400                                       | ''
          split in one row      | 1/5,A,PR71V,,1/5,2/4,1,535.48                                    | ''
          split in two          | 1/5,A,PR71V,,1/5,1/14,1,129.03 / 1/5,A,PR71V,,1/15,2/4,1,406.45  | ''
          credited and rebilled | 1/5,A,PR71V,,1/5,2/4,1,400 / 2/5,A,PR71V,,1/15,2/4,1,-270.97 / 2/5,A,PR71V,,1/15,2/4,1,406.45 | ''
          all at the new rate   | 1/5,A,PR71V,,1/5,2/4,1,600 | wrong-rate A 46.67
          """)
  void aMonthInWhichTheRateChangesMayBeSplit(String name, String rows, String outcome) {
    assertThat(
            outcome(
                Run.piping(
                    table(HEADER, rows),
                    "audit - --format json --state KY --term 12 --contract-start 2018-01-15")))
        .isEqualTo(outcome);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          counts not given            | X,A,KY,36,1/10,1,                          | 3/5,A,PR7TF,,,,40,8 / 3/5,A,1LN1A,,,,1,65 | ''
          extra channel               | X,A,KY,36,1/10,1,                          | 3/5,A,PR7BV,,,,1,55             | wrong-quantity A 55.00
          feature not ordered         | X,A,KY,36,1/10,1,                          | 3/5,A,PR7CN,,,,1,75             | not-ordered A 75.00
          stranger                    | X,A,KY,36,1/10,1,                          | 3/5,Z,PR71V,,,,1,999            | unchecked 999.00
          second circuit in part      | X,A,KY,36,1/10,1, / X,B,KY,36,1/10,1,      | 3/5,B,1LD1E,,,,1,130            | not-billed B -375.00; not-billed B -1265.00
          stranger may be the second  | X,A,KY,36,1/10,1, / X,B,KY,36,1/10,1,      | 3/5,Z,PR71V,,,,1,375            | unchecked 375.00
          before its contract         | X,A,KY,36,1/10,1, / X,B,KY,36,4/10,1,      | 3/5,B,PR71V,,,,1,1283           | unchecked 1283.00
          two circuits of one service | X,A;B,KY,36,1/10,2,                        | 3/5,B,PR71V,,,,1,375 / 3/5,B,PR7BV,,,,23,1265 | not-billed B -130.00
          installation too dear       | X,A,KY,36,1/10,1,                          | 3/5,A,1LD1E,Install,,,1,875 / 3/5,A,PR71V,Install,,,1,110 / 3/5,A,PR7BV,Install,,,23,138 | wrong-rate A 23.00
          installation too late       | X,A,KY,36,1/10/2018,1,                     | 3/5,A,1LD1E,Install,,,1,875     | not-ordered A 875.00
          installation on a renewal   | X,A,KY,12,1/10/2018,1, / X,A,KY,36,1/10,1, | 3/5,A,1LD1E,Install,,,1,875     | not-ordered A 875.00
          service charge              | X,A,KY,36,1/10,1,                          | 3/5,A,NRCPB,,,,1,65             | wrong-rate A 5.00
          after disconnection         | X,A,KY,36,1/10,1, / X,B,KY,36,1/10,1,2/5   | 3/5,B,PR71V,,,,1,375            | after-disconnect B 375.00
          """)
  void besideOneCorrectMonthOfCircuitA(String name, String inventory, String rows, String outcome)
      throws IOException {
    assertThat(outcome(against(inventory, HEADER, month("3/5", "A") + " / " + rows, "")).strip())
        .isEqualTo(outcome);
  }

  @Test
  void whatTheInventoryLacksIsNamedAndABadEntryHasItsPlace() throws IOException {
    String inventory = "X,A,KY,36,1/10,1, / Y,B,KY,36,1/10,1,";
    Run run =
        against(
            inventory,
            "BAN," + HEADER,
            ("X," + month("3/5", "A")).replace(" / ", " / X,")
                + " / X,3/5,Q,PR71V,,,,1,375 / W,3/5,C,PR71V,,,,1,375",
            "");
    assertThat(run.each("/notices", "message").toString())
        .contains("no circuit `Q` on account `X`", "no account `W`");
    assertThat(against(inventory, HEADER, month("3/5", "B"), "").each("/bills", "account"))
        .containsExactly("Y");
    assertThat(against(inventory + " / Z,C,KY,3x,1/10,1,", HEADER, month("3/5", "A"), "").err())
        .contains("i.csv, row 4: term");
  }

  @Test
  void aBriCircuitIsAuditedLikewise() throws IOException {
    Path inventory =
        Files.writeString(
            folder.resolve("bri.yaml"),
            "{state: KY, service: bri, circuit: B1, lines: 1, contract-start: 2019-02-14}");
    // 19/30 of 551.70 is 349.41.
    assertThat(
            outcome(
                Run.piping(
                    table(
                        HEADER,
                        "3/5,B1,LQTTB,,2/14,3/4,1,349.41 / 3/5,B1,LQTTB,,3/5,4/4,1,560 /"
                            + " 3/5,B1,LQGFX,,3/5,4/4,2,329.20"),
                    "audit - --format json --order {}",
                    inventory)))
        .isEqualTo("wrong-rate B1 8.30");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tax in the total      | USOC,Qty,Rate,Taxes,Total           | PR71V,1,375,22.50,397.50 / 1LD1E,1,140,8.40,148.40 | wrong-rate null 10.00 unchecked 30.90
          tax beside the amount | USOC,Qty,Rate,Taxes,Amount          | PR71V,1,375,22.50,375         | unchecked 22.50
          monthly and one-time  | USOC,Qty,MRC,NRC,Total              | PR71V,1,375,110,485           | ''
          total that differs    | USOC,Qty,MRC,NRC,Total              | PR71V,1,375,0,380             | unchecked 5.00
          discount column       | USOC,Qty,MRC,Discount               | PR71V,6,2250,-90              | ''
          discount in the total | USOC,Qty,Discount,Total             | PR71V,6,90,2160               | ''
          debit and credit      | USOC,Description,Qty,Debit,Credit   | PR71V,,6,2250, / PR71V,Volume,,,90 | ''
          contract rate         | USOC,Qty,Amount,Contract Rate       | PR71V,1,375,300               | wrong-rate null 75.00
          period in one cell    | USOC,Service Period,Amount          | PR71V,2/14-3/4,237.50         | ''
          start date alone      | USOC,Start Date,Amount              | PR71V,1/1/2010,375            | ''
          quantity implied      | USOC,Rate,Amount                    | PR7BV,55,1265                 | ''
          """)
  void amountsMayStandInSeveralColumns(String name, String header, String rows, String outcome) {
    assertThat(
            outcome(
                    Run.piping(
                        table(header, rows), "audit - --format json --date 2019-03-05 " + CONTRACT))
                .strip())
        .isEqualTo(outcome);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tax in doubt      | USOC,Taxes,Total       | PR71V,22.50,397.50    | whether the total includes the tax
          period backwards  | USOC,From,Thru,Amount  | PR71V,3/5,2/4,375     | row 2: the period ends on 2019-02-04
          last days overlap | USOC,From,Thru,Amount  | PR71V,1/5,2/5,375 / PR71V,2/5,3/5,375 / PR71V,3/5,4/5,375 | move each last day back
          unknown kind      | USOC,Kind,Amount       | PR71V,weekly,375      | row 2: kind: `weekly` is not a kind
          damaged PDF       | %PDF-1.7               | x                     | this PDF is damaged
          """)
  void aFileThatCannotBeReadSaysWhy(String name, String header, String rows, String message) {
    Run run = Run.piping(table(header, rows), "audit - --date 2019-03-05 " + CONTRACT);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theInventoryMayBeAnotherSheetOfTheBill() throws IOException {
    Function<String, List<List<String>>> cells =
        text -> text.lines().map(line -> List.of(line.split(",", -1))).toList();
    Path book =
        Files.write(
            folder.resolve("year.xlsx"),
            SheetFile.xlsx(
                Map.of(
                    "Charges",
                    cells.apply(table(HEADER, month("3/5", "A").replace("375", "400"))),
                    "Assets",
                    cells.apply(table(INVENTORY, "X,A,KY,36,1/10,1,")))));
    for (Run run :
        List.of(
            Run.of("audit {} --order {} --format json", book, book),
            Run.of("audit {} --order Assets --format json", book),
            Run.of("audit {} --order-sheet Assets --format json", book))) {
      assertThat(outcome(run)).isEqualTo("wrong-rate A 25.00");
    }
  }

  @Test
  void theDisputeHoldsOnlySoundClaims() throws IOException {
    Path letter = folder.resolve("letter.html");
    Path rows = folder.resolve("claims.csv");
    String example = "audit examples/bills/year.csv --order examples/inventory.csv --dispute {}";
    assertThat(Run.of(example, letter).exit()).isEqualTo(1);
    // Two months at 7,233 for 2,872.50; a month after disconnection; 5 x 55.
    assertThat(Files.readString(letter))
        .contains("$8,721.00", "$7,233.00", "$275.00", "A42.3.2.A.5", "Example Clinic", "1903-0100")
        .doesNotContainPattern("(?i)rows? \\d");
    Run.of(example, rows);
    assertThat(
            new Run(0, Files.readString(rows), "")
                .csv().stream()
                    .filter(row -> row.get("circuit").endsWith("1"))
                    .map(row -> row.get("invoice") + " " + row.get("amount")))
        .containsExactly("1903-0100 4360.50", "1904-0100 4360.50");

    Run stale =
        Run.piping(
            "circuit,usoc,amount\nOLD,PR71V,1500\nLOW,1LD1E,400",
            "audit - --state KY --term mtm --date 2022-01-05 --dispute {}",
            letter);
    assertThat(stale.err()).contains("Held back: $217.00");
    assertThat(Files.readString(letter)).contains("no claim").doesNotContain("OLD", "LOW");
  }

  /** Four days of March, in a billing month of 28: 4/28 of 375 is more than any other share. */
  @Test
  void aPartMonthMayBeItsShareOfTheBillingMonth() {
    assertThat(outcome(audited("3/5,A,PR71V,,3/1,3/4,1,60", ""))).isEqualTo("wrong-rate A 6.43");
  }

  /** Four days are due, and 4/28 of 375 is 53.57. */
  @Test
  void aPartMonthBilledInArrearsStopsAtTheDisconnection() {
    assertThat(outcome(audited("3/5,A,PR71V,,2/10,3/4,1,287.50", "--set disconnected=2019-02-14")))
        .isEqualTo("after-disconnect A 233.93");
  }

  @Test
  void aBareCreditAfterADisconnectionIsARefund() {
    Run run =
        audited(
            "2/5,A,PR71V,,2/5,3/4,1,375 / 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,,,1,-375",
            "--set disconnected=2019-03-05");
    assertThat(outcome(run).strip()).isEqualTo("settled [after-disconnect]");
  }

  @Test
  void refundsApplyInDateOrderAndComeOffTheBilledTotal() {
    Run run =
        audited(
            "4/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,Refund,,,,-25 / 3/5,A,PR71V,,,,1,400 /"
                + " 3/5,A,PR71V,Refund,,,,-25",
            "");
    assertThat(outcome(run).strip()).isEqualTo("settled [wrong-rate, wrong-rate]");
    assertThat(run.at("/totals/billed")).isEqualTo("750.00");
  }
}
