package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.audit.LedgerPropertiesTest.Case;
import isdnquote.audit.simulation.CsvExport;
import isdnquote.audit.simulation.History;
import isdnquote.audit.simulation.Overcharge;
import isdnquote.audit.simulation.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws on histories that are harder to read than a tidy carrier's. */
class UnusualHistoriesTest {
  private static final String RIGHT = "isdnquote.audit.LedgerPropertiesTest#right";
  private static final String FAULTY = "isdnquote.audit.LedgerPropertiesTest#faulty";

  @TempDir Path folder;

  private void check(String name, History history, List<Row> rows, Map<String, BigDecimal> claims) {
    SimulatedAudit audit = SimulatedAudit.of(history, rows, folder);
    audit.check(name, () -> assertThat(audit.claims()).isEqualTo(claims));
  }

  @ParameterizedTest
  @MethodSource(RIGHT)
  void aTierInDoubtMakesNoClaim(Case given) {
    History history = given.history().unvetted();
    check("tiers", history, history.printed(), Map.of());
  }

  @ParameterizedTest
  @MethodSource(RIGHT)
  void rowsWithNoCircuitMakeNoClaim(Case given) {
    check(
        "no-circuit",
        given.history(),
        given.history().printed().stream().map(Row::unnamed).toList(),
        Map.of());
  }

  @ParameterizedTest
  @MethodSource(RIGHT)
  void fullMonthsWithNoQuantityMakeNoClaim(Case given) {
    History history = given.history();
    List<Row> full =
        history.fullMonths().stream().filter(row -> row.discount().signum() == 0).toList();
    History uncounted = history.minus(full).plus(full.stream().map(Row::uncounted).toList());
    check("no-quantity", uncounted, uncounted.printed(), Map.of());
  }

  @ParameterizedTest
  @MethodSource(FAULTY)
  void wordingNeverOutranksAUsoc(Case given) {
    String words =
        History.pick(
            List.of("Term discount plan", "36 month payment period", "County Tax Office"),
            given.random("words"));
    List<Row> rows =
        given.history().printed().stream()
            .map(
                row ->
                    row.kind() == Row.Kind.MONTHLY
                            && row.amount().signum() > 0
                            && !row.description().equals("Rate change")
                        ? row.called(words)
                        : row)
            .toList();
    check("misleading", given.history(), rows, given.claims());
  }

  @ParameterizedTest
  @MethodSource(RIGHT)
  void severalFaultsOnACircuitAreEachClaimed(Case given) {
    List<Overcharge> faults = Overcharge.several(given.history());
    History history = Overcharge.plant(given.history(), faults);
    check("several", history, history.printed(), new Case("several", history, faults).claims());
  }

  /** Any month will do here, though its count or its rate may change. */
  @ParameterizedTest
  @MethodSource(RIGHT)
  void aRepeatedRowIsClaimedWholeInAnyMonth(Case given) {
    Row again =
        History.pick(
            given.history().fullMonths().stream()
                .filter(row -> row.discount().signum() == 0)
                .toList(),
            given.random("again"));
    History history = given.history().plus(List.of(again));
    SimulatedAudit audit = SimulatedAudit.of(history, folder);
    audit.check("repeated", () -> assertThat(audit.total("claimed")).isEqualTo(again.net()));
  }

  @ParameterizedTest
  @MethodSource(RIGHT)
  void anExtraBillBetweenTwoOthersIsClaimed(Case given) {
    History history = given.history();
    List<Row> lines =
        history.rows().stream()
            .filter(
                row ->
                    row.kind() == Row.Kind.MONTHLY
                        && List.of("1LD1E", "LQTTB").contains(row.usoc()))
            .toList();
    for (Row row : history.fullMonths().stream().filter(lines::contains).toList()) {
      List<Row> twoMonths =
          lines.stream()
              .filter(
                  other ->
                      other.circuit().equals(row.circuit())
                          && !other.from().isBefore(row.from())
                          && other.from().isBefore(row.from().plusDays(80)))
              .toList();
      if (twoMonths.size() == 3
          && history.fullMonths().containsAll(twoMonths)
          && twoMonths.stream().allMatch(other -> other.amount().compareTo(row.amount()) == 0)) {
        LocalDate from = row.from().plusDays(16);
        History extra =
            history.plus(
                List.of(
                    row.on(row.bill().plusDays(16)).during(from, from.plusMonths(1).minusDays(1))));
        check(
            "extra",
            extra,
            extra.printed(),
            Map.of(SimulatedAudit.key(row.circuit(), "duplicate"), row.net()));
        return;
      }
    }
  }

  @ParameterizedTest
  @MethodSource(RIGHT)
  void rightBillsMakeNoClaimWithNoInventoryOrWithTheirOwn(Case given) throws IOException {
    History history = given.history().withoutRenewals();
    if (history.fullMonthsShowTheCounts()) {
      String bill = CsvExport.billWithContracts(history);
      String timing =
          history.practice().arrears() && !history.practice().periods() ? " --billed arrears" : "";
      Run alone = Run.piping(bill, "audit - --format json" + timing);
      Path own =
          Files.writeString(
              folder.resolve("own.csv"),
              Run.piping(bill, "inventory - --format csv" + timing).out());
      SimulatedAudit against = SimulatedAudit.of(history, bill, Files.readString(own), folder);
      against.check(
          "own-inventory",
          () -> {
            assertThat(alone.each("/claims", "circuit", "code", "usocs/0", "from", "amount"))
                .as("with no inventory")
                .isEmpty();
            assertThat(against.claims()).isEmpty();
          });
    }
  }
}
