package isdnquote.filing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Run;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckTest {
  private static final String REFERENCES =
      """
      A42.3.2 Terms and Conditions
      A. The first term.
      1. Its only part.
      B. The second term, which relies on %s for its meaning.
      A42.3.3 Definitions
      """;

  private static Run check(String text) {
    return Run.piping(text, "check - --format json");
  }

  private static String revised(String revision, String cancelled) {
    return MadeUp.pageWith(
        "KY-27-0002 EFFECTIVE",
        revision
            + " Revised Page 29\nCancels "
            + cancelled
            + " Revised Page 29\nKY-27-0002 EFFECTIVE");
  }

  static Stream<Arguments> filings() {
    String tiers =
        MadeUp.COVER
            + "A42.3.4 Rates and Charges\n"
            + "E. Volume Discounts\n"
            + "a. Voice/Data\n"
            + "Number of Interfaces\tPercent Discount\n"
            + "6 to 10\t4\n"
            + "%s to 15\t7\n"
            + "More than 15\t10\n";
    String termination =
        MadeUp.COVER
            + "A42.1.4 Rates and Charges\n"
            + "1. Charge for 24-59 Mos. plans\n"
            + "(a) 1-12 months\t$300.00\tLPEB2\n"
            + "(b) %s-23 months\t200.00\tLPEB3\n";
    String leaving =
        MadeUp.COVER
            + "A42.3.2 Terms and Conditions\n"
            + "A. Plans\n"
            + "2. A Termination Liability Charge of %s of the monthly charges is due.%s\n";
    String note =
        MadeUp.WHOLE_PAGE + "Note 2: Since January %s, 2013, long data terms are closed to all.\n";
    return Stream.of(
        Arguments.of(MadeUp.WHOLE_PAGE, ""),
        Arguments.of(MadeUp.pageWith("500.00(I)", "500.00"), "unmarked-change 1LD1E"),
        Arguments.of(MadeUp.pageWith("\t(R)", ""), "unmarked-change PR7BT"),
        Arguments.of(MadeUp.pageWith("PR7BV", "PR7BV\t(I)"), "wrong-mark PR7BV"),
        Arguments.of(
            MadeUp.pageWith("500.00(I)", "400.00(I)"), "wrong-mark 1LD1E; unmarked-change 1LD1E"),
        Arguments.of(MadeUp.pageWith("500.00(I)", "500.00").replace("0016", "0019"), ""),
        Arguments.of(MadeUp.pageWith("$120.00", "$131.00"), "rate-order 1LD1E"),
        Arguments.of(MadeUp.pageWith("$120.00", "$130.00"), ""),
        Arguments.of(MadeUp.pageWith("24 to 48", "25 to 48"), "table-gap null"),
        Arguments.of(MadeUp.pageWith("12 to 23", "12 to 24"), "table-gap null"),
        Arguments.of(tiers.formatted(11), ""),
        Arguments.of(tiers.formatted(12), "unmarked-change null; table-gap null"),
        Arguments.of(tiers.formatted(10), "unmarked-change null; table-gap null"),
        Arguments.of(termination.formatted(13), ""),
        Arguments.of(termination.formatted(15), "table-gap null"),
        Arguments.of(MadeUp.pageWith("March 1", "March 2"), "date-conflict null"),
        Arguments.of(note.formatted(25), ""),
        Arguments.of(
            MadeUp.WHOLE_PAGE
                + "Note 2: Since January 15, 2013, long data terms are sold only beside a voice"
                + " line of the same customer.\n",
            ""),
        Arguments.of(
            MadeUp.pageWith(
                "KY-27-0002 EFFECTIVE: March 1", "ISSUED: February 1, 2027 EFFECTIVE: March 1"),
            ""),
        Arguments.of(
            MadeUp.pageWith(
                "KY-27-0002 EFFECTIVE: March 1", "ISSUED: February 1, 2027 EFFECTIVE: March 2"),
            "date-conflict null"),
        Arguments.of(
            MadeUp.pageWith(
                "KY-27-0002 EFFECTIVE: March 1", "ISSUED: March 9, 2027 EFFECTIVE: March 1"),
            "date-conflict null"),
        Arguments.of(revised("Sixteenth", "Fifteenth"), ""),
        Arguments.of(revised("Sixteenth", "Thirteenth"), "revision-conflict null"),
        Arguments.of(revised("Seventeenth", "Sixteenth"), "revision-conflict null"),
        Arguments.of(MadeUp.pageWith("500.00(I)", "4,530.00(I)"), "implausible-change 1LD1E"),
        Arguments.of(MadeUp.pageWith("500.00(I)", "2,265.00(I)"), ""),
        Arguments.of(leaving.formatted("sixty percent (60%)", " (C)"), ""),
        Arguments.of(leaving.formatted("sixty percent (60%)", ""), "unmarked-change null"),
        Arguments.of(leaving.formatted("sixty percent (50%)", " (C)"), "words-conflict null"),
        Arguments.of(note.formatted(15), "date-conflict null"),
        Arguments.of(MadeUp.COVER + REFERENCES.formatted("A42.3.2.A.1"), ""),
        Arguments.of(MadeUp.COVER + REFERENCES.formatted("A42.3.2.Q"), "bad-reference null"),
        Arguments.of(MadeUp.COVER + REFERENCES.formatted("A42.3.2.A.7"), "bad-reference null"),
        Arguments.of(MadeUp.COVER + REFERENCES.formatted("A42.3.4.Z"), ""),
        Arguments.of(
            MadeUp.COVER + REFERENCES.formatted("A42.3.2.Q").replace("A42.3.3 Definitions\n", ""),
            ""));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("filings")
  void eachFindingIsRaisedWhereItShouldBeAndOnlyThere(String text, String findings)
      throws IOException {
    for (Run run :
        List.of(
            check(text),
            Run.piping(MadeUp.pdf(text), "check - --format json"),
            check(Run.piping(text, "import -").out()))) {
      assertThat(String.join("; ", run.each("/findings", "code", "usoc")))
          .as(run.out() + run.err())
          .isEqualTo(findings);
      assertThat(run.exit()).isEqualTo(findings.isEmpty() ? 0 : 1);
    }
  }

  @Test
  void theReportOpensWithTheCoverAndTheChanges() {
    assertThat(check(MadeUp.WHOLE_PAGE).each("/changes", "usoc", "old", "new", "percent"))
        .containsExactly("1LD1E 453.00 500.00 10.38", "PR7BT 38.00 36.00 -5.26");
    assertThat(Run.piping(MadeUp.WHOLE_PAGE, "check -").prose())
        .startsWith(
            "Check of KY-27-0002 State Kentucky Effective 2027-03-01 Purpose Try out the reader."
                + " Pages 29 (revision 16)");
  }

  @Test
  void markedRowsAndTheDaysOfNoticeAreGivenEvenForANewState() {
    String text =
        MadeUp.pageWith(
            "KY-27-0002 EFFECTIVE",
            "ISSUED: February 12, 2027 EFFECTIVE",
            "KY-",
            "AL-",
            "KENTUCKY",
            "ALABAMA");
    assertThat(check(text).each("/marked", "usoc", "marks/0", "rates/month-to-month"))
        .containsExactly("1LD1E I 500.00", "PR7BT R 36.00");
    assertThat(check(text).each("/filings", "issued", "notice_days"))
        .containsExactly("2027-02-12 17");
    assertThat(Run.piping(text, "check -").prose())
        .contains("17 days before it takes effect", "(I) 875.00 500.00 135.00 130.00 120.00");
  }

  @Test
  void whatCannotBeJudgedIsANote() {
    assertThat(check(MadeUp.pageWith("0016", "0019")).each("/notes", "code"))
        .containsExactly("revisions-missing");
    assertThat(
            check(MadeUp.pageWith("0016", "0019", "500.00(I)", "500.00"))
                .each("/notes", "code", "usoc"))
        .contains("unconfirmed 1LD1E");
    assertThat(check(MadeUp.pageWith("\t60.00\t55.00", "\t55.00")).each("/notes", "code", "usoc"))
        .containsExactly("illegible PR7BV");
    assertThat(
            check(MadeUp.pageWith("500.00(I)", "500.00") + "\n(I)\n")
                .each("/notes", "code", "usoc"))
        .containsExactly("not-judged 1LD1E");
  }

  @Test
  void theBundledDataHasNoFindingsAndOwnsUpToItsDoubts() {
    Run run = Run.of("check --format json");
    assertThat(run.exit()).isZero();
    assertThat(run.each("/notes", "code", "usoc"))
        .contains(
            "inferred 1LD1E",
            "inferred PR7GY",
            "inferred PR7CN",
            "inferred 1LN1A",
            "illegible PR7BD",
            "inferred null",
            "table-gap null",
            "date-conflict null",
            "bad-reference null");
  }

  @Test
  void aFindingInAPdfGivesItsPage() throws IOException {
    Run run =
        Run.piping(
            MadeUp.pdf(MadeUp.pageWith("500.00(I)", "500.00", "0016\n", "0016\n\f")),
            "check - --format json");
    assertThat(run.each("/findings", "where")).singleElement().asString().contains("page 2");
  }

  @Test
  void aCheckThatCouldNotReadARowIsIncomplete() {
    Run run = Run.piping(MadeUp.pageWith("\t60.00\t55.00", "\t55.00"), "check -");
    assertThat(run.prose()).contains("incomplete: 1 row").doesNotContain("No findings");
    assertThat(run.exit()).isEqualTo(1);
  }
}
