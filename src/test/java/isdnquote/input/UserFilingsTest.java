package isdnquote.input;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFilingsTest {
  private static final String HEAD = "filing: KY-27-0001\nstate: KY\neffective: 2027-01-01\n";
  private static final String ROW =
      "rows:\n- {usoc: PR71V, paragraph: A42.3.4.C.1.(a), rates: {month-to-month: 1500.00}}\n";

  /** A new state with rates and no terms. */
  private static final String ALABAMA =
      """
      filing: AL-27-0001
      state: AL
      effective: 2027-01-01
      columns: [one-time, month-to-month, 12-23]
      rows:
      - {usoc: 1LD1E, paragraph: A42.3.4.A, rates: [100, 10, 9]}
      - {usoc: PR71V, paragraph: A42.3.4.C, rates: [200, 20, 18]}
      - {usoc: PR7BV, paragraph: A42.3.4.C, rates: [none, 1, 0.90]}
      - {role: pri.number.flat, usoc: PR7TF, paragraph: A42.3.4.C, rates: {monthly: 0.25}}
      """;

  @TempDir Path folder;

  private Run quote(String filing, String order) throws IOException {
    return run(filing, "quote", order);
  }

  private Run run(String filing, String command, String order) throws IOException {
    return Run.piping(
        "{" + order + "}",
        command + " - --format json --tariffs {}",
        Files.writeString(folder.resolve("mine.yaml"), filing));
  }

  @Test
  void aNewerRateAppliesFromItsDateAndIsSaidToBeTheUsers() throws IOException {
    Run run = quote(HEAD + ROW, "state: KY, date: 2027-01-01");
    // 453 + 1500 + 23 x 239 + 0.20
    assertThat(run.at("/totals/monthly")).isEqualTo("7450.20");
    assertThat(run.each("/lines", "kind", "usoc", "citation/filing"))
        .contains("monthly PR71V KY-27-0001", "one-time PR71V KY-18-0053");
    assertThat(run.each("/notices", "message"))
        .singleElement()
        .asString()
        .startsWith("Uses your filing KY-27-0001")
        .endsWith("bundled tariff.");
    assertThat(quote(HEAD + ROW, "state: KY, date: 2026-12-31").at("/totals/monthly"))
        .isEqualTo("7233.20");
    assertThat(
            quote(HEAD + "unread: [a line]\n" + ROW, "state: KY, date: 2027-01-01")
                .at("/notices/0/message"))
        .endsWith("listed as unread.");
  }

  @Test
  void aRunningTermKeepsItsRatesEvenOnceTheElementIsWithdrawn() throws IOException {
    String filing =
        HEAD
            + "rows:\n"
            + "- {usoc: PR71V, paragraph: A, rates: {24-48: 999}}\n"
            + "- {usoc: PR7CN, paragraph: A, withdrawn: true}\n";
    assertThat(
            quote(
                    filing,
                    "state: KY, date: 2027-06-01, term: 36, contract-start: 2026-12-31, features:"
                        + " [PR7CN]")
                .at("/totals/monthly"))
        .isEqualTo("1845.20");
    assertThat(quote(filing, "state: KY, date: 2027-06-01, term: 36").at("/totals/monthly"))
        .isEqualTo("2394.20");
    assertThat(quote(filing, "state: KY, date: 2027-06-01, features: [PR7CN]").at("/status"))
        .isEqualTo("forbidden");
  }

  @Test
  void anIllegibleRateCanBeSuppliedThroughTheEnvironment() {
    Run run =
        Run.on(
            new byte[0],
            Map.of("ISDN_QUOTE_TARIFFS", "examples/filings"),
            "",
            Run.arguments(
                "--set state=GA --set option=inward-data --date 2024-06-01 --format json"));
    // 3177 + 8999 + 23 x 30 + 0.20
    assertThat(run.at("/totals/monthly")).isEqualTo("12866.20");
    assertThat(run.each("/notices", "code")).contains("user-filing");
  }

  @Test
  void aRuleCanBeChanged() throws IOException {
    String filing =
        HEAD
            + "rules:\n"
            + "  termination: {paragraph: A42.3.2.A.2, percent: 100}\n"
            + "  interface-discount-voice-data: {paragraph: E, tiers: {2-3: 50, 5+: 60}}\n";
    Run run = run(filing, "terminate --on 2027-12-01", "state: KY, date: 2027-01-01, term: 12");
    assertThat(run.at("/total")).isEqualTo("535.20");
    assertThat(run.each("/notices", "code")).contains("user-filing");
    assertThat(
            quote(filing, "state: KY, date: 2027-01-01, interfaces: 2")
                .each("/lines", "usoc", "amount"))
        .contains("PR71V -1283.00");
    assertThat(quote(filing, "state: KY, date: 2027-01-01, interfaces: 4").err())
        .contains("has no tier for 4 interfaces");
  }

  @Test
  void aNewStateNeedsNoCodeAndBorrowsNoMoneyRule() throws IOException {
    String order = "state: AL, date: 2027-01-01";
    Run run = quote(ALABAMA, order);
    assertThat(run.at("/totals/one_time") + " " + run.at("/totals/monthly"))
        .isEqualTo("300.00 53.25");
    assertThat(run.each("/notices", "code")).contains("terms-assumed", "usoc-not-on-file");
    assertThat(quote(ALABAMA, order + ", interfaces: 6").at("/status")).isEqualTo("not-on-file");
    assertThat(quote(ALABAMA, order + ", term: 24").err()).contains("has no 24-month rate");
    assertThat(quote(ALABAMA, order + ", miles: 1").err())
        .contains("only some of A42.3.4.A is on file");
    assertThat(run(ALABAMA, "terminate --on 2027-02-01", order + ", term: 12").at("/status"))
        .isEqualTo("not-on-file");
    assertThat(
            quote(ALABAMA.replace("[200, 20, 18]", "[200, 20, illegible]"), order + ", term: 12")
                .each("/errors", "code"))
        .containsExactly("illegible-rate");
    assertThat(quote(ALABAMA.replace("[200, 20, 18]", "{12-23: 18}"), order).err())
        .contains("has no one-time rate", "has no month-to-month rate");
  }

  @Test
  void georgiasBriRatesCanBeSuppliedForExistingLines() throws IOException {
    String filing =
        Files.readString(Path.of("data/tn/TN-19-0038.yaml")).replace("state: TN", "state: GA");
    assertThat(
            quote(filing, "state: GA, date: 2024-01-01, service: bri, activity: existing")
                .at("/totals/monthly"))
        .isEqualTo("1165.10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          - {usoc: PR71V, rates: {monthly: 1}} | :5: `paragraph` is missing
          - {usoc: PR71V, paragraph: A, rates: {monthly: -1}} | :5: monthly: `-1` is negative
          - {usoc: PR71V, paragraph: A, rates: {month-to-month: 1,283.00}} | without thousands separators
          - {usoc: PR71V, paragraph: A, rates: [1, 2]} | 2 rates for 0 columns
          - {usoc: PR71V, paragraph: A, rates: {12-24: 2, 24-48: 1}} | :5: PR71V: columns 12-24 and 24-48 overlap
          - {usoc: PR71V, paragraph: A, rates: {12-23: 2}} / - {usoc: PR71V, paragraph: A, rates: {12-23: 1}} | :6: the 12-23 rate of PR71V is already on line 5
          - {usoc: PR7TF, paragraph: A, rates: {monthly: 1}} | has several uses
          - {usoc: PR7IV, paragraph: A, rates: {monthly: 1}} | did you mean `PR71V`?
          - {usoc: PR71V, role: pri.access-line, paragraph: A, rates: {monthly: 1}} | PR71V is `pri.interface.voice-data`
          - {usoc: PR71V, paragraph: A, ratse: {monthly: 1}} | did you mean `rates`?
          rules: {terminaton: A} | did you mean `termination`?
          rules: {termination: {paragraph: A, percent: 150}} | at most 100
          rules: {auto-renewal: {paragraph: A, months: 0}} | at least 1
          pages: [{effective: 2027-02-01}] | the filing takes effect on 2027-01-01
          version: 2 | reads version 1 only
          """)
  void aBadFilingFailsOnLoadWithItsFileAndLine(String rows, String message) throws IOException {
    Run run = quote(HEAD + "rows:\n" + rows.replace(" / ", "\n"), "state: GA");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("mine.yaml:", message);
  }

  @Test
  void fileOrderNeverPicksARate() throws IOException {
    Files.writeString(folder.resolve("a.yaml"), HEAD + ROW);
    Files.writeString(folder.resolve("b.yaml"), HEAD + ROW);
    assertThat(Run.of("tariffs --tariffs {}", folder).exit()).isZero();
    Files.writeString(folder.resolve("b.yaml"), HEAD + ROW.replace("1500", "1600"));
    assertThat(Run.of("tariffs --tariffs {}", folder).err())
        .contains("has another rate at", "a.yaml:5", "b.yaml:5");
  }
}
