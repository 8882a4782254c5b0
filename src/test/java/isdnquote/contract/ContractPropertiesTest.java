package isdnquote.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Orders;
import isdnquote.Run;
import java.math.BigDecimal;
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
