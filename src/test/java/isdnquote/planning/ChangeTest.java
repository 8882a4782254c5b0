package isdnquote.planning;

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
 * Kentucky's access line, interface and B-channel are 130, 375 and 55 on a 36-month term. On
 * 2019-01-01 a term begun in 2018 has 24 months left.
 */
class ChangeTest {
  private static final String TERM =
      "state: KY, date: 2019-01-01, term: 36, contract-start: 2018-01-01, ";

  @TempDir Path folder;

  private static Run change(String order, String options) {
    return Run.piping("{" + order + "}", "change - --format json " + options);
  }

  private Run between(String before, String after) throws IOException {
    return Run.of(
        "change {} {} --format json",
        Files.writeString(folder.resolve("a.yaml"), "{" + TERM + "services: [" + before + "]}"),
        Files.writeString(folder.resolve("b.yaml"), "{" + TERM + "services: [" + after + "]}"));
  }

  @Test
  void eachUsocShowsItsCountsAndWhatIsInstalled() {
    // Six interfaces earn 4%, and their credit lines count as no units.
    Run run = change(TERM + "interfaces: 5", "--set interfaces=6");
    assertThat(run.each("/lines", "kind", "usoc", "quantity_before", "quantity_after", "amount"))
        .contains("monthly PR71V 5 6 285.00", "monthly PR7BV 115 138 961.40");
    assertThat(run.each("/lines", "kind", "usoc", "amount"))
        .filteredOn(line -> line.startsWith("one-time"))
        .containsExactly("one-time 1LD1E 875.00", "one-time PR71V 110.00", "one-time PR7BV 115.00");
  }

  @Test
  void leavingUsageBillingSavesTheUsage() {
    Run run = change(TERM + "billing: usage-sensitive, usage-abc: 4000", "--to billing=flat");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.at("/totals/usage_before")).isNotEqualTo("0.00");
    assertThat(run.at("/totals/usage_after")).isEqualTo("0.00");
  }

  @Test
  void theNoticeThatFreesOneInterfaceEndsTheContractOfTheOther() {
    // Monthly Extension is 150% of 130, 375 and 23 at 55; the number stays at 0.20.
    Run run =
        Run.piping(
            "{" + TERM + "interfaces: 2, auto-renew: true}",
            "change - --to interfaces=1 --on 2021-01-01");
    assertThat(run.prose())
        .contains("written notice by 2020-11-01. Written notice also stops", "are then $2,655.20.");
  }

  /** Half of the line, the interface and one number, 505.20, is due for each month that is left. */
  @ParameterizedTest
  @CsvSource({
    "portfolio, 2020-07-01, disconnection-charge, '$1,515.60'",
    "compare, 2020-07-01, disconnection-charge, '$1,515.60'",
    "portfolio, 2021-01-01, notice-required, by 2020-11-01"
  })
  void aPlannedDisconnectionSaysWhatItCosts(String command, String day, String code, String text) {
    Run run =
        Run.piping(
            "{" + TERM + "auto-renew: true, disconnected: " + day + "}",
            command + " - --date 2019-01-01 --format json");
    assertThat(run.each("/notices", "code", "message"))
        .anyMatch(notice -> notice.startsWith(code) && notice.contains(text));
  }

  @Test
  void aUsocIsCountedOverTheWholeAccount() throws IOException {
    assertThat(
            between("{name: A}, {name: B, interfaces: 2}", "{name: A}, {name: B}")
                .each("/lines", "usoc", "quantity_before", "quantity_after"))
        .contains("PR71V 3 2");
  }

  /** A record order costs 8, a number saves 0.20, and Redirecting Number is free. */
  @ParameterizedTest
  @CsvSource({
    "--set numbers=1 --set changes=record-order=3, 120",
    "--set numbers=1 --set changes=record-order=4, null",
    "--set features=PR7RN, null"
  })
  void paybackIsSoughtForTenYears(String options, String month) {
    assertThat(
            change("state: KY, date: 2019-01-01, activity: existing, numbers: 2", options)
                .at("/payback_month"))
        .isEqualTo(month);
  }

  @Test
  void aFreeConversionPaysOnlyForTheInterfacesThatItDrops() {
    // 50% x 24 x (130 + 375)
    assertThat(
            change(TERM + "interfaces: 3", "--set option=inward-data --set interfaces=2")
                .at("/totals/termination"))
        .isEqualTo("6060.00");
  }

  @Test
  void whatIsDroppedIsValuedAtTheTierThatTheAccountHad() {
    // With 12 interfaces in all the tier is 7%: 50% x 24 x (130 + 348.75).
    assertThat(
            change(TERM + "interfaces: 2, other-interfaces: 10", "--set interfaces=1")
                .at("/totals/termination"))
        .isEqualTo("5745.00");
  }

  @Test
  void paybackFollowsTheRatesMonthByMonth() {
    // A channel saves 55 in the term's last month and 82.50 after it. The redesign costs 150.
    Run run =
        change(
            TERM + "b-channels: 23", "--on 2020-12-01 --set b-channels=22 --set changes=redesign");
    assertThat(run.at("/payback_month")).isEqualTo("3");
    // 750 numbers at 0.20 save the 150 in one month exactly.
    assertThat(
            change(
                    "state: KY, date: 2019-01-01, activity: existing, numbers: 751",
                    "--set numbers=1 --set changes=redesign")
                .at("/payback_month"))
        .isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interfaces: 1 | --set numbers=2 | service-charge-possible
          interfaces: 1 | --set numbers=2 --set changes=redesign | ''
          other-interfaces: 1 | --set changes=redesign | other-service-unpriced
          other-b-channels: 1 | --set changes=redesign | other-service-unpriced
          interfaces: 1 | --on 2021-02-01 --set changes=redesign | newer-filings-likely contract-expired
          """)
  void itSaysWhatItLeavesOut(String order, String options, String notices) {
    assertThat(
            String.join(
                " ",
                change(TERM + order, options).each("/notices", "code").stream()
                    .filter(code -> !code.equals("additions-assumed"))
                    .toList()))
        .isEqualTo(notices);
  }

  /** Dropping one plain service costs 50% x 24 x 505.20, and adding one 875 + 110 + 115. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {circuit: A, name: N, interfaces: 2}, {circuit: B, name: S} | {circuit: A, name: S, interfaces: 2} | 6062.40 0.00
          {name: N} | {name: S} | 6062.40 1100.00
          {circuit: A} | {circuit: B} | 6062.40 1100.00
          {name: N, circuit: A} | {interfaces: 2} | 0.00 1100.00
          {} | {name: N, circuit: A, interfaces: 2} | 0.00 1100.00
          {interfaces: 2, disconnected: 2018-06-01}, {} | {interfaces: 2} | 0.00 1100.00
          """)
  void onlyTheSameServiceKeepsItsContract(String before, String after, String charges)
      throws IOException {
    Run run = between(before, after);
    assertThat(run.at("/totals/termination") + " " + run.at("/totals/one_time"))
        .as(run.err())
        .isEqualTo(charges);
  }

  @Test
  void digitalDataMayShrinkAndMayNotGrow() {
    String data =
        "state: KY, date: 2019-01-01, activity: existing, option: digital-data-only, interfaces: 2";
    assertThat(change(data, "--set interfaces=3").err())
        .contains("interfaces: no Digital Data Only interface may be added");
    assertThat(change(data, "--set b-channels=10").exit()).isZero();
    assertThat(
            change(
                    "state: KY, date: 2019-01-01, activity: existing",
                    "--set option=digital-data-only")
                .err())
        .contains("option: no Digital Data Only interface may be added");
  }

  /** Twelve earlier months lift a 12-month term to the 24-month rates, unless it is a renewal. */
  @ParameterizedTest
  @CsvSource({"renewal, 12, 1915.20", "term-conversion, 12, 1770.20", "renewal, 24, 1770.20"})
  void serviceInPlaceKeepsTheRatesThatItWasSoldAt(String activity, int term, String monthly) {
    assertThat(
            change(
                    "state: KY, date: 2019-01-01, prior-months: 12, activity: %s, term: %d"
                        .formatted(activity, term),
                    "--on 2019-03-01 --set numbers=2")
                .at("/totals/monthly_before"))
        .isEqualTo(monthly);
  }
}
