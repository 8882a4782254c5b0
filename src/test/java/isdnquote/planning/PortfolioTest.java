package isdnquote.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Run;
import isdnquote.input.Draft;
import isdnquote.input.Libraries;
import isdnquote.input.OrderFiles;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * One Kentucky PRI is 1,915.20 a month for 12 months, 1,770.20 for 36, and 7,233.20 with no term.
 */
class PortfolioTest {
  private static final LocalDate DAY = LocalDate.of(2019, 6, 1);

  private static Portfolio of(String services, int months) {
    Draft draft =
        OrderFiles.single(
            Source.of(
                "order",
                new ByteArrayInputStream(
                    ("{state: KY, services: [" + services + "]}").getBytes(UTF_8))),
            warning -> {});
    Pricer pricer = new Pricer(Libraries.load(List.of()), false);
    Portfolio portfolio = new Portfolio(DAY, months);
    portfolio.add(
        new Reading(draft, Overrides.NONE, DAY)
            .<AccountOutlook>use(
                order -> AccountOutlook.of(pricer, order, DAY, PlanRequest.over(months))));
    return portfolio;
  }

  @Test
  void theTotalsAndTheChartAddUpTheContracts() {
    Portfolio portfolio =
        of("{term: 12, contract-start: 2018-07-01}, {contract-start: 2019-01-01}", 24);
    // The term ends with June. Monthly Extension is 150% of all but the number.
    assertThat(portfolio.monthly()).hasToString("9148.40");
    assertThat(portfolio.monthlyAfter()).hasToString("10105.90");
    assertThat(portfolio.asIs().monthly().subList(0, 2)).hasToString("[9148.40, 10105.90]");
    // Both are best renewed at the 24-month rates, one now and one from July.
    assertThat(portfolio.advised().monthly().subList(0, 2)).hasToString("[3685.40, 3540.40]");
    assertThat(portfolio.saving())
        .isEqualTo(Money.sum(portfolio.contracts(), contract -> contract.best().saving()));
  }

  @Test
  void aServiceThatGoesTakesItsShareOfTheDiscountWithIt() {
    Portfolio portfolio =
        of(
            "{name: Stays, term: 36, contract-start: 2018-07-01}, {circuit: Goes, interfaces: 5,"
                + " term: 36, contract-start: 2018-07-01, disconnected: 2019-07-01},"
                + " {contract-start: 2018-01-01, disconnected: 2019-01-01}",
            2);
    // 780 + 0.96 x (2,250 + 7,590) + 0.40, and then the one alone.
    assertThat(portfolio.asIs().monthly()).hasToString("[10226.80, 1770.20]");
    assertThat(portfolio.notices())
        .filteredOn(notice -> notice.code().equals("not-in-service"))
        .extracting(Notice::message)
        .containsExactly("Left out as disconnected, replaced or not yet begun: 1 service.");
  }

  @Test
  void aContractThatHasItsSuccessorIsFollowedIntoIt() {
    Portfolio portfolio =
        of(
            "{circuit: A, term: 12, contract-start: 2018-07-01}, {circuit: A, term: 36,"
                + " contract-start: 2019-07-01}",
            24);
    assertThat(portfolio.monthlyAfter()).hasToString("1770.20");
    assertThat(portfolio.contracts())
        .singleElement()
        .satisfies(
            contract -> {
              assertThat(contract.identity().title()).isEqualTo("A");
              assertThat(contract.best().plan().choice()).isEqualTo(Plan.Move.STAY);
            });
  }

  @Test
  void aServiceThatIsToGoIsOfferedNoPlan() {
    assertThat(
            Run.piping(
                    "{state: KY, date: 2019-06-01, activity: existing, disconnected: 2019-12-01}",
                    "compare - --format json")
                .each("/plans", "choice"))
        .containsExactly("stay");
  }

  @Test
  void onlyWhatCanBeDecidedHeadsTheReport() {
    String inventory =
        """
        id,circuit,state,service,term,contract-start,auto-renew,disconnected
        BRI,B,KY,bri,mtm,2018-01-01,,
        RENEWED,R,KY,pri,12,2018-07-01,,
        RENEWED,R,KY,pri,36,2019-07-01,,
        GOING,G,KY,pri,12,2018-07-10,,2019-07-10
        MISSED,M,KY,pri,12,2018-07-01,true,
        OPEN,O,KY,pri,12,2018-12-01,,
        """;
    assertThat(
            Run.piping(inventory, "portfolio - --date 2019-06-01 --format json")
                .each("/contracts", "id", "decide_by", "next_decide_by"))
        .containsExactly(
            "OPEN 2019-11-30 2019-11-30",
            "MISSED 2019-05-01 2020-05-01",
            "BRI null null",
            "RENEWED null null",
            "GOING null null");
    assertThat(Run.piping(inventory, "portfolio - --date 2019-06-01").prose())
        .startsWith(
            "Contract portfolio The next decision is on OPEN O, by 2019-11-30. It is too late to"
                + " stop 1 automatic renewal.")
        .contains(
            "Already renewed, from 2019-07-01",
            "To be disconnected on 2019-07-10",
            "With notice by then");
  }

  @Test
  void withNothingPricedThereIsNoTotal() {
    Run run = Run.piping("{state: FL}", "portfolio - --format json");
    assertThat(run.json().get("totals").valueStream()).allMatch(JsonNode::isNull);
  }
}
