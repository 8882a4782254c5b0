package isdnquote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptFilingsTest {
  private static final String TEXT = "examples/filings/KY-27-0001.txt";
  private static final String QUOTE = "quote --set state=KY --date 2027-02-01 --format json";

  /** 520 + 1,475 + 23 x 275 + 0.20, and before that filing 453 + 1,283 + 23 x 239 + 0.20. */
  private static final String NEW = "8320.20";

  private static final String OLD = "7233.20";

  @TempDir Path home;

  private Run run(String line, Object... values) {
    return Run.on(
        new byte[0], Map.of("XDG_DATA_HOME", home.toString()), "", Run.arguments(line, values));
  }

  private String monthly(String options, Object... values) {
    Run run = run(QUOTE + " " + options, values);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.at("/totals/monthly");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(home.resolve(name), text);
  }

  private Path yaml(String name, String number, String effective, String rate) throws IOException {
    return file(
        name,
        "filing: %s\nstate: KY\neffective: %s\nrows:\n- {usoc: PR71V, paragraph: A42.3.4.C.1.(a), rates: {month-to-month: %s}}\n"
            .formatted(number, effective, rate));
  }

  @Test
  void aPdfIsAddedUsedIgnoredAndRemoved() throws IOException {
    Path pdf = Files.write(home.resolve("new.pdf"), MadeUp.pdf(Files.readString(Path.of(TEXT))));
    assertThat(run(QUOTE + " --tariffs {}", pdf).err()).contains("with no (I)", "--accept");
    assertThat(home.resolve("isdn-quote")).doesNotExist();

    Run added = run("tariffs --accept --add {}", pdf);
    assertThat(added.exit()).isZero();
    assertThat(added.prose()).contains("3 rows read", "unmarked-change", "KY-27-0001 is kept in");
    assertThat(monthly("")).isEqualTo(NEW);
    assertThat(monthly("--bundled-only")).isEqualTo(OLD);
    assertThat(run("tariffs --state KY").prose()).contains("KY-27-0001", "(your file");

    assertThat(run("tariffs --remove KY-18-0053").err()).contains("yours are KY-27-0001");
    assertThat(run("tariffs --remove ky-27-0001").exit()).isZero();
    assertThat(monthly("")).isEqualTo(OLD);
    run("tariffs --add {}", home.resolve("isdn-quote/KY-27-0001.yaml.bak"));
    assertThat(monthly("")).isEqualTo(NEW);
  }

  @Test
  void aNewStateTakesOneCommand() {
    assertThat(
            run("tariffs --accept --add {} --state AL --filing AL-27-0001 --format json", TEXT)
                .each("/filings", "filing"))
        .contains("AL-27-0001");
    assertThat(run("rates PR71V --state AL --date 2027-02-01").out()).contains("1,475.00");
  }

  @Test
  void aCorrectedCopyReplacesTheFirstWhichIsNotLost() throws IOException {
    run("tariffs --add {}", yaml("a.yaml", "KY-27-0002", "2027-01-01", "1300"));
    run("tariffs --add {}", yaml("a.yaml", "KY-27-0002", "2027-01-01", "1383"));
    assertThat(monthly("")).isEqualTo("7333.20");
    assertThat(home.resolve("isdn-quote/KY-27-0002.yaml.bak")).content().contains("1300");
  }

  @Test
  void aFilingThatClashesIsNotKept() throws IOException {
    run("tariffs --accept --add {}", TEXT);
    assertThat(run("tariffs --add {}", yaml("a.yaml", "KY-27-0002", "2027-02-01", "1")).err())
        .contains("has another rate");
    assertThat(monthly("")).isEqualTo(NEW);
  }

  @Test
  void aKeptFileThatNoLongerLoadsCanBeRemoved() throws IOException {
    run("tariffs --accept --add {}", TEXT);
    file("isdn-quote/KY-27-0001.yaml", "rows: [");
    assertThat(run(QUOTE).err()).contains("KY-27-0001.yaml");
    assertThat(run("tariffs --remove KY-27-0001").exit()).isZero();
    assertThat(monthly("")).isEqualTo(OLD);
  }

  @Test
  void aNumberCannotNameAFileOutsideTheFolder() throws IOException {
    run("tariffs --add {}", yaml("a.yaml", "../up", "2027-01-01", "1383"));
    assertThat(home.resolve("isdn-quote/---up.yaml")).exists();
  }

  @ParameterizedTest
  @CsvSource({"KY-27-0002", "KY-27-0001", "KY-27-0003"})
  void anIllegibleCellIsSuppliedInEitherOrder(String number) throws IOException {
    Path blurred = yaml("a.yaml", "KY-27-0002", "2027-01-01", "illegible");
    Path clear = yaml("b.yaml", number, "2027-01-01", "1383");
    assertThat(monthly("--tariffs {} --tariffs {}", blurred, clear)).isEqualTo("7333.20");
    assertThat(monthly("--tariffs {} --tariffs {}", clear, blurred)).isEqualTo("7333.20");
    run("tariffs --add {}", clear);
    run("tariffs --add {}", blurred);
    assertThat(monthly("")).isEqualTo("7333.20");
  }

  @ParameterizedTest
  @CsvSource({
    "KY-18-0053, 2018-11-01, 0",
    "KY-18-0099, 2018-11-01, 4",
    "KY-27-0002, 2027-01-01, 4"
  })
  void anIllegibleCellHidesOnlyAnotherFilingsFigure(String number, String effective, int exit)
      throws IOException {
    assertThat(run(QUOTE + " --tariffs {}", yaml("a.yaml", number, effective, "illegible")).exit())
        .isEqualTo(exit);
  }

  @Test
  void anEmptyFolderInTheEnvironmentStopsNothing() {
    assertThat(
            Run.on(
                    new byte[0],
                    Map.of("ISDN_QUOTE_TARIFFS", home.toString()),
                    "",
                    List.of("import", TEXT))
                .exit())
        .isZero();
    assertThat(run("tariffs --tariffs {}", home).err()).contains("has no YAML filing");
  }

  @Test
  void aTextWithNoCoverSaysWhichCommandsTakeOne() throws IOException {
    Path bare = file("bare.txt", "(a) Voice/Data 110.00 1,475.00 400.00 375.00 350.00 PR71V\n");
    assertThat(run(QUOTE + " --tariffs {}", bare).err()).contains("tariffs --add");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,475.00(I) | 14,750.00(I) | Tariff page 29, line 22: PR71V: the month-to-month rate goes from $1,283.00
          STATE: KENTUCKY | STATE: KENTUCKY\\nTYPE OF DISTRIBUTION: Withdrawn | Line 5: The cover says that the filing was withdrawn
          STATE: KENTUCKY | STATE: KENTUCKY\\nType of Distribution: REJECTED by the PSC | was rejected
          275.00(I) | 275.00 | with no (I)
          """)
  void aDoubtfulFilingPricesNothingUntilItIsAccepted(String clean, String doubtful, String said)
      throws IOException {
    Path text = file("new filing.txt", soundFiling().replace(clean, doubtful.replace("\\n", "\n")));
    Run refused = run("tariffs --add {}", text);
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.prose()).contains(said, "new filing.txt\" --accept");
    assertThat(monthly("")).isEqualTo(OLD);
    assertThat(run(QUOTE + " --tariffs {}", text).exit()).isEqualTo(2);
    assertThat(run("tariffs --add {} --accept", text).exit()).isZero();
    assertThat(monthly("")).isNotEqualTo(OLD);
  }

  @Test
  void aSoundFilingNeedsNoAcceptance() throws IOException {
    Path text =
        file("sound.txt", soundFiling().replace("STATE:", "DATE: January 22, 2027\nSTATE:"));
    assertThat(run("check {}", text).prose()).contains("10 days before it takes effect");
    assertThat(monthly("--tariffs {}", text)).isEqualTo(NEW);
    assertThat(run("tariffs --add {}", text).exit()).isZero();
    assertThat(monthly("")).isEqualTo(NEW);
  }

  private static String soundFiling() throws IOException {
    return Files.readString(Path.of(TEXT)).replace("275.00   ", "275.00(I)");
  }
}
