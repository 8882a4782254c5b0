package isdnquote.filing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordingDifferenceTest {
  private static final String TERMS =
      MadeUp.COVER
          + """
          A42.3.2 Terms and Conditions
          A. A plan may run for one year or
          for as many as six.
          B. Notice is given in writing.
          C. Nothing else changes.
          """;

  @TempDir Path folder;

  private Run compared(byte[] newer, String options) throws IOException {
    return Run.of(
        "diff --wording {} {} " + options,
        Files.writeString(folder.resolve("old.txt"), TERMS),
        Files.write(folder.resolve("new"), newer));
  }

  @Test
  void lineBreaksMarksAndPageHeadersAreNoDifference() throws IOException {
    String reset =
        TERMS
            .replace("one year or\nfor", "one\nyear or for")
            .replace("writing.", "writing. (T)")
            .replace(
                "C. Nothing",
"""
\fSecond Revised Page 30
KY-27-0002 EFFECTIVE: March 1, 2027
A42. INTEGRATED SERVICES DIGITAL NETWORK (ISDN)
A42.3.2 Terms and Conditions (Cont'd)
C. Nothing\
""");
    Run run = compared(MadeUp.pdf(reset), "--format json");
    assertThat(run.each("/wording", "paragraph")).isEmpty();
    assertThat(run.exit()).isZero();
  }

  @Test
  void changedWordsAreShownByParagraph() throws IOException {
    byte[] newer =
        TERMS.replace("six.", "<three>.").getBytes(java.nio.charset.StandardCharsets.UTF_8);
    Run run = compared(newer, "--format json");
    assertThat(run.each("/wording", "paragraph", "old"))
        .containsExactly("A42.3.2.A A plan may run for one year or for as many as six.");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(
            compared(
                    TERMS
                        .replace("six.", "3 & no more.")
                        .getBytes(java.nio.charset.StandardCharsets.UTF_8),
                    "--format html")
                .out())
        .containsPattern("<del>six\\.?</del>")
        .contains("<ins>3 &amp; no more");
  }

  @Test
  void aParagraphThatOnlyLostItsNumberIsUnchanged() throws IOException {
    assertThat(
            compared(
                    TERMS
                        .replace("B. Notice", "Notice")
                        .getBytes(java.nio.charset.StandardCharsets.UTF_8),
                    "")
                .exit())
        .isZero();
  }
}
