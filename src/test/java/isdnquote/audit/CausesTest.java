package isdnquote.audit;

import static isdnquote.audit.Bills.table;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a difference is split among causes. The interface is 400 or 375 by term; six earn 4%. */
class CausesTest {
  @TempDir Path folder;

  /**
   * The rows are of one circuit's interfaces; an inventory's row is a term, a start, a count and a
   * last day.
   */
  private Run audit(String inventory, String rows) throws IOException {
    Path order =
        Files.writeString(
            folder.resolve("inventory.csv"),
            table(
                "id,state,circuit,term,contract-start,interfaces,disconnected",
                "X,KY,A," + inventory.replace(" / ", " / X,KY,A,")));
    return Run.piping(
        table(
            "Circuit,USOC,Bill Date,Description,From,Thru,Qty,Rate,Amount",
            "A,PR71V," + rows.replace(" / ", " / A,PR71V,")),
        "audit - --format json --order {}",
        order);
  }

  private static String findings(Run run, String... fields) {
    assertThat(run.exit()).as(run.err()).isNotIn(2, 3);
    List<String> usocs = run.each("/findings", "usoc");
    List<String> all = run.each("/findings", fields);
    return IntStream.range(0, all.size())
        .filter(i -> usocs.get(i).equals("PR71V"))
        .mapToObj(all::get)
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          extra unit discounted       | 3/5,,,,7,,2625 / 3/5,Discount,,,,,-105 | wrong-quantity 2520.00 2160.00
          extra unit not discounted   | 3/5,,,,7,,2625 / 3/5,Discount,,,,,-90 | wrong-quantity 2535.00 2160.00
          no discount at all          | 3/5,,,,7,,2625 | missing-discount 2250.00 2160.00; wrong-quantity 2625.00 2250.00
          discount folded in          | 3/5,,,,7,,2520 | wrong-quantity 2520.00 2160.00
          folded, with the gross rate | 3/5,,,,7,375,2520 | wrong-quantity 2520.00 2160.00
          folded at a higher tier     | 3/5,,,,7,,2441.25 | wrong-quantity 2441.25 2160.00
          wrong rate too              | 3/5,,,,7,,2800 | wrong-rate 2400.00 2160.00; wrong-quantity 2800.00 2400.00
          wrong rate, discounted      | 3/5,,,,7,,2800 / 3/5,Discount,,,,,-112 | wrong-rate 2304.00 2160.00; wrong-quantity 2688.00 2304.00
          unit short                  | 3/5,,,,5,,1875 / 3/5,Discount,,,,,-75 | wrong-quantity 1800.00 2160.00
          units short at a wrong rate | 3/5,,,,4,,1400 | wrong-rate 2150.00 2160.00; wrong-quantity 1400.00 2150.00
          product too high            | 3/5,,,,6,375,2300 / 3/5,Discount,,,,,-90 | bad-arithmetic 2210.00 2160.00
          product too low             | 3/5,,,,6,375,2200 / 3/5,Discount,,,,,-90 | bad-arithmetic 2110.00 2160.00
          repeat at a wrong rate      | 3/5,,,,6,,2400 / 3/5,,,,6,,2400 | wrong-rate 2400.00 2160.00; duplicate 2400.00 0.00
          repeat with no discount     | 3/5,,,,6,,2250 / 3/5,,,,6,,2250 | missing-discount 2250.00 2160.00; duplicate 2250.00 0.00
          """)
  void extraUnitsAreValuedAsBilledAndTheRestIsThePrice(String name, String rows, String expected)
      throws IOException {
    assertThat(findings(audit("36,2018-06-01,6,", rows), "code", "billed", "expected"))
        .isEqualTo(expected);
  }

  /**
   * The rate falls from 400 to 375 on March 1, and is 400 again from the 8th, in a month of 28
   * days.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unsplit             | 2/15,,2/15,3/14,1,,400 | '' | true
          between the two     | 2/15,,2/15,3/14,1,,393.75 | '' | true
          split in one row    | 2/15,,2/15,3/14,1,,387.50 | '' | true
          above both          | 2/15,,2/15,3/14,1,,420 | wrong-rate 12.92 | true
          three parts         | 2/15,,2/15,2/28,1,,200 / 2/15,,3/1,3/7,1,,93.75 / 2/15,,3/8,3/14,1,,100 | '' | true
          difference refunded | 2/15,,2/15,3/14,1,,400 / 3/15,Refund,3/1,3/14,,,-6.25 | '' | true
          """)
  void aMonthMayBeSplitWhereItsRateChanges(
      String name, String rows, String expected, boolean prorated) throws IOException {
    Run run = audit("12,2018-03-01,1, / 36,2019-03-01,1, / 12,2019-03-08,1,", rows);
    assertThat(findings(run, "code", "difference")).isEqualTo(expected);
    assertThat(run.each("/settled", "code")).isEmpty();
    assertThat(run.each("/notices", "code").contains("proration-assumed")).isEqualTo(prorated);
  }

  /** Service begins on April 20, so about half of a month is due. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wrong rate shown | 5/5,,4/20,5/4,6,400,1200 | Billed at $400.00 each; the tariff has $375.00
          no rate shown    | 5/5,,4/20,5/4,6,,1200 | No usual proration gives the amount billed
          right rate shown | 5/5,,4/20,5/4,6,375,1200 | No usual proration gives the amount billed
          """)
  void aPartMonthSaysWhatIsWrongWithIt(String name, String rows, String message)
      throws IOException {
    Run run = audit("36,2019-04-20,6,", rows + " / 5/5,,5/5,6/4,6,,2160");
    assertThat(findings(run, "message")).startsWith(message);
  }

  /** Service ends on March 20. Half of the month is the least that is owed back. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          credited in full       | 4/5,,3/20,4/4,6,,-1080 | ''
          credited beyond        | 4/5,,3/20,4/4,6,,-1500 | ''
          too few units credited | 4/5,,3/20,4/4,2,,-360 | missing-credit -360.00 -1080.00
          too little credited    | 4/5,Service removed,3/20,4/4,6,,-900 | missing-credit -900.00 -1080.00
          billed on              | 4/5,,4/5,5/4,6,,2160 | missing-credit 0.00 -1080.00; after-disconnect 2160.00 0.00
          """)
  void unusedDaysAreHeldAgainstTheCreditDue(String name, String rows, String expected)
      throws IOException {
    Run run =
        audit(
            "36,2018-06-01,6,2019-03-20",
            "3/5,,3/5,4/4,6,,2160 / " + rows + " / 5/5,Refund,,,,,-1");
    assertThat(findings(run, "code", "billed", "expected")).isEqualTo(expected);
  }
}
