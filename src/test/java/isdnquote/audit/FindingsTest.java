package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a finding says, and where credits go. The access line is 130, the interface 375 and the
 * B-channel 55.
 */
class FindingsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arithmetic                  | | 3/5,A,PR71V,,,,2,800,375 | /findings message | 2 x $375.00 is $750.00, and $800.00 is billed.
          first bill by date          | | 3/5,A,PR71V,,3/5,4/4,1,375 / 4/5,A,PR71V,,3/5,4/4,1,375 | /findings rows/0 message | 3 It is billed again for days that the bill of 2019-03-05 already*
          first bill by invoice       | | 3/5,A,PR71V,,3/5,4/4,1,375,,,I3 / 4/5,A,PR71V,,3/5,4/4,1,375,,,I4 | /findings message | *days that invoice I3 already*
          overlapping part            | {T36, circuit: A, interfaces: 1} | 3/5,A,PR71V,,3/5,3/19,1,187.50 / 3/5,A,PR71V,,3/5,4/4,1,375 | /findings code rows/0 | *duplicate 2*
          no period                   | | 3/5,A,PR71V,,,,1,400 | /findings from thru | null null
          all its rows                | | 3/5,A,PR71V,,3/5,4/4,1,400 / 3/5,A,PR71V,Discount,3/5,4/4,,-1 | /findings from rows/0 rows/1 | 2019-03-05 2 3
          one-time day                | | 3/5,A,NRCPB,,2/15,2/15,1,65 | /findings from | 2019-02-15
          another column              | | 5/5,A,PR71V,,4/20,5/4,1,200,400 | /findings message | *That is the rate for 12-23 months.
          two USOCs                   | | 3/5,A,1LD1E,,,,1,140 / 3/5,A,PR71V,,,,1,400 | /claims usocs/0 usocs/1 cause | 1LD1E PR71V billed at the wrong rate
          BRI off the column          | --term 24-48 | 3/5,A,PR71V,,,,1,400 / 3/5,B,LQTTB,,,,1,551.70 | | wrong-rate A 25.00
          order's count               | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,21,1155 | /findings message | *counts 21 where 20 would be right: that is the order's count.*
          the wrong one of two rows   | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,10,550 / 3/5,A,PR7BV,,,,10,600 / 3/5,A,PR7BV,Discount,,,,-1 | /findings message | *Billed at $60.00 each*
          second half at a wrong rate | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,3/5,4/4,10,550 / 4/5,A,PR7BV,,3/5,4/4,10,600 | /claims code amount | wrong-rate 50.00
          its own service's rate      | {T36, b-channels: 10}, {T12, b-channels: 20} | 3/5,B,PR7BV,,,,20,1300 / 3/5,A,PR7BV,,,,10,550 | /findings message | *Billed at $65.00 each; the tariff has $60.00 (12-23 months).*
          not ordered                 | {T36, circuit: A} | 3/5,A,PR7CN,,,,1,75 | /findings message | *It is billed and is not in the order.*
          lowest invoice              | {T36, circuit: A} | 3/5,A,1LD1E,,,,1,130,,,I2 / 3/5,A,PR7BV,,,,23,1265,,,I1 | /findings invoice message | I1 It is in the order and is not billed.
          stale rate                  | {term: mtm, circuit: A, activity: existing} | 1/5/2021,A,1LD1E,,,,1,453 | /findings/0/message | It is in the order and is not billed. Our rate may be stale*
          no amount                   | {T36, circuit: A} | 3/5,A,PR7CN,,,,1, | /errors message | PR7CN has neither an amount nor a rate*
          PRI charge on a BRI         | {service: bri, circuit: A, contract-start: 2019-02-20} | 3/5,A,1LN1A,Install,,,1,125 | | not-ordered A 125.00
          installed and soon gone     | {circuit: A, interfaces: 1, contract-start: 2019-02-20, disconnected: 2019-03-01} | 3/5,A,PR71V,Install,,,1,110 | |
          bill of the charge          | | 3/5,A,PR71V,,3/5,4/4,1,400 / 4/5,A,PR71V,Refund,3/5,4/4,,-5 | /findings date | 2019-03-05
          """)
  void aFindingSaysWhatIsWrongAndWhere(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          its circuit's option             | {T36, circuit: A}, {T36, circuit: B, option: inward-data} | 3/5,A,,Monthly charge for the interface,,,1,400 | | wrong-rate A 25.00
          before the contract's first bill | {circuit: A, term: 36, contract-start: 2019-03-20} | 3/5,A,,Prorated interface,3/20,4/4,1,250 | | wrong-rate A 50.00
          a USOC outranks it               | {T36, circuit: A} | 3/5,A,1LD1E,Interface,,,1,130 | |
          """)
  void aDescriptionStandsForTheUsocOfItsOwnCircuit(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          account's goes to the first circuit | | 3/5,B,1LD1E,,,,1,140 / 3/5,A,PR71V,,,,1,385 / 4/5,,,Credit,,,,-10 | | wrong-rate B 10.00
          circuit's before the account's      | | 3/5,A,PR71V,,,,1,400 / 3/5,B,PR71V,,,,1,400 / 4/5,,PR71V,Refund,,,,-25 / 5/5,A,PR71V,Refund,,,,-25 | |
          USOC's before the circuit's         | | 3/5,A,PR71V,,,,1,400 / 4/5,A,,Refund,,,,-25 / 5/5,A,1LD1E,Refund,,,,-25 | /unchecked row | 3
          exact amount in its period          | | 3/5,A,1LD1E,,,,1,140 / 3/5,A,PR71V,,,,1,400 / 4/5,A,,Credit,3/5,4/4,,-25 | /findings usoc difference | 1LD1E 10.00
          its period before older             | | 2/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,,,,1,400 / 4/5,A,,Credit,3/5,4/4,,-10 | /findings difference | 25.00; 15.00
          its USOC in its period              | | 2/5,A,PR71V,,,,1,400 / 3/5,A,1LD1E,,,,1,140 / 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,Refund,3/5,4/4,,-5 | /findings date difference | 2019-02-05 25.00; 2019-03-05 10.00; 2019-03-05 20.00
          its USOC before another             | | 3/5,A,1LD1E,,,,1,140 / 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,Refund,,,,-5 | /findings usoc difference | 1LD1E 10.00; PR71V 20.00
          not before its circuit's            | | 3/5,,1LD1E,,,,1,140 / 4/5,,,Credit,,,,-5 / 2/5,A,PR71V,,,,1,400 | | wrong-rate A 25.00; wrong-rate null 5.00
          period of two months                | | 2/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,,2/5,4/4,,-30 | /findings date difference | 2019-03-05 20.00
          """)
  void theMoreACreditSaysTheSoonerItIsApplied(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          refund on its own bill | | 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,Refund,,,,-25 | /bills totals/billed totals/expected | 400.00 375.00; 350.00 375.00
          refund partly used     | | 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,Refund,,,,-30 | /bills checked_rows | 1; 1
          refund wholly used     | | 3/5,A,PR71V,,,,1,400 / 4/5,A,PR71V,Refund,,,,-20 | /unchecked amount |
          bill of payments       | | 3/5,A,PR71V,,,,1,375 / 4/5,,,Payment,,,,-375 | /status | ok
          credit not yet late    | | 3/5,A,PR71V,,,,1,375,,3/20 / 4/5,A,PR71V,Refund,,,,-100 | /totals/difference | 0.00
          credit given           | | 3/5,A,PR71V,,,,1,375,,3/20 / 4/5,A,PR71V,Refund,,,,-187.50 | /notices code | proration-assumed
          reasons                | | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR71V,Adjustment,,,1,20 / 3/5,,,Discount,,,,0 | /unchecked reason | it is an adjustment that does not say what days it is for; it has no USOC
          lump                   | | 3/5,A,PR71V,,,,1,375 / 3/5,B,,Monthly service,,,,1770 | /unchecked reason | it is one sum with no USOC; give the service record behind it with --record
          """)
  void eachBillHasItsOwnTotalsAndUncheckedRows(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }

  @Test
  void aFindingSaysThatItsChargeCameFromTheServiceRecord(@TempDir Path folder) throws IOException {
    Path record =
        Files.writeString(
            folder.resolve("record.csv"),
            "date,usoc,amount\n2019-03-01,1LD1E,130\n2019-03-01,PR71V,400");
    Run run =
        Run.piping(
            "date,description,amount\n2019-03-05,Monthly service,530",
            "audit - --format json --record {} " + Bills.CONTRACT,
            record);
    assertThat(run.each("/findings", "usoc", "difference", "message"))
        .singleElement()
        .asString()
        .startsWith("PR71V 25.00")
        .endsWith("itemized here from the service record.");
  }

  /** Another file has circuit A's interface under its USOC. */
  @ParameterizedTest
  @CsvSource({"'', 375.00", "A, 375.00", "B, 0.00"})
  void aSummaryInWordsIsNotChargedAgain(String circuit, String unchecked, @TempDir Path folder)
      throws IOException {
    Run run =
        Run.of(
            "audit {} {} --format json --order {}",
            Files.writeString(
                folder.resolve("detail.csv"), "date,circuit,usoc,amount\n2019-03-05,A,PR71V,375"),
            Files.writeString(
                folder.resolve("summary.csv"),
                "date,circuit,description,amount\n2019-03-05," + circuit + ",Interface,375"),
            Files.writeString(
                folder.resolve("order.csv"),
                "circuit,state,term,contract-start,interfaces\nA;B,KY,36,2018-01-15,2"));
    assertThat(run.at("/totals/unchecked")).as(run.err()).isEqualTo(unchecked);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          circuit in the description  | {T36, circuit: LAB-PRI-1} | 3/5,,PR71V,Interface LAB-PRI-1,,,1,400 | | wrong-rate LAB-PRI-1 25.00
          element in the description  | | 3/5,A,,Secondary Calling Name Delivery,,,1,999 | /findings message | *is taken for PR7SN.
          one unit at its rate        | {T36, circuit: A} | 3/5,A,,Interface,,,,400,400 | /claims code amount | wrong-rate 25.00
          first row has no invoice    | {T36, circuit: A} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,PR7BV,,,,23,1265,,,I1 | /findings invoice | I1
          later invoice is the repeat | | 3/5,A,PR71V,,,,1,375,,,I2 / 3/5,A,PR71V,,,,1,375,,,I1 | /findings invoice | I2
          """)
  void aFindingIsTiedToItsCircuitAndInvoice(
      String name, String contract, String rows, String part, String expected) throws IOException {
    WorkedBill.check(contract, rows, part, expected);
  }
}
