package isdnquote.audit;

import static isdnquote.audit.Bills.CONTRACT;
import static isdnquote.audit.Bills.outcome;
import static isdnquote.audit.Bills.table;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that correct other rows. The interface is 375, and the B-channel 55. */
class CorrectionsTest {
  private static Run audited(String rows, String options) {
    return Run.piping(
        table(
            "Bill Date,USOC,Description,From,Thru,Qty,Rate,Amount,Circuit",
            (rows + " / ").replace(" / ", ",A / ").replaceAll(" / $", "")),
        ("audit - --format json " + CONTRACT + " " + options).strip());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shortfall billed later       | 3/5,PR71V,,3/5,4/4,1,,350 / 4/5,PR71V,,3/5,4/4,1,,25 | ''
          shortfall as an adjustment   | 3/5,PR71V,,3/5,4/4,1,,350 / 4/5,PR71V,Adjustment,3/5,4/4,1,,25 | ''
          too much added               | 3/5,PR71V,,3/5,4/4,1,,350 / 4/5,PR71V,,3/5,4/4,1,,35 | wrong-rate A 10.00
          adjustment to a right charge | 3/5,PR71V,,3/5,4/4,1,,375 / 4/5,PR71V,Adjustment,3/5,4/4,1,,25 | wrong-rate A 25.00
          adjustment of a whole unit   | 3/5,PR71V,,3/5,4/4,1,,375 / 4/5,PR71V,Adjustment,3/5,4/4,1,,375 | ''
          shortfall on ten channels    | 3/5,PR7BV,,3/5,4/4,10,,500 / 4/5,PR7BV,,3/5,4/4,10,,50 | ''
          difference credited          | 3/5,PR7BV,,3/5,4/4,10,,600 / 4/5,PR7BV,,3/5,4/4,10,,-50 | settled [wrong-rate]
          two channels credited        | 3/5,PR7BV,,3/5,4/4,10,,600 / 4/5,PR7BV,,3/5,4/4,2,,-120 | wrong-rate A 40.00
          two channels refunded        | 3/5,PR7BV,,3/5,4/4,10,,600 / 4/5,PR7BV,Refund,3/5,4/4,2,60,-120 | wrong-rate A 40.00
          part refunded                | 3/5,PR7BV,,3/5,4/4,10,,600 / 4/5,PR7BV,Refund,3/5,4/4,,,-30 | wrong-rate A 20.00
          removal with no quantity     | 3/5,PR7BV,,3/5,4/4,10,,600 / 4/5,PR7BV,Service removed,3/5,4/4,,,-120 | wrong-rate A 40.00
          removal for an absent bill   | 4/5,PR7BV,,4/5,5/4,8,,440 / 4/5,PR7BV,Service removed,3/20,4/4,,,-55 | ''
          adjustment to an absent bill | 4/5,PR71V,,4/5,5/4,1,,375 / 4/5,PR71V,Adjustment,2/5,3/4,1,25,25 | unchecked 25.00
          whole month back-billed      | 4/5,PR71V,,4/5,5/4,1,,375 / 4/5,PR71V,,2/5,3/4,1,,400 | wrong-rate A 25.00
          refund to an absent bill     | 4/5,PR71V,,4/5,5/4,1,,375 / 4/5,PR71V,,2/20,3/4,1,,175 / 4/5,PR71V,Refund,2/20,3/4,,,-5 | unchecked 170.00
          part month with no quantity  | 3/5,PR71V,,3/5,4/4,1,,375 / 3/5,PR7BV,,2/20,3/4,,,500 / 3/5,PR7BV,Discount,2/20,3/4,,,-20 | unchecked 480.00
          """)
  void aCorrectionIsAddedToItsChargeAndCountsNoUnitTwice(String name, String rows, String outcome) {
    assertThat(outcome(audited(rows, "")).strip()).isEqualTo(outcome);
  }

  /** Sixteen days from March 20 are at least half of a month, by the 30/360 count. */
  @Test
  void aCreditThatFellShortCountsAsCredited() {
    Run run =
        audited(
            "3/5,PR7BV,,3/5,4/4,10,55,550 / 4/5,PR7BV,Service removed,3/20,4/4,10,55,-200 /"
                + " 5/5,PR7BV,Refund,,,,,-5",
            "--set disconnected=2019-03-20");
    assertThat(run.each("/claims", "code", "credited", "amount"))
        .containsExactly("missing-credit 205.00 70.00");
    assertThat(run.each("/findings", "billed", "expected")).containsExactly("-200.00 -275.00");
    assertThat(run.at("/findings/0/message"))
        .contains("16 days billed in advance for 10 at $55.00");
  }

  @Test
  void twoOneTimeChargesMayBeReversedOnOneBill() {
    assertThat(
            outcome(
                audited(
                    "3/5,PR71V,Install,,,1,,150 / 3/5,PR71V,Install,,,2,,300 /"
                        + " 4/5,PR71V,Install,,,1,,-150 / 4/5,PR71V,Install,,,2,,-300 /"
                        + " 4/5,PR71V,Install,,,3,,330",
                    "")))
        .isEmpty();
  }
}
