package isdnquote.order;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermRangeTest {
  private static final String ACCOUNT =
      """
      id,state,circuit,term,activity,interfaces
      A,KY,C1,24-48,existing,2
      A,KY,C2,month-to-month,existing,1
      """;

  // 135 + 400 + 23 x 60, 130 + 375 + 23 x 55, and 120 + 350 + 23 x 50, each with 0.20 for a number.
  @ParameterizedTest
  @CsvSource({"12-23, 1915.20", "24 to 48 months, 1770.20", "49–72, 1620.20"})
  void aRangePricesAsItsColumnAndPassesTheClosingDates(String range, String monthly) {
    Run run = Run.quote("state: KY, date: 2019-07-05, term: " + range);
    assertThat(run.at("/totals/monthly")).isEqualTo(monthly);
    assertThat(run.at("/totals/one_time")).isEqualTo("0.00");
    assertThat(run.json().get("commitment").isNull()).isTrue();
    assertThat(run.each("/notices", "code")).contains("contract-start-unknown");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 12-23 expired, contract-start: 2018-01-15 | 2 | last day is not known
          term: 24-59 expired, service: bri | 2 | month-to-month once
          term: 24-36 | 2 | use 12-23, 24-48 or 49-72
          term: 24-48, service: bri | 2 | use 24-59 or 60-120
          term: 24-48, activity: renewal | 2 | give the new term's length
          term: 24-48, contract-end: 2020-01-14 | 2 | give its real length
          term: 24-48, contract-start: 2015-07-05 | 2 | last day is not known
          term: 12-23, contract-start: 2018-01-15, contract-end: 2021-01-14 | 2 | a term of 36 months
          term: 49-72, contract-start: 2018-01-15 | 3 | no term over 36 months
          """)
  void aRangeMustFitWhatElseIsKnown(String keys, int exit, String words) {
    Run run = Run.quote("state: KY, date: 2019-07-05, " + keys);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.each("/errors", "message")).singleElement().asString().contains(words);
  }

  @Test
  void anExpiredRangeIsOnMonthlyExtension() {
    String order = "{state: KY, date: 2019-07-05, term: 12-23 expired}";
    // 150% of 135 + 400 + 23 x 60, and 0.20 for a number.
    assertThat(Run.piping(order, "quote - --format json").at("/totals/monthly"))
        .isEqualTo("2872.70");
    assertThat(Run.piping(order, "terminate - --on 2019-08-01").prose())
        .contains("the contract has ended");
    assertThat(
            Run.piping(order, "portfolio - --date 2019-07-05 --format json")
                .each("/contracts", "standing", "ends", "best/choice"))
        .containsExactly("expired null renew");
    assertThat(Run.piping(order, "schedule -").exit()).isZero();
    assertThat(Run.piping(order, "compare -").exit()).isZero();
  }

  @Test
  void datesNarrowARange() {
    String begun = "state: KY, date: 2020-07-05, term: 24-48, contract-start: 2018-01-15";
    assertThat(Run.quote(begun).each("/notices", "code")).contains("contract-length-unknown");
    assertThat(Run.quote(begun + ", contract-end: 2021-01-14").at("/services/0/summary"))
        .contains("36 months to 2021-01-14");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compare -",
        "schedule -",
        "terminate - --on 2019-08-01",
        "change - --on 2019-08-01 --set 1.interfaces=1"
      })
  void whatNeedsTheLastDayAsksForTheLength(String command) {
    Run run = Run.piping(ACCOUNT, command + " --format json --date 2019-07-05");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.each("/errors", "message"))
        .singleElement()
        .asString()
        .contains("real length as `term`", "`contract-start`");
    assertThat(run.err()).contains("row 2: term");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "terminate - --on 2019-08-01 --only 2",
        "change - --on 2019-08-01 --set 1.interfaces=3"
      })
  void whatDoesNotNeedItIsAnswered(String command) {
    assertThat(Run.piping(ACCOUNT, command).exit()).isZero();
  }

  @Test
  void aPortfolioListsTheContractAndSaysWhatItLacks() {
    Run run = Run.piping(ACCOUNT, "portfolio - --date 2019-07-05 --format json");
    assertThat(run.exit()).isZero();
    assertThat(run.each("/contracts", "circuit", "standing", "ends", "monthly", "message"))
        .anyMatch(
            row -> row.startsWith("C1 in-term null 3540.20 the contract's last day is not known"));
  }

  @Test
  void aBillIsAuditedAtTheColumnsRates() {
    Run run =
        Run.piping(
            "usoc,quantity,amount\nPR71V,1,475\n",
            "audit - --state KY --date 2019-07-05 --term 24-48 --format json");
    assertThat(run.at("/totals/difference")).isEqualTo("100.00");
  }
}
