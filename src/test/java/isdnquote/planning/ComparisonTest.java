package isdnquote.planning;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static Run compare(String order, int months) {
    return Run.piping("{" + order + "}", "compare - --format json --months {}", months);
  }

  @Test
  void aTermBreaksEvenOnceItsSavingsCoverLeavingIt() {
    // Month-to-month is 7233.20. A month of the 36-month term saves 5463.00, and leaving costs
    // 252.60 for each month left.
    assertThat(
            compare("state: KY, date: 2018-11-15", 36)
                .each("/plans", "term", "saving", "break_even_month"))
        .containsExactly("36 196668.00 2", "24 186048.00 2", "12 168468.00 1", "0 0.00 null");
    assertThat(
            compare("state: KY, date: 2018-11-15", 1)
                .each("/plans", "term", "termination", "break_even_month"))
        .containsExactly("12 2943.60 1", "0 0.00 null", "24 5809.80 null", "36 8841.00 null");
  }

  @Test
  void insideAContractTheNewTermFollowsIt() {
    Run run = compare("state: GA, date: 2026-09-01, term: 36, contract-start: 2024-04-01", 36);
    // Staying costs 1115 more a month from month 8; a 36-month renewal costs 252.60 for each month
    // left.
    assertThat(run.each("/plans", "choice", "term", "begins", "break_even_month"))
        .contains("extend 36 2027-04-01 8", "renew 36 2027-04-01 14", "stay 36 2026-09-01 null");
  }

  @Test
  void kentuckysExtensionWindowIsTheLastNinetyDays() {
    String contract = "state: KY, term: 12, contract-start: 2018-01-01, date: ";
    assertThat(
            compare(contract + "2018-10-02", 24)
                .each("/plans", "choice", "term", "can_sign_from", "monthly_once_begun"))
        .contains("extend 24 2018-10-03 1915.20", "renew 24 null 1770.20");
    assertThat(compare(contract + "2018-10-03", 24).each("/plans", "can_sign_from"))
        .containsOnly("null");
  }

  @Test
  void aConversionRecognizesTheServiceBeforeTheLastTermToo() {
    // This term fell to month-to-month. 24 earlier months, 29 served and 12 more are priced in the
    // 24-48 column: 130 + 375 + 23 x 55 + 0.20.
    String contract = "state: KY, date: 2018-11-15, term: 12, prior-months: 24, contract-start: ";
    assertThat(
            compare(contract + "2016-06-01", 24)
                .each("/plans", "choice", "term", "monthly_once_begun"))
        .contains("renew 12 1770.20");
    // A running term is renewed, and under 24 months that earns no credit (B2.4.9.A.7.e).
    assertThat(
            compare(contract + "2018-01-01", 24)
                .each("/plans", "choice", "term", "monthly_once_begun"))
        .contains("renew 12 1915.20");
  }

  @Test
  void anExtensionInARenewalYearFollowsThatYear() {
    Run run =
        compare(
            "state: KY, date: 2018-11-15, term: 12, contract-start: 2016-01-15, auto-renew: true",
            20);
    // 20 x 1915.20. Leaving is free in month 18 of a 24-month extension, and costs 6 x 267.60 in a
    // renewal year.
    assertThat(run.each("/plans", "choice", "term", "total"))
        .contains("extend 24 38304.00", "extend 12 39909.60", "stay 12 39909.60");
  }

  @Test
  void aTermThatEndsWithTheHorizonIsPointedOut() {
    // 1,100 + 30 x 1,770.20, against six months at 252.60 more for leaving a 36-month term.
    Run run = compare("state: KY, date: 2018-11-15", 30);
    assertThat(run.each("/plans", "term")).containsExactly("36", "24", "12", "0");
    assertThat(run.each("/notices", "code", "message").get(0))
        .startsWith("cheaper-term A 30-month term would cost $54,206.00, which is $1,515.60 less");
    assertThat(Run.of("design --calls 23 --set state=KY --date 2018-11-15 --months 30").prose())
        .contains("A term of 30 months costs less still: $54,206.00");
    assertThat(compare("state: KY, date: 2018-11-15", 36).each("/notices", "code"))
        .doesNotContain("cheaper-term");
  }

  @Test
  void noPlanStartsInsideAYearThatCannotBeStopped() {
    String contract = "state: KY, term: 12, contract-start: 2018-01-01, auto-renew: true, date: ";
    assertThat(compare(contract + "2018-11-01", 26).each("/plans", "choice", "term", "begins"))
        .contains("renew 24 2019-01-01", "extend 24 2019-01-01");
    Run late = compare(contract + "2018-11-02", 26);
    assertThat(late.each("/plans", "choice", "term", "begins"))
        .contains("renew 24 2020-01-01", "extend 24 2020-01-01");
    // In time, 24 of the months are at 1,770.20 and not 1,915.20. Now an extension is the best.
    assertThat(late.each("/notices", "message").get(0))
        .contains("was 2018-11-01", "\"Renew for 24 months\" would have cost $3,480.00 less");
  }

  @Test
  void aPlanWaitsForMonthToMonthServiceThatHasNotBegun() {
    // Six months on the term, and then twelve on the new one.
    assertThat(
            compare(
                    "state: KY, date: 2019-01-01, services: [{circuit: A, term: 12, contract-start:"
                        + " 2018-07-01}, {circuit: A, contract-start: 2019-07-01}]",
                    18)
                .each("/plans", "choice", "term", "begins", "total"))
        .contains("renew 12 2019-07-01 34473.60");
  }

  @Test
  void severalContractsAreNotToldToWaitForTheLastOnesWindow() {
    String order =
        "{state: KY, date: 2019-01-01, term: 24, services: [{contract-start: 2018-01-01}%s]}";
    assertThat(Run.piping(order.formatted(""), "compare - --months 30").prose())
        .contains("It can be signed from 2019-10-03");
    assertThat(
            Run.piping(order.formatted(", {contract-start: 2018-12-01}"), "compare - --months 30")
                .prose())
        .contains("its own contract")
        .doesNotContain("signed from");
  }

  @Test
  void closedPlansAreListedApartWithTheirReason() {
    Run run = compare("state: GA, date: 2024-06-01, option: inward-data", 12);
    assertThat(run.each("/closed", "term", "status")).containsExactly("0 not-on-file");
    assertThat(run.each("/plans", "saving")).containsOnly("null");
  }

  @Test
  void briHasOnlyMonthToMonth() {
    Run run = compare("state: KY, date: 2018-11-15, service: bri", 2);
    assertThat(run.each("/plans", "term", "termination", "total"))
        .containsExactly("0 300.00 2211.80");
    assertThat(run.each("/closed", "term", "status"))
        .containsExactly("12 forbidden", "24 forbidden", "36 forbidden");
    assertThat(compare("state: TN, date: 2019-10-01, service: bri", 2).each("/plans", "total"))
        .containsExactly("2330.20");
    assertThat(
            compare("state: KY, date: 2018-11-15, service: bri, activity: existing", 2)
                .each("/plans", "choice", "total"))
        .containsExactly("stay 1761.80");
  }

  @Test
  void aRenewalHasNoMonthToMonthToSaveAgainst() {
    Run run = compare("state: KY, date: 2018-11-15, activity: renewal, term: 24", 12);
    assertThat(run.each("/closed", "term")).containsExactly("0");
    assertThat(run.each("/plans", "saving", "break_even_month")).containsOnly("null null");
  }

  @Test
  void aRenewalBeyondTheHorizonMustStillBeOpen() {
    assertThat(
            compare(
                    "state: KY, date: 2018-01-15, option: digital-data-only, term: 72,"
                        + " contract-start: 2013-01-01",
                    3)
                .each("/plans", "choice"))
        .containsExactly("stay");
  }

  @Test
  void anOrderThatCannotExistIsRefused() {
    assertThat(compare("state: KY, date: 2018-11-15, b-channels: 24", 12).exit()).isEqualTo(3);
    assertThat(
            compare("state: KY, date: 2018-11-15, term: 48, contract-start: 2014-01-01", 12).exit())
        .isEqualTo(3);
  }

  @Test
  void theTextOpensWithTheCheapestPlanAndTheHtmlHasAChart() {
    assertThat(Run.of("compare --set state=KY --date 2018-11-15").prose())
        .startsWith(
            "Plans compared over 36 months The cheapest plan over 36 months is \"36 months\", at"
                + " $64,827.20, which is $196,668.00 less than month-to-month. ");
    // On the day that a renewal would begin, staying is 1.5 x 2,230 + 20.
    assertThat(Run.of("compare examples/ga-contract.yaml").prose())
        .contains("Stay as it is 2,250.00 3,365.00");
    assertThat(Run.of("compare examples/ga-contract.yaml --format html").out())
        .contains(
            "<svg",
            "Stay as it is</text>",
            "Renew for 12 months</text>",
            "Extend by 24 months</text>");
  }
}
