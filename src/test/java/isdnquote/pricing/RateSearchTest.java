package isdnquote.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateSearchTest {
  @Test
  void aUsocIsLookedUpForAStateAndDate() {
    Run run = Run.of("rates pr71v --state KY --date 2018-10-31 --format json");
    assertThat(
            run.each(
                "/rates",
                "usoc",
                "one_time",
                "monthly/month-to-month",
                "monthly/12-23",
                "monthly/49-72",
                "citation/filing"))
        .containsExactly("PR71V 110.00 1116.00 400.00 350.00 KY-17-0066");
    assertThat(run.each("/notices", "code")).isEmpty();
    assertThat(run.each("/rules", "rule")).isEmpty();
  }

  @Test
  void wordsMustAllMatchAndStatesComeInOrder() {
    assertThat(Run.of("rates calling names --format json").each("/rates", "state", "usoc"))
        .containsExactly("GA PR7CN", "GA PR7SN", "KY PR7CN", "KY PR7SN");
    assertThat(Run.of("rates LQTTB 1LD1E --state KY --format json").each("/rates", "usoc"))
        .containsExactly("1LD1E", "LQTTB");
    assertThat(Run.of("rates ers --state GA --format json").each("/rates", "usoc"))
        .contains("PR71C")
        .doesNotContain("1LD1E");
    assertThat(Run.of("rates --state TN --format json").each("/rates", "usoc")).hasSize(30);
  }

  @Test
  void rulesAreFoundByTheirWords() {
    assertThat(
            Run.of("rates volume interface inward --state GA --format json")
                .each("/rules", "settings"))
        .containsExactly("tiers 6-10: 3%, 11-15: 4%, 16+: 5%");
  }

  @Test
  void doubtfulFiguresAreSaidToBeSo() {
    Run run = Run.of("rates PR7BD 1LD1E --state GA --format json");
    assertThat(
            run.each(
                "/rates",
                "usoc",
                "monthly/month-to-month",
                "doubts/month-to-month/grade",
                "doubts/one-time/grade"))
        .containsExactly("1LD1E 3177.00  inferred", "PR7BD null illegible ");
    assertThat(run.each("/notices", "code"))
        .containsExactlyInAnyOrder("inferred-rate", "newer-filings-likely");
    assertThat(Run.of("rates 1LD1E --state GA --date 2024-06-01 --strict").exit()).isEqualTo(4);
    assertThat(Run.of("rates HTG --format json").at("/rates/0/monthly/month-to-month"))
        .isEqualTo("null");
  }

  @Test
  void historyGivesTheChangeFromFilingToFiling() {
    Run run = Run.of("rates 1LD1E --state KY --history --format json");
    // 394 / 238 and 453 / 394.
    assertThat(run.each("/rates", "monthly/month-to-month", "percent/month-to-month"))
        .containsExactly("238.00 ", "394.00 65.55", "453.00 14.97");
    assertThat(run.each("/notices", "code")).containsExactly("revisions-missing");
    assertThat(
            Run.of("rates 1LD1E --state KY --history --date 2018-10-31 --format json")
                .each("/rates", "usoc"))
        .hasSize(2);
    assertThat(Run.of("rates PR7CN --state KY --history --format json").each("/notices", "code"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PR7C0 | did you mean `PR7CO`?
          LOTEB --history | did you mean `LQTEB`?
          confrence | did you mean `Conference`?
          zzzzzzzz | `isdn-quote tariffs` shows
          PR7CN --state KY --date 2016-01-01 | no rate for `PR7CN` is on file for KY on 2016-01-01; `isdn-quote tariffs`
          --state GA --date 2016-01-01 | no rate is on file for GA
          """)
  void whatIsNotThereIsNotOnFile(String query, String message) {
    Run run = Run.of("rates " + query);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains(message);
  }
}
