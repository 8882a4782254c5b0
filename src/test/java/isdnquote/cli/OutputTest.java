package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isdnquote.Run;
import isdnquote.storage.WholeFile;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  @TempDir Path folder;

  static Run failing(String cause, String... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream out =
        new FilterOutputStream(err) {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    return new Run(
        Main.run(
            List.of(arguments),
            new Host(InputStream.nullInputStream(), out, err, name -> null, () -> Run.TODAY, "")),
        "",
        err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "quote, examples/ky-pri.yaml, text",
    "batch, examples/sites.csv, csv",
    "batch, examples/sites.csv, xlsx"
  })
  void aClosedPipeIsQuietAndAFullDiskIsNot(String command, String file, String format) {
    assertThat(failing("Broken pipe", command, file, "--format", format))
        .isEqualTo(new Run(0, "", ""));
    Run full = failing("No space left on device", command, file, "--format", format);
    assertThat(full.exit()).isEqualTo(74);
    assertThat(full.err()).contains("No space left");
  }

  @Test
  void theExtensionPicksTheFormat() throws IOException {
    assertThat(Run.of("examples/ky-pri.yaml --output {}", folder.resolve("q.HTML")).out())
        .isEmpty();
    assertThat(Files.readString(folder.resolve("q.HTML"))).startsWith("<!DOCTYPE html>");
    assertThat(Run.of("examples/ky-pri.yaml --output {}", folder.resolve("q.pdf")).exit())
        .isEqualTo(2);
    assertThat(Run.of("examples/ky-pri.yaml --output {}", folder.resolve("absent/q.txt")).exit())
        .isEqualTo(74);
  }

  @Test
  void aFailureLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("q.txt"), "old");
    assertThatThrownBy(
            () ->
                WholeFile.replace(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(IOException.class);
    assertThat(Run.of("--set state=FL --output {}", file).exit()).isEqualTo(4);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("q.txt");
  }

  @Test
  void anInputIsNeverOverwrittenUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("sites.csv"), "state\nKY\n");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
    assertThat(Run.of("batch {} --output {}", input, link).err())
        .contains("would overwrite an input");
    assertThat(Run.of("batch {} --output {}", folder, input).exit()).isEqualTo(2);
    assertThat(input).hasContent("state\nKY\n");
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    List<String> quote = List.of("examples/ky-pri.yaml");
    assertThat(Run.on(new byte[0], Map.of(), "012", quote).out()).contains("\033[");
    assertThat(Run.on(new byte[0], Map.of("NO_COLOR", "1"), "012", quote).out())
        .doesNotContain("\033");
    assertThat(Run.on(new byte[0], Map.of(), "02", quote).out()).doesNotContain("\033");
  }

  @Test
  void badUsageIsJsonWhenJsonWasAskedFor() {
    Run run = Run.of("quote --format json --stirct");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.at("/errors/0/message")).contains("did you mean `--strict`?");
    assertThat(Run.of("shedule").err()).contains("did you mean `schedule`?");
    assertThat(Run.of("").out()).startsWith("Usage:");
  }

  @Test
  void csvGetsAByteOrderMarkOnlyWhenAsked() throws IOException {
    Path file = folder.resolve("quote.csv");
    String quote = "quote --set state=KY --set customer=Café -o {}";
    assertThat(Run.of(quote, file).exit()).isZero();
    String plain = Files.readString(file);
    assertThat(plain).startsWith("id,").contains("Café");
    assertThat(Run.of(quote + " --bom", file).exit()).isZero();
    assertThat(Files.readString(file)).isEqualTo("\uFEFF" + plain);
  }
}
