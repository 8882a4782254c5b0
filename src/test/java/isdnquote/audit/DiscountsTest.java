package isdnquote.audit;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Volume credits. The interface is 375 and the B-channel 55; six of one, or 138 of the other, earn
 * 4%.
 */
class DiscountsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | 3/5,A,PR71V,,,,1,375 / 3/5,,,Discount,,,,-10 | | missing-discount A -10.00
          | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Discount,,,,-303.60 / 3/5,,PR71V,Discount,,,,-90 | |
          | 3/5,A,PR71V,,,,2,750 / 3/5,B,PR71V,,,,4,1500 / 3/5,,,Discount,,,,-70 / 3/5,A,,Discount,,,,-20 | |
          | 3/5,A,PR71V,,,,2,750 / 3/5,B,PR71V,,,,4,1500 / 3/5,,,Discount,,,,-60 / 3/5,A,,Discount,,,,-30 | |
          | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7590 / 3/5,,,Interface discount,,,,-90 | | missing-discount A 303.60
          | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR7BV,,,,138,7286.40 / 3/5,,,Discount,,,,-80 / 3/5,,,Discount,,,,-70 / 3/5,,,Discount,,,,-60 | /unchecked amount | -80.00; -40.00
          | 3/5,A,PR71V,,3/5,4/4,6,2250 / 3/5,,,Discount,,,,-90 / 4/5,A,PR71V,,3/20,4/4,1,200 / 4/5,A,PR71V,,4/5,5/4,7,2625 / 4/5,,,Discount,,,,-113 | |
          | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,B,PR71V,Discount,,,,-90 | | missing-discount A 45.00; missing-discount B -45.00
          """)
  void aDiscountForSeveralChargesIsSharedAmongThem(
      String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** Inward data earns 3%, which is 149.25 of 4,974.90. An access line earns nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Credit,,,,-90 | /settled code |
          | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Refund,,,,-90 | /settled code | missing-discount
          | 3/5,A,PR71V,,3/5,4/4,6,2160 / 4/5,A,PR71V,Service removed,3/20,4/4,6,-1125 / 4/5,A,PR71V,Discount,,,,45 | |
          | 3/5,A,PR71E,,,,6,2182.50 / 3/5,A,PR7BD,,,,138,4974.90 / 3/5,A,PR7BD,Discount,,,,-148.25 | | missing-discount A 1.00
          | 3/5,A,1LD1E,,,,1,130 / 3/5,A,1LD1E,Discount,,,,-5 | | wrong-rate A -5.00
          | 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,Discount,,,,-96 | | wrong-rate A 144.00; duplicate A 2400.00
          | 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,,,,6,2400 / 3/5,A,PR71V,Discount,,,,-96 / 3/5,A,PR71V,Discount,,,,-96 | | wrong-rate A 144.00; duplicate A 2304.00
          | 3/5,A,PR71V,,,,6,2016,350 | | wrong-rate A -144.00
          | 3/5,,PR71V,,3/5,4/4,6,2250 / 4/5,,PR71V,Discount,3/5,4/4,,-90 | |
          | 3/5,A,PR71V,,,,3,1125 / 3/5,,PR71V,,,,3,1125 / 3/5,,PR71V,Discount,,,,-45 | | missing-discount A 45.00
          """)
  void aDiscountRowGoesWithItsCharge(String contract, String rows, String part, String expected)
      throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * April 20 to May 4 is at most half of a month: 187.50, or 180 at 4% off. The next tier is 7%.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {T36, circuit: A, interfaces: 5}, {T36, circuit: B, interfaces: 1, disconnected: 2019-03-20} | 4/5,A,PR71V,,3/5,4/4,5,1875 / 4/5,B,PR71V,,3/5,3/19,1,187.50 | |
          {T36, circuit: A, interfaces: 1} | 3/5,A,PR71V,,,,1,360 / 3/5,Z,PR71V,,3/20,4/4,5,900 | | missing-discount A -15.00 unchecked 900.00
          | 3/5,A,PR71V,,3/5,4/4,6,2160 / 4/5,A,PR71V,Service removed,3/20,4/4,1,-180 | |
          | 4/5,A,PR71V,,,,1,375 / 5/5,A,PR71V,,,,6,2160 / 6/5,A,PR71V,,,,1,375 / 6/5,B,PR71V,,4/20,5/4,1,180 | |
          | 4/5,A,PR71V,,,,6,2160 / 6/5,A,PR71V,,,,6,2160 / 6/5,B,PR71V,,4/20,5/4,1,187.50 | | missing-discount B 7.50
          {T36, circuit: A, interfaces: 1, b-channels: 23}, {circuit: B, interfaces: 1, b-channels: 23, term: 36, contract-start: 2019-04-20}, {circuit: C, interfaces: 4, b-channels: 92, term: 36, contract-start: 2019-05-05} | 5/5,A,PR71V,,4/5,5/4,1,375 / 5/5,B,PR71V,,4/20,5/4,1,180 | |
          | 4/5,A,PR71V,,4/5,5/4,6,2160 / 4/5,B,PR71V,,1/5,2/4,1,348.75 | |
          """)
  void onlyFullMonthsSetTheTier(String contract, String rows, String part, String expected)
      throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }
}
