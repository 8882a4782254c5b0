package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.format.InputFile;
import isdnquote.report.CsvSink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No file is lost, whatever goes wrong while one is written. */
@DisabledOnOs(OS.WINDOWS)
class WrittenFilesTest {
  private static final String AUDIT =
      "audit examples/bills/year.csv --order examples/inventory.csv ";

  @TempDir Path folder;

  private Run run(String line, Object... values) {
    return Run.on(
        new byte[0], Map.of("XDG_DATA_HOME", folder.toString()), "", Run.arguments(line, values));
  }

  /** The program in a process of its own, after the shell has done {@code setup}. */
  private Process start(String setup, String line, Object... values) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                setup + "; exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(Run.arguments(line, values));
    ProcessBuilder process = new ProcessBuilder(command).redirectErrorStream(true);
    process.environment().put("XDG_DATA_HOME", folder.toString());
    return process.start();
  }

  private Path filing(String name, String number, int rate) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "{filing: %s, state: KY, effective: 2027-01-01, rows: [{usoc: PR71V, paragraph: A42.3.4.C.1.(a), rates: {month-to-month: %d}}]}"
            .formatted(number, rate));
  }

  private String monthly() {
    return run("quote --set state=KY --date 2027-02-01 --format json").at("/totals/monthly");
  }

  @ParameterizedTest
  @CsvSource({
    "inventory examples/record.txt --state KY -o {}, f.csv",
    "import examples/filings/KY-27-0001.txt -o {}, f.yaml",
    "design --calls 20 --set state=KY --save {}, f.yaml",
    AUDIT + "--charges {}, f.csv"
  })
  void eachEditOfAFileIsKept(String command, String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "first edit");
    assertThat(run(command, file).err()).contains("is kept as", name + ".bak");
    assertThat(run(command, file).err()).doesNotContain("is kept as");
    Files.writeString(file, "second edit");
    run(command, file);
    assertThat(folder.resolve(name + ".bak")).hasContent("first edit");
    assertThat(folder.resolve(name + ".2.bak")).hasContent("second edit");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aClosedPipeChangesNeitherTheLetterNorTheExitCode() throws IOException {
    Path letter = Files.writeString(folder.resolve("l.html"), "old");
    Run run =
        OutputTest.failing(
            "Broken pipe", Run.arguments(AUDIT + "--dispute {}", letter).toArray(String[]::new));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(letter).content().contains("Billing dispute");
    assertThat(OutputTest.failing("Broken pipe", "--set", "state=FL", "--format", "json").exit())
        .isEqualTo(4);
  }

  @Test
  void twoOutputsNeverShareAFileUnderAnyName() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("x.csv"));
    assertThat(run(AUDIT + "--charges {} --dispute {}", link, folder.resolve("./x.csv")).err())
        .contains("file of its own");
    assertThat(folder.resolve("x.csv")).doesNotExist();
  }

  @Test
  void aReadOnlyFileStaysAndAnyOtherKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("q.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertThat(run("examples/ky-pri.yaml -o {}", file).exit()).isEqualTo(74);
    assertThat(file).hasContent("old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    assertThat(run("examples/ky-pri.yaml -o {}", file).exit()).isZero();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aFullDiskLeavesTheFilingInForce() throws Exception {
    run("tariffs --add {}", filing("a.yaml", "KY-27-0002", 1300));
    Process full =
        start(
            "trap '' XFSZ; ulimit -f 0", "tariffs --add {}", filing("a.yaml", "KY-27-0002", 1400));
    assertThat(full.waitFor()).isEqualTo(74);
    // 453 + 1,300 + 23 x 239 + 0.20
    assertThat(monthly()).isEqualTo("7250.20");
    assertThat(folder.resolve("isdn-quote").toFile().list())
        .containsExactlyInAnyOrder(".lock", "KY-27-0002.yaml");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolve("isdn-quote"))))
        .isEqualTo("rwx------");
  }

  @Test
  void ofTwoClashingFilingsAddedAtOnceOneIsKept() throws Exception {
    Process one = start(":", "tariffs --add {}", filing("a.yaml", "KY-27-0002", 1300));
    Process other = start(":", "tariffs --add {}", filing("b.yaml", "KY-27-0003", 1400));
    assertThat(List.of(one.waitFor(), other.waitFor())).containsExactlyInAnyOrder(0, 2);
    assertThat(monthly()).isEqualTo(one.exitValue() == 0 ? "7250.20" : "7350.20");
  }

  @Test
  void anInterruptLeavesTheOldFileAndNoCopyOfTheInput() throws Exception {
    Path result = Files.writeString(folder.resolve("out.csv"), "old");
    Process batch = start("umask 022", "batch - -o {}", result);
    // More than a pipe holds, so that the program has begun its copy once this returns.
    batch.getOutputStream().write(("state\n" + "KY\n".repeat(500_000)).getBytes(UTF_8));
    batch.getOutputStream().flush();
    try (Stream<Path> copies = Files.list(folder.resolve("tmp"))) {
      assertThat(Files.getPosixFilePermissions(copies.findFirst().orElseThrow()))
          .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }
    batch.toHandle().destroy();
    assertThat(batch.waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(result).hasContent("old");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.csv", "tmp");
  }

  @Test
  void aDamagedKeptFilingStopsOnlyWhatNeedsTheTariff() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("isdn-quote")).resolve("KY-20-0001.yaml"), "");
    assertThat(run("quote --set state=KY").err().replaceAll("\\s+", " "))
        .contains("tariffs --remove KY-20-0001");
    assertThat(run("keys term").exit()).isZero();
    assertThat(run("tariffs --remove KY-20-0001").exit()).isZero();
    assertThat(monthly()).isEqualTo("7233.20");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quote examples/ky-pri.yaml",
        "batch examples/sites.csv",
        "batch examples/sites.csv --lines",
        "compare examples/ky-pri.yaml",
        "schedule examples/ky-pri.yaml",
        "terminate examples/ky-pri.yaml",
        "change examples/ky-pri.yaml --to interfaces=4",
        "portfolio examples/inventory.csv --date 2019-06-15",
        "design --calls 20 --set state=KY",
        AUDIT
      })
  void aResultInAFolderOfInputsIsNamedAndNotRead(String command) throws IOException {
    for (String extension : List.of("csv", "json", "xlsx", "txt", "html")) {
      Path file = folder.resolve("result." + extension);
      run(command + " --bom -o {}", file);
      assertThat(!Files.exists(file) || OwnResults.include(new InputFile(file)))
          .as(extension)
          .isTrue();
    }
    Files.copy(Path.of("examples/sites.csv"), folder.resolve("sites.csv"));
    Run batch = run("batch {} --format csv", folder);
    assertThat(batch.out()).isEqualTo(run("batch examples/sites.csv --format csv").out());
    assertThat(batch.err()).contains("result.csv: this file is not read, since it is a result");
  }

  @Test
  void aLetterIsAResultAndAnInventoryIsNot() {
    run(AUDIT + "--dispute {} --charges {}", folder.resolve("l.html"), folder.resolve("c.xlsx"));
    run(AUDIT + "--dispute {}", folder.resolve("l.csv"));
    run("inventory examples/record.txt --state KY -o {}", folder.resolve("i.csv"));
    assertThat(
            Stream.of("l.html", "l.csv", "c.xlsx", "i.csv")
                .filter(name -> OwnResults.include(new InputFile(folder.resolve(name)))))
        .containsExactly("l.html", "l.csv");
  }

  @Test
  void anyNameComesBackFromTheToolsOwnCsv() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      String name =
          random
                  .ints(4, 0, 9)
                  .mapToObj(at -> "'=+-@,\"aé".substring(at, at + 1))
                  .collect(Collectors.joining())
              + "z";
      String csv = new String(CsvSink.line(List.of("KY", name)), UTF_8);
      assertThat(Run.piping("state,customer\n" + csv, "quote - --format json").at("/customer"))
          .as(csv)
          .isEqualTo(name);
    }
  }
}
