package isdnquote.input.printed;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutsTest {
  @TempDir Path folder;

  static Stream<String> layouts() throws IOException {
    return SamplePage.files(".txt").stream().map(file -> file.replace(".txt", ""));
  }

  static List<String> pdfs() throws IOException {
    return SamplePage.files(".pdf");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsText(String name) throws IOException {
    SamplePage layout = SamplePage.named(name);
    assertThat(layout.read(folder).outline()).isEqualTo(layout.outline());
  }

  /** Each is named for its layout and for the program that set it in proportional type. */
  @ParameterizedTest
  @MethodSource("pdfs")
  void readsPdf(String file) throws IOException {
    SamplePage layout = SamplePage.named(file.substring(0, file.indexOf('.')));
    assertThat(Reading.of(SamplePage.FOLDER.resolve(file), layout.term(), folder).outline())
        .isEqualTo(layout.outline());
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theTableOfChargesGivesTheSameAudit(String name) throws IOException {
    SamplePage layout = SamplePage.named(name);
    Run printed = layout.read(folder).run();
    Run tabled =
        Reading.of(
                Files.copy(folder.resolve("charges.csv"), folder.resolve("read.csv")),
                layout.term(),
                folder)
            .run();
    assertThat(tabled.json().path("totals")).isEqualTo(printed.json().path("totals"));
    assertThat(tabled.each("/claims", "account", "circuit", "code", "from", "thru", "amount"))
        .isEqualTo(printed.each("/claims", "account", "circuit", "code", "from", "thru", "amount"));
  }
}
