package isdnquote.input;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  static Stream<Arguments> excesses() {
    String aliases =
        IntStream.range(1, 12)
            .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "x]\n")
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("state: KY\n" + "# padding\n".repeat(110_000), "over 1 MB"),
        Arguments.of("state,customer\nKY," + "x".repeat(1_100_000), "this row is over 1 MB"),
        Arguments.of(
            "id,state,customer\n" + ("A,KY," + "x".repeat(1000) + "\n").repeat(1100),
            "this order is over 1 MB"),
        Arguments.of("state: " + "[".repeat(21) + "]".repeat(21), "nested over 20"),
        Arguments.of("{\"state\": " + "[".repeat(50_000), "nested over 20"),
        Arguments.of("state: KY\nservices:\n" + "- {}\n".repeat(10_001), "over 10,000 services"),
        Arguments.of("state,term\nKY" + ",x".repeat(16_384), "over 16,384 columns"),
        Arguments.of(
            "<style>" + " ".repeat(2_100_000) + "</style><table><tr><td>state</table>",
            "style sheets of over 2"),
        Arguments.of("a: 1\n".repeat(1001), "over 1,000 keys"),
        Arguments.of("{state: KY, features: [" + "x, ".repeat(1001) + "]}", "over 1,000 values"),
        Arguments.of("a0: &a0 [x]\n" + aliases, "aliases expand"),
        Arguments.of("{state: KY, numbers: 1000001}", "over the limit of 1,000,000"),
        Arguments.of("{state: KY, miles: 1e999999}", "out of all range"),
        Arguments.of("{state: KY, miles: 1e-999999}", "out of all range"),
        Arguments.of("{state: KY, date: 1983-12-31}", "outside 1984 to 2100"),
        Arguments.of("{state: KY, date: 2101-01-01}", "outside 1984 to 2100"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("excesses")
  void eachLimitIsRefusedByName(String input, String message) {
    Run run = Run.piping(input, "quote -");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theLimitsThemselvesAreAllowed() {
    assertThat(
            Run.quote(
                    "state: KY, date: 2100-12-31, numbers: 1000000, interfaces: 1000000, miles:"
                        + " 1000000")
                .exit())
        .isZero();
    assertThat(
            Run.quote(
                    "state: KY, service: bri, plan: usage-a, lines: 1000000, minutes-per-line:"
                        + " 2000000")
                .at("/totals/usage"))
        .isEqualTo("100000000000.00");
  }

  @Test
  void aWorkbookThatInflatesIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[20 << 20]);
    }
    assertThat(Run.piping(bytes.toByteArray(), "quote -").err())
        .contains("has one text of over 8 megabytes");
  }
}
