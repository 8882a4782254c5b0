package isdnquote.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Orders;
import isdnquote.Run;
import isdnquote.core.Place;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Georgia's 24 to 48 month rates: access line 130, interface 375, B-channel 75. */
class PlanningTest {
  private static final String SIX =
      "state: GA, date: 2026-12-01, term: 36, contract-start: 2025-06-01, interfaces: 6, numbers:"
          + " 200";

  @TempDir Path folder;

  private static Run change(String order, String options) {
    return Run.piping("{" + order + "}", "change - --format json " + options);
  }

  private Run change(Object before, Object after, String options) throws IOException {
    return Run.of(
        "change {} {} --format json " + options,
        Files.writeString(folder.resolve("a.yaml"), before.toString()),
        Files.writeString(folder.resolve("b.yaml"), after.toString()));
  }

  /**
   * On 2027-02-01, 16 months remain. Each of two interfaces is 130 + 0.96 x 375 at the tier held.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --on 2027-02-01 --set interfaces=4                   | 0.00 7840.00 -3956.00 2 2028-05-02
          --on 2027-02-01 --set interfaces=4 --reason bvoip    | 0.00 0.00 -3956.00 1 2027-02-01
          --on 2027-02-01 --set interfaces=7                   | 1100.00 0.00 2146.00 null 2027-02-01
          --on 2027-02-01 --set b-channels=100                 | 0.00 0.00 -2436.00 1 2027-02-01
          --on 2027-02-01 --set numbers=100                    | 0.00 160.00 -20.00 8 2028-05-02
          --on 2027-02-01 --set changes=redesign               | 160.00 0.00 0.00 null 2027-02-01
          --on 2026-06-01 --set option=ers-final --set numbers=1 | 0.00 0.00 -3354.36 1 2026-06-01
          --on 2027-02-01 --set option=ers-final --set numbers=1 | 0.00 17600.00 -3354.36 6 2028-05-02
          """)
  void aChangeCostsWhatRisesAndWhatFalls(String options, String expected) {
    // As ERS: 780 + 0.97 x (2250 + 138 x 49) + 2 x 20. Leaving Voice/Data: 50% x 16 x (2160 + 40).
    Run run = change(SIX, options);
    assertThat(
            Stream.of(
                    "/totals/one_time",
                    "/totals/termination",
                    "/totals/monthly_change",
                    "/payback_month",
                    "/free_from")
                .map(run::at)
                .collect(Collectors.joining(" ")))
        .as(run.err())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set customer=Other            | 2 | changes nothing
          --set term=24                   | 2 | isdn-quote compare
          --set contract-start=2025-07-01 | 2 | isdn-quote compare
          --set state=KY                  | 2 | one state
          --set numbers=1 --on 2025-01-01 | 2 | before the service began
          --set option=digital-data-only  | 3 | Digital Data Only
          """)
  void aChangeThatCannotBePricedSaysWhy(String options, int exit, String message) {
    Run run = change(SIX, options);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(message);
  }

  @Test
  void servicesPairByCircuitThenNameThenPosition() throws IOException {
    String order =
        "{state: KY, date: 2019-01-01, term: 36, contract-start: 2018-01-01, services: [%s]}";
    // Only the unnamed service goes: 50% x 24 x (130 + 375 + 0.20).
    assertThat(
            change(
                    order.formatted("{}, {name: A, interfaces: 2}, {circuit: C1, name: B}"),
                    order.formatted("{circuit: c-1, name: Renamed}, {name: a, interfaces: 2}"),
                    "")
                .at("/totals/termination"))
        .isEqualTo("6062.40");
    assertThat(
            change(order.formatted("{name: A}, {name: A}"), order.formatted("{name: A}"), "").err())
        .contains("cannot be paired");
    assertThat(change(order.formatted("{}"), order.formatted("{service: bri, term: 0}"), "").err())
        .contains("cannot be paired");
    assertThat(
            change(order.formatted("{name: A}"), order.formatted("{name: A}, {name: B}"), "")
                .at("/totals/one_time"))
        .isEqualTo("1100.00");
  }

  @Test
  void aBriChangePaysForEachLineDropped() {
    // Inside the first three months, each line owes 300.
    assertThat(
            change(
                    "state: KY, date: 2019-01-01, service: bri, lines: 3",
                    "--set lines=1 --on 2019-02-01")
                .at("/totals/termination"))
        .isEqualTo("600.00");
  }

  static LongStream seeds() {
    return LongStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void removingAServiceCostsWhatTerminateSaysAndAddingOneWhatQuoteSays(long seed)
      throws IOException {
    Map<String, Object> order = Orders.random(seed);
    List<Map<String, Object>> services = new ArrayList<>(Orders.services(order));
    Map<String, Object> extra = new HashMap<>(services.get(0));
    extra.put("name", "Extra");
    services.forEach(service -> service.put("name", "Kept " + services.indexOf(service)));
    order.put("services", services);
    String fewer = Orders.json(order);
    services.add(extra);
    String more = Orders.json(order);
    String on = "--on " + LocalDate.parse(order.get("date").toString()).plusDays(seed * 11);
    Run terminate = Run.piping(more, "terminate - --format json --only Extra " + on);
    Run removal = change(more, fewer, on);
    assertThat(removal.exit()).as(removal.err()).isEqualTo(terminate.exit());
    assertThat(removal.at("/totals/termination")).isEqualTo(terminate.at("/total"));

    extra.keySet().removeAll(List.of("contract-start", "term", "extensions", "auto-renew"));
    Run addition = change(fewer, Orders.json(order), "");
    assertThat(addition.at("/totals/monthly_after"))
        .as(addition.err())
        .isEqualTo(Run.piping(Orders.json(order), "quote - --format json").at("/totals/monthly"));
    order.put("services", List.of(extra));
    assertThat(addition.at("/totals/one_time"))
        .isEqualTo(Run.piping(Orders.json(order), "quote - --format json").at("/totals/one_time"));
  }

  /** The standard Erlang B table gives the most traffic that each count of channels carries. */
  @ParameterizedTest
  @CsvSource({
    "1, 5, 1.36",
    "1, 10, 4.46",
    "1, 23, 14.47",
    "1, 50, 37.90",
    "1, 100, 84.06",
    "2, 10, 5.08",
    "2, 30, 21.93",
    "5, 20, 15.24",
    "0.1, 10, 3.09"
  })
  void erlangBAgreesWithTheTable(BigDecimal blocking, int channels, BigDecimal erlangs) {
    assertThat(Traffic.ofErlangs(erlangs, blocking, Place.of("")).channels()).isEqualTo(channels);
    assertThat(
            Traffic.ofErlangs(erlangs.add(new BigDecimal("0.02")), blocking, Place.of(""))
                .channels())
        .isEqualTo(channels + 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noOrderBeatsTheDesignAndQuoteAgreesWithEach(long seed) {
    Random random = new Random(seed * 17);
    int calls = 1 + random.nextInt(seed % 4 == 0 ? 900 : 400);
    int other = random.nextInt(3) * 2;
    Run design =
        Run.of(
            "design --format json --set state=KY --date 2019-01-01 --set term=36 --calls {} --set"
                + " {} --set {}",
            calls,
            "other-interfaces=" + other,
            "other-b-channels=" + other * 20);
    for (JsonNode each : design.json().get("designs")) {
      Run quote = Run.piping(each.get("order").toString(), "quote - --format json");
      assertThat(quote.at("/commitment")).as(quote.err()).isEqualTo(each.get("total").asText());
      assertThat(each.get("b_channels").asInt()).isGreaterThanOrEqualTo(calls);
    }
    // Every count that NFAS can hold, priced in cents from Kentucky's rates and tiers.
    long cheapest = Long.MAX_VALUE;
    for (int n = 1; n <= 45; n++) {
      int groups = (n + 19) / 20;
      for (int b = calls; b <= 24 * n - groups; b++) {
        long monthly =
            13_000L * n
                + 375L * n * (100 - percent(n + other, 6, 11, 16))
                + 55L * b * (100 - percent(b + other * 20, 138, 253, 368))
                + 20L * (b <= 23 * n ? 1 : groups);
        cheapest = Math.min(cheapest, 98_500L * n + 500L * b + 36 * monthly);
      }
    }
    assertThat(new BigDecimal(design.at("/designs/0/total")))
        .isEqualByComparingTo(BigDecimal.valueOf(cheapest, 2));
  }

  private static int percent(int count, int first, int second, int third) {
    return count >= third ? 10 : count >= second ? 7 : count >= first ? 4 : 0;
  }

  @Test
  void groupsShareOutTheNumbersAndUsageAndKeepOneOfTheRest() {
    Run run =
        Run.piping(
            "{state: KY, term: 36, signaling: nfas, interfaces: 21, name: Main, numbers: 101,"
                + " outward-numbers: 3, billing: usage-sensitive, usage-abc: 100.01, features:"
                + " [PR7CN, PR7OF]}",
            "design - --calls 480 --date 2021-01-01 --format json");
    assertThat(
            run.each(
                "/designs/0/order/services",
                "interfaces",
                "numbers",
                "usage-abc",
                "outward-numbers",
                "name",
                "features/0",
                "features/1"))
        .containsExactly("11 51 50.01 3 Main PR7CN PR7OF", "10 50 50.00   PR7CN ");
    assertThat(run.at("/designs/0/order/date")).isEqualTo("2021-01-01");
    assertThat(run.each("/notices", "code")).contains("newer-filings-likely");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "479, 1", "480, 2", "10000, 21"})
  void anNfasGroupHoldsTwentyInterfaces(int calls, int groups) {
    assertThat(
            Run.of(
                    "design --set state=KY --set term=36 --set signaling=nfas --date 2019-01-01"
                        + " --format json --calls {}",
                    calls)
                .at("/designs/0/groups"))
        .isEqualTo(Integer.toString(groups));
  }

  @Test
  void oneInterfaceIsOfferedNoNfasUnlessThatIsAskedFor() {
    String design = "design --calls 10 --set state=KY --format json";
    assertThat(Run.of(design).each("/designs", "signaling", "interfaces"))
        .containsExactly("fas 1", "nfas-backup 2");
    assertThat(Run.of(design + " --set signaling=nfas").each("/designs", "signaling", "interfaces"))
        .containsExactly("nfas 1");
  }

  @Test
  void aDesignKeepsTheDayThatItWasPricedOn() {
    assertThat(Run.of("design --calls 5 --set state=KY --format json").at("/designs/0/order/date"))
        .isEqualTo(Run.TODAY.toString());
  }

  @Test
  void aDesignSaysWhyAndCanBeSaved() {
    Path saved = folder.resolve("best.yaml");
    // 135 x 55 is 7,425 a month, and 138 x 55 less 4% is 7,286.40; three more cost 15 to install.
    assertThat(
            Run.of("design --calls 135 --set state=KY --date 2019-01-01 --save {}", saved).prose())
        .contains(
            "6 interfaces and 138 B-channels",
            "term of 36 months",
            "$4,974.60 less than the 135 needed");
    assertThat(Run.of("quote {} --format json", saved).at("/commitment")).isEqualTo("374757.60");
    assertThat(Run.of("design --calls 47 --set state=KY --date 2019-01-01").prose())
        .contains("2 interfaces", "single point of failure");
    assertThat(
            Run.piping("\n\n47 calls\n36\n\n\n\n\n", "interactive --set state=KY --date 2019-01-01")
                .prose())
        .contains("2 Voice/Data PRI, 47B+D, NFAS, 36 months");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --calls 0                         | no traffic
          --erlangs 0                       | no traffic
          --months 12                       | give the traffic one way
          --calls 10001                     | over 10,000 channels
          --erlangs 99999                   | over 10,000 channels
          --erlangs 5 --blocking 100%       | out of range
          --erlangs 5 --blocking 0%         | out of range
          --erlangs 5 --blocking 0.01       | write it with %
          --calls 50 --set interfaces=2     | cannot carry
          --calls 5 --set service=bri       | one PRI service
          --calls 5 --set activity=existing | isdn-quote change
          """)
  void aDesignThatCannotBeMadeSaysWhy(String options, String message) {
    Run run = Run.of("design --set state=KY " + options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aPortfolioPutsTheNearestDecisionFirst() {
    String inventory =
        """
        id,state,term,contract-start,interfaces,auto-renew,extensions,disconnected
        TERM,KY,36,2018-01-01,1,,,
        TERM,KY,12,2018-01-01,5,,24,
        AUTO,KY,12,2018-01-28,1,true,,
        OVER,KY,12,2018-01-01,1,,,
        MTM,KY,mtm,2018-01-01,1,,,
        GONE,KY,mtm,2018-01-01,1,,,2019-01-01
        BAD,KY,48,2018-01-01,1,,,
        """;
    Run run = Run.piping(inventory, "portfolio - --date 2019-06-15 --months 12 --format json");
    assertThat(run.exit()).isEqualTo(3);
    // Leaving AUTO at the horizon costs 7 x 267.60, which an extension avoids.
    // The two TERM services share the 4% tier. A 12-month term is 1,915.20, and 2,872.70 once over.
    assertThat(
            run.each(
                "/contracts",
                "id",
                "standing",
                "ends",
                "decide_by",
                "monthly",
                "monthly_after",
                "best/choice",
                "best/term",
                "best/saving"))
        .containsExactly(
            "MTM month-to-month null null 7233.20 7233.20 renew 12 65556.00",
            "OVER expired 2018-12-31 null 2872.70 2872.70 renew 12 11490.00",
            "AUTO auto-renewing 2020-01-27 2019-11-28 1915.20 1915.20 extend 12 1873.20",
            "TERM in-term 2020-12-31 2020-12-31 1704.60 2556.80 stay 36 0.00",
            "TERM extended 2020-12-31 2020-12-31 9219.20 13828.70 stay 12 0.00",
            "BAD null null null null null   ");
    assertThat(run.at("/totals/monthly")).isEqualTo("22944.90");
    assertThat(Run.piping(inventory, "portfolio - --date 2019-06-15 --format html").out())
        .contains("The first step is due now", "2019-11-28", "<polyline", "1 service");
  }
}
