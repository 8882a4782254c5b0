package isdnquote.inventory;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.timeline.InService;
import isdnquote.audit.timeline.Timeline;
import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Circuits;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The changes of count that a service's bills show, counted as an audit with no inventory counts
 * them.
 */
final class CountHistory {
  private final Map<String, List<InService>> byCircuit;
  private final BillingCalendar calendar;

  CountHistory(Ledger ledger, Timeline timeline) {
    byCircuit =
        Groups.by(
            timeline.inService().stream().filter(served -> served.entry().isMonthly()).toList(),
            served -> served.entry().circuitKey());
    calendar = ledger.calendar();
  }

  /**
   * A service's counts through time.
   *
   * @param counts from each day on which they changed, the first being its first day billed
   * @param isNew whether it began after the account's first bill did
   * @param end the first day that is not billed; null if service goes on, or a bill is missing
   *     there
   */
  record Changes(
      NavigableMap<LocalDate, BilledUnits> counts, boolean isNew, @Nullable LocalDate end) {}

  /** Null if the bills leave some count in doubt. */
  @Nullable Changes of(BilledService service) {
    List<InService> entries =
        service.circuits().stream()
            .flatMap(circuit -> byCircuit.getOrDefault(Circuits.key(circuit), List.of()).stream())
            .toList();
    DailyCount lines =
        DailyCount.sum(
                entries.stream()
                    .filter(served -> BilledService.isLine(served.entry().role()))
                    .toList(),
                InService::units)
            .positive();
    if (lines.isNone() || !entries.stream().allMatch(CountHistory::isCounted)) {
      return null;
    }
    Map<Element, DailyCount> elements = new LinkedHashMap<>();
    Groups.of(entries, served -> served.entry().usoc())
        .forEach(
            alike ->
                elements.put(
                    alike.get(0).entry().element(),
                    DailyCount.sum(alike, InService::units).positive()));
    BillingPeriod billed = lines.span();
    Set<LocalDate> steps = new TreeSet<>();
    elements.values().forEach(count -> steps.addAll(count.steps()));
    calendar.billedMonths().keySet().forEach(month -> steps.add(month.from()));
    NavigableMap<LocalDate, BilledUnits> counts = new TreeMap<>();
    for (LocalDate day : steps) {
      // A month with no bill of its own shows only what changed in it.
      if (lines.on(day) > 0 && calendar.hasBillOn(day)) {
        BilledUnits units = on(day, elements);
        if (counts.isEmpty() || !units.equals(counts.lastEntry().getValue())) {
          counts.put(counts.isEmpty() ? billed.from() : day, units);
        }
      }
    }
    return counts.isEmpty()
        ? null
        : new Changes(
            counts,
            !billed.from().equals(calendar.billedMonths().firstKey().from())
                && (calendar.hasBillOn(billed.from().minusDays(1))
                    || !calendar.beginsMonth(billed.from())),
            calendar.hasBillOn(billed.end()) ? billed.end() : null);
  }

  /** With no term to give its rate, an amount does not show a count. */
  private static boolean isCounted(InService served) {
    LedgerEntry entry = served.entry();
    return entry.role().has(Role.Trait.ONCE_PER_CIRCUIT)
        || entry.postings().stream()
            .allMatch(
                row ->
                    !row.isCharge() || row.isCounted() || row.row().contract().agreement() != null);
  }

  /** A bill that leaves a charge out between two that have it does not change its count. */
  private static BilledUnits on(LocalDate day, Map<Element, DailyCount> elements) {
    List<BilledUnits.Entry> units = new ArrayList<>();
    elements.forEach(
        (element, count) -> {
          if (!count.isNone() && count.span().contains(day)) {
            long latest =
                count.runs().stream()
                    .filter(run -> !run.days().from().isAfter(day))
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .units();
            units.add(
                new BilledUnits.Entry(element.role(), requireNonNull(element.usoc()), latest));
          }
        });
    return new BilledUnits(units);
  }
}
