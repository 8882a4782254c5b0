package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.audit.LedgerPropertiesTest.Case;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The amounts of simulated histories, as the simulator works them out for itself. */
class SimulatedHistoriesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("isdnquote.audit.LedgerPropertiesTest#right")
  void aRightHistoryHasNoFinding(Case given) {
    LedgerPropertiesTest.checkClean("right", SimulatedAudit.of(given.history(), folder));
  }

  @ParameterizedTest
  @MethodSource("isdnquote.audit.LedgerPropertiesTest#faulty")
  void eachOverchargeIsClaimedToTheCentOnItsCircuitUnderItsCode(Case given) {
    SimulatedAudit audit = SimulatedAudit.of(given.history(), folder);
    audit.check(
        "faulty",
        () -> {
          assertThat(audit.claims()).isEqualTo(given.claims());
          assertThat(audit.total("difference")).isEqualTo(audit.total("claimed"));
        });
  }
}
