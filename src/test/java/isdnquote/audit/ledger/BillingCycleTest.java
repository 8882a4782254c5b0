package isdnquote.audit.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.money.BillingPeriod;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillingCycleTest {
  private static BillingPeriod period(String from, String thru) {
    return new BillingPeriod(LocalDate.parse("2019-" + from), LocalDate.parse("2019-" + thru));
  }

  @Test
  void theMonthThatMostRowsGiveIsTheCycles() {
    BillingPeriod stray = period("03-03", "04-02");
    BillingPeriod usual = period("03-05", "04-04");
    BillingCycle cycle = BillingCycle.of(List.of(stray, usual, usual));
    assertThat(List.of(stray, usual)).filteredOn(cycle::has).containsExactly(usual);
  }

  @ParameterizedTest
  @CsvSource({"02-28, 03-30", "01-31, 02-27"})
  void aCycleOnThe31stSurvivesFebruary(String from, String thru) {
    assertThat(BillingCycle.of(List.of(period(from, thru))).monthOf(LocalDate.of(2019, 4, 10)))
        .isEqualTo(period("03-31", "04-29"));
  }

  @Test
  void periodsAreOrderedByTheirFirstDayAndOverlapOnlyOnASharedOne() {
    BillingPeriod march = period("03-05", "04-04");
    assertThat(march).isLessThan(period("03-06", "03-07")).isGreaterThan(period("03-05", "03-07"));
    assertThat(march.overlaps(period("04-04", "04-09"))).isTrue();
    assertThat(march.overlaps(period("04-05", "04-09"))).isFalse();
  }
}
