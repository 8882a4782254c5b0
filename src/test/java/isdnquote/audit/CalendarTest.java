package isdnquote.audit;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which month a row is for. The interface is 375, or under --term 12 it is 400 until January 14 and
 * then 600.
 */
class CalendarTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gap                        | | 2/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,,,,1,375 | /notices message | There is no bill between those of 2019-02-05 and 2019-04-05.*
          no gap                     | | 2/5,A,PR71V,,,,1,375 / 3/5,A,PR71V,,,,1,375 | /notices code |
          back-billed                | | 2/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,4/5,5/4,1,375 | /notices code |
          back-billed on a new cycle | | 2/5,A,PR71V,,,,1,375 / 4/10,A,PR71V,,3/10,4/9,1,375 / 4/10,A,PR71V,,4/10,5/9,1,375 | /notices code |
          billed by the quarter      | | 1/5,A,PR71V,,1/5,4/4,1,1125 / 4/5,A,PR71V,,4/5,7/4,1,1125 | /notices code |
          two months of a quarter    | | 1/5,A,PR71V,,1/5,3/4,1,750 / 4/5,A,PR71V,,4/5,7/4,1,1125 | /notices code | bill-missing
          one circuit back-billed    | | 2/5,A,PR71V,,,,1,375 / 2/5,B,PR71V,,,,1,375 / 4/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,,,1,375 / 4/5,B,PR71V,,,,1,375 | /notices code | bill-missing
          """)
  void aGapIsNamedUnlessBackBillingFillsIt(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in advance      | --term 12 | 2/5,A,PR71V,,,,1,650 | /claims amount assumes_billed_in | 50.00 advance
          in arrears      | --term 12 --billed arrears | 2/5,A,PR71V,,,,1,650 | /claims amount assumes_billed_in | 96.67 arrears
          period given    | --term 12 | 2/5,A,PR71V,,2/5,3/4,1,650 | /claims amount assumes_billed_in | 50.00 null
          same either way | | 2/5,A,PR71V,,,,1,400 | /claims amount assumes_billed_in | 25.00 null
          """)
  void aClaimSaysIfItTurnsOnWhichMonthIsBilled(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term begins mid-month          | --contract-start 2019-03-15 | Mar 2019,A,PR71V,,,,1,400 | /totals/claimed | 25.00
          term begins on the last day    | --contract-start 2019-03-31 | Mar 2019,A,PR71V,,,,1,400 | /totals/claimed | 25.00
          below every day                | --term 12 | Jan 2019,A,PR71V,,,,1,300 | | wrong-rate A -100.00
          above every day, less a refund | --term 12 | Jan 2019,A,PR71V,,,,1,700 / Feb 2019,A,PR71V,Refund,,,,-1 | /totals/claimed | 99.00
          notice given                   | | Mar 2019,A,PR7BV,,,,1,55 | /notices code | billing-day-assumed; partial-bill
          """)
  void aBillWithNoDayIsJudgedOnTheDayThatCanBeCheckedAndClaimsLeast(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * From February 14, April 4 is a month and 22/30, or 21/30 and a month. March 20 is a month and
   * at least 7/31, less any tier, since that month has no bill of its own.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          right                     | | 3/5,A,PR71V,,2/14,4/4,1,650 | |
          too much                  | | 3/5,A,PR71V,,2/14,4/4,1,700 | | wrong-rate A 50.00
          too little, off the cycle | | 3/5,A,PR71V,,2/14,3/20,1,400 | | wrong-rate A -13.71
          """)
  void aLongPeriodIsWholeMonthsAndAPart(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /** Installing an interface is 110, and its month-to-month rate 1,283. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          month before the start        | --term mtm --contract-start 2019-03-01 | 3/5,A,PR71V,,2/5,3/4,1,1283 / 3/5,A,PR71V,,,,1,1283 | | unchecked 1283.00
          installation before the start | --contract-start 2019-03-10 | 3/5,A,PR71V,Install,,,1,120 | | wrong-rate A 10.00
          nothing to check              | --contract-start 2019-03-10 | 3/5,A,PR71V,,,,1,375 | /errors message | *audit it under the contract it had then
          one circuit early             | --contract-start 2019-03-10 | 3/10,A,PR71V,,3/10,4/9,1,375 / 3/10,B,PR71V,,3/5,4/4,1,375 / 3/10,A,PR7BV,,3/10,4/9,46,2530 | | unchecked 375.00
          """)
  void aRowIsCheckedOnceItsContractHasBegun(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * From January 5, a split comes to at most 400 x 10/30 + 600 x 21/30, and a cent a unit for each
   * part.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at the rounding limit   | --term 12 | 1/5,A,PR71V,,1/5,2/4,2,1106.70 | |
          past the limit          | --term 12 | 1/5,A,PR71V,,1/5,2/4,2,1106.72 | | wrong-rate A 0.05
          rise for an absent bill | --term 12 | 2/5,A,PR71V,,2/5,3/4,1,600 / 2/5,A,PR71V,,1/15,2/4,1,135.48 | /unchecked amount reason | 135.48 it corrects a charge on a bill that is not here
          successor mid-month     | {circuit: A, interfaces: 6, term: 36, contract-start: 2018-03-01}, {circuit: A, interfaces: 6, term: 12, contract-start: 2019-03-01} | 2/15,A,PR71V,,2/15,3/14,6,2250 | |
          """)
  void aMonthMayBeSplitAtAChangeOfRate(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  /**
   * The rate is 375 from March 10 to April 19, and 400 on either side. No one day makes both months
   * right.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          above every day | May 2019,A,PR71V,,,,1,410 | 10.00
          with a free row | May 2019,A,PR71V,,,,1,400 / May 2019,A,PR7C1,,,,1,0 | 0.00
          with a payment  | May 2019,A,PR71V,,,,1,400 / May 2019,,,Payment,,,,-800 | 0.00
          with a discount | May 2019,A,PR71V,,,,1,400 / May 2019,A,PR71V,Discount,,,,-1 | 0.00
          with a refund   | May 2019,A,PR71V,,,,1,400 / May 2019,A,PR71V,Refund,,,,-1 | 0.00
          day given       | 5/5,A,PR71V,,,,1,400 | 0.00
          """)
  void aMonthWithNoDayIsRightIfAnyOfItsDaysMakesItSo(String name, String may, String claimed)
      throws IOException {
    WorkedBill.check(
        "{circuit: A, T12}, {circuit: A, term: 36, contract-start: 2019-03-10}, {circuit: A, term:"
            + " 12, contract-start: 2019-04-20}",
        "Mar 2019,A,PR71V,,,,1,400 / Apr 2019,A,PR71V,,,,1,400 / " + may,
        "/totals/claimed",
        claimed);
  }

  /**
   * A month of 28 days has three negotiated rates: for two weeks, from March 1, and from March 8.
   */
  @ParameterizedTest
  @CsvSource({
    "100, 1000, 10000, 550, 0.00", // At the first change: 50 + 500.
    "100, 1000, 10000, 2575, 0.00", // At the second: 75 + 2,500.
    "100, 1000, 10000, 2800, 0.00", // At both: 50 + 250 + 2,500.
    "100, 1000, 10000, 1500, 0.00", // Between the month unsplit and split.
    "100, 1000, 10000, 2900, 96.67",
    "10000, 100, 100, 5529.03, 0.00" // The whole month, less 14/31 of the fall.
  })
  void aMonthMayBeSplitAtAnyOfItsChanges(
      int first, int second, int third, String billed, String difference) throws IOException {
    String contract =
        "{circuit: A, interfaces: 1, term: 36, contract-start: %s, contract-rates: PR71V=%d}";
    WorkedBill.check(
        String.join(
            ", ",
            contract.formatted("2018-03-01", first),
            contract.formatted("2019-03-01", second),
            contract.formatted("2019-03-08", third)),
        "2/15,A,PR71V,,2/15,3/14,1," + billed,
        "/totals/claimed",
        difference);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          three days off           | | 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,3/8,4/7,1,375 | /findings code from | duplicate 2019-03-05
          four days off            | {T36, circuit: A, interfaces: 1} | 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,3/9,4/8,1,375 / 4/5,A,PR71V,,4/5,5/4,1,375 | /claims code from | duplicate 2019-03-09
          second bill a week later | | 3/5,A,PR71V,,,,1,375 / 3/12,A,PR71V,,,,1,375 | | duplicate A 375.00
          """)
  void aMonthAFewDaysOffTheCycleIsTheCyclesMonth(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }
}
