package isdnquote.contract;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerminationTest {
  /** Leaving costs half of 130 + 375 + 0.20 for each month that remains. */
  private static final String CONTRACT =
      "state: KY, date: 2018-11-15, term: 36, contract-start: 2018-01-15";

  private static Run terminate(String order, String options) {
    return Run.piping("{" + order + "}", "terminate - --format json --on " + options);
  }

  @Test
  void theChargeComesWithItsArithmeticAndTheFirstFreeDay() {
    Run run = terminate(CONTRACT, "2019-01-16");
    assertThat(run.each("/services", "months_used", "months_remaining", "free_from"))
        .containsExactly("13 23 2020-12-16");
    assertThat(
            run.each(
                "/lines",
                "quantity",
                "rate",
                "amount",
                "inferred",
                "citation/paragraph",
                "explanation"))
        .containsExactly(
            "23 252.60 5809.80 false A42.3.2.A.2 50% x 23 months x $505.20 = $5,809.80. The base is"
                + " the monthly $1,770.20 less $1,265.00 for B-channels (A42.3.2.A.3).");
    assertThat(run.each("/notices", "code")).isEmpty();
    assertThat(terminate(CONTRACT, "2020-12-15").at("/total")).isEqualTo("252.60");
    assertThat(terminate(CONTRACT, run.at("/free_from")).at("/total")).isEqualTo("0.00");
  }

  @Test
  void everyWaiverIsListedWithItsStanding() {
    Run run = terminate(CONTRACT, "2019-01-14 --reason conversion --new-term 25");
    assertThat(
            run.each(
                "/services/0/waivers", "reason", "claimed", "granted", "conditions/0/standing"))
        .containsExactly(
            "bvoip false false not-met",
            "fast-packet false false not-met",
            "conversion true true met",
            "move false false not-checked",
            "ers-rearrangement false false not-checked",
            "transfer false false not-checked");
    assertThat(run.each("/lines", "amount", "citation/paragraph"))
        .containsExactly("6062.40 A42.3.2.A.2", "-6062.40 A42.3.2.C");
    assertThat(run.at("/lines/1/explanation")).contains("conditions");
    assertThat(terminate(CONTRACT, "2019-01-14").at("/services/0/waivers/1/conditions/0/standing"))
        .isEqualTo("not-checked");
  }

  @Test
  void aWaiverForTheOtherServiceFailsAndSaysWhy() {
    Run run = terminate(CONTRACT, "2019-01-15 --reason upgrade --new-term 60");
    assertThat(run.at("/total")).isEqualTo("6062.40");
    assertThat(
            run.each(
                "/services/0/waivers", "reason", "claimed", "granted", "conditions/0/description"))
        .contains("upgrade true false the service is BRI");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 0 | 2019-01-01 | month-to-month | 0
          term: 12, contract-start: 2017-06-01 | 2019-01-01 | the contract ended on 2018-05-31 | 1
          term: 12, contract-start: 2018-01-01, extensions: [12] | 2019-02-01 | an extension carries no charge (A42.3.2.A.4) | 2
          term: 12, contract-start: 2018-02-01, auto-renew: true | 2019-02-01 | no month of the term remains | 1
          """)
  void whenNothingIsDueItSaysWhy(String order, String on, String why, int notices) {
    Run run = terminate("state: KY, date: 2018-11-15, " + order, on);
    assertThat(run.at("/total")).isEqualTo("0.00");
    assertThat(run.at("/services/0/explanation")).contains(why);
    assertThat(run.at("/free_from")).isEqualTo(on);
    assertThat(run.each("/notices", "code")).hasSize(notices);
  }

  @Test
  void writtenNoticeIsPointedOut() {
    assertThat(terminate(CONTRACT + ", auto-renew: true", "2019-01-15").each("/notices", "message"))
        .isEmpty();
    assertThat(terminate(CONTRACT + ", auto-renew: true", "2021-03-15").each("/notices", "code"))
        .doesNotContain("notice-required");
    assertThat(terminate(CONTRACT + ", auto-renew: true", "2021-01-15").each("/notices", "message"))
        .anyMatch(text -> text.contains("by 2020-11-15"));
    assertThat(terminate(CONTRACT + ", extensions: 12", "2021-02-01").each("/notices", "message"))
        .anyMatch(text -> text.contains("30 days' notice"));
  }

  @Test
  void onlyOneServiceLeavesAndTheRestLoseTheirDiscount() {
    String order = CONTRACT + ", services: [{name: Main campus, interfaces: 5}, {name: Annex}]";
    Run run = terminate(order, "2019-01-15 --only annex");
    // Half of 24 x (130 + 375 x 0.96 + 0.20); the rest lose 4% of 5 x 375 and of 115 x 55.
    assertThat(run.at("/total")).isEqualTo("5882.40");
    assertThat(run.at("/lost_discount")).isEqualTo("328.00");
    assertThat(terminate(order, "2019-01-15 --only 2").json()).isEqualTo(run.json());
    assertThat(terminate(order, "2019-01-15").at("/lost_discount")).isEqualTo("0.00");
    assertThat(terminate(order, "2019-01-15 --only anex").err()).contains("did you mean `Annex`?");
    assertThat(
            terminate(CONTRACT + ", services: [{name: A}, {name: A}]", "2019-01-15 --only A").err())
        .contains("2 services are named");
    assertThat(terminate(CONTRACT + ", services: [{}, {}]", "2019-01-15 --only 3").err())
        .contains("use 1 or 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"other-interfaces", "other-b-channels"})
  void theUnpricedRestOfTheAccountIsMentioned(String key) {
    assertThat(terminate(CONTRACT + ", " + key + ": 1", "2019-01-15").each("/notices", "code"))
        .containsExactly("other-service-unpriced");
  }

  @Test
  void theAccountIsFreeWhenItsLastServiceIs() {
    String services =
        "state: KY, date: 2018-11-15, services: [{term: 12, auto-renew: %s}, {term: 24, auto-renew:"
            + " %s}]";
    assertThat(terminate(services.formatted(false, true), "2019-01-15").at("/free_from"))
        .isEqualTo("2020-10-16");
    // The short term's second year ends with the long term.
    Run both = terminate(services.formatted(true, false), "2019-01-15");
    assertThat(both.at("/free_from") + " " + both.at("/free_until"))
        .isEqualTo("2020-10-16 2020-11-14");
    assertThat(
            terminate(
                    "state: KY, date: 2018-11-15, auto-renew: true, services: [{term: 12}, {term:"
                        + " 18}]",
                    "2019-01-15")
                .at("/free_from"))
        .isEqualTo("null");
  }

  /** The term ends on 2021-01-14, so the deadline is 2020-11-15. */
  @ParameterizedTest
  @CsvSource({
    "2020-11-15, 2021-01-15, 0.00, notice-required",
    "2020-11-16, 2021-01-15, 3031.20, renewal-missed",
    "2020-11-16, 2021-01-16, 2778.60, renewal-missed",
    "2020-11-16, 2021-01-14, 0.00, ''",
    "2020-11-16, 2020-12-01, 252.60, ''",
    "2020-11-16, 2022-01-15, 0.00, notice-required"
  })
  void pastTheDeadlineTheNextYearBegins(String date, String on, String total, String notice) {
    Run run = terminate(CONTRACT + ", auto-renew: true", on + " --date " + date);
    assertThat(run.at("/total")).isEqualTo(total);
    assertThat(String.join("", run.each("/notices", "code")).replace("newer-filings-likely", ""))
        .isEqualTo(notice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {circuit: A} | 2020-12-16 null
          {circuit: A, auto-renew: true} | 2020-12-16 2021-01-14
          {circuit: A, auto-renew: true, extensions: [12]} | 2020-12-16 2022-01-14
          {circuit: A}, {circuit: A, contract-start: 2021-03-01} | 2020-12-16 2021-02-28
          {circuit: A}, {circuit: A, contract-start: 2020-06-01, term: 12} | 2021-05-02 null
          {circuit: A, auto-renew: true}, {circuit: A, contract-start: 2021-01-15, term: 0} | 2020-12-16 null
          """)
  void aRenewalOrALaterContractBringsTheChargeBack(String services, String days) {
    Run run = terminate(CONTRACT + ", services: [" + services + "]", "2019-01-15");
    assertThat(run.at("/free_from") + " " + run.at("/free_until")).as(run.err()).isEqualTo(days);
  }

  @Test
  void aLongTextShowsThoseThatOweMostAndTheTotalOfAll() {
    String order =
        "{" + CONTRACT + ", services: [{name: Small}" + ", {numbers: 2}".repeat(6) + "]}";
    // Seven interfaces earn 4%: 50% x 24 x (7 x 490 + 13 x 0.20).
    assertThat(Run.piping(order, "terminate - --on 2019-01-15").prose())
        .contains("Total 41,191.20", "all 7 services")
        .doesNotContain("Small");
    assertThat(Run.piping(order, "terminate - --on 2019-01-15 --explain").out()).contains("Small");
  }

  @Test
  void theDayIsTodayUnlessGiven() {
    String order = "{" + CONTRACT + "}";
    assertThat(terminate(CONTRACT, "Today").at("/on")).isEqualTo(Run.TODAY.toString());
    assertThat(Run.piping(order, "terminate - --format json").at("/on"))
        .isEqualTo(Run.TODAY.toString());
    assertThat(Run.piping(order, "terminate - --date 2019-01-15").prose())
        .contains("This is for leaving today", "give that with --on");
    assertThat(Run.piping(order, "terminate -").prose()).doesNotContain("--on");
  }

  @Test
  void aBriLineOwesItsMinimumPeriod() {
    Run run = terminate("state: KY, date: 2018-11-30, service: bri, lines: 2", "2019-01-20");
    assertThat(run.each("/lines", "usoc", "explanation"))
        .containsExactly(
            "LPEB2 2 lines x $300.00 = $600.00, inside the minimum period of 3 months"
                + " (A42.1.1.A).");
    assertThat(run.at("/free_from")).isEqualTo("2019-02-28");
    assertThat(run.each("/services/0/waivers", "reason")).containsExactly("upgrade");
  }

  @Test
  void aBriLineOfUnknownAgeIsNotAssumedFree() {
    String order = "state: KY, date: 2018-11-15, service: bri, activity: existing";
    assertThat(terminate(order, "2019-02-14").each("/errors", "code", "where"))
        .containsExactly("missing-key standard input:1: contract-start");
    assertThat(terminate(order, "2019-02-15").each("/services", "months_used", "months_remaining"))
        .containsExactly("null 0");
  }

  @ParameterizedTest
  @CsvSource({
    "2012-06-01, 0, 300.00",
    "2012-06-02, 4, ''",
    "2013-05-01, 4, ''",
    "2013-05-02, 0, 200.00",
    "2011-06-01, 0, 300.00"
  })
  void theHoleInTheLongPlansTableIsNotOnFile(
      String on, int exit, String total, @TempDir Path folder) throws IOException {
    // The hole lies before the bundled pages begin, so the test backdates them.
    Path early =
        Files.writeString(
            folder.resolve("early.yaml"),
            Files.readString(Path.of("data/ky/KY-18-0046.yaml"))
                .replace("effective: 2018-09-15", "effective: 2011-01-01")
                .replace("effective: 2015-04-26", "effective: 2010-01-01"));
    Run run =
        Run.piping(
            "{state: KY, date: 2011-07-01, service: bri, term: 60, contract-start: 2011-06-01}",
            "terminate - --format json --on {} --tariffs {}",
            on,
            early);
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    assertThat(run.at("/total")).isEqualTo(total);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2018-01-14 | before the service began
          2019-01-15 --reason fast-packet | add --new-term
          2019-01-15 --reason conversion | add --new-term
          2019-01-15 --reason upgrade | add --new-term
          2019-01-15 --reason voip | did you mean `bvoip`?
          someday | is not a date
          """)
  void badOptionsAreInvalid(String options, String message) {
    Run run = terminate(CONTRACT, options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
