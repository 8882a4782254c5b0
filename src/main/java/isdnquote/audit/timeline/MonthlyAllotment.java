package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Service;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shares out an inventory's monthly counts, day by day, among the entries that bill for them. */
final class MonthlyAllotment {
  /** The entries that draw on the same counts. */
  private record Pool(BillingPeriod month, String usoc, String service) {}

  private static final Comparator<CountedEntry> FEWEST_CHOICES_FIRST =
      Comparator.comparing((CountedEntry each) -> each.entry().circuitKey().isEmpty())
          .thenComparingInt(each -> each.services().size());

  private final UnbilledServices unbilled;
  private final InventoryContracts contracts;
  private final BillingCalendar calendar;
  private final IdentityHashMap<CountedEntry, Map<ServiceHistory, DailyCount>> held =
      new IdentityHashMap<>();
  private final IdentityHashMap<CountedEntry, LocalDate> shrank = new IdentityHashMap<>();
  private final IdentityHashMap<CountedEntry, String> unpriced = new IdentityHashMap<>();

  MonthlyAllotment(
      BillingCalendar calendar, InventoryContracts contracts, UnbilledServices unbilled) {
    this.calendar = calendar;
    this.contracts = contracts;
    this.unbilled = unbilled;
  }

  /** Entries whose services cannot be priced are added to the unchecked rows. */
  List<InService> inService(List<CountedEntry> billed, List<UncheckedRow> unchecked) {
    List<CountedEntry> entries = new ArrayList<>(billed);
    entries.addAll(unbilled.monthly());
    pools(entries).forEach(this::allot);
    List<InService> inService = new ArrayList<>();
    for (CountedEntry each : entries) {
      String reason = unpriced.get(each);
      if (reason == null) {
        inService.add(served(each));
      } else {
        unchecked.addAll(each.unchecked(reason));
      }
    }
    return inService;
  }

  /** A row with no circuit may be for any service, so it makes one pool of them all. */
  private Map<Pool, List<CountedEntry>> pools(List<CountedEntry> entries) {
    Set<Pool> open = new HashSet<>();
    for (CountedEntry each : entries) {
      if (each.entry().circuitKey().isEmpty()) {
        each.entry().months().forEach(month -> open.add(new Pool(month, each.entry().usoc(), "")));
      }
    }
    Map<Pool, List<CountedEntry>> pools = new LinkedHashMap<>();
    for (CountedEntry each : entries.stream().sorted(FEWEST_CHOICES_FIRST).toList()) {
      for (BillingPeriod month : each.entry().months()) {
        Pool all = new Pool(month, each.entry().usoc(), "");
        Pool pool =
            open.contains(all)
                ? all
                : new Pool(month, all.usoc, contracts.serviceKey(each.entry().circuitKey()));
        pools.computeIfAbsent(pool, same -> new ArrayList<>(1)).add(each);
      }
    }
    return pools;
  }

  private void allot(Pool pool, List<CountedEntry> entries) {
    List<LocalDate> cuts = new ArrayList<>();
    for (CountedEntry each : entries) {
      for (CountedRow row : each.rows()) {
        cuts.addAll(row.days().equals(pool.month) ? List.of() : row.count().steps());
      }
      for (ServiceHistory service : each.services()) {
        cuts.addAll(service.changes());
      }
      cuts.add(requireNonNullElse(each.disconnected(), LocalDate.MIN));
    }
    try {
      Map<ServiceHistory, Long> before = new HashMap<>();
      for (BillingPeriod days : pool.month.cutAt(cuts)) {
        before = allot(pool.month, days, entries, before);
      }
    } catch (RateNotOnFile missing) {
      entries.forEach(each -> unpriced.put(each, missing.reason()));
    }
  }

  /** Allots a run of days in which nothing changes, and returns each service's count for them. */
  private Map<ServiceHistory, Long> allot(
      BillingPeriod month,
      BillingPeriod days,
      List<CountedEntry> entries,
      Map<ServiceHistory, Long> before) {
    LocalDate day = days.from();
    IdentityHashMap<Service, @Nullable OrderedUnits> stock = new IdentityHashMap<>(2);
    Map<ServiceHistory, Long> counts = new HashMap<>();
    List<UnitDraw> draws = new ArrayList<>();
    for (CountedEntry each : entries) {
      List<UnitDraw.Source> sources = new ArrayList<>();
      for (ServiceHistory history : each.services()) {
        Service service = history.on(day);
        if (service.kind() == each.entry().role().service() && service.isInServiceOn(day)) {
          if (!stock.containsKey(service)) {
            stock.put(service, OrderedUnits.of(service, history.lines(day), each.entry()));
          }
          OrderedUnits units = stock.get(service);
          if (units != null) {
            sources.add(new UnitDraw.Source(history, units, null));
            counts.put(history, units.certainty == Certainty.UNKNOWN ? 1 : units.quantity);
          }
        }
        if (counts.getOrDefault(history, 0L) < before.getOrDefault(history, 0L)) {
          shrank.putIfAbsent(each, day);
        }
      }
      draws.add(new UnitDraw(each, sources, day));
    }
    UnitDraw.settle(draws);
    List<UnitDraw.Source> untaken = new ArrayList<>();
    for (UnitDraw draw : draws) {
      for (UnitDraw.Source source : draw.sources) {
        if (source.units().left() > 0 && calendar.hasBillFor(month)) {
          untaken.add(source);
        }
      }
    }
    for (UnitDraw.Source source : untaken) {
      addShortfall(source, month, day, draws);
    }
    for (UnitDraw draw : draws) {
      Map<ServiceHistory, DailyCount> own =
          held.computeIfAbsent(draw.counted, same -> new LinkedHashMap<>());
      for (InService.Holding holding : draw.holdings(days)) {
        own.merge(holding.service(), holding.units(), DailyCount::plus);
      }
      long credited = draw.counted.believed().on(day);
      if (credited < 0 && !calendar.hasBillFor(month)) {
        own.merge(
            creditedService(draw.counted, day), DailyCount.of(days, credited), DailyCount::plus);
      }
    }
    return counts;
  }

  /**
   * With the month's own bill absent, a credit is believed, and is checked at its service's rate.
   */
  private static ServiceHistory creditedService(CountedEntry each, LocalDate day) {
    return each.services().stream()
        .filter(service -> service.mayHave(each.entry(), day))
        .max(
            Comparator.comparing(
                service ->
                    each.has(row -> row.isRemoval() && row.isAt(service.price(each.entry(), day)))))
        .orElse(each.services().get(0));
  }

  /**
   * What no row took is due all the same, unless a row says that it was removed or a later bill may
   * have it.
   */
  private void addShortfall(
      UnitDraw.Source source, BillingPeriod month, LocalDate day, List<UnitDraw> draws) {
    OrderedUnits units = source.units();
    UnitDraw lacking = UnitDraw.lacking(draws, units);
    Service atStart = source.service().on(month.from());
    if (lacking == null || lacking.counted.incomplete()) {
      return;
    }
    CountedEntry each = lacking.counted;
    long taken = units.quantity - units.left();
    if (each.isGoneOn(day)
        || (taken == 0 && each.services().size() > 1 && !unbilled.isOwedInFull(atStart, month))) {
      return;
    }
    long owed = units.quantity;
    if (!calendar.hasBillFor(calendar.shifted(calendar.accountMonth(month), 1))
        || each.entry().postings().isEmpty()) {
      OrderedUnits first =
          OrderedUnits.of(atStart, source.service().lines(month.from()), each.entry());
      owed = Math.min(owed, first == null ? 0 : first.quantity);
    }
    long removed =
        each.count(CountedRow::isRemoval).on(day)
            + Math.max(0, each.count(CountedRow::isCharge).on(day) - owed);
    lacking.take(units, Math.max(0, owed - taken + Math.min(0, removed)));
  }

  private InService served(CountedEntry each) {
    List<InService.Holding> holdings = new ArrayList<>();
    requireNonNull(held.get(each))
        .forEach((service, units) -> holdings.add(new InService.Holding(service, units, null)));
    if (holdings.size() > 1 && holdings.stream().anyMatch(holding -> !holding.units().isNone())) {
      holdings.removeIf(holding -> holding.units().isNone());
    }
    LocalDate day = each.entry().days().from();
    boolean given = false;
    for (InService.Holding holding : holdings) {
      given |= Certainty.of(holding.service().on(day), each.entry().role()) != Certainty.UNKNOWN;
    }
    return new InService(
        each,
        List.copyOf(holdings),
        given ? InService.Basis.INVENTORY : InService.Basis.BILLS,
        shrank.get(each));
  }
}
