package isdnquote.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Run;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search for a day to leave, against trying every day through `schedule` and `terminate`. */
class LeavingPropertiesTest {
  private static final LocalDate DATE = LocalDate.of(2027, 1, 1);
  private static final int MONTHS = 18;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 24));
  }

  private static BigDecimal total(String order, String command) {
    Run run = Run.piping("{" + order + "}", command + " --format json");
    assertThat(run.exit()).as(run.err()).isZero();
    return new BigDecimal(run.at("/total"));
  }

  /** The order, with what a plan signs written out as a later contract or as extensions. */
  private static String signed(String service, String contract, JsonNode plan) {
    String choice = plan.get("choice").asText();
    String own = "{circuit: A, " + service + ", " + contract;
    String begins = plan.get("begins").asText();
    String more = service.contains("bri") ? "" : ", extensions: [36]";
    return "services: ["
        + switch (choice) {
          case "extend" -> own + ", extensions: [" + plan.get("term") + ", 36]}";
          case "renew" ->
              own
                  + "}, {circuit: A, "
                  + service
                  + ", contract-start: "
                  + begins
                  + ", term: "
                  + plan.get("term")
                  + more
                  + "}";
          default -> own + "}";
        }
        + "]";
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachPlanLeavesOnTheEarliestOfItsCheapestDays(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    boolean bri = seed % 6 == 5;
    // Georgia gives earlier service no weight, so a renewal is the same as a later contract.
    String top = "state: " + (bri ? "KY" : "GA") + ", date: " + DATE + ", ";
    String service =
        bri
            ? "service: bri, lines: " + (1 + random.nextInt(3))
            : "interfaces: " + (1 + random.nextInt(7));
    String contract =
        "term: "
            + (bri ? 0 : 12 * random.nextInt(4))
            + ", contract-start: "
            + DATE.minusDays(1 + random.nextInt(bri ? 90 : 900));
    BigDecimal monthly = BigDecimal.valueOf(random.nextInt(3) == 0 ? 0 : random.nextInt(9000));
    BigDecimal setup = BigDecimal.valueOf(random.nextInt(9000));
    LocalDate ready = DATE.plusDays(random.nextInt(300));
    LocalDate leaveBy = ready.plusDays(random.nextInt(500));
    String growth = seed % 2 == 0 ? " --growth 15%" : "";
    Run run =
        Run.piping(
            "{%s%s, %s, replacement-monthly: %s, replacement-setup: %s, replacement-from: %s, leave-by: %s}"
                .formatted(top, service, contract, monthly, setup, ready, leaveBy),
            "compare - --format json --months " + MONTHS + growth);
    assertThat(run.exit()).as(run.err()).isZero();
    List<LocalDate> days =
        Stream.concat(IntStream.range(0, MONTHS).mapToObj(DATE::plusMonths), Stream.of(leaveBy))
            .filter(
                day ->
                    !day.isBefore(ready)
                        && !day.isAfter(leaveBy)
                        && day.isBefore(DATE.plusMonths(MONTHS)))
            .toList();
    Set<String> seen = new HashSet<>();
    for (JsonNode plan : run.json().get("plans")) {
      if (plan.get("leave_on").isNull() || !seen.add(plan.get("choice") + " " + plan.get("term"))) {
        continue;
      }
      String order = top + signed(service, contract, plan);
      List<String> bills =
          Run.piping("{" + order + "}", "schedule - --format json --months " + MONTHS + growth)
              .each("/months", "total");
      TreeMap<BigDecimal, LocalDate> costs = new TreeMap<>();
      for (LocalDate day : days) {
        int before =
            (int)
                IntStream.range(0, MONTHS)
                    .filter(month -> DATE.plusMonths(month).isBefore(day))
                    .count();
        boolean begun = LocalDate.parse(plan.get("begins").asText()).isBefore(day);
        costs.putIfAbsent(
            bills.stream()
                .limit(before)
                .map(BigDecimal::new)
                .reduce(setup, BigDecimal::add)
                .add(
                    total(
                        begun ? order : top + service + ", " + contract, "terminate - --on " + day))
                .add(monthly.multiply(BigDecimal.valueOf(MONTHS - before))),
            day);
      }
      assertThat(plan.get("total").asText() + " " + plan.get("leave_on").asText())
          .as(order)
          .isEqualTo(costs.firstKey() + " " + costs.firstEntry().getValue());
    }
    assertThat(seen).isNotEmpty();
  }
}
