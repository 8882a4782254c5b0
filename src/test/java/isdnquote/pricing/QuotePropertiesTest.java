package isdnquote.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Orders;
import isdnquote.Run;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuotePropertiesTest {
  static LongStream seeds() {
    return LongStream.range(0, 150);
  }

  private static Run quote(Map<String, Object> order) {
    Run run = Run.piping(Orders.json(order), "quote - --format json --explain");
    assertThat(run.exit()).as(run.err()).isZero();
    return run;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void linesAreCitedAndAddUpToTheTotals(long seed) {
    Run run = quote(Orders.random(seed));
    Map<String, BigDecimal> sums = new HashMap<>();
    for (JsonNode line : run.json().get("lines")) {
      BigDecimal amount = new BigDecimal(line.get("amount").asText());
      assertThat(
              new BigDecimal(line.get("rate").asText())
                  .multiply(line.get("quantity").decimalValue())
                  .setScale(2, RoundingMode.HALF_UP))
          .isEqualByComparingTo(amount);
      assertThat(line.at("/citation/paragraph").asText()).startsWith("A42.");
      assertThat(line.at("/citation/filing").asText()).startsWith(run.at("/state"));
      assertThat(line.get("explanation").asText()).matches("[A-Z0-9].{8,}\\.");
      sums.merge(line.get("kind").asText().replace('-', '_'), amount, BigDecimal::add);
    }
    for (String kind : List.of("one_time", "monthly", "usage")) {
      assertThat(new BigDecimal(run.at("/totals/" + kind)))
          .isEqualByComparingTo(sums.getOrDefault(kind, BigDecimal.ZERO));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOrderOfServicesChangesNoTotal(long seed) {
    Map<String, Object> order = Orders.random(seed);
    JsonNode totals = quote(order).json().get("totals");
    List<Map<String, Object>> services = new ArrayList<>(Orders.services(order));
    Collections.reverse(services);
    order.put("services", services);
    assertThat(quote(order).json().get("totals")).isEqualTo(totals);
  }
}
