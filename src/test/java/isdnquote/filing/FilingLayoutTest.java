package isdnquote.filing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Run;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The ways in which one page may be set. Each must come to the same changes, from text and from
 * PDF.
 */
class FilingLayoutTest {
  private static final String VOICE = "(a) Voice\t5.00\t239.00\t60.00\t55.00\t50.00\tPR7BV";
  private static final String HEADING =
      "\tNonrecurring Charge\tMonth to Month\t12 to 23\t24 to 48²\t49 to 72²\tUSOC";

  private static List<Run> checks(String text) throws IOException {
    return List.of(
        Run.piping(text, "check - --format json"),
        Run.piping(MadeUp.pdf(text), "check - --format json"));
  }

  private static void assertVoiceRisesTo(String rate, Run run) {
    assertThat(run.each("/changes", "usoc", "new"))
        .as(run.out() + run.err())
        .containsExactlyInAnyOrder("1LD1E 500.00", "PR7BT 36.00", "PR7BV " + rate);
    assertThat(run.each("/findings", "code")).as(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a) Voice\t5.00\t~~239.00~~ 275.00\t60.00\t55.00\t50.00\tPR7BV\t(I)",
        "(a) Voice\t5.00\t275.00~~239.00~~\t60.00\t55.00\t50.00\tPR7BV\t(I)",
        "(a) Voice\t5.00\t~~239~~275.00\t60.00\t55.00\t50.00\tPR7BV\t(I)",
        "(a) ~~Speech~~ Voice\t5.00\t2~~39~~75.00\t60.00\t55.00\t50.00\tPR7BV\t(I)",
        "(a) Voice/1/\t5.00\t275.00/2/\t60.00\t55.00\t50.00\tPR7BV\t(I)",
        "(a) Voice(4)\t5.00\t275.00(4)\t60.00\t55.00\t50.00\tPR7BV\t(I)",
        "(a) Voice, and anything\t\t\t\t\t\t\t(I)\nelse\t5.00\t275.00\t60.00\t55.00\t50.00\tPR7BV"
      })
  void aRowIsReadHoweverItIsSet(String row) throws IOException {
    for (Run run : checks(MadeUp.pageWith(VOICE, row))) {
      assertVoiceRisesTo("275.00", run);
    }
  }

  @Test
  void aNewFigureMayStandUnderTheStruckOne() throws IOException {
    byte[] pdf =
        MadeUp.pdf(
            MadeUp.pageWith(VOICE, VOICE.replace("239.00", "~~239.00~~") + "\t(I)\n\t\t275.00"));
    assertVoiceRisesTo("275.00", Run.piping(pdf, "check - --format json"));
    assertThat(Run.piping(pdf, "import -").err()).contains("redline");
  }

  @Test
  void aChangeBarCarriesTheMarkAboveIt() throws IOException {
    for (Run run :
        checks(
            MadeUp.pageWith(
                "PR71U",
                "PR71U\t(I)",
                "Final\t110.00\t1,283.00",
                "Final\t110.00\t1,300.00",
                VOICE,
                VOICE.replace("239", "275") + "\t|"))) {
      assertThat(run.each("/changes", "usoc", "new")).contains("PR71U 1300.00", "PR7BV 275.00");
      assertThat(run.each("/findings", "code")).isEmpty();
    }
  }

  @Test
  void aHeadingMayRunOverThreeLines() throws IOException {
    for (Run run :
        checks(
            MadeUp.pageWith(
                HEADING,
"""
\t\tMonth\t12 to\t24 to\t49 to
\tNonrecurring\tto\t23\t48\t72
\tCharge\tMonth\tMonths\tMonths\tMonths\tUSOC\
""",
                VOICE,
                VOICE.replace("239", "275") + "\t(I)"))) {
      assertVoiceRisesTo("275.00", run);
    }
  }

  @Test
  void eachCellOfAHeadingMayWrapInItsOwnWay() throws IOException {
    String heading =
        """
        24 to 49 to
        Nonrecurring Month to 12 to 23
        48 72 USOC
        Charge Month Months
        Months Months
        """;
    for (Run run :
        checks(MadeUp.pageWith(HEADING, heading, VOICE, VOICE.replace("239", "275") + "\t(I)"))) {
      assertVoiceRisesTo("275.00", run);
    }
  }

  @Test
  void aLabelMayBeCentredOnItsFigures() {
    String rows =
        """
        (a) Each number
        requested inward only - .40 PR7TF
        within the allowance
        (a) Per number, inward
        - .30 PR7TF
        and 2-way
        """;
    assertThat(
            Run.piping(MadeUp.COVER + rows, "import - --format json")
                .each("/pages/0/rows", "role", "rates/monthly"))
        .contains("pri.number.within-allowance 0.40", "pri.number.flat 0.30");
  }

  @Test
  void pageHeadersStandInForACover() throws IOException {
    String header =
"""
AT&T KENTUCKY\tSixteenth Revised Page 29
KY-27-0002\tCancels Fifteenth Revised Page 29
ISSUED: February 1, 2027\tEFFECTIVE: March 1, 2027
A42. INTEGRATED SERVICES DIGITAL NETWORK (ISDN)
""";
    for (Run run :
        checks(
            MadeUp.pageWith(MadeUp.COVER, header, VOICE, VOICE.replace("239", "275") + "\t(I)"))) {
      assertVoiceRisesTo("275.00", run);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        VOICE + "\t(D)",
        "~~(a) Voice~~\t~~5.00~~\t~~239.00~~\t~~60.00~~\t~~55.00~~\t~~50.00~~\t~~PR7BV~~"
      })
  void aRowThatIsStruckOrMarkedDeletedIsWithdrawn(String row) throws IOException {
    for (Run run : checks(MadeUp.pageWith(VOICE, row))) {
      assertThat(run.each("/changes", "usoc", "column", "change"))
          .contains("PR7BV month-to-month withdrawn");
    }
  }

  @Test
  void aStruckPercentageIsNotRead() throws IOException {
    for (Run run :
        checks(
            MadeUp.COVER
                + "A Termination Liability Charge of ~~fifty percent (50%)~~ sixty percent (60%) of"
                + " the monthly charges is due. (C)\n")) {
      assertThat(run.each("/changes", "column", "new")).containsExactly("termination.percent 60%");
    }
  }

  @Test
  void aCellOfTwoLinesMayBeCentredOnItsRow() throws IOException {
    byte[] pdf =
        MadeUp.pdf(MadeUp.pageWith(VOICE, VOICE.replace("239.00", "~~239.00~~//275.00") + "\t(I)"));
    assertVoiceRisesTo("275.00", Run.piping(pdf, "check - --format json"));
  }
}
