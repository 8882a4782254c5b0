package isdnquote.planning;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On 2019-01-01 each Kentucky PRI here is 1,770.20 a month, and has 24 months left at 252.60. */
class ChangeRequestTest {
  private static final String TERM =
      "state: KY, date: 2019-01-01, term: 36, contract-start: 2018-01-01, ";
  private static final String TWO = TERM + "services: [{}, {interfaces: 2}]";
  private static final String BRI =
      "state: KY, date: 2019-01-01, service: bri, lines: 2, contract-start: 2018-12-01";

  private static Run change(String order, String options) {
    return Run.piping("{" + order + "}", "change - --format json " + options);
  }

  private static String at(Run run, String... pointers) {
    assertThat(run.exit()).as(run.err()).isZero();
    return Stream.of(pointers).map(run::at).collect(Collectors.joining(" "));
  }

  @Test
  void usageCountsInTheHeadlineAndThePayback() {
    // Plan A is 699.80 a line in place of 880.90, and 18,000 minutes cost 0.05 each.
    String order = "{" + BRI + ", minutes-per-line: 9000}";
    assertThat(Run.piping(order, "change - --to plan=usage-a").prose())
        .contains("raises the monthly bill, usage included, by $537.80")
        .doesNotContain("pays for itself");
    assertThat(
            at(
                change(BRI + ", minutes-per-line: 9000", "--to plan=usage-a"),
                "/totals/usage_before",
                "/totals/usage_after",
                "/totals/monthly_change",
                "/payback_month"))
        .isEqualTo("0.00 900.00 -362.20 null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          service: bri | --to plan=usage-a | true
          service: bri | --to plan=usage-b --to minutes-per-line=5 | true
          service: bri | --to plan=usage-a --to minutes-per-line=5 | false
          service: pri | --to billing=usage-sensitive | true
          service: pri | --to billing=usage-sensitive --to usage-abc=5 | false
          billing: usage-sensitive, usage-abc: 5 | --to numbers=2 | false
          """)
  void aChangeOfBillingWithNoUsageSaysSo(String order, String options, boolean says) {
    Run run =
        Run.piping(
            "{state: KY, date: 2019-01-01, activity: existing, " + order + "}",
            "change - " + options);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.prose().contains("leaves out the cost of calls")).isEqualTo(says);
  }

  /**
   * Georgia's 24-month Inward Data is 130 + 375 + 23 x 26.40, and its 12-month 135 + 400 + 23 x 28.
   */
  @ParameterizedTest
  @CsvSource({"24, 0.00 2224.60", "12, 2000.00 2358.20"})
  void aConversionIsPricedOnTheContractThatWaivesIt(int term, String expected) {
    Run run =
        change(
            "state: GA, date: 2026-12-21, term: 12, contract-start: 2026-06-01, interfaces: 2",
            "--set option=inward-data --reason conversion --new-term " + term);
    assertThat(at(run, "/totals/termination", "/totals/monthly_after")).isEqualTo(expected);
    assertThat(run.each("/notices", "code").contains("waiver-in-doubt")).isEqualTo(term < 24);
  }

  @Test
  void anUpgradeIsPricedOnTheContractThatWaivesIt() {
    String replace = "--remove bri --add pri ";
    // Inside its first three months each BRI line owes 300.
    assertThat(
            at(
                change(BRI, replace + "--add term=36"),
                "/totals/termination",
                "/totals/one_time",
                "/totals/monthly_after"))
        .isEqualTo("600.00 1100.00 1770.20");
    assertThat(
            at(
                change(BRI, replace + "--reason upgrade --new-term 12"),
                "/totals/termination",
                "/totals/monthly_after"))
        .isEqualTo("0.00 1915.20");
    assertThat(change(BRI, "--remove bri --reason upgrade --new-term 12").each("/notices", "code"))
        .contains("replacement-unpriced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --remove 1 | 2019-01-01 6062.40 3540.20 4
          --set 1.disconnected=2019-01-01 | 2019-01-01 6062.40 3540.20 4
          --set 1.disconnected=2020-01-01 | 2020-01-01 3031.20 3540.20 2
          --set 1.disconnected=2020-01-01 --on 2020-01-01 | 2020-01-01 3031.20 3540.20 2
          --remove 1 --remove 2 | 2019-01-01 18184.80 0.00 4
          --remove 1 --set 2.interfaces=3 | 2019-01-01 6062.40 5310.20 null
          """)
  void aServiceIsRemovedOnItsOwnDayAtItsOwnCost(String options, String expected) {
    assertThat(
            at(
                change(TWO, options),
                "/on",
                "/totals/termination",
                "/totals/monthly_after",
                "/payback_month"))
        .isEqualTo(expected);
  }

  @Test
  void aServiceIsRemovedWithTheContractThatFollowsIt() {
    Run run =
        change(
            TERM + "services: [{circuit: A-1}, {circuit: A1, contract-start: 2019-03-01}]",
            "--remove a1");
    assertThat(at(run, "/totals/termination", "/payback_month")).isEqualTo("6062.40 4");
    assertThat(run.each("/notices", "code")).contains("successor-signed");
  }

  @Test
  void aLaterCutIsNotCountedAsASaving() {
    String rows =
        TERM
            + "services: [{circuit: A, interfaces: 2}, {circuit: A, interfaces: 3, since:"
            + " 2019-06-01}]";
    Run run = change(rows, "--set 2.interfaces=1 --set 1.changes=redesign");
    assertThat(at(run, "/payback_month")).isEqualTo("null");
    assertThat(run.each("/notices", "code")).contains("later-cut-unpriced");
    assertThat(change(rows, "--set 2.interfaces=1").err()).contains("--on 2019-06-01");
  }

  @Test
  void itNeedsNoFile() {
    String service =
        "change --format json --set state=KY --set term=36 --set contract-start=2018-01-01 --set"
            + " interfaces=3 ";
    assertThat(at(Run.of(service + "--to interfaces=2 --on 2019-01-01"), "/totals/termination"))
        .isEqualTo("6060.00");
    assertThat(at(Run.of(service + "--remove pri --on today"), "/on"))
        .isEqualTo(Run.TODAY.toString());
    assertThat(Run.of(service).err()).contains("--to interfaces=2");
  }

  @Test
  void aDateThatRestartsTheContractIsPointedOut() {
    String change = "change examples/ky-pri.yaml --set interfaces=4 ";
    assertThat(Run.of(change + "--date 2019-11-15").prose())
        .contains("$17,640.00", "begin that same day", "--date restarts the contract");
    assertThat(Run.of(change + "--on 2019-11-15").prose())
        .contains("$11,760.00")
        .doesNotContain("--date");
  }

  @Test
  void theTextHasOnlyWhatChangedUnlessItIsAskedToExplain() {
    String change = "change examples/ky-pri.yaml --set interfaces=4 --on 2019-11-15";
    assertThat(Run.of(change).out().lines()).hasSizeLessThan(35);
    assertThat(Run.of(change).out()).contains("PR7BV").doesNotContain("PR7TF", "bvoip", "[1]");
    assertThat(Run.of(change + " --explain").out()).contains("PR7TF", "bvoip", "[1]");
  }

  @Test
  void droppingAnInterfaceAdvisesFewerChannels() {
    Run run = change(TERM + "interfaces: 3, b-channels: 60", "--set interfaces=2");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("b-channels=46").doesNotContain("add an interface");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set 1.disconnected=2020-01-01 --on 2019-06-01 | use `--on 2020-01-01`
          --set 1.disconnected=2020-01-01 --set 2.interfaces=1 | priced on one day
          --set 1.disconnected=2020-01-01 --to 1.disconnected=2020-02-01 | cannot put that off
          --set 1.disconnected=2018-06-01 --to 2.numbers=2 --remove 1 | not in service
          --remove 3 | use 1 or 2
          --remove pri | 2 services are named
          --set 1.service=bri | --remove 1 --add bri
          --add pri --add pri | adds one service
          --add state=GA | for the whole order
          --add pri --add term=12 --remove 1 --reason upgrade --new-term 24 | make them agree
          examples/ky-pri.yaml --remove 1 | NEW already says
          """)
  void aRequestThatCannotBePricedSaysWhy(String options, String message) {
    Run run = change(TWO, options);
    assertThat(run.exit()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
