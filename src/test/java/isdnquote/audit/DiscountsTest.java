package isdnquote.audit;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Volume credits. The interface is 375 and the B-channel 55; six of one, or 138 of the other, earn
 * 4%.
 */
class DiscountsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not earned                     | | 3/5,A,PR71V,,,,1,375 / 3/5,,,Discount,,,,-10 | | missing-discount A -10.00
          one names its USOC             | | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Discount,,,,-303.60 / 3/5,,PR71V,Discount,,,,-90 | |
          one names its circuit          | | 3/5,A,PR71V,,,,2,750 / 3/5,B,PR71V,,,,4,1500 / 3/5,,,Discount,,,,-70 / 3/5,A,,Discount,,,,-20 | |
          circuit and account each right | | 3/5,A,PR71V,,,,2,750 / 3/5,B,PR71V,,,,4,1500 / 3/5,,,Discount,,,,-60 / 3/5,A,,Discount,,,,-30 | |
          names one family               | | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Interface discount,,,,-90 | | missing-discount A 303.60
          more than is earned            | | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7286.40 / 3/5,,,Discount,,,,-80 / 3/5,,,Discount,,,,-70 / 3/5,,,Discount,,,,-60 | /unchecked amount | -80.00; -40.00
          with a part month              | | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,,,Discount,,,,-90 / 4/5,A,PR71V,,3/20,4/4,1,200 / 4/5,A,PR71V,,4/5,5/4,7,2625 / 4/5,,,Discount,,,,-113 | |
          given to the wrong circuit     | | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,B,PR71V,Discount,,,,-90 | | missing-discount A 45.00; missing-discount B -45.00
          """)
  void aDiscountForSeveralChargesIsSharedAmongThem(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** Inward data earns 3%, which is 149.25 of 4,974.90. An access line earns nothing. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          called a credit            | | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Credit,,,,-90 | /settled code |
          called a refund            | | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Refund,,,,-90 | /settled code | missing-discount
          taken back with a removal  | | 3/5,A,PR71V,,3/5,4/4,6,2160 / 4/5,A,PR71V,Service removed,3/20,4/4,6,-1125 / 4/5,A,PR71V,Discount,,,,45 | |
          a dollar short             | | 3/5,A,PR71E,,,,6,2182.50 / 3/5,A,PR7BD,,,,138,4974.90 / 3/5,A,PR7BD,Discount,,,,-148.25 | | missing-discount A 1.00
          on a line that earns none  | | 3/5,A,1LD1E,,,,1,130 / 3/5,A,1LD1E,Discount,,,,-5 | | wrong-rate A -5.00
          one for two repeats        | | 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,Discount,,,,-96 | | wrong-rate A 144.00; duplicate A 2400.00
          one for each repeat        | | 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,Discount,,,,-96 / 3/5,A,PR71V,Discount,,,,-96 | | wrong-rate A 144.00; duplicate A 2304.00
          folded into a wrong rate   | | 3/5,A,PR71V,,,,6,2016,350 | | wrong-rate A -144.00
          on a later bill            | | 3/5,,PR71V,,3/5,4/4,6,2250 / 4/5,,PR71V,Discount,3/5,4/4,,-90 | |
          on the row with no circuit | | 3/5,A,PR71V,,,,3,1125 / 3/5,,PR71V,,,,3,1125 / 3/5,,PR71V,Discount,,,,-45 | | missing-discount A 45.00
          """)
  void aDiscountRowGoesWithItsCharge(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * April 20 to May 4 is at most half of a month: 187.50, or 180 at 4% off. The next tier is 7%.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          last part month             | {T36, circuit: A, interfaces: 5}, {T36, circuit: B, interfaces: 1, disconnected: 2019-03-20} | 4/5,A,PR71V,,3/5,4/4,5,1875 / 4/5,B,PR71V,,3/5,3/19,1,187.50 | |
          stranger's part month       | {T36, circuit: A, interfaces: 1} | 3/5,A,PR71V,,,,1,360 / 3/5,Z,PR71V,,3/20,4/4,5,900 | | missing-discount A -15.00 unchecked 900.00
          month with a removal        | | 3/5,A,PR71V,,3/5,4/4,6,2160 / 4/5,A,PR71V,Service removed,3/20,4/4,1,-180 | |
          part month at a later tier  | | 4/5,A,PR71V,,,,1,375 / 5/5,A,PR71V,,,,6,2160 / 6/5,A,PR71V,,,,1,375 / 6/5,B,PR71V,,4/20,5/4,1,180 | |
          part month with no discount | | 4/5,A,PR71V,,,,6,2160 / 6/5,A,PR71V,,,,6,2160 / 6/5,B,PR71V,,4/20,5/4,1,187.50 | | missing-discount B 7.50
          tier of the bill's own date | {T36, circuit: A, interfaces: 1, b-channels: 23}, {circuit: B, interfaces: 1, b-channels: 23, term: 36, contract-start: 2019-04-20}, {circuit: C, interfaces: 4, b-channels: 92, term: 36, contract-start: 2019-05-05} | 5/5,A,PR71V,,4/5,5/4,1,375 / 5/5,B,PR71V,,4/20,5/4,1,180 | |
          month whose bill is absent  | | 4/5,A,PR71V,,4/5,5/4,6,2160 / 4/5,B,PR71V,,1/5,2/4,1,348.75 | |
          """)
  void onlyFullMonthsSetTheTier(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** Six interfaces earn 4%, which is $75.00 on the five of circuit A. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          split month              | {T36, circuit: A, interfaces: 5}, {circuit: B, interfaces: 1, term: 12, contract-start: 2018-03-20} | 3/5,A,PR71V,,3/5,4/4,5,1875 / 3/5,B,PR71V,,3/5,3/19,1,185.81 / 3/5,B,PR71V,,3/20,4/4,1,297.29 | /claims circuit code amount | A missing-discount 75.00
          charged past its end     | {T36, circuit: A, interfaces: 5}, {T36, circuit: B, interfaces: 1, disconnected: 2019-03-10} | 3/5,A,PR71V,,3/5,4/4,5,1875 / 3/5,B,PR71V,,3/5,3/19,1,174.19 | /claims circuit code amount | A missing-discount 75.00
          repeat with its discount | {T36, circuit: A, interfaces: 5}, {T36, circuit: B, interfaces: 1, disconnected: 2019-03-20} | 4/5,A,PR71V,,3/5,4/4,5,1875 / 4/5,A,PR71V,Discount,3/5,4/4,,-75 / 4/5,A,PR71V,,3/5,4/4,5,1875 / 4/5,A,PR71V,Discount,3/5,4/4,,-75 / 4/5,B,PR71V,,3/5,3/19,1,187.50 | /claims code amount | duplicate 1800.00
          """)
  void aTierIsInDoubtOnlyBesideALastPartMonth(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** 138 Inward Data channels at $36.05, less 3%, are $4,825.65. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at the limit | | 3/5,A,PR71E,,,,6,2182.50 / 3/5,A,PR7BD,,,,138,4826.34 | /totals/difference | 0.00
          past it      | | 3/5,A,PR71E,,,,6,2182.50 / 3/5,A,PR7BD,,,,138,4826.35 | /totals/difference | 0.70
          """)
  void aNetRateMayBeRoundedByHalfACentAUnit(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }
}
