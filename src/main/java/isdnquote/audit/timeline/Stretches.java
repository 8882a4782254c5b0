package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.due.DueRange;
import isdnquote.audit.due.Proration;
import isdnquote.audit.due.Stretch;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.money.BillingPeriod;
import isdnquote.pricing.Volume;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Lays out what was in service as the stretches that {@link DueRange} prices. It looks at the days
 * that were billed, and at no amount.
 */
public final class Stretches {
  private final InService served;
  private final LedgerEntry entry;
  private final AccountSizes sizes;

  /**
   * Whether unused days are credited at the rate that they were charged at, whatever came later.
   */
  private final boolean creditsAsCharged;

  private Stretches(InService served, AccountSizes sizes, boolean creditsAsCharged) {
    this.creditsAsCharged = creditsAsCharged;
    this.served = served;
    this.entry = served.entry();
    this.sizes = sizes;
  }

  /** What is due for an entry. Throws {@link RateNotOnFile} if a rate is missing. */
  public static DueRange due(InService served, AccountSizes sizes) {
    Stretches stretches = new Stretches(served, sizes, false);
    return served.entry().lacksDay() ? stretches.onAnyDay() : stretches.onItsDays();
  }

  /** What is left to pay of a month that was charged rightly and then cut short. */
  public static DueRange afterCredit(InService served, AccountSizes sizes) {
    return new Stretches(served, sizes, true).onItsDays();
  }

  private DueRange onItsDays() {
    DueRange sum = DueRange.NOTHING;
    for (InService.Holding holding : served.holdings()) {
      DueRange any = null;
      for (List<DailyCount.Run> runs : layouts(holding)) {
        List<Stretch> stretches = new ArrayList<>(runs.size());
        runs.forEach(run -> stretches.add(stretch(holding, run)));
        any = any == null ? DueRange.of(stretches) : any.spanning(DueRange.of(stretches));
      }
      sum = sum.plus(requireNonNull(any));
    }
    return sum;
  }

  /** Between two days on which something changes, every billing day comes to much the same. */
  private DueRange onAnyDay() {
    BillingPeriod named = entry.days();
    Set<LocalDate> days = new TreeSet<>(List.of(named.thru()));
    for (InService.Holding holding : served.holdings()) {
      days.addAll(holding.service().changesIn(named));
    }
    days.addAll(served.units().steps());
    boolean begun =
        served.holdings().stream().allMatch(holding -> holding.service().hasBegunBy(named.from()));
    return Stream.concat(
            begun ? Stream.of(onItsDays()) : Stream.empty(),
            days.stream()
                .filter(day -> named.contains(day) && day.isAfter(named.from()))
                .flatMap(day -> monthFrom(day).stream()))
        .reduce(DueRange::spanning)
        .orElseGet(this::onItsDays);
  }

  /** Empty if no contract had begun by then. */
  private Optional<DueRange> monthFrom(LocalDate day) {
    BillingPeriod month = BillingPeriod.monthFrom(day);
    List<Stretch> begun =
        served.holdings().stream()
            .filter(holding -> holding.service().hasBegunBy(day))
            .map(
                holding ->
                    stretch(holding, new DailyCount.Run(month, holding.units().on(day)), month))
            .toList();
    return begun.isEmpty() ? Optional.empty() : Optional.of(DueRange.of(begun));
  }

  /**
   * The usual ways to divide a holding's count into runs of a month or less. Each is prorated by
   * itself.
   */
  private List<List<DailyCount.Run>> layouts(InService.Holding holding) {
    CountedEntry counted = served.counted();
    DailyCount units = holding.units();
    if (entry.isWhole()
        && units.runs().size() == 1
        && entry.months().equals(List.of(units.span()))) {
      return List.of(units.runs());
    }
    if (!entry.isWhole()
        && served.holdings().size() == 1
        && counted.count(CountedRow::stands).equals(units)) {
      return Stream.of(
              ofRows(days -> Proration.pieces(days, entry.months())),
              ofRows(Proration::fromOwnStart))
          .distinct()
          .toList();
    }
    if (counted.has(row -> row.isCharge() && row.isWhole() && row.posting().isBilledInAdvance())) {
      return List.of(ofMonths(month -> units.asChangesIn(month)));
    }
    return Stream.of(
            ofMonths(month -> units.within(month).runs()),
            ofMonths(
                month ->
                    units.within(month).isNone()
                        ? List.of()
                        : units.asChangesIn(units.within(month).span())))
        .distinct()
        .toList();
  }

  private List<DailyCount.Run> ofRows(Function<BillingPeriod, List<BillingPeriod>> pieces) {
    return served.counted().rows().stream()
        .filter(CountedRow::stands)
        .flatMap(
            row ->
                pieces.apply(row.days()).stream()
                    .map(days -> new DailyCount.Run(days, row.units())))
        .toList();
  }

  private List<DailyCount.Run> ofMonths(Function<BillingPeriod, List<DailyCount.Run>> runs) {
    return entry.months().stream().flatMap(month -> runs.apply(month).stream()).toList();
  }

  private Stretch stretch(InService.Holding holding, DailyCount.Run run) {
    LocalDate first = run.days().from();
    if (!entry.isMonthly()) {
      BillingPeriod whole = BillingPeriod.monthFrom(first);
      return new Stretch(
          whole, run.units(), whole, new TreeMap<>(Map.of(first, rate(holding, run, first))));
    }
    if (creditsAsCharged) {
      LocalDate charged =
          served.counted().charges().stream()
              .map(CountedRow::days)
              .filter(days -> run.units() < 0 && days.contains(first))
              .map(BillingPeriod::from)
              .findFirst()
              .orElse(first);
      return new Stretch(
          run.days(),
          run.units(),
          entry.monthOf(first),
          new TreeMap<>(Map.of(first, rate(holding, run, charged))));
    }
    return stretch(holding, run, entry.monthOf(first));
  }

  private Stretch stretch(InService.Holding holding, DailyCount.Run run, BillingPeriod month) {
    LocalDate first = run.days().from();
    LocalDate pricedOn =
        month.from().isBefore(first) && holding.service().hasBegunBy(month.from())
            ? month.from()
            : first;
    NavigableMap<LocalDate, Stretch.Rate> rates = new TreeMap<>();
    rates.put(pricedOn, rate(holding, run, pricedOn));
    try {
      for (LocalDate day :
          holding.service().changesIn(new BillingPeriod(pricedOn, run.days().thru()))) {
        Stretch.Rate rate = rate(holding, run, day);
        if (rate.gross().compareTo(rates.lastEntry().getValue().gross()) != 0) {
          rates.put(day, rate);
        }
      }
    } catch (RateNotOnFile laterInTheMonth) {
      // The month is priced on its first day, which is on file.
    }
    return new Stretch(run.days(), run.units(), month, rates);
  }

  private Stretch.Rate rate(InService.Holding holding, DailyCount.Run run, LocalDate day) {
    UnitPrice price = holding.price(entry, day);
    if (entry.hasVolumeDiscount() && !sizes.isKnown(entry.monthOf(run.days().from()))) {
      return new Stretch.Rate(price.rate(), price.tiers());
    }
    List<BigDecimal> percents = new ArrayList<>(1);
    for (Volume size : sizes.of(entry, entry.lacksDay() ? entry.days() : run.days())) {
      percents.add(price.discountAt().apply(size).percent());
    }
    return new Stretch.Rate(price.rate(), percents);
  }
}
