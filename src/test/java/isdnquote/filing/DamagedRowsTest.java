package isdnquote.filing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.MadeUp;
import isdnquote.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a scan does to rows. Whatever is read must be what the page printed. */
class DamagedRowsTest {
  private static final String VOICE = "(a) Voice\t5.00\t239.00\t60.00\t55.00\t50.00\tPR7BV";
  private static final String ATM = "(b) ATM\t5.00\t36.00\t34.00\t32.00\t30.00\tPR7BT\t(R)";

  private static JsonNode imported(String text) {
    return Run.piping(text, "import - --format json").json();
  }

  /** Each row's rates by USOC, with ? for an illegible one. */
  private static Map<String, String> rates(String text) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (JsonNode row : imported(text).at("/pages/0/rows")) {
      List<String> cells = new ArrayList<>();
      row.path("rates").forEach(rate -> cells.add(rate.asText().replace("illegible", "?")));
      rows.put(row.path("usoc").asText(), String.join(" ", cells));
    }
    return rows;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (a) Voice~•~275.00~60.00~55.00~50.00~PR7BV          | ? 275.00 60.00 55.00 50.00
          (a) Voice~5.00~275.00~~55.00~50.00~PR7BV            | 5.00 275.00 ? 55.00 50.00
          (a) Voice~5.00~275.00~6O.00~55.00~50.00~PR7BV       | 5.00 275.00 ? 55.00 50.00
          (a) Voice 5.00 2\uFFFD\uFFFD.00 60.00 55.00 50.00 PR7BV | 5.00 ? 60.00 55.00 50.00
          (a) Voice~5.00~275.00~60.00~55.00~50,00~PR7BV       | 5.00 275.00 60.00 55.00 ?
          (a) Voi~ce 5.00~275.00~60.00 as of~55.00~50.00~PR7BV | 5.00 275.00 60.00 55.00 50.00
          (a) Voice~l 5.00~275.00~60.00~55.00~50.00~PR7BV     | ? 275.00 60.00 55.00 50.00
          (a) Voice~5.00~was 275.00~60.00~55.00~50.00~PR7BV   | 5.00 ? 60.00 55.00 50.00
          (a) Voice 5.00 275 .00 60.00 55.00 50.00 PR7BV      | 5.00 275.00 60.00 55.00 50.00
          (a) Voice 5 .00 275.00 60.00 55.00 50.00 PR7BV      | ? 275.00 60.00 55.00 50.00
          (a) Voice 5.00 1, 275.00 60.00 55.00 50.00 PR7BV    | 5.00 ? 60.00 55.00 50.00
          (a) Voice 5.00 275.00 60.00 55.00 50.00 PR7 BV      | 5.00 275.00 60.00 55.00 50.00
          (a) Voice~5.00~275.00~60.00~55.00~50.00~р~R7BV      | 5.00 275.00 60.00 55.00 50.00
          (a) Voice~5.00~275.00~60.00~55.00~50.00~РR7ВV       | 5.00 275.00 60.00 55.00 50.00
          (a)~Voice~5.00~275.00~60.00~55.00~PR7BV             | ? ? ? ? ?
          (a) Voice~~~60.00~~50.00~PR7BV                      | ? ? ? ? ?
          (a) Voice~5.00~20.03~23.00 28.00~55.00~50.00~PR7BV  | ? ? ? ? ?
          (a) Voice 5.00 275.00 60.00 55.00 50.00 DPR7BVR     | ? ? ? ? ?
          """)
  void aCellIsIllegibleAndTheRestIsReadWhereItsColumnsAreCertain(String row, String read) {
    assertThat(rates(MadeUp.pageWith(VOICE, row.replace('~', '\t')))).containsEntry("PR7BV", read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (a) (b)~5.00 6.00~275.00 36.00~60.00 34.00~55.00 32.00~50.00 30.00~PR7BV PR7BT | 5.00 275.00 60.00 55.00 50.00 | 6.00 36.00 34.00 32.00 30.00
          (a) (b)~5.00~275.00 36.00~60.00 34.00~55.00 32.00~50.00 30.00~PR7BV PR7BT | ? 275.00 60.00 55.00 50.00 | ? 36.00 34.00 32.00 30.00
          (a) (b)~5.00~275.00~60.00~55.00~50.00 30.00~PR7BV PR7BT | ? ? ? ? ? | ? ? ? ? ?
          (a) V 5.00 275.00 60.00 55.00 50.00 PR7BV (b) A 6.00 36.00 34.00 32.00 30.00 PR7BT | 5.00 275.00 60.00 55.00 50.00 | 6.00 36.00 34.00 32.00 30.00
          (a) (b) 5.00 6.00 275.00 36.00 60.00 34.00 55.00 32.00 50.00 30.00 PR7BV PR7BT | ? ? ? ? ? | ? ? ? ? ?
          """)
  void rowsRunTogetherArePartedOnlyWhereEachFigureHasOneOwner(
      String line, String voice, String atm) {
    assertThat(rates(MadeUp.pageWith(VOICE + "\n" + ATM, line.replace('~', '\t'))))
        .containsEntry("PR7BV", voice)
        .containsEntry("PR7BT", atm);
  }

  @Test
  void oneMarkOnALineOfTwoRowsIsNeithersForCertain() {
    String line =
        "(a) (b)\t5.00 5.00\t239.00 36.00\t60.00 34.00\t55.00 32.00\t50.00 30.00\tPR7BV PR7BT\t";
    Run check =
        Run.piping(MadeUp.pageWith(VOICE + "\n" + ATM, line + "(R)"), "check - --format json");
    assertThat(check.each("/findings", "code")).isEmpty();
    assertThat(check.each("/notes", "code", "usoc")).containsExactly("not-judged PR7BT");
    assertThat(rates(MadeUp.pageWith(VOICE + "\n" + ATM, line + "(D)")))
        .containsEntry("PR7BV", "? ? ? ? ?");
  }

  @Test
  void aCodeThatIsNotCutOrIsMarkedNewIsNotMended() {
    assertThat(rates(MadeUp.COVER + "(a) Each\t2.00\t4.00\t2.75\t1.50\tsee\tS1FJ\n"))
        .doesNotContainKey("DS1FJ");
    assertThat(rates(MadeUp.WHOLE_PAGE + "(g) Video\t5.00\t9.00\t8.00\t7.00\t6.00\tPR7B5\t(N)\n"))
        .containsEntry("PR7B5", "5.00 9.00 8.00 7.00 6.00")
        .containsEntry("PR7BS", "? ? ? ? ?");
  }

  @Test
  void aUsocThatIsInNoRowLosesItsEarlierRate(@TempDir Path folder) {
    String text =
        MadeUp.COVER
            + "A42.3.4 Rates and Charges\nThe rate for PR7BV is now as agreed in the attachment.\n";
    assertThat(Run.piping(text, "check - --format json").each("/findings", "code"))
        .containsExactly("incomplete");
    Run.piping(text, "import - --output {}", folder.resolve("new.yaml"));
    assertThat(Run.of("quote --set state=KY --date 2027-03-01 --tariffs {}", folder).exit())
        .isEqualTo(4);
    assertThat(
            imported(MadeUp.WHOLE_PAGE + "D. Tracing (Provisioning USOC: PR7QQ)\n")
                .at("/unread/0")
                .asText())
        .contains("names PR7QQ");
  }

  @Test
  void noDamageGivesAWrongFigureOrLosesARowInSilence() {
    // Every rate differs from the one on file, so nothing on file can vouch for a reading.
    String page = MadeUp.WHOLE_PAGE.replace(".00", ".17");
    Map<String, String> printed = rates(page);
    Random random = new Random(23);
    for (int trial = 0; trial < 150; trial++) {
      List<String> lines = new ArrayList<>(page.lines().toList());
      int at = lines.indexOf(VOICE.replace(".00", ".17")) + random.nextInt(-5, 5);
      List<String> cells = new ArrayList<>(List.of(lines.get(at).split("\t", -1)));
      int cell = random.nextInt(1, 7);
      String was = cells.get(cell);
      switch (random.nextInt(6)) {
        case 0 -> cells.remove(cell);
        case 1 -> cells.set(cell, "");
        case 2 -> cells.set(cell, was + " 99.99");
        case 3 -> cells.set(cell, was.replace('1', 'l'));
        case 4 -> cells.set(cell, was.replace(".", " .").replace("7B", "7 B"));
        default -> cells.set(cell, "DRAFT " + was);
      }
      lines.set(at, String.join(random.nextBoolean() ? "\t" : " ", cells));
      Map<String, String> read = rates(String.join("\n", lines));
      printed.forEach(
          (usoc, rates) ->
              assertThat(read.get(usoc))
                  .as(lines.get(at))
                  .matches(rates.replaceAll("\\S+", "($0|\\\\?)")));
    }
  }
}
