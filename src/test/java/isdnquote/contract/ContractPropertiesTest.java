package isdnquote.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Orders;
import isdnquote.Run;
import isdnquote.input.Libraries;
import isdnquote.input.OrderFiles;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContractPropertiesTest {
  static LongStream seeds() {
    return LongStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachMonthOfAScheduleIsTheQuoteForThatContractOnThatDay(long seed) {
    Map<String, Object> order = Orders.random(seed);
    Run schedule = Run.piping(Orders.json(order), "schedule - --months 40 --format json");
    List<Map<String, Object>> services = Orders.services(order);
    assertThat(schedule.at("/months/0/one_time"))
        .isEqualTo(Run.piping(Orders.json(order), "quote - --format json").at("/totals/one_time"));
    services.forEach(service -> service.putIfAbsent("contract-start", order.get("date")));
    order.put("services", services);
    BigDecimal total = new BigDecimal(schedule.at("/months/0/one_time"));
    for (JsonNode month : schedule.json().get("months")) {
      Run quote =
          Run.piping(
              Orders.json(order), "quote - --format json --date {}", month.get("start").asText());
      assertThat(month.get("monthly").asText()).isEqualTo(quote.at("/totals/monthly"));
      assertThat(month.get("usage").asText()).isEqualTo(quote.at("/totals/usage"));
      total =
          total
              .add(new BigDecimal(quote.at("/totals/monthly")))
              .add(new BigDecimal(quote.at("/totals/usage")));
    }
    assertThat(new BigDecimal(schedule.at("/total"))).isEqualByComparingTo(total);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMonthThatIsNotPricedAgainIsWhatPricingItWouldGive(long seed) {
    Random random = new Random(seed * 7919);
    LocalDate date = LocalDate.of(2014, 6, 1).plusDays(random.nextInt(1800));
    String rows =
        "{state: KY, date: %s, term: %d, contract-start: %s, services: [{circuit: A, interfaces: 5}, {circuit: A, since: %s}, {disconnected: %s}, {circuit: B}, {circuit: B, contract-start: %s, term: 12, auto-renew: true}]}"
            .formatted(
                date,
                12 * random.nextInt(4),
                date.minusDays(random.nextInt(200)),
                date.plusDays(1 + random.nextInt(900)),
                date.plusDays(random.nextInt(900)),
                date.plusDays(1 + random.nextInt(900)));
    Pricer pricer = new Pricer(Libraries.load(List.of()), false);
    for (String text : List.of(rows, Orders.json(Orders.random(seed)))) {
      Order order =
          new Reading(
                  OrderFiles.single(
                      Source.of(
                          "order", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))),
                      warning -> {}),
                  Overrides.NONE,
                  date)
              .use(read -> read);
      for (Quote month : new ContractTimeline(order, Map.of()).months(pricer, 80).subList(1, 80)) {
        Quote own = pricer.recurring(order, month.order().date());
        assertThat(month.totals().monthly()).isEqualTo(own.totals().monthly());
        assertThat(month.services())
            .map(PricedService::summary)
            .isEqualTo(own.services().stream().map(PricedService::summary).toList());
        // The month of a change of counts also has what is said on that day.
        if (month.notices().stream()
            .noneMatch(notice -> notice.topic() == Notice.Topic.SERVICE_CHARGE_POSSIBLE)) {
          assertThat(month.notices()).isEqualTo(own.notices());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withinATermTheTerminationChargeNeverRises(long seed) {
    Random random = new Random(seed * 31);
    LocalDate start = LocalDate.of(2024, 3, 1).plusDays(random.nextInt(400));
    int term = 12 + random.nextInt(25);
    String order =
        "{state: "
            + (seed % 2 == 0 ? "KY" : "GA")
            + ", date: "
            + start
            + ", term: "
            + term
            + ", interfaces: "
            + (1 + random.nextInt(12))
            + ", miles: "
            + random.nextInt(9)
            + "}";
    List<BigDecimal> charges = new ArrayList<>();
    for (LocalDate on = start;
        on.isBefore(start.plusMonths(term + 1L));
        on = on.plusDays(1 + random.nextInt(30))) {
      charges.add(
          new BigDecimal(Run.piping(order, "terminate - --format json --on {}", on).at("/total")));
    }
    assertThat(charges).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(charges.get(0)).isPositive();
    assertThat(charges.get(charges.size() - 1)).isZero();
  }
}
