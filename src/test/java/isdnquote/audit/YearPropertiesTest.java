package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class YearPropertiesTest {
  @TempDir Path folder;

  static Stream<Arguments> years() {
    return IntStream.range(0, 48)
        .mapToObj(
            seed -> Arguments.of(seed, List.of(SimulatedYear.Convention.values()).get(seed % 4)));
  }

  private Run audit(SimulatedYear year, boolean split) throws IOException {
    Path inventory =
        Files.writeString(
            folder.resolve("inventory.csv"), SimulatedYear.INVENTORY_HEADER + year.inventory());
    return Run.piping(
        (split ? SimulatedYear.SPLIT_HEADER : SimulatedYear.PLAIN_HEADER) + year.export(split),
        "audit - --format json --order {}",
        inventory);
  }

  @ParameterizedTest
  @MethodSource("years")
  void aCorrectYearHasNoFindingsHoweverItIsProrated(int seed, SimulatedYear.Convention convention)
      throws IOException {
    SimulatedYear year = new SimulatedYear(seed, convention);
    // One month is left off its own bill and back-billed on the next.
    int late = year.charges.indexOf(year.month(year.bills.get(3), year.circuits.get(0), 2));
    year.charges.set(late, year.charges.get(late).on(year.bills.get(4)));
    for (boolean split : List.of(true, false)) {
      Run run = audit(year, split);
      assertThat(run.each("/findings", "circuit", "from", "message")).isEmpty();
      assertThat(run.err()).isEmpty();
      assertThat(run.each("/unchecked", "reason")).allMatch(reason -> reason.startsWith("taxes"));
      assertThat(new BigDecimal(run.at("/totals/billed")))
          .isEqualByComparingTo(
              year.charges.stream()
                  .map(SimulatedYear.Charge::net)
                  .reduce(BigDecimal.ZERO, BigDecimal::add));
    }
  }

  @ParameterizedTest
  @MethodSource("years")
  void eachPlantedErrorIsClaimedOnItsCircuitForItsExactAmount(
      int seed, SimulatedYear.Convention convention) throws IOException {
    SimulatedYear year = new SimulatedYear(seed, convention);
    Random random = new Random(seed);
    List<String> planted = new ArrayList<>();
    BigDecimal slip = BigDecimal.valueOf(1 + random.nextInt(900), 2).add(BigDecimal.ONE);

    SimulatedYear.Charge right =
        year.month(year.bills.get(random.nextInt(12)), year.circuits.get(0), 0);
    BigDecimal over = slip.multiply(BigDecimal.valueOf(right.circuit().interfaces()));
    year.charges.set(
        year.charges.indexOf(right),
        right.with(right.rate().add(slip), right.amount().add(over), BigDecimal.ZERO));
    planted.add(claim(right, "wrong-rate", over));

    int month = random.nextInt(11);
    SimulatedYear.Charge twice =
        year.month(year.bills.get(month), year.circuits.get(3), random.nextInt(3));
    year.charges.add(twice.on(year.bills.get(month + random.nextInt(2))));
    planted.add(claim(twice, "duplicate", twice.net()));

    SimulatedYear.Charge gone =
        year.month(year.bills.get(11), year.circuits.get(2), random.nextInt(3));
    year.charges.add(gone);
    planted.add(claim(gone, "after-disconnect", gone.net()));

    SimulatedYear.Charge earned =
        year.month(year.bills.get(random.nextInt(12)), year.circuits.get(4), 2);

    if (earned.discount().signum() > 0) {
      year.charges.set(
          year.charges.indexOf(earned),
          earned.with(earned.rate(), earned.amount(), BigDecimal.ZERO));
      planted.add(claim(earned, "missing-discount", earned.discount()));
    }

    boolean split = random.nextBoolean();
    Run run = audit(year, split);
    assertThat(
            run.each("/claims", "circuit", "code", "amount").stream()
                .map(claim -> claim.replaceFirst("^51 IPZX (\\d+) ", "51.IPZX.$1.")))
        .as(run.err())
        .containsExactlyInAnyOrderElementsOf(planted);
    assertThat(run.at("/totals/difference")).isEqualTo(run.at("/totals/claimed"));
  }

  private static String claim(SimulatedYear.Charge charge, String code, BigDecimal amount) {
    return charge.circuit().id() + " " + code + " " + amount.setScale(2);
  }
}
