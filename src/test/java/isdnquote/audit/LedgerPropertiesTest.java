package isdnquote.audit;

import static isdnquote.audit.simulation.History.pick;
import static isdnquote.audit.simulation.Practice.BILLS;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.audit.simulation.Correction;
import isdnquote.audit.simulation.CsvExport;
import isdnquote.audit.simulation.Fault;
import isdnquote.audit.simulation.History;
import isdnquote.audit.simulation.Overcharge;
import isdnquote.audit.simulation.Practice;
import isdnquote.audit.simulation.Row;
import isdnquote.audit.simulation.StrayRows;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit against simulated histories. {@code -Dhistories=N} tries more of them. */
class LedgerPropertiesTest {
  private static final int HISTORIES = 24;

  /** Each of these has broken a law. */
  private static final int[] PINNED = {
    47, 223, 356, 367, 373, 433, 479, 619, 629, 652, 721, 766, 850, 865, 940, 985
  };

  @TempDir Path folder;

  /** A history, with the overcharges that were put in it. */
  record Case(String name, History history, List<Overcharge> overcharges) {
    /** What should be claimed, from the simulator alone. */
    Map<String, BigDecimal> claims() {
      Map<String, BigDecimal> claims = new TreeMap<>();
      overcharges.forEach(each -> claims.put(key(each), each.amount()));
      return claims;
    }

    Random random(String purpose) {
      return History.random(history.seed(), name + purpose);
    }

    @Override
    public String toString() {
      return name + " history " + history.seed();
    }
  }

  static Stream<Case> right() {
    return seeds().mapToObj(seed -> new Case("right", History.of(seed), List.of()));
  }

  static Stream<Case> faulty() {
    return seeds().mapToObj(LedgerPropertiesTest::planted);
  }

  static Stream<Case> rightWithCountsOnTheBills() {
    return right().filter(each -> each.history.fullMonthsShowTheCounts());
  }

  private static IntStream seeds() {
    int first = Integer.getInteger("first", 0);
    return IntStream.concat(
            IntStream.range(first, first + Integer.getInteger("histories", HISTORIES)),
            IntStream.of(PINNED))
        .distinct();
  }

  private static Case planted(int seed) {
    History history = History.of(seed);
    List<Overcharge> overcharges = Overcharge.choose(history);
    return new Case("faulty", Overcharge.plant(history, overcharges), overcharges);
  }

  @Test
  void theHistoriesHoldEveryFaultAndEveryKindOfRow() {
    assertThat(faulty().flatMap(each -> each.overcharges.stream()).map(Overcharge::fault))
        .contains(Fault.values());
    assertThat(right().flatMap(each -> each.history.rows().stream()).map(Row::description))
        .contains(
            "Installation",
            "Installation of added service",
            "Service added",
            "Service removed",
            "Rate change",
            "DSL access");
    assertThat(right().map(each -> each.history.practice().cycleDay())).contains(29, 30, 31);
  }

  @ParameterizedTest
  @MethodSource("rightWithCountsOnTheBills")
  void aRightHistoryHasNoFindingWhenTheInventoryOmitsTheCounts(Case given) {
    History history = given.history.withoutChargesForAdditions();
    String bill = CsvExport.bill(history.printed(), history.practice().discounts());
    checkClean(
        "no-counts", SimulatedAudit.of(history, bill, CsvExport.inventory(history, false), folder));
  }

  @ParameterizedTest
  @MethodSource({"right", "faulty"})
  void theOrderOfRowsChangesNothing(Case given) {
    SimulatedAudit before = SimulatedAudit.of(given.history, folder);
    Random random = given.random("order");
    SimulatedAudit after =
        SimulatedAudit.of(
            given.history,
            shuffled(before.bill(), random),
            shuffled(before.inventory(), random),
            folder);
    after.check(
        given.name + "-shuffled",
        () -> {
          assertThat(after.findings()).isEqualTo(before.findings());
          assertThat(after.report().path("claims")).isEqualTo(before.report().path("claims"));
          assertThat(after.report().path("totals")).isEqualTo(before.report().path("totals"));
          assertThat(after.each("notices", "code")).isEqualTo(before.each("notices", "code"));
        });
  }

  @ParameterizedTest
  @MethodSource({"right", "faulty"})
  void aRowWithItsExactReversalChangesNothing(Case given) {
    SimulatedAudit before = SimulatedAudit.of(given.history, folder);
    SimulatedAudit after =
        with(given, StrayRows.reversedPairs(given.history, given.random("pairs")));
    after.check(
        given.name + "-reversed",
        () -> {
          assertThat(after.findings()).isEqualTo(before.findings());
          assertThat(after.claims()).isEqualTo(before.claims());
        });
  }

  @ParameterizedTest
  @MethodSource({"right", "faulty"})
  void paymentsTaxesOutageCreditsAndOtherChargesChangeNoClaim(Case given) {
    SimulatedAudit audit = with(given, StrayRows.bystanders(given.history, given.random("others")));
    audit.check(
        given.name + "-bystanders", () -> assertThat(audit.claims()).isEqualTo(given.claims()));
  }

  @ParameterizedTest
  @MethodSource({"right", "faulty"})
  void aCreditNeverRaisesAClaim(Case given) {
    SimulatedAudit audit = with(given, StrayRows.credits(given.history, given.random("credits")));
    audit.check(given.name + "-credited", () -> assertNoneAbove(audit.claims(), given.claims()));
  }

  /** Any row may be raised here, so only the bound is known and not the cause. */
  @ParameterizedTest
  @MethodSource({"right", "faulty"})
  void noCircuitClaimsMoreThanWasOverbilled(Case given) {
    Random random = given.random("raised");
    Map<String, BigDecimal> most = byCircuit(given.claims());
    History history = given.history;
    for (int i = 0; i < 8; i++) {
      Row row = pick(history.rows(), random);
      BigDecimal rise =
          Row.cents(row.net().abs().multiply(BigDecimal.valueOf(1 + random.nextInt(90), 2)));
      // A folded rate is worked out from the amount, so it is fixed before the amount is raised.
      Row shown =
          history.practice().discounts() == Practice.Discounts.FOLDED_IN ? row.folded() : row;
      history =
          history
              .minus(List.of(row))
              .plus(List.of(shown.costing(shown.amount().add(rise), shown.discount())));
      // The month's other part rows were each rounded, perhaps past the end of their range.
      most.merge(row.circuit(), rise.add(new BigDecimal("0.05")), BigDecimal::add);
    }
    SimulatedAudit audit = SimulatedAudit.of(history, folder);
    audit.check(given.name + "-raised", () -> assertNoneAbove(byCircuit(audit.claims()), most));
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void creditingEveryClaimInFullSettlesThem(Case given) {
    for (Correction correction : Correction.values()) {
      SimulatedAudit audit = corrected(given, correction, Overcharge::amount);
      audit.check("settled-" + correction, () -> assertThat(audit.findings()).isEmpty());
    }
  }

  @ParameterizedTest
  @MethodSource("faulty")
  void creditingPartOfAClaimLeavesTheRest(Case given) {
    Function<Overcharge, BigDecimal> part =
        each -> Row.cents(each.amount().multiply(new BigDecimal("0.3")));
    Map<String, BigDecimal> rest = new TreeMap<>();
    given.overcharges.forEach(
        each -> rest.put(key(each), each.amount().subtract(part.apply(each))));
    for (Correction correction :
        Stream.of(Correction.values()).filter(Correction::canBePartial).toList()) {
      SimulatedAudit audit = corrected(given, correction, part);
      audit.check(
          "part-" + correction,
          () -> {
            if (correction == Correction.SUM_FOR_ACCOUNT) {
              // It goes to the oldest overcharge, whichever circuit it was meant for.
              assertNoneAbove(audit.claims(), given.claims());
              assertThat(audit.total("claimed"))
                  .isEqualTo(rest.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
            } else {
              assertThat(audit.claims()).isEqualTo(rest);
            }
          });
    }
  }

  @ParameterizedTest
  @MethodSource({"right", "faulty"})
  void aMissingBillIsNamedAndHoldsBackOnlyWhatItCouldAnswer(Case given) {
    Random random = given.random("gap");
    Set<Integer> gaps = new TreeSet<>(List.of(1 + random.nextInt(BILLS - 2)));
    given.overcharges.stream()
        .filter(LedgerPropertiesTest::lacksCredit)
        .forEach(each -> gaps.add(each.month() + 1 + random.nextInt(2)));
    for (int gap : gaps) {
      SimulatedAudit audit = SimulatedAudit.of(given.history.withoutBill(gap), folder);
      audit.check(
          given.name + "-without-bill-" + gap,
          () -> {
            assertThat(audit.each("notices", "code")).contains("bill-missing");
            assertNoneAbove(audit.claims(), given.claims());
            for (Overcharge each : given.overcharges) {
              if (gap >= each.month() && gap <= each.lastBill()) {
                assertThat(audit.claims()).doesNotContainKey(key(each));
              } else if (gap < each.month() || !lacksCredit(each)) {
                // A still later bill might hold a late credit, so that case is left open.
                assertThat(audit.claims()).containsEntry(key(each), each.amount());
              }
            }
          });
    }
  }

  private SimulatedAudit with(Case given, List<Row> more) {
    List<Row> rows = new ArrayList<>(given.history.printed());
    rows.addAll(more);
    rows.sort(Comparator.comparing(Row::bill));
    return SimulatedAudit.of(given.history, rows, folder);
  }

  private SimulatedAudit corrected(
      Case given, Correction correction, Function<Overcharge, BigDecimal> amount) {
    Random random = given.random("correction");
    List<Row> rows = new ArrayList<>();
    for (Overcharge each : given.overcharges) {
      // A sum for the account must follow every overcharge, since it may go to any of them.
      int first = correction == Correction.SUM_FOR_ACCOUNT ? BILLS - 1 : each.lastBill() + 1;
      LocalDate bill = given.history.practice().billDate(first + random.nextInt(BILLS - first));
      rows.addAll(correction.rows(each, amount.apply(each), bill));
    }
    return with(given, rows);
  }

  static void checkClean(String name, SimulatedAudit audit) {
    audit.check(
        name,
        () -> {
          assertThat(audit.findings()).isEmpty();
          assertThat(
                  audit.each("unchecked", "reason").stream()
                      .filter(reason -> !reason.contains("tax")))
              .as("unchecked rows other than taxes")
              .isEmpty();
          assertThat(audit.total("billed"))
              .as("totals.billed")
              .isEqualTo(Row.total(audit.history().rows()));
        });
  }

  private static void assertNoneAbove(
      Map<String, BigDecimal> claims, Map<String, BigDecimal> most) {
    claims.forEach(
        (key, amount) ->
            assertThat(amount)
                .as(key)
                .isLessThanOrEqualTo(most.getOrDefault(key, BigDecimal.ZERO)));
  }

  private static Map<String, BigDecimal> byCircuit(Map<String, BigDecimal> claims) {
    Map<String, BigDecimal> sums = new TreeMap<>();
    claims.forEach(
        (key, amount) -> sums.merge(key.substring(0, key.indexOf(' ')), amount, BigDecimal::add));
    return sums;
  }

  private static boolean lacksCredit(Overcharge overcharge) {
    return overcharge.fault().code.equals("missing-credit");
  }

  private static String key(Overcharge overcharge) {
    return SimulatedAudit.key(overcharge.circuit(), overcharge.fault().code);
  }

  private static String shuffled(String table, Random random) {
    List<String> lines = new ArrayList<>(table.lines().toList());
    Collections.shuffle(lines.subList(1, lines.size()), random);
    return String.join("\n", lines) + "\n";
  }
}
