package isdnquote.report;

import isdnquote.Golden;
import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the wording and layout of whole runs. Amounts are tested against the tariff elsewhere. */
class GoldenTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quote | examples/ky-campus.yaml --explain
          quote-move | examples/ga-move.yaml --explain
          quote-bri | examples/tn-bri.yaml --explain
          quote-refused | examples/ky-pri.yaml --set term=48 --set b-channels=200 --set features=caller-name
          compare | compare examples/ga-contract.yaml
          schedule | schedule examples/ga-contract.yaml
          terminate | terminate examples/ky-campus.yaml --on 2019-01-01 --reason fast-packet --new-term 12
          audit | audit examples/bills/ga-expired.csv --state GA --term 36 --contract-start 2021-01-15
          rates | rates b-channel --state GA --date 2024-06-01
          rates-history | rates PR7BV --history
          tariffs | tariffs
          """)
  void aRunReadsAsItDid(String name, String command) throws IOException {
    Run run = Run.of(command);
    Golden.assertMatches(
        Path.of("src/test/resources/golden", name + ".txt"),
        "$ isdn-quote "
            + command
            + "\n"
            + run.out()
            + "--- standard error\n"
            + run.err()
            + "--- exit "
            + run.exit()
            + "\n");
  }
}
