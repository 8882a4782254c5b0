package isdnquote.audit.ledger;

import static java.util.Objects.requireNonNullElse;

import isdnquote.money.BillingPeriod;
import isdnquote.money.ContractMonths;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Divides time into billing months: those that bills charge in full, and the like between them. */
record BillingCycle(NavigableMap<LocalDate, BillingPeriod> known) {
  /** Months that begin within this many days of each other are the same month. */
  static final int HALF_MONTH = 14;

  /** A full month this near to one of the cycle's is that month. */
  static final int DRIFT_DAYS = 3;

  /**
   * Where full months overlap by more than a few days, the one that most rows give is the month.
   */
  static BillingCycle of(List<BillingPeriod> fullMonths) {
    Map<BillingPeriod, Integer> votes = new TreeMap<>();
    fullMonths.forEach(month -> votes.merge(month, 1, Integer::sum));
    List<Map.Entry<BillingPeriod, Integer>> ranked = new ArrayList<>(votes.entrySet());
    ranked.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    NavigableMap<LocalDate, BillingPeriod> known = new TreeMap<>();
    for (Map.Entry<BillingPeriod, Integer> vote : ranked) {
      BillingPeriod month = vote.getKey();
      boolean clashes =
          !known.isEmpty()
              && known.subMap(month.from().minusMonths(1), month.end()).values().stream()
                  .anyMatch(
                      other ->
                          !other.from().plusDays(DRIFT_DAYS).isAfter(month.thru())
                              && !month.from().plusDays(DRIFT_DAYS).isAfter(other.thru()));
      if (!clashes) {
        known.put(month.from(), month);
      }
    }
    // Service that began on January 30 is on a cycle of the 28th if its next month ends on March
    // 27.
    BillingPeriod first = known.firstEntry().getValue();
    BillingPeriod second = known.get(first.end());
    if (second != null
        && first.from().getDayOfMonth() > first.end().getDayOfMonth()
        && second.end().getDayOfMonth() < first.from().getDayOfMonth()) {
      known.remove(first.from());
    }
    return new BillingCycle(known);
  }

  boolean has(BillingPeriod month) {
    return month.equals(known.get(month.from()));
  }

  /** The month that holds a day. Just before a change of cycle it is a short one. */
  BillingPeriod monthOf(LocalDate day) {
    BillingPeriod near = requireNonNullElse(known.floorEntry(day), known.firstEntry()).getValue();
    if (near.contains(day)) {
      return near;
    }
    // A month that begins on February 28 may belong to a cycle on the 31st, which its end shows.
    LocalDate anchor = near.from().plusMonths(1).equals(near.end()) ? near.from() : near.end();
    int months = ContractMonths.completed(anchor, day);
    LocalDate end = anchor.plusMonths(months + 1L);
    LocalDate next = known.higherKey(day);
    return BillingPeriod.until(
        anchor.plusMonths(months), next != null && next.isBefore(end) ? next : end);
  }

  /** The month that holds most of a month of another cycle. */
  BillingPeriod nearest(BillingPeriod month) {
    if (has(month)) {
      return month;
    }
    return known
        .subMap(month.from().minusDays(HALF_MONTH), month.from().plusDays(HALF_MONTH))
        .values()
        .stream()
        .min(
            Comparator.comparingLong(
                near -> Math.abs(ChronoUnit.DAYS.between(near.from(), month.from()))))
        .orElseGet(() -> monthOf(month.from().plusDays(month.days() / 2)));
  }

  List<BillingPeriod> monthsOf(BillingPeriod days) {
    if (has(days)) {
      return List.of(days);
    }
    List<BillingPeriod> months = new ArrayList<>();
    for (LocalDate day = days.from();
        !day.isAfter(days.thru());
        day = months.get(months.size() - 1).end()) {
      months.add(monthOf(day));
    }
    return months;
  }
}
