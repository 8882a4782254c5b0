package isdnquote.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Orders;
import isdnquote.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
  private static final String HOSTILE =
      "=HYPERLINK(\"x\")<script>\033[31m" + "長".repeat(80) + "x".repeat(150);

  @TempDir Path folder;

  static Stream<String> commands() {
    return Stream.of(
        "quote examples/ky-campus.yaml --explain",
        "compare examples/ky-campus.yaml",
        "schedule examples/ky-campus.yaml",
        "terminate examples/ky-campus.yaml --on 2019-01-01",
        "audit examples/bills/ga-expired.csv --state GA --term 36",
        "rates",
        "rates --history",
        "tariffs",
        "diff KY-14-0023 GA-24-0013 --orders examples/sites.csv",
        "check",
        "check examples/filings/KY-27-0001.txt");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandRendersEveryFormat(String command) throws IOException {
    Run text = Run.of(command);
    assertThat(text.exit()).as(text.err()).isLessThan(2);
    assertThat(text.out().lines())
        .allMatch(line -> line.length() <= Wrap.PAGE && !line.endsWith(" "));
    assertThat(Run.of(command + " --format json").at("/version")).isEqualTo("1");
    assertThat(Run.of(command + " --format html").out())
        .contains("</html>")
        .doesNotContain("http", "<script", "<link");
    int records = Run.of(command + " --format csv").csv().size();
    Path file = folder.resolve("out.xlsx");
    Run.of(command + " --output {}", file);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(book.findSheet("Data").orElseThrow().read()).hasSize(records + 1);
      assertThat(book.findSheet("Report").orElseThrow().read().get(0).getCellText(0))
          .isEqualTo(text.out().lines().findFirst().orElseThrow());
    }
  }

  private static Run hostile(String options, Object... values) {
    return Run.piping(
        Orders.json(
            Map.of("state", "KY", "date", "2018-11-15", "customer", HOSTILE, "name", HOSTILE)),
        options,
        values);
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    for (String command : List.of("quote -", "batch -")) {
      assertThat(hostile(command).out()).doesNotContain("\033");
      assertThat(hostile(command).out().lines()).allMatch(line -> Wrap.width(line) <= Wrap.PAGE);
      assertThat(hostile(command + " --format csv").csv().get(0).get("customer"))
          .startsWith("'=HYPERLINK");
    }
    assertThat(hostile("quote -").out().replaceAll("\\s", ""))
        .as("wrapped, not cut")
        .contains("長".repeat(80) + "x".repeat(150));
    assertThat(hostile("quote - --format html").out())
        .contains("&lt;script&gt;")
        .doesNotContain("<script>");
    assertThat(hostile("quote - --format json").at("/customer")).isEqualTo(HOSTILE);
    assertThat(Run.quote("state: \"\\e[31m\"").err()).doesNotContain("\033");
  }

  @Test
  void aWorkbookHasRealNumbersAndDatesAndNoFormulas() throws IOException {
    Path file = folder.resolve("out.xlsx");
    hostile("batch - --output {}", file);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile());
        ZipFile zip = new ZipFile(file.toFile())) {
      org.dhatim.fastexcel.reader.Row row = book.getFirstSheet().read().get(1);
      assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
      assertThat(row.getCell(3).asDate().toLocalDate()).isEqualTo("2018-11-15");
      assertThat(row.getCell(6).asNumber()).isEqualByComparingTo("7233.20");
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                  UTF_8))
          .contains("state=\"frozen\"")
          .doesNotContain("<f>")
          .as("the long name's row is tall enough to show it")
          .containsPattern("<row r=\"2\"[^>]* ht=");
    }
  }

  @Test
  void aWorkbookKeepsMoreDifferentTextsThanItShares() throws IOException {
    List<String> ids = IntStream.range(0, 21_000).mapToObj(i -> "S" + i % 20_500).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordSink sink = RecordSink.of(Format.XLSX, List.of("id"), out);
    for (String id : ids) {
      sink.add(List.of(id));
    }
    sink.finish();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      assertThat(
              book.getFirstSheet().read().stream().skip(1).map(row -> row.getCellText(0)).toList())
          .isEqualTo(ids);
    }
  }

  @Test
  void noticesAreNotLostInCsv() {
    assertThat(Run.of("--set state=GA --format csv").err())
        .contains("notice: The one-time rate of 1LD1E");
  }

  @Test
  void theLocaleChangesNoByte() {
    Locale original = Locale.getDefault();
    List<String> expected = commands().map(command -> Run.of(command).out()).toList();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertThat(commands().map(command -> Run.of(command).out()))
          .containsExactlyElementsOf(expected);
    } finally {
      Locale.setDefault(original);
    }
  }
}
