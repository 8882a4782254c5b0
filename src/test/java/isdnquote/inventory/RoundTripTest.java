package isdnquote.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Orders;
import isdnquote.Run;
import isdnquote.core.Choice;
import isdnquote.order.OrderKey;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quote is a right bill, so its inventory must quote the same. */
class RoundTripTest {
  private static final List<String> BARE =
      List.of(
          "state",
          "date",
          "circuit",
          "kind",
          "usoc",
          "description",
          "quantity",
          "amount",
          "other-interfaces",
          "other-b-channels",
          "suspended");

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("orders", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aQuoteReadBackHasTheSameMonthlyLines(long seed) {
    Map<String, Object> order = varied(seed);
    String quote = Run.piping(Orders.json(order), "quote - --format csv").out();
    assertSameMonth(order, quote, seed % 2 == 0 ? "csv" : "yaml");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void soDoesOneThatSaysNothingOfItsContracts(long seed) throws IOException {
    Map<String, Object> order = varied(seed);
    StringBuilder bill = new StringBuilder(String.join(",", BARE) + "\n");
    for (Map<String, String> row : Run.piping(Orders.json(order), "quote - --format csv").csv()) {
      row.put("circuit", "C" + row.get("service"));
      // Only its wording marks a credit, or tells Incoming Call Extension from a number.
      if (!row.get("description").matches(".*(credit|ICE-SRC).*")) {
        row.put("description", "");
      }
      bill.append(
              BARE.stream()
                  .map(column -> '"' + row.get(column) + '"')
                  .collect(Collectors.joining(",")))
          .append('\n');
    }
    assertSameMonth(order, bill.toString(), "csv");
  }

  private static void assertSameMonth(Map<String, Object> order, String bill, String format) {
    Run inventory = Run.piping(bill, "inventory - --format " + format);
    assertThat(inventory.err().replaceAll("\\s+", " "))
        .as(Orders.json(order))
        .contains("exactly as billed");
    assertThat(
            monthlyLines(
                Run.piping(inventory.out(), "quote - --format json --date {}", order.get("date"))))
        .as(Orders.json(order) + "\n" + inventory.out())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            monthlyLines(Run.piping(Orders.json(order), "quote - --format json")));
  }

  private static List<String> monthlyLines(Run quote) {
    return quote
        .each("/lines", "kind", "service", "usoc", "description", "quantity", "rate", "amount")
        .stream()
        .filter(line -> line.startsWith("monthly") && !line.contains(" null Redirecting"))
        .toList();
  }

  /** A random order, with as many more random keys as the tariff allows it. */
  private static Map<String, Object> varied(long seed) {
    Random random = new Random(seed * 104_729);
    Map<String, Object> order = Orders.random(seed);
    List<Map<String, Object>> services = Orders.services(order);
    order.put("services", services);
    List<String> rates =
        Run.of("rates --format json --state {} --date {}", order.get("state"), order.get("date"))
            .each("/rates", "role");
    List<String> features =
        rates.stream()
            .filter(role -> role.contains(".feature."))
            .map(role -> role.replaceAll(".*\\.", ""))
            .toList();
    for (int i = 0; i < 14; i++) {
      Map<String, Object> service = services.get(random.nextInt(services.size()));
      Map<String, Object> before = new HashMap<>(service);
      OrderKey key = KEYS.get(random.nextInt(KEYS.size()));
      List<Choice> choices = key.choices();
      service.put(
          key.key(),
          key == OrderKey.FEATURES
              ? IntStream.range(0, Math.min(2, features.size()))
                  .mapToObj(
                      n ->
                          features.get(random.nextInt(features.size()))
                              + "="
                              + (1 + random.nextInt(3)))
                  .toList()
              : !choices.isEmpty()
                  ? choices.get(random.nextInt(choices.size())).key()
                  : key.shape() == OrderKey.Shape.FLAG
                      ? (Object) true
                      : random.nextInt(key == OrderKey.NUMBERS ? 900 : 4));
      if (Run.piping(Orders.json(order), "quote - --format csv").exit() != 0) {
        service.clear();
        service.putAll(before);
      }
    }
    return order;
  }

  private static final List<OrderKey> KEYS =
      List.of(
          OrderKey.FEATURES,
          OrderKey.FEATURES,
          OrderKey.FEATURES,
          OrderKey.OPTION,
          OrderKey.SIGNALING,
          OrderKey.BILLING,
          OrderKey.TRANSPORT,
          OrderKey.CALL_TYPES,
          OrderKey.ANSA,
          OrderKey.NUMBERS,
          OrderKey.OUTWARD_NUMBERS,
          OrderKey.FINAL_NUMBERS,
          OrderKey.PLAN,
          OrderKey.B_CHANNELS_PER_LINE,
          OrderKey.PROFILES_PER_LINE,
          OrderKey.MULTISERV,
          OrderKey.PACKAGE,
          OrderKey.DISCOUNT_USAGE,
          OrderKey.SUSPENDED);
}
