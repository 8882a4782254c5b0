package isdnquote.planning;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A Kentucky PRI is 130 + 375 + 23 x 55 = 1,770 on 36 months, with 0.20 for its number. Six earn
 * 4%.
 */
class LeavingTest {
  private static final String KY = "{state: KY, date: 2027-01-01, ";
  private static final String ON_TERM = "term: 36, contract-start: 2025-07-01";

  private static Run run(String order, String command) {
    return Run.piping(
        KY + order.replace("ON_TERM", ON_TERM) + "}", command.replaceFirst(" |$", " - ").strip());
  }

  @Test
  void aTermThatIsSignedAndBrokenIsSaidToBeatNotSigning() {
    Run run =
        run(
            "contract-start: 2026-06-01, replacement-monthly: 0, replacement-from: 2027-04-01",
            "compare --months 12");
    // Three months at 1,915.20 and half of 9 x 535.20 are 8,154.00, against three at 7,233.20.
    assertThat(run.prose())
        .contains(
            "at $8,154.00",
            "paying $2,408.40 to leave early costs $13,545.60 less",
            "2027-01-01 Sign a term of 12 months, from 2027-01-01 to 2027-12-31.",
            "2027-04-01 Disconnect ISDN");
  }

  @Test
  void anExtensionAndItsNoticeAreSteps() {
    assertThat(
            run(
                    "ON_TERM, replacement-monthly: 100, replacement-from: 2028-11-01",
                    "compare --format json")
                .each("/steps", "date", "action"))
        .containsExactly("2028-06-30 extend", "2028-10-02 give-notice", "2028-11-01 disconnect");
  }

  @Test
  void doingNothingMeansLeavingOnTheLastDay() {
    Run run =
        run(
            "ON_TERM, replacement-monthly: 5000, leave-by: 2027-03-15",
            "compare --months 6 --format json");
    assertThat(run.each("/plans", "leave_on")).doesNotContain("null");
    // Three months at 1,770.20, half of 15 x 505.20, and three of the replacement.
    assertThat(run.each("/plans", "choice", "leave_on", "total", "saving"))
        .first()
        .isEqualTo("stay 2027-03-15 24099.60 0.00");
  }

  private static final String TWO =
      "services: [{name: Main, interfaces: 5, ON_TERM}, {name: Annex, ON_TERM, replacement-monthly:"
          + " %d}]";

  @ParameterizedTest
  @CsvSource({"3000, null, 0.00", "1000, 2027-01-01, 5764.80"})
  void aDiscountThatTheRestLoseCountsAgainstLeaving(int replacement, String day, String saving) {
    // The annex costs 1,704.60 a month, and takes 328.00 of the others' discount with it. Staying
    // also costs 6 x 245.10 at the horizon, where the others owe 6 x 37.50 less for their discount.
    String order = TWO.formatted(replacement);
    Run portfolio =
        run(order, "portfolio --date 2027-01-01 --months 12 --reason bvoip --format json");
    assertThat(portfolio.each("/contracts", "name", "best/leave_on")).contains("Annex " + day);
    assertThat(
            run(order, "compare --only Annex --months 12 --reason bvoip --format json")
                .each("/plans", "leave_on", "saving"))
        .first()
        .isEqualTo(day + " " + saving);
    assertThat(portfolio.at("/totals/saving")).isEqualTo(saving);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          services: [{name: A, replacement-monthly: 1}, {name: B}] | compare | name it with --only
          leave-by: 2028-01-01 | compare | needs `replacement-monthly`
          replacement-monthly: 1, leave-by: 2026-01-01 | compare | give a later `leave-by`
          replacement-monthly: 1, leave-by: 2027-06-01, replacement-from: 2027-07-01 | quote | before the replacement is ready
          billed-rates: PR7VB=9 | quote | `PR7VB` is not a USOC
          interfaces: 1 | schedule --growth 0.15 | write it with %
          ON_TERM | change --to term=12 | compare
          """)
  void whatCannotBePlannedSaysWhy(String order, String command, String message) {
    Run run = run(order, command);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void billedRatesGrowOnEachAnniversaryAndSingleRatesDoNot() {
    Run run =
        run(
            "activity: existing, billed-rates: PR7BV=1000",
            "schedule --months 25 --growth 10% --format json");
    // 453 + 1,283 + 23 x 1,000, times 1.1 and 1.21, and the number.
    assertThat(run.each("/months", "monthly").stream().distinct())
        .containsExactly("24736.20", "27209.80", "29930.76");
    assertThat(run.each("/notices", "code")).doesNotContain("rates-held-flat");
    assertThat(run("activity: existing", "schedule --months 25").prose())
        .contains("held flat. In Kentucky's filings on file, PR71V rose");
  }

  @Test
  void anAuditNeverUsesTheBilledRatesThatAnInventoryWrites(@TempDir Path folder) {
    String bill =
        """
        date,circuit,usoc,quantity,amount
        2026-12-01,A,1LD1E,1,453
        2026-12-01,A,PR71V,1,2000
        2026-12-01,A,PR7BV,23,5497
        """;
    Path inventory = folder.resolve("i.csv");
    Run.piping(bill, "inventory - --state KY -o {}", inventory);
    assertThat(inventory).content().contains("PR71V=2000").doesNotContain("PR7BV=");
    assertThat(
            Run.piping(bill, "audit - --order {} --format json", inventory)
                .at("/totals/unconfirmed"))
        .isEqualTo("717.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          activity: existing | --to term=36 | 1770.20
          term: 36, contract-start: 2020-01-01 | --to term=36 | 1770.20
          services: [{name: Jail, circuit: 5.A.1, activity: existing}, {name: B, ON_TERM}] | --to 5.A.1.term=36 --to B.b-channels=3 | 2440.40
          """)
  void serviceWithNoContractTakesATermInAChange(String order, String change, String after) {
    Run run = run(order, "change --format json " + change);
    assertThat(run.at("/totals/monthly_after")).as(run.err()).isEqualTo(after);
  }

  @Test
  void aQuoteGivesThePriceOnATermOrAfterIt() {
    assertThat(run("interfaces: 1", "quote").prose())
        .contains("On a 12-month term it would be $1,915.20 a month.");
    assertThat(run("ON_TERM", "quote").prose())
        .contains("After the term ends on 2028-06-30, it is $2,655.20 a month");
  }

  @Test
  void aScheduleNamesTheTrueDayAndTakesInASignedRenewal() {
    assertThat(run("term: 12, contract-start: 2026-03-10", "schedule").prose())
        .contains("first changes on 2027-03-10", "shows from 2027-04-01");
    Run run =
        run(
            "services: [{circuit: A, ON_TERM}, {circuit: A, term: 12, contract-start: 2028-07-01}]",
            "schedule --format json");
    assertThat(run.each("/dates", "date")).contains("2029-06-30");
    assertThat(run.each("/months", "start")).endsWith("2030-06-01");
  }

  @Test
  void thePageIsForSomeoneWhoNeverRunsTheTool() {
    assertThat(
            Run.of("portfolio examples/replacements.csv --date 2027-01-01 --format html")
                .out()
                .replaceAll("(?s)<head>.*</head>|<footer.*", ""))
        .contains("Example County", "Spending by year", "one-time cost of leaving", "2027-07")
        .doesNotContain("isdn-quote ", "--growth", "`", "extend 36");
  }

  @Test
  void aHeadlineSpeaksOnlyOfWhatItsPlanDoes() {
    String order =
        "{state: KY, date: 2027-01-01, term: 36, contract-start: 2025-06-01, replacement-monthly:"
            + " 300, leave-by: 2027-03-01}";
    assertThat(Run.piping(order, "compare -").prose())
        .contains("Leave on 2027-01-01")
        .doesNotContain("Signing and then");
    assertThat(Run.piping(order, "portfolio -").prose()).doesNotContain("The next decision");
  }

  @Test
  void aPortfoliosTextListsTheStepsForLeaving() {
    assertThat(Run.of("portfolio examples/replacements.csv --date 2027-01-01").out())
        .contains("What to do, and when", "Disconnect ISDN", "Sign, and leave on");
  }

  @Test
  void aReplacementsPriceUnderAnotherHeadingIsNotDropped() {
    Run run = Run.piping("Site,St,SIP Monthly\nAnnex,KY,650\n", "portfolio - --date 2027-01-01");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--column \"replacement-monthly=SIP Monthly\"");
  }
}
