package isdnquote.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kentucky's 24-48 month rates: 130 for an access line, 375 an interface, 55 a B-channel. */
class InventoryCommandTest {
  private static final String HEADER = "circuit,usoc,quantity,amount / ";
  private static final String PRI =
      "C1,1LD1E,1,130 / C1,PR71V,1,375 / C1,PR7BV,23,1265 / C1,PR7TF,10,2";
  private static final String FLAGS = " --state KY --date 2019-07-05 ";

  @TempDir Path folder;

  private static Run inventory(String rows, String flags) {
    return Run.piping(rows.replace(" / ", "\n"), "inventory - --format json" + FLAGS + flags);
  }

  private static List<String> rows(Run run, String... keys) {
    return run.each("/orders/0/services", keys);
  }

  private static String totals(Run run) {
    return run.at("/totals/billed") + " " + run.at("/totals/priced");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "yaml"})
  void anOverchargeIsNotWrittenInAndTheAuditFindsIt(String format) throws IOException {
    Path bill =
        Files.writeString(
            folder.resolve("bill.csv"),
            (HEADER + PRI.replace("375", "475") + " / C1,9ZR,5,46 / " + PRI.replace("C1", "C2"))
                .replace(" / ", "\n"));
    Path file = folder.resolve("inventory." + format);
    assertThat(Run.of("inventory {} -o {}" + FLAGS, bill, file).prose())
        .contains(
            "It prices at $3,544.00 a month, and the paper charges $3,644.00",
            "matches no column",
            "9ZR",
            "`term` and `contract-start`, for C1 and C2");
    assertThat(Run.of("batch {} --format jsonl --date 2019-07-05", file).at("/totals/monthly"))
        .isEqualTo("3544.00");
    assertThat(
            Run.of("audit {} --order {} --format json" + FLAGS, bill, file)
                .each("/findings", "circuit", "usoc", "difference"))
        .containsExactly("C1 PR71V 100.00");
    assertThat(
            Run.of(
                    "terminate {} --set term=36 --set contract-start=2018-01-15 --on 2019-08-01",
                    file)
                .exit())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          453    | 1283 | 5497    | month-to-month | possible-contract
          135    | 400  | 1380    | 12-23          | contract
          130    | 1283 | 1100    | 24-48          | contract
          453    | 1283 | 1265    | month-to-month | possible-contract
          130    | 1283 | 1265    | 24-48          | contract
          202.50 | 600  | 2070    | 12-23 expired  | expired-contract
          120    | 340  | 1070.65 | 49-72          | contract
          100    | 200  | 230     | month-to-month | negotiated-rates
          """)
  void theTermIsTheColumnOfMostUsocsAndTheCheaperOfATie(
      String line, String port, String channels, String term, String need) {
    Run run =
        inventory(
            HEADER + "C1,1LD1E,1," + line + " / C1,PR71V,1," + port + " / C1,PR7BV,23," + channels,
            "");
    assertThat(rows(run, "term", "activity", "contract-rates"))
        .containsExactly(term + " existing ");
    assertThat(run.each("/needs", "code")).contains(need);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --term 36 --contract-start 2018-01-15 | 36 2018-01-15
          --term 36 --contract-end 2021-01-14   | 36 2018-01-15
          --term 12                             | 12-23
          --term 36 --contract-start 2020-01-15 | 24-48
          """)
  void aContractThatIsGivenIsWrittenForPriAlone(String flags, String contract) {
    Run run = inventory(HEADER + PRI + " / B1,LQTTB,1,551.70 / B1,LQGFX,2,329.20", flags);
    assertThat(rows(run, "term", "contract-start"))
        .map(String::strip)
        .containsExactly(contract, "month-to-month");
  }

  @Test
  void quantitiesFollowFromAmountsWhereTheBillHasNone() {
    Run run = inventory("usoc,amount / 1LD1E,260 / PR71V,750 / PR7BV,2200 / PR7TF,4", "");
    assertThat(rows(run, "interfaces", "b-channels", "numbers", "features"))
        .containsExactly("2 40 20 ");
  }

  @Test
  void circuitsThatCannotStandAloneJoinTheirService() {
    Run run =
        inventory(
            HEADER + PRI + " / C2,PR71V,1,375 / C2,PR7BV,24,1320 / T2,1LD1E,1,130 / ,PR7TF,90,18",
            "");
    assertThat(
            rows(
                run,
                "circuit/0",
                "circuit/1",
                "circuit/2",
                "interfaces",
                "signaling",
                "b-channels",
                "numbers"))
        .containsExactly("C1 C2 T2 2 nfas 47 100");
    assertThat(totals(run)).isEqualTo("3615.00 3615.00");
  }

  @Test
  void whatTheTariffForbidsIsLeftOutAndShown() {
    Run run =
        inventory(
            HEADER + PRI.replace("23,1265", "24,1320") + " / C1,PR71V,1,375 / C1,PR7GX,1,30", "");
    assertThat(totals(run)).isEqualTo("2232.00 1772.00");
    assertThat(run.each("/proof/0/charges", "usoc", "reason"))
        .anyMatch(row -> row.startsWith("PR71V It is billed more than once"))
        .anyMatch(row -> row.startsWith("PR7BV The row has 23"))
        .anyMatch(row -> row.startsWith("PR7GX It has no place"));
  }

  @Test
  void aServiceThatMayNotJoinTheOthersHasNoRow() {
    Run run = inventory(HEADER + "B1,LQTTB,1,551.70 / B1,LQGFX,2,329.20 / B2,LQ1AA,1,50", "");
    assertThat(rows(run, "circuit/0")).containsExactly("B1");
    assertThat(run.at("/proof/1/summary")).contains("No row is written", "share one plan");
  }

  @Test
  void unlikeServicesWithNoCircuitsEachGetARow() {
    Run run =
        inventory(
            "usoc,quantity,amount / 1LD1E,3,390 / PR71V,2,750 / PR7BV,46,2530 / PR71E,1,375 /"
                + " PR7BD,23,829.15",
            "");
    assertThat(rows(run, "option", "interfaces", "b-channels"))
        .containsExactly("voice-data 2 46", "inward-data 1 23");
  }

  @Test
  void aDiscountOnTheAccountIsProvedByItself() {
    String three = "C1,1LD1E,,3,390 / C1,PR71V,,3,1125 / C1,PR7BV,,69,3795 / C1,PR7TF,,1,0.20 / ";
    // 4% of 6 x 375 + 138 x 55.
    Run run =
        inventory(
            "circuit,usoc,description,quantity,amount / "
                + three
                + three.replace("C1", "C2")
                + ",,Volume discount,1,-393.60",
            "");
    assertThat(run.each("/proof", "billed", "priced"))
        .containsExactly("5310.20 5310.20", "5310.20 5310.20", "-393.60 -393.60");
  }

  @Test
  void aChangeOfCountAndAnEndAreWrittenWithTheirDays() {
    Run run =
        Run.piping(
            """
            account,date,circuit,usoc,quantity,amount,from,thru
            A,2019-05-05,C1,PR71V,1,375,2019-05-05,2019-06-04
            A,2019-05-05,C2,PR71V,1,375,2019-05-05,2019-06-04
            A,2019-06-05,C1,PR71V,2,750,2019-06-05,2019-07-04
            A,2019-07-05,C1,PR71V,2,250,2019-07-05,2019-07-14
            B,2019-06-05,,,1,1770,,
            """,
            "inventory - --state KY --format json");
    assertThat(rows(run, "circuit/0", "interfaces", "since", "disconnected"))
        .containsExactly("C1 1  ", "C1 2 2019-06-05 ", "C2 1  2019-06-05");
    assertThat(run.each("/left_out", "account")).containsExactly("B");
    assertThat(run.exit()).isEqualTo(4);
  }

  @Test
  void strictPricingRefusesStaleRatesAndBlamesNothingElse() {
    Run run =
        Run.piping(
            (HEADER + PRI).replace(" / ", "\n"),
            "inventory - --format json --strict --state KY --date 2024-01-01");
    assertThat(run.each("/errors", "code")).containsExactly("uncertain-rate");
  }

  @ParameterizedTest
  @CsvSource({"'1,770.00', 0, 1770.00", "'1,970.00', 4, ''"})
  void aPrintedRecordIsUsedOnlyIfItAddsUp(String total, int exit, String billed)
      throws IOException {
    Path record =
        Files.writeString(
            folder.resolve("record.txt"),
"""
CUSTOMER SERVICE RECORD
ACCOUNT NUMBER  502 555-0100            BILL DATE  07/05/2019
  QTY  USOC   DESCRIPTION            RATE      AMOUNT
CIRCUIT  55.IPZX.100001
    1  1LD1E  ACCESS LINE          130.00      130.00
    1  PR71V  INTERFACE            375.00      375.00
   23  PR7BV  B-CHANNEL             55.00    1,265.00
              TOTAL MONTHLY CHARGES          %s
"""
                .formatted(total));
    Run run = Run.of("inventory {} --state KY --format json", record);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.at("/totals/billed")).isEqualTo(billed);
    assertThat(run.out()).contains(exit == 0 ? "24-48" : "1,970.00");
  }

  @Test
  void aRangeThatLooksLikeADateIsWrittenWithItsUnit() {
    assertThat(Run.piping("usoc,amount\nPR71V,400", "inventory - --format csv" + FLAGS).out())
        .contains(",12-23 months,");
  }
}
