package isdnquote.filing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImportTest {
  @TempDir Path folder;

  static Stream<byte[]> forms() throws IOException {
    return Stream.of(
        MadeUp.WHOLE_PAGE.getBytes(UTF_8),
        MadeUp.WHOLE_PAGE
            .replace("\t", "   ")
            .replace("¹", "1")
            .replace("²", "2")
            .getBytes(StandardCharsets.UTF_16),
        MadeUp.pdf(MadeUp.WHOLE_PAGE));
  }

  private Path imported(byte[] filing) {
    Path yaml = folder.resolve("new.yaml");
    Run run = Run.piping(filing, "import - --output {}", yaml);
    assertThat(run.exit()).as(run.err()).isZero();
    return yaml;
  }

  private List<String> changes(String text) {
    return Run.of("diff KY-18-0053 {} --format json", imported(text.getBytes(UTF_8)))
        .each("/changes", "usoc", "column", "change");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("forms")
  void aFilingGoesFromTextOrPdfToAQuoteUnedited(byte[] filing) {
    Path yaml = imported(filing);
    Run quote =
        Run.of(
            "quote --set state=KY --set transport=access-line --date 2027-03-01 --format json"
                + " --tariffs {}",
            yaml);
    // 500 + 1283 + 23 x 239 + 0.20
    assertThat(quote.at("/totals/monthly")).isEqualTo("7280.20");
    assertThat(
            quote.each(
                "/lines",
                "usoc",
                "citation/paragraph",
                "citation/filing",
                "citation/page",
                "citation/revision"))
        .contains("PR7BV A42.3.4.C.2.(a) KY-27-0002 29 16");
    assertThat(Run.of("diff KY-18-0053 {} --format json", yaml).each("/changes", "usoc", "new"))
        .containsExactly("1LD1E 500.00", "PR7BT 36.00");
    assertThat(Run.piping(filing, "import -").err())
        .contains("15 rows read, 0 illegible, 0 unread");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (a) Voice~5.00~239.00~60.00~55.00~PR7BV | 4 clear figures for 5 columns
          (a) Voice~5.00~~60.00~55.00~50.00~PR7BV | month-to-month cell holds no clear figure
          (a) Voice~5.00 5.00~239.00 38.00~60.00~55.00~50.00~PR7BV | several rows share the line
          (a) Voice~5.00~239.00~60.00~55.00~50.00~PR7BV PR7BT | several rows share the line
          (a) Voice~5.00~239.00~6O.00~55.00~PR7BV | 4 clear figures for 5 columns
          (a) Voice, 2.50 each 5.00 239.00 60.00 55.00 50.00 PR7BV | mixed with other text
          (a) Voice~5.00~-~60.00~55.00~50.00~PR7BV | a dash stands among its monthly rates
          2. Channels~5.00~220.00~60.00~55.00~50.00~PR7BV / (a) Voice | stand on the heading above
          (a) Voice~5.00~239.00~60.00~55.00~50.00~PR7BV / (a) Voice~5.00~240.00~60.00~55.00~50.00~PR7BV | gives it other rates
          (a) Voice~5.00~239.00~60.00~55.00~50.00~rk/bv | missing from a damaged page
          """)
  void aDamagedRowIsFlaggedAndNeverPriced(String row, String reason) throws IOException {
    Path yaml =
        imported(
            MadeUp.WHOLE_PAGE
                .replaceFirst("(?m)^.*PR7BV$", row.replace('~', '\t').replace(" / ", "\n"))
                .getBytes(UTF_8));
    assertThat(Files.readAllLines(yaml))
        .anyMatch(
            line ->
                line.contains("usoc: PR7BV")
                    && line.contains("month-to-month: illegible")
                    && line.contains(reason));
    assertThat(Run.of("quote --set state=KY --date 2027-03-01 --tariffs {}", yaml).exit())
        .isEqualTo(4);
  }

  @Test
  void aRowThatAWholePageDropsIsWithdrawnButAnExtractChangesOnlyWhatItHas() {
    assertThat(changes(MadeUp.WHOLE_PAGE.replaceFirst("(?m)^.*PR7BF\n", "")))
        .contains("PR7BF month-to-month withdrawn");
    assertThat(changes(MadeUp.WHOLE_PAGE.replaceAll("(?m)^.*(PR71.|1LN1.)\n", "")))
        .containsExactly("1LD1E month-to-month increase", "PR7BT month-to-month reduction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Month to Month~Nonrecurring~12 to 23~24 to 48~49 to 72~USOC | columns in an unusual order
          Nonrecurring~Month to Month~49 to 72~24 to 48~12 to 23~USOC | terms in an unusual order

          Old~New~Old~New~Old~USOC | does not name the usual columns
          """)
  void anUnusualHeadingIsNotReadAsTheUsualOne(String heading, String reason) {
    Run run =
        Run.piping(
            MadeUp.COVER
                + (heading + "\n(a) Each~110.00~1,300.00~400.00~375.00~350.00~PR71V\n")
                    .replace('~', '\t'),
            "import -");
    assertThat(run.err()).contains("0 rows read, 1 illegible", reason);
  }

  @Test
  void aDashThatEndsALabelIsNoCell() {
    assertThat(
            changes(
                MadeUp.WHOLE_PAGE
                    .replace("(d) Dedicated\t110.00\t1,283.00", "(d) Dedicated -\t110.00\t1,290.00")
                    .replace('\t', ' ')))
        .contains("PR71C month-to-month increase");
    assertThat(
            Run.piping(MadeUp.COVER + "(a) Voice - 5.00 239.00 60.00 55.00 PR7BV\n", "import -")
                .err())
        .contains("one column to the right");
  }

  @Test
  void ratesForOlderContractsAreNotTakenForEveryones() {
    assertThat(
            changes(
                MadeUp.COVER
                    + "For contracts begun before January 1, 2020\n"
                    + "(a) Voice 110.00 999.00 400.00 375.00 350.00 PR71V\n"))
        .isEmpty();
  }

  @Test
  void aChangedPercentageIsRead() {
    String text =
        MadeUp.COVER
            + "A Termination Liability Charge of seventy percent (70%) of the monthly\n"
            + "charges is now due on leaving early. (C)\n";
    assertThat(changes(text)).containsExactly("null termination.percent rule");
  }

  @Test
  void aNewFeatureCanBeOrdered() {
    String text =
        MadeUp.WHOLE_PAGE
            + "D. Optional Offerings\n"
            + "9. Hold Music\n"
            + "(a) Per arrangement\t20.00\t9.00\t8.00\t7.00\t6.00\tPR7HM\t(N)\n";
    assertThat(changes(text)).contains("PR7HM 12-23 new");
    assertThat(
            Run.of(
                    "quote --set state=KY --set features=PR7HM --date 2027-03-01 --format json"
                        + " --tariffs {}",
                    folder)
                .each("/lines", "usoc", "description", "amount", "citation/paragraph"))
        .contains("PR7HM Hold Music, per arrangement 9.00 A42.3.4.D.9.(a)");
  }

  @Test
  void aUsocWithSeveralUsesIsToldApartByItsWording() {
    String text =
        MadeUp.COVER
            + "Nonrecurring Charge\tMonthly Rate\tUSOC\n"
            + "(a) Inward and 2-way\t-\t.30\tPR7TF\n"
            + "(a) Within the allowance\t-\t.40\tPR7TF\n"
            + "(a) Each\t-\t.50\tPR7TF\n";
    Run run = Run.piping(text, "import - --format json");
    assertThat(run.each("/pages/0/rows", "role", "rates/monthly"))
        .contains("pri.number.flat 0.30", "pri.number.within-allowance 0.40")
        .noneMatch(row -> row.endsWith("0.50"));
    assertThat(run.json().get("unread")).hasSize(1);
  }

  @Test
  void optionsSupplyWhatNoCoverDoes() {
    String text = MadeUp.WHOLE_PAGE.substring(MadeUp.COVER.length());
    assertThat(Run.piping(text, "import -").err()).contains("add --state, --date and --filing");
    assertThat(Run.piping(text, "import - --state KY --date 3/1/2027 --filing X-1").out())
        .contains("filing: X-1", "effective: 2027-03-01", "month-to-month: 500.00");
  }

  @Test
  void aPdfWithNoTextSaysSo() throws IOException {
    Run run = Run.piping(MadeUp.pdf(""), "import -");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no text layer");
  }

  @Test
  void wordingThatWasNotUnderstoodFollowsTheFilingUntilItIsCleared() throws IOException {
    String wording = "No new plan of any length may be begun after this date.";
    Path yaml =
        imported(
            (MadeUp.COVER + "A42.3.2 Terms and Conditions\nA. " + wording + " (N)\n")
                .getBytes(UTF_8));
    String quote = "quote --set state=KY --set term=36 --date 2027-03-01 --tariffs {}";
    assertThat(Run.of("diff KY-18-0053 {}", yaml).prose()).contains(wording);
    assertThat(Run.of(quote + " --format json", yaml).each("/notices", "code"))
        .contains("terms-changed");
    assertThat(Run.of(quote + " --strict", yaml).exit()).isEqualTo(4);
    assertThat(
            Run.of(quote.replace("2027-03-01", "2027-02-28") + " --format json", yaml)
                .each("/notices", "code"))
        .doesNotContain("terms-changed");
    Files.write(
        yaml,
        Files.readAllLines(yaml).stream()
            .filter(line -> !line.contains("changed-wording") && !line.contains(wording))
            .toList());
    assertThat(Run.of(quote + " --format json", yaml).each("/notices", "code"))
        .doesNotContain("terms-changed");
  }

  @Test
  void aNewStateKeepsThePercentagesThatItsTextStates() {
    Run run =
        Run.piping(
            MadeUp.pageWith("KY-", "AL-", "KENTUCKY", "ALABAMA")
                + """
                A42.3.2 Terms and Conditions
                A. A Termination Liability Charge of fifty percent (50%) of the monthly charges is due.
                B. Monthly Extension rates are one hundred fifty percent (150%) of the last rates.
                """,
            "import -");
    assertThat(run.out())
        .containsPattern("termination: .*percent: 50")
        .containsPattern("monthly-extension: .*percent: 150");
  }

  @Test
  void aPageThatWasNotReadTakesItsOldRatesOutOfForce() throws IOException {
    String cover = MadeUp.COVER.substring(0, MadeUp.COVER.indexOf("KY-27-0002 EFFECTIVE"));
    String otherPage =
"""
G042\t27\t0020
\fTwentieth Revised Page 27
KY-27-0002 EFFECTIVE: March 1, 2027
A42. INTEGRATED SERVICES DIGITAL NETWORK (ISDN)
A42.3.3 Definitions
""";
    for (byte[] filing :
        List.of(
            (cover + otherPage).getBytes(UTF_8),
            MadeUp.pdf(cover + otherPage + "\f" + MadeUp.SCAN))) {
      assertThat(Run.piping(filing, "check - --format json").each("/findings", "code"))
          .contains("incomplete");
      Path yaml = imported(filing);
      assertThat(Run.of("quote --set state=KY --date 2027-03-01 --tariffs {}", yaml).exit())
          .isEqualTo(4);
      assertThat(Run.of("quote --set state=KY --date 2027-02-28 --tariffs {}", yaml).exit())
          .isZero();
      Files.delete(yaml);
    }
  }

  @Test
  void columnsForSingleTermsPriceThoseTermsAlone() {
    assertThat(
            changes(
                MadeUp.COVER
                    + "Nonrecurring\tMonth to Month\t12 Months\t24 Months\t36 Months\tUSOC\n"
                    + "(a) Each\t110.00\t1,283.00\t410.00\t380.00\t360.00\tPR71V\n"))
        .anyMatch(change -> change.startsWith("PR71V 36"));
    String quote = "quote --set state=KY --date 2027-03-01 --format json --tariffs {} --set term=";
    assertThat(Run.of(quote + 36, folder).each("/lines", "usoc", "amount"))
        .contains("PR71V 360.00");
    assertThat(Run.of(quote + 30, folder).exit()).isNotZero();
  }

  @Test
  void aWordDocumentIsToldToBecomeAPdf() throws IOException {
    Path document = folder.resolve("filing.docx");
    try (java.util.zip.ZipOutputStream zip =
        new java.util.zip.ZipOutputStream(Files.newOutputStream(document))) {
      zip.putNextEntry(new java.util.zip.ZipEntry("word/document.xml"));
    }
    Run run = Run.of("import {}", document);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("PDF");
  }
}
