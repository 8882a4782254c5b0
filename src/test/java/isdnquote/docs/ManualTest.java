package isdnquote.docs;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Golden;
import isdnquote.Run;
import isdnquote.audit.finding.Flaw;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Spelling;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Notice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true: its commands are run, and its lists are the code's. */
class ManualTest {
  private static final Pattern SESSION = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?:(?:bin/)?isdn-quote|\\./isdn-quote\\.sh) (.*?)(?: +# exit (\\d))?");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
          Stream.of(Path.of("README.md"), Path.of("src/dist/README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  /**
   * A console block holds "$ command" lines, each followed by lines of its output, in order, with
   * "..." for any left out.
   */
  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandShownRunsAsShownAndEveryLinkLeadsSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    for (MatchResult block : SESSION.matcher(text).results().toList()) {
      for (String step : ("\n" + block.group(1)).split("\n\\$ ", -1)) {
        if (!step.isEmpty()) {
          run(step.lines().toList());
        }
      }
    }
    assertThat(
            Pattern.compile("]\\(([^)#:]+)[^)]*\\)")
                .matcher(text)
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  private void run(List<String> step) {
    Matcher command = COMMAND.matcher(step.get(0));
    assertThat(command.matches()).as(step.get(0)).isTrue();
    // Files that a command writes have bare names, and go to a scratch folder.
    Run run =
        Run.on(
            new byte[0],
            Map.of("XDG_DATA_HOME", folder.toString()),
            "",
            Run.arguments(command.group(1)).stream()
                .map(
                    word ->
                        word.matches("[a-z-]+\\.[a-z]+") ? folder.resolve(word).toString() : word)
                .toList());
    assertThat(run.exit())
        .as(step.get(0) + "\n" + run.err())
        .isEqualTo(command.group(2) == null ? 0 : Integer.parseInt(command.group(2)));
    List<String> shown =
        step.stream().skip(1).filter(line -> !line.equals("...") && !line.isEmpty()).toList();
    if (!shown.isEmpty()) {
      assertThat((run.out() + run.err()).lines().toList())
          .as(step.get(0))
          .containsSubsequence(shown);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "quote",
        "interactive",
        "batch",
        "compare",
        "schedule",
        "terminate",
        "change",
        "portfolio",
        "design",
        "inventory",
        "audit",
        "keys",
        "rates",
        "tariffs",
        "diff",
        "check",
        "import"
      })
  void everyHelpEndsInAnExampleThatRuns(String command) {
    List<String> help = Run.of(command + " --help").out().lines().toList();
    Run run = Run.of(help.get(help.size() - 1).replace("  isdn-quote ", ""));
    assertThat(help.get(help.size() - 1)).startsWith("  isdn-quote " + command);
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    assertThat(run.out()).isNotBlank();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ky-pri | 6620.00 | 10477.60 | 6 x 130 + 0.96 x (6 x 375 + 142 x 55) + 200 x 0.20
          ky-campus | 2766.00 | 5632.60 | 2 x (130 + 65 + 8 x 22 + 375 + 75) + 40 x 55 + 12 + 12, and 2 x (551.70 + 329.20 + 4 + 3 + 3 - 7.60)
          ga-contract | 0.00 | 2250.00 | 130 + 375 + 23 x 75 + 100 x 0.20
          ga-move | 563.00 | 2005.20 | 130 + 375 + 20 x 75 + 0.20; once 8 x 5 + 160 + 13 + 350
          tn-bri | 720.00 | 2585.25 | 3 x (729.70 + 2 x 6.50 + 115 + 9 x 0.45)
          """)
  void eachExampleHasItsPrice(String name, String oneTime, String monthly, String working) {
    Run run = Run.of("examples/" + name + ".yaml --format json");
    assertThat(run.at("/totals/one_time") + " " + run.at("/totals/monthly"))
        .as(working)
        .isEqualTo(oneTime + " " + monthly);
  }

  @Test
  void everyCodeIsDocumented() throws IOException {
    Stream<Enum<?>> codes =
        Stream.<Enum<?>[]>of(Fault.values(), Notice.Topic.values(), Flaw.values())
            .flatMap(Arrays::stream);
    assertThat(
            Files.readString(Path.of("docs/output.md"))
                + Files.readString(Path.of("docs/audit.md")))
        .contains(codes.map(code -> "`" + Spelling.code(code) + "`").toList());
  }

  @Test
  void theKeyTablesAreTheCodes() throws IOException {
    Path page = Path.of("docs/orders.md");
    String text = Files.readString(page);
    for (OrderKey.Scope scope : OrderKey.Scope.values()) {
      text =
          filled(
              text,
              scope + " keys",
              "| Key | Meaning | Values | Default |\n|---|---|---|---|\n",
              Arrays.stream(OrderKey.values())
                  .filter(key -> key.scope() == scope)
                  .map(ManualTest::row));
    }
    Golden.assertMatches(page, text);
  }

  private static String filled(String text, String name, String header, Stream<String> rows) {
    String mark = "<!-- generated: " + name + " -->\n";
    assertThat(text).contains(mark);
    return text.replaceFirst(
        mark + "(\\|.*\n)*",
        Matcher.quoteReplacement(mark + header + rows.collect(Collectors.joining("\n", "", "\n"))));
  }

  private static String row(OrderKey key) {
    String values =
        key == OrderKey.STATE
            ? ""
            : key.choices().stream()
                .map(choice -> "`" + choice.key() + "`")
                .collect(Collectors.joining(", "));
    return "| `"
        + key.key()
        + "` | "
        + key.help()
        + " | "
        + values
        + " | "
        + (key.defaultValue() == null ? "" : new Fields(Place.of("")).text(key))
        + " |";
  }

  @Test
  void keysListsEachFeatureWithWhatItNeeds() {
    assertThat(Run.of("keys features").out())
        .containsPattern("ice-additional-path +PR7N3 .* ice-high-use")
        .containsPattern("transfer-exception +M6QTD .* dms; MultiServ");
  }
}
