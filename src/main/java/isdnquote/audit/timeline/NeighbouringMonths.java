package isdnquote.audit.timeline;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.money.BillingPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds part months to the counts of the full months before and after them. */
final class NeighbouringMonths {
  private record Key(String circuitKey, String usoc, BillingPeriod month) {}

  private NeighbouringMonths() {}

  static List<CountedEntry> hold(List<CountedEntry> entries, BillingCalendar calendar) {
    if (entries.stream().noneMatch(NeighbouringMonths::chargesPartMonth)) {
      return entries;
    }
    Map<Key, List<CountedEntry>> byMonth = new HashMap<>();
    for (CountedEntry counted : entries) {
      for (BillingPeriod month : counted.entry().recurringMonths()) {
        byMonth
            .computeIfAbsent(key(counted, calendar.accountMonth(month)), same -> new ArrayList<>(1))
            .add(counted);
      }
    }
    return entries.stream()
        .map(counted -> chargesPartMonth(counted) ? held(counted, byMonth, calendar) : counted)
        .toList();
  }

  private static Key key(CountedEntry counted, BillingPeriod month) {
    return new Key(counted.entry().circuitKey(), counted.entry().usoc(), month);
  }

  private static boolean chargesPartMonth(CountedEntry counted) {
    return counted.has(CountedRow::isPartCharge);
  }

  /**
   * Units that came and went within the month are believed, since no other bill could show them.
   */
  private static CountedEntry held(
      CountedEntry counted, Map<Key, List<CountedEntry>> byMonth, BillingCalendar calendar) {
    BillingPeriod days = counted.entry().days();
    BillingPeriod next =
        calendar.shifted(calendar.accountMonth(counted.entry().monthOf(days.thru())), 1);
    // A count that the inventory changes as the next month begins says nothing of this one.
    if (!calendar.hasBillFor(next)
        || counted.services().stream()
            .anyMatch(service -> service.changes().contains(days.end()))) {
      return counted;
    }
    // A bill that leaves the charge out says nothing of its count, so the next that has it does.
    BillingPeriod showing =
        calendar.billedMonths().tailMap(next, true).keySet().stream()
            .filter(month -> byMonth.containsKey(key(counted, month)))
            .findFirst()
            .orElse(next);
    LocalDate middle = showing.from().plusDays(showing.days() / 2);
    long after = 0;
    for (CountedEntry later : byMonth.getOrDefault(key(counted, showing), List.of())) {
      after +=
          later
              .count(row -> row.isCharge() && !row.isRepeat())
              .on(later.entry().monthOf(middle).from());
    }
    DailyCount full = counted.count(row -> row.isCharge() && !row.isRepeat() && row.isWhole());
    long before =
        Math.max(
            counted.believed().on(days.from()), full.isNone() ? 0 : full.on(full.span().from()));
    long most = Math.max(before, after);
    return most > 0
            && (counted.believed().on(days.thru()) > most || counted.entry().months().size() > 1)
        ? counted.believing(counted.believed().min(DailyCount.of(days, most)))
        : counted;
  }
}
