package isdnquote.cli.interactive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isdnquote.Orders;
import isdnquote.Run;
import isdnquote.core.Refusal;
import isdnquote.input.Libraries;
import isdnquote.input.Overrides;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.tariff.Library;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversationTest {
  /** Kentucky in 2018, new PRI; then come interfaces, term, numbers, miles and "more options?". */
  private static final String START = "KY\n2018-11-15\n\n\n";

  @TempDir Path folder;

  private static Run piped(String answers, String options, Object... values) {
    return Run.piping(answers, "interactive --format json " + options, values);
  }

  @ParameterizedTest
  @CsvSource({"KY, pri, 10", "GA, pri, 9", "TN, bri, 8"})
  void aStateAndEntersGiveTheDefaultQuote(String state, String service, int questions) {
    Run run = piped(state + "\n".repeat(30), "");
    assertThat(run.out())
        .isEqualTo(
            Run.of("quote --format json --set {} --set {}", "state=" + state, "service=" + service)
                .out());
    assertThat(run.err().lines().filter(line -> line.matches("[A-Z].*[])]: .*")))
        .hasSize(questions);
  }

  @Test
  void aBadAnswerIsExplainedHelpCitesAndBackGoesBack() {
    Run run = piped(START + "two\n2\n?\n48\nback\n6\n24\n\n\n\n", "");
    assertThat(run.err())
        .contains(
            "`two` is not a number",
            "A42.3.2.A (KY-17-0066)",
            "No term over 36 months",
            "$10,226.60 a month");
    assertThat(run.at("/totals/monthly")).isEqualTo("10226.60");
  }

  @Test
  void optionsAnswerTheirQuestionsInAdvance() {
    Run run =
        piped(
            "\n".repeat(6), "--date 2018-11-15 --set state=KY --set term=36 --set features=PR7CN");
    assertThat(run.err()).doesNotContain("State (", "Date to price", "Term in months");
    assertThat(run.at("/totals/monthly")).isEqualTo("1845.20");
  }

  @Test
  void onlyWhatTheTariffAllowsIsOffered() {
    String asked = piped("GA\n2024-06-01\n\n\n\n\n\nyes" + "\n".repeat(30), "").err();
    assertThat(asked)
        .contains("ers-final", "ice-different-rate-center")
        .doesNotContain(
            "digital-data-only", "inward-data", "Billing", "ice-low-use", "nfas-backup", "Service");
  }

  @Test
  void inputThatEndsEarlyIsInvalid() {
    Run run = piped(START, "");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("the input ended before the order was complete");
  }

  @Test
  void aMissingAnswerIsAskedForAfterwards() {
    assertThat(
            piped("KY\n2018-11-15\n\nexisting\n\n\n36\n\n\n\n\n2018-01-15\n", "")
                .at("/services/0/summary"))
        .contains("36 months to 2021-01-14");
  }

  @Test
  void anOrderOfSeveralServicesIsSavedAndPricesTheSame() throws IOException {
    Path file = folder.resolve("saved order.yaml");
    String text = "A\\b: \"null\" #1";
    Run run =
        piped(
            START
                + "\n36\n\n2.5\n\nadd\nbri\n\n3\n\nEZ1\n\n\nchange\n1\ncustomer\n"
                + text
                + "\nchange\n1\nfeatures\nPR7SN=3; calling-name\ncompare\nsave\n"
                + file
                + "\n",
            "");
    assertThat(run.json().get("services")).as(run.err()).hasSize(2);
    assertThat(run.at("/customer")).isEqualTo(text);
    assertThat(run.err()).contains("The cheapest plan");
    assertThat(Run.of("quote --format json {}", file).out()).isEqualTo(run.out());
    String saved = Files.readString(file);
    assertThat(piped("remove\n2\nsave\n" + file + "\n\n", "{}", file).json().get("services"))
        .hasSize(1);
    assertThat(file).as("overwriting needs a yes").hasContent(saved);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void anyOrderSurvivesBeingLoadedAndSaved(long seed) throws IOException {
    Path file = Files.writeString(folder.resolve("in.json"), Orders.json(Orders.random(seed)));
    Path saved = folder.resolve("out.yaml");
    piped("save\n" + saved + "\n", "{}", file);
    assertThat(Run.of("quote --format json {}", saved).out())
        .isEqualTo(Run.of("quote --format json {}", file).out());
  }

  @Test
  void everyOrderKeyIsAskedOnSomePath() {
    StringBuilder asked = new StringBuilder();
    for (String given :
        List.of(
            "",
            "--set billing=usage-sensitive --set term=12 --set contract-start=2018-01-01",
            "--set option=ers-final",
            "--set activity=existing --set term=12",
            "--set activity=existing --set replacement-monthly=400",
            "--set service=bri --set plan=usage-b --set multiserv=multiserv --set"
                + " activity=existing",
            "--set service=bri")) {
      asked.append(walked("KY", "--date 2018-11-15 " + given));
    }
    asked
        .append(walked("TN", "--set plan=measured"))
        .append(walked("KY", "--set activity=existing"));
    assertThat(
            Arrays.stream(OrderKey.values())
                .filter(key -> key != OrderKey.VERSION)
                .map(QuestionWording::label))
        .allMatch(label -> asked.indexOf("\n" + label) >= 0);
  }

  @Test
  void aTermsLastDayIsAskedInPlaceOfItsFirst() {
    Run run = piped("KY\n2021-01-15\npri\nexisting\n\n1\n36\n2021-01-14\n\n\n\n", "");
    // A day after the end: 1.5 × (130 + 375 + 23×55) + 0.20.
    assertThat(run.at("/totals/monthly")).isEqualTo("2655.20");
  }

  @Test
  void aNewTermKeepsTheStartOfASavedContractGivenByItsEnd() throws IOException {
    Path saved =
        Files.writeString(
            folder.resolve("end.yaml"),
            "{state: KY, date: 2019-06-01, term: 36, contract-end: 2021-01-14}");
    // Twelve months from 2018-01-15 have run out: 1.5 × (135 + 400 + 23×60) + 0.20.
    assertThat(piped("change\nterm\n12\ndone\n", "{}", saved).at("/totals/monthly"))
        .isEqualTo("2872.70");
  }

  /** Takes every default, but says yes to more options. */
  private static String walked(String state, String options) {
    long before =
        piped(state + "\n".repeat(20), options)
            .err()
            .lines()
            .takeWhile(line -> !line.startsWith("More options"))
            .filter(line -> line.matches("[A-Z].*[])]: .*"))
            .count();
    return piped(state + "\n".repeat((int) before) + "yes" + "\n".repeat(40), options).err();
  }

  /** Types each answer once its prompt is up, as a person would. */
  private static Quote onTerminal(ByteArrayOutputStream screen, String... keys) throws IOException {
    LineDisciplineTerminal terminal = new LineDisciplineTerminal("test", "xterm", screen, UTF_8);
    terminal.setSize(Size.of(100, 40));
    terminal.enterRawMode();
    Iterator<String> typing = List.of(keys).iterator();
    try (TerminalPrompter real = new TerminalPrompter(terminal)) {
      Prompter typist =
          new Prompter() {
            @Override
            public String ask(String prompt, List<String> completions) {
              try {
                terminal.processInputBytes(typing.next().getBytes(UTF_8));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return real.ask(prompt, completions);
            }

            @Override
            public void say(String text) {
              real.say(text);
            }
          };
      Library library = Libraries.load(List.of());
      return new Conversation(
              typist, library, new Pricer(library, false), Run.TODAY, quote -> {}, file -> {})
          .run(null, Overrides.NONE);
    }
  }

  @Test
  void onATerminalTabCompletesAndBackslashesSurvive() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Quote quote =
        onTerminal(
            screen,
            "k\t\n",
            "2018-11-15\n",
            "b\t\n",
            "\n",
            "\n",
            "?\n",
            "usage-a\n",
            "\n",
            "\n",
            "\n",
            "ch\t\n",
            "cus\t\n",
            "A\\B !!\n",
            "\004");
    assertThat(quote.totals().monthly()).hasToString("699.80");
    assertThat(quote.order().customer()).isEqualTo("A\\B !!");
    assertThat(screen.toString(UTF_8)).contains("A42.1.1.A");
  }

  @Test
  void onATerminalControlDBeforeTheEndIsInvalid() {
    assertThatThrownBy(() -> onTerminal(new ByteArrayOutputStream(), "KY\n", "\004"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("the input ended");
  }
}
