package isdnquote.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Orders;
import isdnquote.Run;
import isdnquote.SheetFile;
import isdnquote.cli.Host;
import isdnquote.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, every reader gives a result or a clear error. */
class MutatedFilesTest {
  private static final List<String> SPLICES =
      List.of(
          "\"",
          ",",
          "\n",
          "\t",
          ":",
          "- ",
          "{",
          "]",
          "*a",
          "&a ",
          "-1",
          "0",
          "1e99",
          "99999999999",
          "null",
          "---\n",
          "\0",
          "é",
          "  ",
          "(I)",
          ".",
          "$",
          "[]");

  static Stream<Arguments> readers() throws IOException {
    String audit = "audit - --state GA --term 36";
    String printed = "audit - --state KY --term 36";
    return Stream.of(
        Arguments.of("quote - --explain", file("examples/ky-campus.yaml")),
        Arguments.of("compare - --months 3", file("examples/ga-move.yaml")),
        Arguments.of("quote - --format html", Orders.json(Orders.random(3)).getBytes(UTF_8)),
        Arguments.of("batch - --lines", file("examples/sites.csv")),
        Arguments.of("batch -", CLEAN_UTF16),
        Arguments.of(audit, file("examples/bills/ga-expired.csv")),
        Arguments.of("audit -", workbook()),
        Arguments.of("audit - --state KY", file("examples/record.txt")),
        Arguments.of(printed, page("summary-first")),
        Arguments.of(printed, page("part-months")),
        Arguments.of(printed, page("mainframe-record")),
        Arguments.of(printed, page("sums-in-boxes")),
        Arguments.of(printed, file("src/test/resources/printed/stacked-labels.libreoffice.pdf")),
        Arguments.of("batch -", file("src/test/resources/workbooks/libreoffice.ods")),
        Arguments.of("batch -", file("src/test/resources/workbooks/libreoffice.xlsx")),
        Arguments.of("batch -", file("src/test/resources/workbooks/libreoffice.xls")),
        Arguments.of("batch -", WEB_PAGE.getBytes(UTF_8)),
        Arguments.of("check -", file("data/ky/KY-17-0066.yaml")),
        Arguments.of("check -", file("examples/filings/KY-27-0001.txt")),
        Arguments.of("import -", MadeUp.WHOLE_PAGE.getBytes(UTF_8)),
        Arguments.of("import -", MadeUp.pdf(MadeUp.WHOLE_PAGE)));
  }

  private static final byte[] CLEAN_UTF16 =
      "\uFEFFstate;miles;date\nKY;1,5;Nov 15, 2018\n".getBytes(StandardCharsets.UTF_16LE);

  private static final String WEB_PAGE =
      """
      <html><style>@media print {b {display: none}} tr > .key, #a:not(p) {display: none}</style>
      <h1>Sites</h1><table><tr><th>id<th>state<th colspan=2>term<tbody>
      <tr><td>A<td rowspan=0>KY<td><input value=36><sup>1</sup><td class=key>9
      <tr style="display: none"><td><table><tr><td>B</table><td><select><option>12</select></table>
      """;

  /** A printed page, without what its own test expects of it. */
  private static byte[] page(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/printed", name + ".txt"))
        .split("=====", -1)[0]
        .getBytes(UTF_8);
  }

  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(Path.of(name));
  }

  private static byte[] workbook() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(
        List.of("examples/ky-pri.yaml", "--format", "xlsx"),
        new Host(InputStream.nullInputStream(), out, out, name -> null, () -> Run.TODAY, ""));
    return out.toByteArray();
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("readers")
  void noMutationCrashesAReader(String command, byte[] original) throws IOException {
    assertThat(Run.piping(original, command).exit()).isLessThan(2);
    for (int seed = 0; seed < Integer.getInteger("mutations", 120); seed++) {
      Random random = new Random(seed * 104_729L);
      boolean withinZip = original[0] == 'P' && original[1] == 'K' && seed % 4 > 0;
      Run run =
          Run.piping(
              withinZip ? mutatedWithin(original, random) : mutated(original, random), command);
      assertThat(run.exit()).as("seed %d: %s", seed, run.err()).isBetween(0, 4);
      assertThat(run.err()).as("seed %d", seed).doesNotContain("Exception");
      assertThat(run.out() + run.err()).isNotBlank();
    }
  }

  /** A change to a zip file's own bytes fails its checksum, and never reaches the XML's reader. */
  private static byte[] mutatedWithin(byte[] workbook, Random random) throws IOException {
    String part = List.of("sheet", "sheet", "workbook", "shared").get(random.nextInt(4));
    return SheetFile.edited(
        workbook,
        (name, xml) -> {
          if (!name.contains(part) && !name.equals("content.xml")) {
            return xml;
          }
          // Only values are changed, so that the XML mostly stays well formed.
          return Pattern.compile("(?<==\")[^\"]*+(?=\")|(?<=>)[^<]++")
              .matcher(xml)
              .replaceAll(
                  value ->
                      random.nextInt(80) > 0
                          ? "$0"
                          : Matcher.quoteReplacement(SPLICES.get(random.nextInt(SPLICES.size()))));
        });
  }

  private static byte[] mutated(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 1; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(30));
      switch (random.nextInt(6)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.setLength(at + 1);
        default -> text.insert(at, SPLICES.get(random.nextInt(SPLICES.size())));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
