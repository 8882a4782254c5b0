package isdnquote.filing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedWordingTest {
  private static List<String> changed(String text) {
    return Run.piping(text.replace('~', '\t').replace(" / ", "\n"), "import - --format json")
        .each("/changed-wording", "paragraph");
  }

  // Kentucky's page 29 on file took effect on November 1, 2018.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Note 2: Effective September 30, / 2023, customers may not begin a term plan. | A42.3.4 Note 2
          Note 2: Plans that began before 11/2/2018 keep the rates that they have. | A42.3.4 Note 2
          D. From Sept. 1st, 2030 this service is sold only where it is in place. | A42.3.4.D
          Note 2: Effective November 1, 2018, customers may not begin a term plan. |
          Note 2: The Inward Data option is restricted to inward calls. |
          D. Access has two (B) channels and one (D) channel at the point of delivery. |
          D. Access has two (B) channels and one 16 Kbps (D) / channel at the point of delivery. |
          D. Access has two channels at the point of delivery. (D) | A42.3.4.D
          D. Access has two channels at the point of delivery. (D) / and more | A42.3.4.D
          D. Optional Features~Installation Charge~Month To Month~Rate Stability~USOC~(C) |
          D. Numbers for~Flat Rate Primary Rate ISD~N (Voice/Data and~(C) |
          D. Access has two channels at the point of delivery. / All AT&T marks contained herein are owned by / AT&T Intellectual Property. (C) |
          D. Access has two channels at the point of delivery. / RECEIVED 3/1/2027 |
          """)
  void wordingNeedsAPersonIfItIsMarkedOrNewerThanThePageOnFile(String text, String paragraph) {
    assertThat(changed(MadeUp.WHOLE_PAGE + text + "\n"))
        .isEqualTo(paragraph == null ? List.of() : List.of(paragraph));
  }

  @Test
  void inANewStateEveryNoteThatClosesOrLimitsNeedsAPerson() {
    String notes =
        """
        Note 2: The Inward Data option is restricted to inward calls.
        Note 3: The monthly rate includes an allowance for calls.
        """;
    assertThat(changed(MadeUp.pageWith("KY-", "AL-", "KENTUCKY", "ALABAMA") + notes))
        .containsExactly("A42.3.4 Note 1", "A42.3.4 Note 2");
  }

  @Test
  void aLoneDeletionMarkIsNotPutOnTheWordsAboveIt() {
    assertThat(
            Run.piping(MadeUp.WHOLE_PAGE + "\n(D)\n", "import - --format json")
                .each("/changed-wording", "text"))
        .containsExactly("[Words were deleted in or after this paragraph.]");
  }

  @Test
  void anyTextComesBackFromTheYamlAsItWas(@TempDir Path folder) {
    String words = "Plans: {a, b} & 'c' # \"d\" [e] are closed, null, to all @ 5%.";
    Path yaml = folder.resolve("new.yaml");
    Run.piping(
        MadeUp.pageWith("Try out the reader.", "null") + "D. " + words + " (N)\n",
        "import - --output {}",
        yaml);
    Run check = Run.of("check {} --format json", yaml);
    assertThat(check.each("/filings", "purpose")).containsExactly("null");
    assertThat(check.each("/notes", "message")).singleElement().asString().endsWith(words);
  }
}
