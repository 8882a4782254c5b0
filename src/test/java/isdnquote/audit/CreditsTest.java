package isdnquote.audit;

import static isdnquote.audit.Bills.CONTRACT;
import static isdnquote.audit.Bills.HEADER;
import static isdnquote.audit.Bills.audited;
import static isdnquote.audit.Bills.outcome;
import static isdnquote.audit.Bills.table;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Discounts, reversals and claims, with no inventory. The interface is 375 and the B-channel 55;
 * six of one, or 138 of the other, earn 4%.
 */
class CreditsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          split month sets the tier     | 3/5,A,PR71V,,3/5,4/4,5,1800 / 3/5,B,PR71V,,3/5,3/19,1,180 / 3/5,B,PR71V,,3/20,4/4,1,192 | ''
          last part does not            | 3/5,A,PR71V,,3/5,4/4,5,1800 / 3/5,B,PR71V,,3/5,3/19,1,187.50 | missing-discount A -75.00
          nor parts of two circuits     | 3/5,A,PR71V,,3/5,4/4,5,1800 / 3/5,B,PR71V,,3/5,3/19,1,187.50 / 3/5,C,PR71V,,3/20,4/4,1,200 | missing-discount A -75.00
          nor of two USOCs              | 3/5,A,PR71V,,3/5,4/4,5,1800 / 3/5,B,PR71V,,3/5,3/19,1,187.50 / 3/5,B,1LD1E,,3/20,4/4,1,69.33 | missing-discount A -75.00
          absent month takes any tier   | 4/5,A,PR71V,,4/5,5/4,6,2160 / 4/5,B,PR71V,,1/5,2/4,1,360 / 4/5,C,PR71V,,1/5,2/4,1,375 | ''
          absent month beyond any tier  | 4/5,A,PR71V,,4/5,5/4,6,2160 / 4/5,B,PR71V,,1/5,2/4,1,330 | wrong-rate B -7.50
          back-billed at its own tier   | 1/5,A,PR71V,,1/5,2/4,6,2160 / 2/5,A,PR71V,,2/5,3/4,1,375 / 3/5,A,PR71V,,3/5,4/4,1,375 / 3/5,B,PR71V,,1/20,2/4,1,185.81 | ''
          undated discount              | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,Discount,,,,-90 | ''
          undated charge                | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Discount,3/5,4/4,,-80 | missing-discount A 10.00
          beside a part month           | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,,2/14,3/4,6,1368 / 3/5,A,PR71V,Discount,,,,-80 | missing-discount A 10.00
          dated, beside a back month    | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,,2/5,3/4,6,2160 / 3/5,A,PR71V,Discount,3/5,4/4,,-80 | missing-discount A 10.00
          undated, after a back month   | 3/5,A,PR71V,,2/5,3/4,6,2160 / 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,Discount,,,,-80 | missing-discount A 10.00
          undated, before a back month  | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,Discount,,,,-80 / 3/5,A,PR71V,,2/5,3/4,6,2160 | missing-discount A 10.00
          undated, above its charges    | 3/5,A,PR71V,Discount,,,,-80 / 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,A,PR71V,,2/5,3/4,6,2160 | missing-discount A 10.00
          one for two repeats           | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Discount,,,,-90 | duplicate A 2250.00
          one for each repeat           | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Discount,,,,-90 / 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Discount,,,,-90 | duplicate A 2160.00
          above two repeats             | 3/5,A,PR71V,Discount,,,,-90 / 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,,,,6,2250 | duplicate A 2250.00
          spare one reversed            | 2/5,A,PR71V,,,,6,2250 / 2/5,A,PR71V,Discount,,,,-90 / 2/5,A,PR71V,Discount,,,,-90 / 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Discount,,,,-90 / 4/5,A,PR71V,,3/5,4/4,6,2250 / 4/5,A,PR71V,Discount,3/5,4/4,,-90 / 4/5,A,PR71V,Reversal of discount,,,,90 | duplicate A 2160.00
          named for interfaces          | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7286.40 / 3/5,A,,Interface discount,,,,-80 | missing-discount A 10.00
          named for channels            | 3/5,A,PR71V,,,,6,2160 / 3/5,A,PR7BV,,,,138,7590 / 3/5,A,,Channel discount,,,,-300 | missing-discount A 3.60
          bare, beside other charges    | 3/5,A,PR71V,,,,6,2250 / 3/5,A,1LD1E,,,,6,780 / 3/5,A,PR7BV,Install,,,1,5 / 3/5,A,,Discount,,,,-80 | missing-discount A 10.00
          bare, for its circuit only    | 3/5,A,PR71V,,,,6,2250 / 3/5,B,PR7BV,,,,1,55 / 3/5,A,,Discount,,,,-80 | missing-discount A 10.00
          more than is earned           | 3/5,A,PR7BV,,,,138,7286.40 / 3/5,A,PR71V,,,,6,2250 / 3/5,A,,Discount,,,,-157.50 | unchecked -67.50
          for one circuit of two        | 3/5,A,PR71V,,,,3,1125 / 3/5,A,PR7BV,,,,69,3795 / 3/5,B,PR71V,,,,3,1125 / 3/5,B,PR7BV,,,,69,3795 / 3/5,A,,Discount,,,,-196.80 | missing-discount B 45.00; missing-discount B 151.80
          for one bill of two           | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Discount,,,,-393.60 / 4/5,A,PR71V,,,,6,2250 | missing-discount A 90.00
          a cent short                  | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Discount,,,,-393.59 | ''
          two cents short               | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Discount,,,,-393.58 | missing-discount A 0.02
          credit does not set the tier  | 3/5,A,PR71V,,3/5,4/4,5,1875 / 3/5,B,PR71V,,3/5,4/4,1,-375 | ''
          one for each circuit          | 3/5,A,PR71V,,,,3,1125 / 3/5,A,PR7BV,,,,69,3795 / 3/5,B,PR71V,,,,3,1125 / 3/5,B,PR7BV,,,,69,3795 / 3/5,A,,Discount,,,,-196.80 / 3/5,B,,Discount,,,,-196.80 | ''
          for the circuit that lacks it | 3/5,A,PR71V,,,,3,1080 / 3/5,B,PR71V,,,,3,1125 / 3/5,A,PR7BV,,,,69,3643.20 / 3/5,B,PR7BV,,,,69,3795 / 3/5,,,Discount,,,,-196.80 | ''
          rows with no circuit          | 3/5,,PR71E,,,,6,2182.50 / 3/5,,PR7BD,,,,69,2487.45 / 3/5,,PR7BD,,,,69,2487.45 | missing-discount null 149.25
          circuits on two cycles        | 3/5,A,PR71V,,3/5,4/4,3,1080 / 3/10,B,PR71V,,3/10,4/9,3,1080 | ''
          months near two bills         | 3/5,A,PR71V,,3/5,4/4,6,2160 / 3/25,C,PR71V,,3/25,4/24,1,375 / 5/25,B,PR71V,,3/12,4/11,1,360 / 5/25,D,PR71V,,3/18,4/17,1,375 | missing-discount D 15.00
          package credit                | 3/5,A,LQTTB,,,,1,551.70 / 3/5,A,LPEO1,Package discount,,,1,-7.60 / 3/5,A,LPEO1,,2/14,3/4,1,4.81 | ''
          """)
  void aDiscountIsTiedToItsChargeAndItsMonth(String name, String rows, String outcome) {
    assertThat(outcome(audited(rows, "")).strip()).isEqualTo(outcome);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          months are not netted         | 3/5,A,PR71V,,2/5,3/4,1,400 / 3/5,A,PR71V,,3/5,4/4,1,350 | wrong-rate A 25.00; wrong-rate A -25.00
          extra bill                    | 3/5,A,PR71V,,,,1,375 / 3/20,A,PR71V,,,,1,375 | duplicate A 167.30
          two different rows            | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR71V,Second,,,2,750 | ''
          same count, other words       | 3/5,A,PR7BV,North,,,10,550 / 3/5,A,PR7BV,South,,,10,550 | ''
          same count, same words        | 3/5,A,PR7BV,North,,,10,550 / 3/5,A,PR7BV,North,,,10,550 | duplicate A 550.00
          other words on a later bill   | 3/5,A,PR7BV,North,3/5,4/4,10,550 / 4/5,A,PR7BV,South,3/5,4/4,10,550 | duplicate A 550.00
          added and removed             | 2/5,A,PR71V,,2/5,3/4,1,375 / 3/5,A,PR71V,,2/14,3/4,1,237.50 / 3/5,A,PR71V,,2/24,3/4,1,-112.50 | ''
          first charge reversed         | 3/5,A,PR71V,,3/5,4/4,1,400 / 4/5,A,PR71V,,3/5,4/4,1,375 / 5/5,A,PR71V,,3/5,4/4,1,-400 | ''
          rebill reversed               | 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,3/5,4/4,1,400 / 5/5,A,PR71V,,3/5,4/4,1,-400 | ''
          excess on the fullest circuit | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR7BV,,,,30,1650 / 3/5,B,PR71V,,,,2,750 / 3/5,B,PR7BV,,,,44,2420 | wrong-quantity A 165.00
          excess on both circuits       | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR7BV,,,,25,1375 / 3/5,B,PR71V,,,,1,375 / 3/5,B,PR7BV,,,,25,1375 | wrong-quantity A 110.00; wrong-quantity B 55.00
          excess with no circuit        | 3/5,,PR71V,,,,1,375 / 3/5,,PR7BV,,,,20,1100 / 3/5,,PR7BV,,,,5,275 | wrong-quantity null 110.00
          full NFAS group               | 3/5,,PR71V,,,,20,6750 / 3/5,,PR7BV,,,,479,23710.50 | ''
          part month billed again       | 3/5,A,PR71V,,3/20,4/4,1,200 / 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,4/5,5/4,1,375 | duplicate A 200.00
          within a cent                 | 5/5,A,PR71V,,4/5,4/19,1,187.49 | ''
          short part too dear           | 4/5,A,PR71V,,3/6,3/10,1,66.96 | wrong-rate A 4.46
          adjustment with no period     | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR71V,Adjustment,,,1,20 | unchecked 20.00
          period of a year              | 3/5,A,PR71V,,,,1,375 / 3/5,A,1LD1E,,1/15/2018,1/14,1,130 | unchecked 130.00
          """)
  void aDayIsChargedOnceAndAUnitHasItsPlace(String name, String rows, String outcome) {
    assertThat(outcome(audited(rows, "")).strip()).isEqualTo(outcome);
  }

  /** Circuit A is billed on February 5 and goes on the 14th. At least 19/30 of 375 is owed back. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          refund                   | 4/5,A,PR71V,Refund,,,1,-237.50, | settled [missing-credit]
          prorated with no period  | 4/5,A,PR71V,Prorated,,,1,-237.50, | settled [missing-credit]
          removal with no USOC     | 4/5,,,Service removed,,,,-237.50, | settled [missing-credit]
          part of it               | 4/5,,,Service removed,,,,-100, | missing-credit A 137.50
          a payment is none        | 4/5,B,PR71V,,,,1,375, / 4/5,,,Payment,,,,-237.50, | missing-credit A 237.50 unchecked -237.50
          another circuit's        | 4/5,B,PR71V,Refund,,,1,-237.50, | missing-credit A 237.50 unchecked -237.50
          another USOC's           | 4/5,A,1LD1E,Refund,,,1,-80, | missing-credit A 157.50
          circuit's credit         | 4/5,A,,Credit,,,,-237.50, | settled [missing-credit]
          account's credit         | 4/5,,,Credit,,,,-237.50, | settled [missing-credit]
          another circuit's credit | 4/5,B,,Credit,,,,-237.50, | missing-credit A 237.50 unchecked -237.50
          """)
  void aCreditLessensWhatIsOwedByItsOwnAmount(String name, String credit, String outcome) {
    Run run =
        Run.piping(
            table(
                HEADER + ",Disconnect Date",
                "2/5,A,PR71V,,,,1,375,2/14 / 3/5,B,PR71V,,,,1,375, / " + credit),
            "audit - --format json " + CONTRACT);
    assertThat(outcome(run).strip()).isEqualTo(outcome);
  }

  @Test
  void withNoCircuitADisconnectionIsItsOwnRowsAlone() {
    assertThat(
            outcome(
                Run.piping(
                    table(
                        HEADER + ",Disconnect Date",
                        "3/5,,PR71V,,,,2,750, / 3/5,,PR71V,,,,1,375,2/1"),
                    "audit - --format json " + CONTRACT)))
        .isEqualTo("after-disconnect null 375.00");
  }

  @Test
  void reversalsAndSharedCreditsCountOnTheBillThatHasThem() {
    assertThat(
            audited(
                    "3/5,A,PR71V,,3/5,4/4,1,400 / 4/5,A,PR71V,,3/5,4/4,1,-400 /"
                        + " 4/5,A,PR71V,,3/5,4/4,1,375",
                    "")
                .each("/bills", "totals/billed", "totals/expected"))
        .containsExactly("400.00 400.00", "-25.00 -25.00");
    assertThat(
            audited(
                    "3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Discount,,,,-393.60",
                    "")
                .at("/totals/billed"))
        .isEqualTo("9446.40");
    assertThat(
            audited(
                    "3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,,PR71V,Discount,,,,-50",
                    "")
                .each("/findings", "billed", "expected", "message", "citation/paragraph"))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("1100.00 1080.00 The bill credits $25.00 where $45.00 is due.")
        .endsWith("A42.3.4.E.1.a");
  }

  @Test
  void aClaimSpansItsBillsAndARefundSettlesTheOldest() {
    Run run =
        Run.piping(
            table(
                "Invoice," + HEADER,
                "I6,6/5,A,PR71V,,6/5,7/4,1,400 / I4,4/5,A,PR71V,,4/5,5/4,1,400 /"
                    + " I3,3/5,A,PR71V,,3/5,4/4,1,400 / I5,5/5,A,PR71V,,5/5,6/4,1,400 /"
                    + " I6,6/5,A,PR71V,Refund,,,,-25"),
            "audit - --format json " + CONTRACT);
    assertThat(run.each("/claims", "from", "thru", "amount", "invoices/0", "invoices/2"))
        .containsExactly("2019-04-05 2019-07-04 75.00 I4 I6");
  }

  /**
   * A month at 1,283 is 908 too much. Sixteen days of it are credited as 684.27, where 187.50 * to
   * 200 is due.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          part of the month   | 4/5,A,PR71V,,3/20,4/4,1,-684.27 | 411.23
          whole month         | 4/5,A,PR71V,,3/5,4/4,1,-1283 | 0.00
          more than the month | 4/5,A,PR71V,,3/5,4/4,1,-1300 | 0.00
          at a lower rate     | 4/5,A,PR71V,,3/20,4/4,1,-200 | 895.50
          another circuit     | 4/5,B,PR71V,,3/5,4/4,1,-1283 | 908.00
          another USOC        | 4/5,A,1LD1E,,3/5,4/4,1,-453 | 455.00
          another month       | 4/5,A,PR71V,,2/5,3/4,1,-1283 | 908.00
          across two months   | 4/5,A,PR71V,,4/5,5/4,1,1283 / 5/5,A,PR71V,,3/20,5/4,1,-1967.27 | 409.62
          """)
  void whatACreditGaveBackIsNotClaimedAgain(String name, String later, String claimed) {
    Run run = audited("3/5,A,PR71V,,3/5,4/4,1,1283 / " + later, "");
    assertThat(run.at("/totals/claimed")).isEqualTo(claimed);
    assertThat(run.each("/claims", "amount")).doesNotContain("0.00");
  }

  @ParameterizedTest
  @CsvSource({"400, wrong-rate null 25.00", "'', unchecked 400.00"})
  void anAdjustmentIsCheckedIfItGivesItsDaysAndRate(String rate, String outcome) {
    assertThat(
            outcome(
                    Run.piping(
                        table(
                            "USOC,Description,From,Thru,Rate,Amount",
                            "PR71V,,3/5,4/4,,375 / PR71V,Adjustment,2/5,3/4," + rate + ",400"),
                        "audit - --format json --date 2019-03-05 " + CONTRACT))
                .strip())
        .isEqualTo(outcome);
  }

  @Test
  void aDiscountThatNamesNoUsocGoesToTheChargeThatLacksOne() {
    Run run =
        audited(
            "3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7286.40 / 3/5,A,1LD1E,,,,6,786 /"
                + " 3/5,,,Discount,,,,-80",
            "");
    assertThat(run.each("/claims", "code", "amount"))
        .containsExactly("missing-discount 10.00", "wrong-rate 6.00");
  }

  @Test
  void aPartMonthSaysWhatItAssumes() {
    Run run =
        audited(
            "3/5,A,PR71V,,3/5,4/4,7,2520 / 2/5,B,PR71V,,2/5,3/4,6,2160 /"
                + " 3/5,A,PR71V,,2/14,3/4,6,1575",
            "");
    assertThat(run.each("/notices", "code")).contains("proration-assumed");
    // 21/30 of six at 375 is 1,575, and 4% of that is 63.
    assertThat(run.each("/findings", "difference")).containsExactly("63.00");
    assertThat(run.each("/findings", "citation/paragraph", "message"))
        .singleElement()
        .asString()
        .startsWith("A42.3.4.E.1.a No usual proration gives the amount billed, with the discount");
  }

  @Test
  void aDiscountIsFoldedIntoOnlyTheRatesThatEarnIt() {
    // 384 is the 12-month rate less 4%, and 288 the negotiated one less 4%.
    assertThat(audited("3/5,A,PR71V,,,,6,2304", "").at("/findings/0/message"))
        .contains("That is the rate for 12-23 months.");
    assertThat(outcome(audited("3/5,A,PR71V,,,,6,1728", "--set contract-rates=PR71V=300")))
        .isEqualTo("wrong-rate A -72.00");
  }

  @Test
  void strictPricingDoesNotPassOverOneDoubtfulRate() {
    assertThat(
            Run.piping(
                    "usoc,kind,amount\nPR71V,monthly,8999\n1LD1E,one-time,875",
                    "audit - --state GA --term mtm --date 2024-06-01 --strict")
                .exit())
        .isEqualTo(4);
  }

  @Test
  void aDoubtfulRateIsPlacedAtTheRowThatNeedsIt() {
    StringBuilder bill = new StringBuilder("account,usoc,kind,amount\n");
    for (int account = 10; account < 60; account++) {
      bill.append(account).append(",PR71V,monthly,8999\n");
    }
    Run run =
        Run.piping(
            bill + "59,1LD1E,one-time,875\n",
            "audit - --state GA --term mtm --date 2024-06-01 --strict --format json");
    assertThat(run.each("/errors", "code", "where"))
        .containsExactly("uncertain-rate standard input, row 52");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not a wrong rate              | | 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,Prorated,,,1,-25 | | wrong-rate A 25.00 unchecked -25.00
          nor with a period and no USOC | | 3/5,A,PR71V,,3/5,4/4,1,400 / 4/5,A,,Prorated,3/20,4/4,,-25 | | wrong-rate A 25.00 unchecked -25.00
          a month after the end         | | 4/5,A,PR71V,,4/5,5/4,1,375,,3/20 / 5/5,A,PR71V,Prorated,,,,-100 | | after-disconnect A 275.00
          """)
  void aCreditForDaysOutOfServiceRepaysOnlyThose(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * The interface falls by $908.00, from month-to-month to a term, for 16 of the month's 31 days.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by its amount | {circuit: A, contract-start: 2018-06-01}, {circuit: A, term: 36, contract-start: 2019-03-20} | 3/5,A,PR71V,,3/5,4/4,1,1283 / 4/5,A,PR71V,,3/20,4/4,1,-468.65 / LATER | /claims amount |
          by its rate   | {circuit: A, contract-start: 2018-06-01}, {circuit: A, term: 36, contract-start: 2019-03-20} | 3/5,A,PR71V,,3/5,4/4,1,1283 / 4/5,A,PR71V,,3/20,4/4,1,-100,908 / LATER | /claims amount |
          """)
  void aCreditOfTheFallInRateRemovesNoUnit(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }
}
