package isdnquote.filing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceEndingsTest {
  private static final String COVER =
      """
      FILE PACKAGE NO.: KY-27-0009
      STATE: KENTUCKY
      EFFECTIVE DATE: 03/01/2027

      A42. INTEGRATED SERVICES DIGITAL NETWORK (ISDN)

      """;

  private static final String CLOSING =
      """
      filing: KY-27-0010
      state: KY
      effective: 2027-01-01
      rules:
        pri-closed: {paragraph: A42.3, from: 2027-03-01}
        pri-discontinued: {paragraph: A42.3, from: 2028-01-01}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A42.1 ISDN - Business Service (IBS) (Obsoleted, See Section A142.4) | service=bri | A142.4
          A42.3 Primary Rate ISDN (Obsoleted, See Section A142.3) | service=pri | A142.3
          A42.3.4 Rates and Charges/D. Optional Features (Obsoleted, See Section A142.3) | features=PR7CN | A142.3
          A42.3.4 Rates and Charges/C. Channels/1. Interfaces/(c) (Obsoleted, See Section A142.3) | option=inward-data | A142.3
          """)
  void whatIsObsoletedIsClosedAndItsRatesAreNoLongerOnFile(String page, String key, String section)
      throws IOException {
    Path text = Files.writeString(folder.resolve("f.txt"), COVER + page.replace('/', '\n') + "\n");
    Path yaml = folder.resolve("f.yaml");
    Run.of("import {} -o {}", text, yaml);
    String quote = "quote --tariffs {} --state KY --set " + key;
    assertThat(Run.of(quote + " --date 2027-02-28", yaml).exit()).isZero();
    assertThat(Run.of(quote + " --date 2027-03-01", yaml).exit()).isEqualTo(3);
    Run inPlace = Run.of(quote + " --date 2027-03-01 --set contract-start=2020-01-01", yaml);
    assertThat(inPlace.exit()).isEqualTo(4);
    assertThat(inPlace.err()).contains(section);
    assertThat(Run.of("check {}", text).out()).contains(section);
    assertThat(Run.of("diff KY@2027-02-28 KY@2027-03-01 --tariffs {}", yaml).out())
        .contains(section);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quote --date 2027-02-28 | 0
          quote --date 2027-03-01 | 3
          quote --date 2027-04-01 --set contract-start=2020-01-01 | 0
          quote --date 2028-01-01 --set contract-start=2020-01-01 | 3
          quote --date 2027-04-01 --set contract-start=2027-03-15 --set term=12 | 3
          quote --date 2027-04-01 --set activity=renewal --set term=12 | 3
          quote --date 2027-02-01 --set contract-start=2026-06-01 --set term=12 --set extensions=12 | 3
          change --on 2027-02-01 --set contract-start=2020-01-01 --to interfaces=2 | 0
          change --on 2027-04-01 --set contract-start=2020-01-01 --to interfaces=2 | 3
          change --on 2027-04-01 --set contract-start=2020-01-01 --to numbers=50 | 3
          change --on 2027-04-01 --set contract-start=2020-01-01 --to term=12 | 3
          change --on 2027-04-01 --set contract-start=2020-01-01 --to b-channels=10 | 0
          """)
  void aClosedServiceOnlyGoesOnOrShrinks(String command, int exit) throws IOException {
    Run run = closed(command);
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
  }

  @Test
  void aPlanStaysOnWhatIsOpenAndEndsWithTheService() throws IOException {
    Run run =
        closed(
            "portfolio --date 2027-04-01 --set contract-start=2020-01-01 --months 36 --format"
                + " json");
    assertThat(run.each("/contracts", "best/choice")).containsExactly("stay");
    assertThat(run.each("/notices", "code")).contains("service-discontinued");
    Run compared = closed("compare --date 2027-04-01 --set contract-start=2020-01-01 --months 36");
    // Nine months of 453 + 1,283 + 23 x 239 + 0.20.
    assertThat(compared.out()).contains("65,098.80");
    assertThat(closed("schedule --date 2027-04-01 --set contract-start=2020-01-01").prose())
        .contains("65,098.80")
        .doesNotContain("The rates change");
  }

  @Test
  void aTermThatIsSignedBeforeTheClosingRunsOn() throws IOException {
    Run run = closed("portfolio --date 2027-02-01 --set contract-start=2020-01-01 --format json");
    assertThat(run.each("/contracts", "best/choice", "best/term")).containsExactly("renew 12");
    assertThat(closed("schedule --date 2027-02-01 --set term=12 --months 6").exit()).isZero();
  }

  private Run closed(String command) throws IOException {
    Path filing = Files.writeString(folder.resolve("closing.yaml"), CLOSING);
    return Run.piping("state: KY", command + " - --tariffs {}", filing);
  }
}
