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

class WaiverFactsTest {
  private static final String FOUR =
      "{state: KY, date: 2019-01-01, term: 36, contract-start: 2018-01-01, interfaces: 4}";

  private static final String PLANNED =
      """
      state: KY
      date: 2019-01-15
      term: 36
      contract-start: 2018-06-01
      services: [{circuit: A, interfaces: 2}, {circuit: A, interfaces: 4, since: 2019-09-01}]
      """;

  /** Each interface that goes costs 50% x 18 months x (130 + 375), which is 4,545. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --to option=inward-data --reason conversion --new-term 24 | 0.00
          --to option=inward-data --to interfaces=3 --reason conversion --new-term 24 | 4545.00
          --to interfaces=3 --reason conversion --new-term 24 | 4545.00
          --remove 1 --reason conversion --new-term 24 | 18181.80
          --to interfaces=2 --reason ers-rearrangement | 9090.00
          --remove 1 --reason transfer | 0.00
          """)
  void aWaiverCoversOnlyWhatTheChangeBearsOut(String change, String due) {
    Run run = Run.piping(FOUR, "change - --on 2019-07-01 --format json " + change);
    assertThat(run.at("/totals/termination")).as(run.err()).isEqualTo(due);
  }

  @Test
  void unitsThatWereNeverInstalledAreNotTerminated() {
    Run cancelled = Run.piping(PLANNED, "change - --on 2019-09-01 --to interfaces=2 --format json");
    assertThat(cancelled.at("/totals/termination")).isEqualTo("0.00");
    assertThat(cancelled.out()).contains("order-cancelled", "B2.4.14");
    // 50% x 21 months x (130 + 375), for the one interface in place that goes.
    assertThat(
            Run.piping(PLANNED, "change - --on 2019-09-01 --to interfaces=1 --format json")
                .at("/totals/termination"))
        .isEqualTo("5302.50");
    // 50% x 21 months x (2 x 505 + 0.20).
    Run ended = Run.piping(PLANNED, "terminate - --on 2019-09-01 --format json");
    assertThat(ended.at("/total")).isEqualTo("10607.10");
    assertThat(ended.out()).contains("B2.4.14");
  }

  @Test
  void theFreeDayLeavesOutAServiceThatIsDueToGo() {
    Run run =
        Run.piping(
            """
            state: KY
            date: 2019-01-15
            contract-start: 2018-12-01
            services: [{term: 12}, {name: Depot, term: 24, disconnected: 2019-06-01}]
            """,
            "terminate - --on 2019-02-01 --format json");
    assertThat(run.at("/free_from")).isEqualTo("2019-11-02");
    // 50% x 18 months x (130 + 375 + 0.20).
    assertThat(run.out())
        .contains("Depot is due to be disconnected on 2019-06-01, which costs $4,546.80");
  }

  @Test
  void leavingInTheFirstMonthNamesTheMinimumPeriod() {
    String order = "{state: KY, contract-start: 2019-01-10}";
    assertThat(Run.piping(order, "terminate - --on 2019-01-20").prose())
        .contains("paid for to 2019-02-09", "A42.3.2.F");
    assertThat(Run.piping(order, "terminate - --on 2019-02-10").prose())
        .doesNotContain("A42.3.2.F");
  }

  @Test
  void aLaterPercentageLeavesAnEndedContractAlone(@TempDir Path folder) throws IOException {
    Path filing =
        Files.writeString(
            folder.resolve("f.yaml"),
            "{filing: KY-19-0900, state: KY, effective: 2019-06-01, rules: {monthly-extension:"
                + " {paragraph: A42.3.2.A.5, percent: 200}}}");
    String quote =
        "quote --state KY --set term=12 --date 2019-12-01 --format json --tariffs {} --set"
            + " contract-start=";
    // 150% and 200% of 135 + 400 + 23 x 60, and 0.20 for the number.
    assertThat(Run.of(quote + "2018-01-01", filing).at("/totals/monthly")).isEqualTo("2872.70");
    assertThat(Run.of(quote + "2018-10-01", filing).at("/totals/monthly")).isEqualTo("3830.20");
  }
}
