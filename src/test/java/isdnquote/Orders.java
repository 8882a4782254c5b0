package isdnquote;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Seeded random orders that the tariff allows. */
public final class Orders {
  private final Random random;

  private Orders(long seed) {
    this.random = new Random(seed);
  }

  public static Map<String, Object> random(long seed) {
    return new Orders(seed * 7919).order();
  }

  public static String json(Map<String, Object> order) {
    return Run.JSON.valueToTree(order).toString();
  }

  public static List<Map<String, Object>> services(Map<String, Object> order) {
    return ((List<?>) order.get("services"))
        .stream()
            .map(
                service ->
                    Run.JSON.convertValue(
                        service,
                        new com.fasterxml.jackson.core.type.TypeReference<
                            Map<String, Object>>() {}))
            .toList();
  }

  private Map<String, Object> order() {
    String state = pick("KY", "KY", "KY", "GA", "GA", "TN");
    LocalDate date =
        LocalDate.parse(
                Map.of("KY", "2018-09-15", "GA", "2024-03-01", "TN", "2019-09-01").get(state))
            .plusDays(random.nextInt(700));
    String plan =
        state.equals("TN")
            ? pick("flat", "measured", "usage-b")
            : pick("flat", "usage-a", "usage-b");
    List<Map<String, Object>> services = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      services.add(
          state.equals("TN") || (state.equals("KY") && random.nextInt(4) == 0)
              ? bri(state, plan, date)
              : pri(state, date));
    }
    return new LinkedHashMap<>(
        Map.of(
            "state",
            state,
            "date",
            date.toString(),
            "services",
            services,
            "other-interfaces",
            pick(0, 0, 4, 12),
            "other-b-channels",
            pick(0, 0, 100, 300)));
  }

  private Map<String, Object> pri(String state, LocalDate date) {
    Map<String, Object> service = new TreeMap<>();
    int interfaces = 1 + random.nextInt(9);
    int term = pick(0, 12, 18, 24, 36);
    String option =
        pick(
            "voice-data",
            "voice-data",
            "ers-dedicated",
            "ers-final",
            state.equals("KY") ? "inward-data" : "voice-data");
    service.putAll(
        Map.of(
            "interfaces",
            interfaces,
            "term",
            term,
            "option",
            option,
            "signaling",
            pick("fas", "nfas"),
            "miles",
            pick(0, 0, 3.2, 40),
            "b-channels",
            interfaces + random.nextInt(22 * interfaces),
            option.startsWith("ers") ? "remote-numbers" : "numbers",
            1 + random.nextInt(50),
            "features",
            pick(List.of(), List.of("calling-name"), List.of("PR7SN=3", "PR7RN"))));
    if (state.equals("KY") && option.equals("voice-data") && random.nextInt(3) == 0) {
      service.putAll(
          Map.of(
              "billing",
              "usage-sensitive",
              "usage-abc",
              BigDecimal.valueOf(random.nextInt(900_000), 2)));
    }
    if (random.nextBoolean()) {
      service.put("contract-start", date.minusDays(random.nextInt(1500)).toString());
      if (term > 0) {
        service.putAll(
            Map.of(
                "extensions",
                pick(List.of(), List.of(), List.of(12), List.of(24, 12)),
                "auto-renew",
                state.equals("KY") && random.nextInt(3) == 0));
      }
    }
    return service;
  }

  private Map<String, Object> bri(String state, String plan, LocalDate date) {
    Map<String, Object> service =
        new TreeMap<>(
            Map.of(
                "service",
                "bri",
                "plan",
                plan,
                "lines",
                1 + random.nextInt(5),
                "switch",
                pick("5ess", "dms", "ewsd"),
                "miles",
                pick(0, 1, 7)));
    if (state.equals("KY")) {
      service.putAll(
          Map.of(
              "package",
              pick("none", "EZ1", "EZ2A"),
              "minutes-per-line",
              random.nextInt(25_000),
              "features",
              pick(List.of(), List.of("NST"))));
    }
    if (random.nextInt(3) == 0) {
      service.putAll(
          random.nextBoolean()
              ? Map.of("contract-start", "2011-06-01", "term", 120)
              : Map.of("contract-start", date.minusDays(40).toString()));
    }
    return service;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
