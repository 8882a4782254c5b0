package isdnquote.filing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  @Test
  void kentuckysLastFilingIsEightIncreases() {
    Run run = Run.of("diff KY-17-0066 ky-18-0053 --format json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.each("/changes", "usoc"))
        .containsExactly("1LD1E", "PR71V", "PR71D", "PR71E", "PR71C", "PR71U", "PR7BV", "PR7BS");
    assertThat(
            run.each("/changes", "column", "change", "old_citation/filing", "new_citation/filing"))
        .containsOnly("month-to-month increase KY-17-0066 KY-18-0053");
    assertThat(run.each("/changes", "old", "new", "percent"))
        .containsOnly("394.00 453.00 14.97", "1116.00 1283.00 14.96", "208.00 239.00 14.90");
    assertThat(run.each("/not_compared", "usoc", "only_in")).contains("LQTTB new");
  }

  @Test
  void statesAreComparedByRoleAndRule() {
    Run run = Run.of("diff KY@2019-01-01 Georgia@2024-06-01 --format json");
    assertThat(run.each("/changes", "usoc", "column", "old", "new", "change"))
        .contains(
            "PR7BF 12-23 25.50 25.00 reduction",
            "PR7NZ 12-23 null 0.35 new",
            "PR7BS month-to-month 239.00 null withdrawn",
            "NRCPM one-time 150.00 160.00 increase",
            "null extension.days 90 none rule");
    assertThat(run.each("/not_compared", "usoc", "reason"))
        .contains("PR7BD illegible", "LQTTB page-not-on-file");
    assertThat(run.each("/changes", "usoc")).doesNotContain("LQTTB");
  }

  @Test
  void ordersArePricedUnderBothSides() {
    Run run =
        Run.piping(
            "id,state,date\nA,KY,2026-01-01\nB,TN,2026-01-01\n",
            "diff KY-17-0066 KY-18-0053 --orders - --format json");
    assertThat(run.each("/orders", "id", "old/monthly", "new/monthly", "monthly_change"))
        .containsExactly("A 6294.20 7233.20 939.00", "B   null");
    assertThat(
            List.of("orders", "affected", "monthly_change", "annual_change").stream()
                .map(field -> run.at("/impact/" + field)))
        .containsExactly("2", "1", "939.00", "11268.00");
  }

  @ParameterizedTest
  @CsvSource({
    "KY@2019-01-01, 0",
    "KY@2010-01-01, 4",
    "FL@2019-01-01, 4",
    "KY-18-0054, 4",
    "nonsense, 2",
    "KY@soon, 2"
  })
  void theExitCodeSaysHowItCameOut(String side, int exit) {
    assertThat(Run.of("diff KY-18-0053 " + side).exit()).isEqualTo(exit);
  }
}
