package isdnquote.contract;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A Kentucky PRI on 24 to 48 months is 130 + 375 + 23×55 a month, and 875 + 110 + 23×5 once. */
class ChangedCountsTest {
  private static final String ONE_THEN_TWO =
      order("{circuit: C1, interfaces: 2, since: 2019-04-16}, {circuit: c-1}");

  private static String order(String services) {
    return "{state: KY, date: 2019-03-01, term: 24, contract-start: 2018-06-01, services: ["
        + services
        + "]}";
  }

  @Test
  void aScheduleSaysWhenAndWhy() {
    Run run = Run.piping(ONE_THEN_TWO, "schedule - --months 3 --format json");
    assertThat(run.each("/months", "one_time", "monthly"))
        .containsExactly("0.00 1770.20", "1100.00 1770.20", "0.00 3540.20");
    assertThat(run.each("/phases", "causes/0/description"))
        .endsWith(
            "Installing what is added on 2019-04-16",
            "The counts or features change on 2019-04-16");
  }

  @Test
  void aPortfolioListsTheContractOnceAndAdvisesOnAllItsRows() {
    Run run = Run.piping(ONE_THEN_TWO, "portfolio - --date 2019-03-01 --months 27 --format json");
    // Twelve months of two PRIs without the 50% rise: 12 × 2 × 885.
    assertThat(run.each("/contracts", "decide_by", "monthly", "monthly_after", "best/saving"))
        .containsExactly("2020-05-31 1770.20 5310.20 21240.00");
    assertThat(run.each("/notices", "code")).doesNotContain("not-in-service");
  }

  @Test
  void aChangeStartsFromTheRowOfItsDay() {
    assertThat(
            Run.piping(ONE_THEN_TWO, "change - --set interfaces=3 --on 2019-04-15 --format json")
                .at("/totals/one_time"))
        .isEqualTo("2200.00");
    assertThat(
            Run.piping(ONE_THEN_TWO, "change - --set interfaces=3 --on 2019-04-16 --format json")
                .at("/totals/one_time"))
        .isEqualTo("1100.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {circuit: A}, {circuit: A, since: 2018-05-31} | before the contract's start
          {circuit: A}, {circuit: A, since: 2018-06-01} | from the same day
          {circuit: A}, {circuit: A, since: 2019-01-01}, {circuit: A, since: 2019-01-01} | from the same day
          {circuit: A}, {circuit: A, since: 2019-01-01, term: 36} | make them agree
          {circuit: A, contract-end: 2020-05-31}, {circuit: A, since: 2019-01-01, term: 18, contract-end: 2020-05-31} | make them agree
          {circuit: A, extensions: [12]}, {circuit: A, since: 2019-01-01, extensions: [24]} | make them agree
          {circuit: A, disconnected: 2019-01-01}, {circuit: A, since: 2019-01-01} | ends the whole contract
          {circuit: A}, {circuit: A, since: 2020-07-01}, {circuit: A, contract-start: 2020-06-01} | has taken over
          {circuit: A}, {circuit: B}, {circuit: [A, B], since: 2019-01-01} | several contracts
          {circuit: [A, B]}, {circuit: A, since: 2019-01-01}, {circuit: B, since: 2019-02-01} | none of these circuits
          {interfaces: 1}, {interfaces: 2, since: 2019-01-01} | the same `circuit`
          {circuit: A, since: 2019-04-01} | nothing gives those on 2019-03-01
          """)
  void rowsThatCannotBeOneContractGiveOneError(String services, String words) {
    Run run = Run.piping(order(services), "quote - --format json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.each("/errors", "message")).singleElement().asString().contains(words);
  }

  static LongStream seeds() {
    return LongStream.range(0, 10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOrderOfRowsChangesNoFigure(long seed) {
    Random random = new Random(seed * 7919);
    List<String> rows = new ArrayList<>();
    for (String circuit : List.of("A", "B")) {
      LocalDate since = LocalDate.of(2018, 6, 1);
      for (int row = 0; row < 3; row++) {
        rows.add(
            "{circuit: "
                + circuit
                + ", since: "
                + since
                + ", interfaces: "
                + (1 + random.nextInt(7))
                + "}");
        since = since.plusDays(1 + random.nextInt(500));
      }
    }
    List<String> inOrder = figures(rows);
    Collections.shuffle(rows, random);
    assertThat(figures(rows)).containsExactlyInAnyOrderElementsOf(inOrder);
  }

  private static List<String> figures(List<String> rows) {
    String order = order(String.join(", ", rows));
    List<String> figures = new ArrayList<>();
    figures.addAll(json(order, "schedule").each("/months", "start", "one_time", "monthly"));
    figures.addAll(json(order, "compare --months 24").each("/plans", "choice", "term", "total"));
    figures.addAll(
        json(order, "portfolio --date 2019-03-01")
            .each("/contracts", "circuit", "monthly_after", "best/saving"));
    figures.add(json(order, "terminate --on 2019-10-01").at("/total"));
    return figures;
  }

  private static Run json(String order, String command) {
    Run run = Run.piping(order, command + " - --format json");
    assertThat(run.exit()).as(run.err()).isZero();
    return run;
  }
}
