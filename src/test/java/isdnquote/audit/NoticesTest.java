package isdnquote.audit;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an audit says of the things that it does not claim. */
class NoticesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on a circuit         | | 3/5,A,PR71V,,3/5,4/4,1,375,,3/20 | /notices code message | *credit-pending Circuit A is owed a credit for 2019-03-20 to 2019-04-04.*
          on no circuit        | | 3/5,,PR71V,,3/5,4/4,1,375,,3/20 | /notices code message | *credit-pending The service is owed a credit*
          in the minimum month | {circuit: A, interfaces: 1, contract-start: 2019-03-05, disconnected: 2019-03-15} | 3/5,A,PR71V,,3/5,4/4,1,1283 | /notices code message | minimum-period Month-to-month PRI that began on 2019-03-05 is paid for until 2019-04-04,*
          """)
  void aCreditThatIsNotYetLateIsNamed(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rows name none     | {T36, circuit: A}, {T36, circuit: B} | 3/5,,PR71V,,,,2,750 | /notices message | The account has several circuits*
          rows name them     | {T36, circuit: A}, {T36, circuit: B} | 3/5,A,PR71V,,,,1,375 / 3/5,B,PR71V,,,,1,375 | /notices code |
          only one circuit   | {T36, circuit: A} | 3/5,,PR71V,,,,1,375 | /notices code |
          only one is listed | {T36, circuit: A}, {T36} | 3/5,,PR71V,,,,2,750 | /notices code |
          """)
  void circuitsThatAreJudgedTogetherAreSaidToBe(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          prorated credit           | | 3/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,Prorated,,,1,-200 | /unchecked reason | it is prorated and gives no period
          spare refund              | | 3/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,Refund,,,,-200 | /unchecked reason | it is a credit beyond the overcharges*
          dated, with no USOC       | | 3/5,A,PR71V,,,,1,375 / 4/5,A,,Prorated,3/20,4/4,,-200 | /unchecked reason | it is a credit beyond the overcharges*
          nothing has a USOC        | | 3/5,A,,Gadget,,,1,10 | /errors message | *a charge needs a USOC*
          tax that names an element | {T36, circuit: A} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,,Interface tax,,,1,20 | /unchecked amount | 20.00
          rate with no count        | {T36, circuit: A} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,,B-channel,,,,1265,55 | /unchecked amount | 1265.00
          """)
  void aRowThatIsNotCheckedSaysWhy(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }
}
