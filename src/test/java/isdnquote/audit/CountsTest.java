package isdnquote.audit;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts that change within a month. March 20 to April 4 is 15/30 to 16/30 of a month, and March 5
 * to 19 is 15/31 to 15/30. A B-channel is 55, or under T12 60.
 */
class CountsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no credit                   | {T36, circuit: A, b-channels: 20}, {T36, circuit: A, b-channels: 10, since: 2019-03-20} | 3/5,A,PR7BV,,3/5,4/4,20,1100 / LATER | /claims code amount | missing-credit 275.00
          short refund                | {T36, circuit: A, b-channels: 20}, {T36, circuit: A, b-channels: 10, since: 2019-03-20} | 3/5,A,PR7BV,,3/5,4/4,20,1100 / 4/5,A,PR7BV,Refund,3/20,4/4,,-260 / LATER | /claims code amount | missing-credit 15.00
          fall and then disconnection | {T36, circuit: A, b-channels: 20}, {T36, circuit: A, b-channels: 10, since: 2019-03-10, disconnected: 2019-03-20} | 3/5,A,PR7BV,,3/5,4/4,20,1100 / LATER | /findings message | *The count fell on 2019-03-10, and the 26 days*
          in arrears, too much        | {T36, circuit: A, b-channels: 20}, {T36, circuit: A, b-channels: 10, since: 2019-03-20} | 4/5,A,PR7BV,,3/5,4/4,20,1100 | | wrong-quantity A 256.67
          in arrears, right           | {T36, circuit: A, b-channels: 20}, {T36, circuit: A, b-channels: 10, since: 2019-03-20} | 4/5,A,PR7BV,,3/5,4/4,20,806.70 | |
          """)
  void aCountThatFallsIsCreditedFromItsDay(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          next bill absent   | {T36, circuit: A, b-channels: 10}, {T36, circuit: A, b-channels: 20, since: 2019-03-20} | 3/5,A,PR7BV,,3/5,4/4,10,550 | |
          next bill lacks it | {T36, circuit: A, b-channels: 10}, {T36, circuit: A, b-channels: 20, since: 2019-03-20} | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,4/5,5/4,20,1100 | | wrong-quantity A -275.00
          """)
  void aCountThatRisesIsDueOnceTheNextBillIsHere(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          against the inventory          | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,3/5,4/4,20,1100 / 4/5,A,PR7BV,Service removed,3/20,4/4,5,-137.50 / 4/5,A,PR7BV,,4/5,5/4,20,1100 | |
          at the second service's rate   | {T36}, {T12} | 3/5,,PR7BV,,3/5,4/4,10,550 / 3/5,,PR7BV,,3/5,4/4,10,600 / 3/5,,PR7BV,Service removed,3/20,4/4,5,-160 | |
          for an absent bill             | {T36, b-channels: 10}, {T12, b-channels: 20} | 4/5,,PR7BV,,4/5,5/4,10,550 / 4/5,,PR7BV,,4/5,5/4,20,1200 / 4/5,,PR7BV,Service removed,3/20,4/4,5,-160 | |
          refund with a rate             | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,Refund,3/5,4/4,2,-110,55 | |
          at a low rate                  | | 3/5,A,PR7BV,,3/5,4/4,10,500 / 4/5,A,PR7BV,Service removed,3/20,4/4,5,-125 | | wrong-rate A -28.33
          difference for part of a month | | 3/5,A,PR71V,,3/5,4/4,1,400 / 4/5,A,PR71V,,3/20,4/4,1,-12.50 | | wrong-rate A 12.50
          one unit at the right rate     | | 3/5,A,PR71V,,3/5,4/4,2,1500 / 4/5,A,PR71V,,3/5,4/4,1,-375 | | wrong-rate A 375.00
          """)
  void aRowThatRemovesUnitsIsBelievedAndCheckedAtTheirRate(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * The interface is 400 on a 12-month term, and 600 once that has expired. Service ends on March
   * 20, so at least half of the month is unused.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          expires after, in full       | 2018-03-25 | 3/5,A,PR71V,,3/5,4/4,1,400,,3/20 | -206.45 | |
          expires after, short         | 2018-03-25 | 3/5,A,PR71V,,3/5,4/4,1,400,,3/20 | -150 | | missing-credit A 50.00
          expires before, short        | 2018-03-12 | 3/5,A,PR71V,,3/5,4/4,1,400,,3/20 | -150 | | missing-credit A 50.00
          expires before, far short    | 2018-03-12 | 3/5,A,PR71V,,3/5,4/4,1,400,,3/20 | -50 | | missing-credit A 150.00
          split month, in full         | 2018-03-12 | SPLIT | -309.68 | |
          split month, at the old rate | 2018-03-12 | SPLIT | -206.45 | /findings code message | missing-credit *for 1 at $600.00 a month*
          """)
  void aCreditGivesBackWhatItsDaysWereChargedWhenTheRateChanges(
      String name, String start, String charges, String credit, String part, String expected)
      throws IOException {
    String split = "3/5,A,PR71V,,3/5,3/11,1,90.32,,3/20 / 3/5,A,PR71V,,3/12,4/4,1,464.52,,3/20";
    WorkedBill.check(
        "--term 12 --contract-start " + start,
        charges.replace("SPLIT", split)
            + " / 4/5,A,PR71V,Service removed,3/20,4/4,1,"
            + credit
            + " / LATER",
        part,
        expected);
  }

  /** January 30 to February 27 is 29 of 31 days here, which at 375 a month is 350.81. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          credited as a part           | | 1/28,A,PR71V,,1/28,2/27,1,375,,1/30 / 2/28,A,PR71V,Service removed,1/30,2/27,1,-350.81 / 3/28,B,PR7C1,,,,1,0 | |
          credited as a month          | | 1/28,A,PR71V,,1/28,2/27,1,375,,1/30 / 2/28,A,PR71V,Service removed,1/30,2/27,1,-375 / 3/28,B,PR7C1,,,,1,0 | |
          credited short               | | 1/28,A,PR71V,,1/28,2/27,1,375,,1/30 / 2/28,A,PR71V,Service removed,1/30,2/27,1,-300 / 3/28,B,PR7C1,,,,1,0 | | missing-credit A 50.00
          added as a part              | | 2/28,A,PR71V,,1/30,2/27,1,350.81 / 2/28,A,PR71V,,2/28,3/27,1,375 | |
          added beside another circuit | | 1/28,B,PR71V,,1/28,2/27,1,375 / 2/28,A,PR71V,,1/30,2/27,1,350.81 / 2/28,A,PR71V,,2/28,3/27,1,375 | |
          on a cycle of the 30th       | | 1/30,A,PR71V,,1/30,2/27,1,350.81 / 2/28,A,PR71V,,2/28,3/29,1,375 | | wrong-rate A -24.19
          """)
  void daysThatEndWithFebruaryMayBePartOfAMonth(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** Eleven of 30 days at 300 is 110, which is also what an interface costs to install. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count falls back as the next month begins | {T36, circuit: A, interfaces: 1}, {T36, circuit: A, interfaces: 2, since: 2019-03-20}, {T36, circuit: A, interfaces: 1, since: 2019-04-05} | 3/5,A,PR7BV,,3/5,4/4,23,1265 / 4/5,A,PR7BV,Service added,3/20,4/4,23,674.67 / 4/5,A,PR7BV,,4/5,5/4,23,1265 | |
          credit equals the installation            | --set contract-rates=PR71V=300 | 3/5,A,PR71V,Installation,,,1,110 / 4/5,A,PR71V,,4/5,5/4,1,300,,4/24 / 5/5,A,PR71V,Service removed,4/24,5/4,1,-110 / 6/5,B,PR7C1,,,,1,0 | |
          """)
  void aCoincidenceMakesNoFinding(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** A channel is 55 on this term, 60 on a 12-month one and 239 month-to-month. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multiple of the rate | 3/5,A,PR7BV,,,,,1265 |
          near one unit's rate | 3/5,A,PR7BV,,,,,60 | wrong-rate A 5.00
          another plan's rate  | 3/5,A,PR7BV,,,,,239 | wrong-rate A 184.00
          neither              | 3/5,A,PR7BV,,,,,1495 / 3/5,A,PR71V,,,,,375 | unchecked 1495.00
          """)
  void aRowWithNoQuantityIsOneUnitOnlyIfItCouldBe(String name, String rows, String expected)
      throws IOException {
    WorkedBill.check("", rows, null, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          it could hold the credit | 3/5,A,PR71V,,3/5,4/4,1,375,,3/20 / 4/5,A,PR71V,,4/5,5/4,1,375 / 5/5,A,PR71V,Reversal,4/5,5/4,1,-375 | | missing-credit A 187.50
          right rebill             | 3/5,A,PR71V,,3/5,4/4,1,1283 / 4/5,A,PR71V,,4/5,5/4,1,375 / 4/5,A,PR71V,Reversal,3/5,4/4,1,-1283 / 4/5,A,PR71V,Rebill,,,1,375 | |
          wrong rebill             | 3/5,A,PR71V,,3/5,4/4,1,1283 / 4/5,A,PR71V,,4/5,5/4,1,375 / 4/5,A,PR71V,Reversal,3/5,4/4,1,-1283 / 4/5,A,PR71V,Rebill,,,1,400 | /findings code from difference | wrong-rate 2019-03-05 25.00
          it leaves no gap         | 2/5,A,PR71V,,2/5,3/4,1,375 / 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,4/5,5/4,1,375 / 4/5,A,PR71V,Reversal,3/5,4/4,1,-375 | /notices code |
          """)
  void aBillThatWasReversedWholeIsStillAtHand(
      String name, String rows, String part, String expected) throws IOException {
    WorkedBill.check("", rows, part, expected);
  }

  /**
   * Twelve PRIs earn 7% on their channels. The rate rose from 208 to 239 on November 1, and fell to
   * 55 with the new term.
   */
  @Test
  void aCreditForAFallInRateRemovesNoUnits() throws IOException {
    WorkedBill.check(
        "{circuit: A, interfaces: 12, contract-start: 2018-01-05}, {circuit: A, interfaces: 12,"
            + " term: 36, contract-start: 2018-11-17}",
        "2018-10-24,A,PR7BV,,,,276,53389.44,193.44 / 2018-11-24,A,PR7BV,Rate"
            + " change,2018-11-01,2018-11-23,276,6100.43,28.83 / 2018-11-24,A,PR7BV,Rate"
            + " change,2018-11-17,2018-11-23,276,-11020.13,171.12 /"
            + " 2018-11-24,A,PR7BV,,,,276,14117.40,51.15",
        null,
        null);
  }

  /** March is billed at a wrong rate, and April's bill reverses it. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          only row, right          | 4/5,A,PR7BV,,,,10,550 |
          only row, wrong          | 4/5,A,PR7BV,,,,10,600 | wrong-rate 2019-04-05 50.00
          row on a later bill      | 4/5,A,PR7BV,,,,10,600 / 5/5,A,PR7BV,,,,10,550 | wrong-rate 2019-04-05 50.00
          row for another month    | 4/5,A,PR7BV,,,,10,600 / 4/5,A,PR7BV,,2/5,3/4,10,550 | wrong-rate 2019-04-05 50.00
          spare beside more units  | 4/5,A,PR7BV,,,,20,1100 / 4/5,A,PR7BV,Rebill,,,10,600 | wrong-rate 2019-03-05 50.00
          spare beside fewer units | 4/5,A,PR7BV,,,,5,275 / 4/5,A,PR7BV,Rebill,,,10,600 | wrong-rate 2019-03-05 50.00
          month already rebilled   | 4/5,A,PR7BV,,,,10,550 / 4/5,A,PR7BV,,,,10,550 / 4/5,A,PR7BV,,3/5,4/4,10,550 | duplicate 2019-04-05 550.00
          """)
  void onlyASpareRowIsTakenForTheRebill(String name, String april, String expected)
      throws IOException {
    WorkedBill.check(
        "",
        "3/5,A,PR7BV,,3/5,4/4,10,2390 / 4/5,A,PR7BV,Reversal,3/5,4/4,10,-2390 / " + april,
        "/claims code from amount",
        expected);
  }

  @Test
  void creditsToTheAccountAddUpOnOneOvercharge() throws IOException {
    WorkedBill.check(
        "",
        "2/5,A,PR71V,,,,1,400 / 3/5,,,Refund,,,,-10 / 3/5,,,Refund,,,,-11",
        null,
        "wrong-rate A 4.00");
  }

  /** Two channels are owed at least 55, and 40 is given. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          charges go on                | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,2,-40 / 4/5,A,PR7BV,,4/5,5/4,10,550 | | unchecked -40.00
          another circuit goes on      | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,2,-40 / 4/5,B,PR7BV,,4/5,5/4,10,550 / 5/5,B,PR7C1,,,,1,0 | | missing-credit A 15.00
          another USOC goes on         | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,2,-40 / 4/5,A,PR7TF,,4/5,5/4,5,1 / 5/5,B,PR7C1,,,,1,0 | | missing-credit A 15.00
          only an installation follows | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,2,-40 / 4/5,A,PR7BV,Install,,,1,5 / 5/5,B,PR7C1,,,,1,0 | | missing-credit A 15.00
          """)
  void aBareCreditRemovesUnitsOnlyIfTheirChargesStop(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no inventory            | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,12,330 / 4/5,A,PR7BV,,4/5,5/4,10,550 | /findings from thru difference message | 2019-03-20 2019-04-04 330.00 The bill counts 22 where 10 would be right: that is the count of the full months before and after.
          inventory with no count | {T36, circuit: A} | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,12,330 / 4/5,A,PR7BV,,4/5,5/4,10,550 | /findings difference message | *330.00 The bill counts 22 where 10 would be right: that is the count of the full months*
          inventory's count       | {T36, circuit: A, b-channels: 10} | 3/5,A,PR7BV,,3/5,3/19,10,275 / 4/5,A,PR7BV,,3/20,4/4,15,412.50 | /claims amount from invoices/0 | 137.50 2019-03-20 *
          split month             | | 3/5,A,PR7BV,,3/5,3/19,10,275 / 4/5,A,PR7BV,,3/20,4/4,15,412.50 / 4/5,A,PR7BV,,4/5,5/4,10,550 | /findings date difference | 2019-04-05 137.50
          next month repeated     | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,5,137.50 / 4/5,A,PR7BV,,4/5,5/4,10,550 / 4/5,A,PR7BV,,4/5,5/4,10,550 | | wrong-quantity A 137.50; duplicate A 550.00
          came and went           | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/10,3/19,5,91.67 / 4/5,A,PR7BV,,4/5,5/4,10,550 | |
          """)
  void aPartMonthIsHeldToTheFullMonthsBesideIt(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * The interface is 375. Under --term 12 it was billed at 400 on January 5, and is 600 from the
   * 15th.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day from the bill        | {T36, circuit: A, interfaces: 2} | 3/5,A,PR71V,,3/5,4/4,2,750,,3/20 / LATER | /claims code amount | missing-credit 375.00
          days short               | {T36, circuit: A, interfaces: 1, disconnected: 2019-03-20} | 3/5,A,PR71V,,3/5,3/9,1,62.50 / 3/5,A,1LD1E,,3/5,4/4,1,130 | | wrong-quantity A -118.95
          in a month that expires  | --term 12 | 1/5,A,PR71V,,1/5,2/4,1,400,,1/20 / 2/5,A,PR71V,Service removed,1/20,2/4,1,-100 / 3/5,B,PR7C1,,,,1,0 | | missing-credit A 100.00
          billed late in the month | | 3/25,A,PR71V,,3/5,4/4,1,375,,3/20 | |
          days wholly after        | | 3/5,A,PR71V,,3/25,4/4,1,125,,3/20 | |
          on the first day         | | 3/5,A,PR71V,,3/5,4/4,1,400,375,3/5 | /findings difference message | 400.00 The service was disconnected by 2019-03-05, so nothing is due from then.
          two months, discounted   | | 3/5,A,PR71V,,3/5,5/4,6,4800,,4/5 / 3/5,A,PR71V,Discount,3/5,5/4,,-192 | | wrong-rate A 54.00; after-disconnect A 2304.00
          discount taken back      | | 3/5,A,PR71V,,3/5,4/4,6,2160,,3/20 / 4/5,A,PR71V,Service removed,3/20,4/4,6,-900 / 4/5,A,PR71V,Discount,3/20,4/4,,36 / LATER | /findings billed expected message | -864.00 -1080.00 The service was disconnected by 2019-03-20, and*
          second of two months     | | 3/5,A,PR71V,,3/5,5/4,1,750,,4/20 / LATER / 6/5,A,PR7C1,,,,1,0 | /claims code from thru | missing-credit 2019-04-20 2019-05-04
          """)
  void nothingIsDueAfterADisconnection(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          across two circuits     | {T36, circuit: A;B, interfaces: 3} | 3/5,A,PR71V,,,,1,375 / 3/5,B,PR71V,,,,1,375 | | wrong-quantity B -375.00
          cheaper service first   | {T36, b-channels: 10}, {T12, b-channels: 10} | 3/5,,PR7BV,,,,10,600 / 3/5,,PR7BV,,,,5,250 | | wrong-rate null -25.00; wrong-quantity null -275.00
          dearer service first    | {T12, b-channels: 10}, {T36, b-channels: 10} | 3/5,,PR7BV,,,,10,600 / 3/5,,PR7BV,,,,5,250 | | wrong-rate null -25.00; wrong-quantity null -275.00
          a whole circuit         | {T36, circuit: A}, {T36, circuit: B}, {T36, circuit: C} | 3/5,A,PR71V,,,,1,375 / 3/5,B,PR71V,,,,1,375,,4/5 | | not-billed C -375.00
          beside a vague credit   | {T36, circuit: A} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,PR71V,Prorated,,,1,-200 | | not-billed A -375.00 unchecked -200.00
          beside an adjustment    | {T36, circuit: A} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,PR71V,Adjustment,,,1,375 | | unchecked 375.00
          beside a vague charge   | {T36, circuit: A} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,,Prorated charges,,,,200 | /totals/difference | 0.00
          numbers of two circuits | {T36, circuit: A;B, interfaces: 2, numbers: 10} | 3/5,A,1LD1E,,,,1,130 | /notices code |
          """)
  void whatIsLackingIsFoundAndValued(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** At 4% off, a channel is 52.80. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          net of the tier       | {T36, interfaces: 3, b-channels: 69}, {T36, interfaces: 3, b-channels: 69} | 3/5,,PR7BV,,,,,3643.20 / 3/5,,PR7BV,,,,,3643.20 | |
          near a tier by chance | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,,1108.80 | | wrong-rate A 8.80
          with a discount row   | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,,1201 / 3/5,A,PR7BV,Discount,,,,-1 | | wrong-rate A 100.00
          three interfaces      | {T36, circuit: A, interfaces: 2} | 3/5,A,PR71V,,,,,1125 | | wrong-quantity A 375.00
          part month            | | 3/5,A,PR7BV,,3/5,4/4,138,7590 / 3/5,A,PR7BV,Discount,3/5,4/4,,-303.60 / 3/5,A,PR7BV,,3/20,4/4,,500 / 3/5,A,PR7BV,Discount,3/20,4/4,,-20 | /unchecked amount reason | 500.00 it is for part of a month and gives no quantity; -20.00 it is for part*
          two rows              | | 3/5,A,PR7BV,,,,,550 / 3/5,A,PR7BV,,,,,275 | |
          """)
  void aRowWithNoQuantityHasWhatItsAmountPaysFor(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          it changes and stays | {T36, circuit: A, b-channels: 20} | 2/5,A,PR7BV,,,,23,1265 / 3/5,A,PR7BV,,,,20,1100 / 4/5,A,PR7BV,,,,20,1100 | /notices message | Circuit A is billed for the inventory's count only from 2019-03-05 (PR7BV).*
          one odd month        | {T36, circuit: A, b-channels: 20} | 2/5,A,PR7BV,,,,20,1100 / 3/5,A,PR7BV,,,,23,1265 / 4/5,A,PR7BV,,,,20,1100 | /notices code |
          it never agrees      | {T36, circuit: A, b-channels: 20} | 2/5,A,PR7BV,,,,23,1265 / 3/5,A,PR7BV,,,,21,1155 | /notices code |
          """)
  void aCountThatBecomesTheInventorysIsQueried(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** Installing a B-channel is 5. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count rose           | {T36, circuit: A} | 2/5,A,PR7BV,,,,10,550 / 3/5,A,PR7BV,,,,15,825 / 3/5,A,PR7BV,Install,,,5,25 | |
          count steady         | {T36, circuit: A} | 2/5,A,PR7BV,,,,15,825 / 3/5,A,PR7BV,,,,15,825 / 3/5,A,PR7BV,Install,,,5,25 | | not-ordered A 25.00
          USOC only begins     | {T36, circuit: A} | 2/5,A,PR71V,,,,1,375 / 3/5,A,PR7BV,,,,15,825 / 3/5,A,PR7BV,Install,,,5,25 | /claims code amount | not-ordered 25.00
          rise long ago        | {T36, circuit: A} | 1/5,A,PR7BV,,,,10,550 / 2/5,A,PR7BV,,,,15,825 / 5/5,A,PR7BV,,,,15,825 / 5/5,A,PR7BV,Install,,,5,25 | | not-ordered A 25.00
          rise within a month  | {T36, circuit: A} | 4/5,A,PR7BV,,3/20,4/4,5,137.50 / 4/5,A,PR7BV,,4/5,5/4,5,275 / 4/5,A,PR7BV,Install,,,5,25 | |
          count given          | {T36, circuit: A, b-channels: 15} | 2/5,A,PR7BV,,,,10,550 / 3/5,A,PR7BV,,,,15,825 / 3/5,A,PR7BV,Install,,,5,25 | /claims code amount | not-ordered 25.00
          rise after the start | {circuit: A, interfaces: 1, term: 36, contract-start: 2019-03-05} | 3/5,A,PR7BV,,,,20,1100 / 3/5,A,PR7BV,Install,,,23,115 / 4/5,A,PR7BV,,,,23,1265 / 4/5,A,PR7BV,Install,,,3,15 | |
          """)
  void anInstallationIsExplainedByARiseThatTheInventoryLeavesOpen(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          next bill omits the USOC | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,5,137.50 / 4/5,A,PR7C1,,4/5,5/4,1,0 / 5/5,A,PR7BV,,5/5,6/4,15,825 | |
          later month lacks it     | | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/20,4/4,5,137.50 / 4/5,A,PR7C1,,4/5,5/4,1,0 / 5/5,A,PR7BV,,5/5,6/4,12,660 | | wrong-quantity A 78.83
          on a second contract     | {T12, circuit: A, interfaces: 1}, {circuit: A, interfaces: 1, term: 36, contract-start: 2019-01-01}, {circuit: A, interfaces: 2, term: 36, contract-start: 2019-01-01, since: 2019-03-01} | 3/5,A,PR71V,Install,,,1,110 | /claims amount |
          """)
  void anAdditionIsBelievedWhereALaterMonthOrRowShowsIt(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }
}
