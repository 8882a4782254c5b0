package isdnquote.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each ordinary form of a file must read like its clean twin. */
class OrdinaryFilesTest {
  private static final String CLEAN =
      """
      id,customer,state,date,option,term,interfaces,b-channels,billing,usage-abc,resold,miles
      A,Café Ñu,KY,2018-11-15,voice-data,month-to-month,2,10,usage-sensitive,1283.00,true,12.3
      B,Hotel,GA,2024-06-01,voice-data,36,1,23,flat,0,false,0
      """;

  @TempDir Path folder;

  private Run batch(String name, byte[] content) throws IOException {
    return Run.of("batch {} --format jsonl", Files.write(folder.resolve(name), content));
  }

  private void assertTwin(String name, byte[] content) throws IOException {
    Run run = batch(name, content);
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.out()).isEqualTo(batch("clean.csv", CLEAN.getBytes(UTF_8)).out());
    assertThat(Run.piping(content, "batch - --format jsonl").out())
        .as("on standard input")
        .isEqualTo(run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void anyEncoding(String charset, boolean mark) throws IOException {
    assertTwin("é Orders.CSV", ((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset)));
  }

  static Stream<String> layouts() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(",", ",\u00A0"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        "sep=;\n" + CLEAN.replace(',', ';'),
        "Sites for 2018\nPrepared by: the analyst, Nov\n\n" + CLEAN,
        CLEAN.replace("\n", "\n,,,\n\n"),
        CLEAN
            .replaceAll("(?m)^", ",")
            .replace(",state", ",,state")
            .replace(",KY", ",,KY")
            .replace(",GA", ",,GA"),
        CLEAN + "Total,,,,,,3,33,,1283.00,,\n",
        "```csv\n" + CLEAN + "```\n",
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replaceAll("(?m)^.+$", "|$0|").replace(',', '|').replaceFirst("\n", "\n|---|---|\n"),
        CLEAN.replace(',', ';').replace("1283.00", "1.283,00").replace("12.3", "12,3"),
        CLEAN.replace(',', ';').replace("1283.00", "1.283").replace("12.3", "12,3"),
        CLEAN.replace("\n", ",Notes\n"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void anyLayout(String text) throws IOException {
    assertTwin("orders.txt", text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b-channels | B Channels
          usage-abc | USAGE_ABC
          voice-data | Voice/Data
          KY | kentucky
          month-to-month | Month to Month
          month-to-month | MTM
          ,36, | ,3 years,
          ,36, | ,36 Months,
          true | Y
          true | yes
          true | TRUE
          1283.00 | "$1,283.00"
          1283.00 | "1,283"
          ,2,10, | ,2.0,010,
          2018-11-15 | 11/15/2018
          2018-11-15 | 11/15/18
          2018-11-15 | "Nov 15, 2018"
          2018-11-15 | 15-Nov-2018
          2018-11-15 | 43419
          2018-11-15 | 2018-11-15 00:00:00
          2024-06-01 | 6/1/2024
          """)
  void anySpelling(String clean, String spelled) throws IOException {
    assertTwin("orders.csv", CLEAN.replace(clean, spelled).getBytes(UTF_8));
  }

  @Test
  void aWorkbookWithRealNumbersAndDatesUnderATitle() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Read me").value(0, 0, "See the next sheet");
      Worksheet sheet = book.newWorksheet("Sites");
      sheet.value(0, 0, "Our sites");
      int row = 2;
      for (String line : CLEAN.lines().toList()) {
        int column = 1;
        for (String cell : line.split(",", -1)) {
          if (cell.matches("[\\d.]+")) {
            // With the binary noise that a formula leaves.
            sheet.value(row, column++, Double.parseDouble(cell) * (1 + Math.ulp(1.0)));
          } else if (cell.matches("\\d{4}-.*")) {
            sheet.value(row, column++, LocalDate.parse(cell));
          } else if (cell.matches("true|false")) {
            sheet.value(row, column++, Boolean.valueOf(cell));
          } else {
            sheet.value(row, column++, cell);
          }
        }
        row++;
      }
    }
    assertTwin("orders.XLSX", out.toByteArray());
  }

  @Test
  void yamlDocumentsJsonLinesAndAJsonArray() throws IOException {
    List<String> objects =
        new Run(0, CLEAN, "")
            .csv().stream().map(row -> Run.JSON.valueToTree(row).toString()).toList();
    assertTwin("orders.jsonl", String.join("\n", objects).getBytes(UTF_8));
    assertTwin("orders.json", ("[\n" + String.join(",\n", objects) + "\n]").getBytes(UTF_8));
    assertTwin(
        "orders.yml",
        objects.stream()
            .map(
                object ->
                    "---\n" + object.replaceAll("[{}\"]", "").replace(":", ": ").replace(",", "\n"))
            .collect(Collectors.joining("\n"))
            .getBytes(UTF_8));
  }

  @Test
  void yamlScalarsAreTextAndAliasesAreFollowed() {
    Run run =
        Run.piping(
            """
            id: 7.10
            customer: NO
            state: KY
            services:
            - &site {numbers: &n 010}
            - *site
            - {<<: *site, b-channels: *n}
            """,
            "quote - --format json");
    assertThat(run.at("/id") + run.at("/customer")).as(run.err()).isEqualTo("7.10NO");
    assertThat(run.each("/lines", "service", "usoc", "quantity"))
        .contains("2 PR7TF 10", "3 PR7TF 10", "3 PR7BV 10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              state,date / KY,15/11/2018 | can only be day-first
              state,date / KY,01/11/2018 / KY,15/11/2018 | other dates in the file can only be day-first
              state,date / KY,01.11.2018 | may be day-first or month-first
              state;miles / KY;1.283 | may be 1.283 or 1283
              state,miles / KY,1.5 / KY,"1,28" | other numbers in the file have a decimal point
              state,miles / KY,(45.00) | is negative
          state,numbers,miles / KY,"2,000","12,5" | may be 2000 or 2.000
          state;numbers;miles / KY;2,000;12,5 | may be 2000 or 2.000
          state,term,numbers / KY,12,24 / state,numbers,term / KY,12,24 | under a second header
          state,term / KY,48-24 | is not a term
              state,interfacs / KY,2 | could be `interfaces`
              state,term,Units in service / KY,36,2 | could be `interfaces`
              state,term,Term / KY,12,24 | could each be `term`, and they differ
              id,state,customer / A,KY,One / A,KY,Two | differs from row 2
              state: KY / state: GA | already on line 1
              {"state": "KY", "B Channels": 1, "b-channels": 2} | already on line 1
              state: KY / notes: hello | not an order key
              state: KY / term: [36 | not valid YAML
          """)
  void whatIsAmbiguousOrWrongSaysWhy(String text, String message) {
    Run run = Run.piping(text.replace(" / ", "\n"), "batch --format jsonl");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).contains(message);
  }

  @Test
  void columnsUnlikeAnyKeyGetOneWarning() {
    Run run =
        Run.piping(
            "state,Address,Notes,Status,Rate\nKY,1 Main St,x,y,z\nKY,2 Main St,x,y,z\n", "batch");
    assertThat(run.exit()).isZero();
    assertThat(run.err().lines().filter(line -> line.startsWith("warning")))
        .singleElement()
        .asString()
        .contains("ignoring `Status` and `Rate`");
  }
}
