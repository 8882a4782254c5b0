package isdnquote.audit.due;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.due.DailyCount.Run;
import isdnquote.audit.due.Due.Holding;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Volume;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The amounts that would be right for one entry. There are several wherever the tariff leaves a
 * choice: how days are prorated, whether a month is split where its rate changes, and how a
 * discount is rounded.
 */
public final class RightAmounts {
  /** Past this many separate ranges, everything between them is allowed too. */
  private static final int MOST_RANGES = 200;

  /** Only a month with more changes of rate than this is not tried split at each choice of them. */
  private static final int MOST_CHANGES = 4;

  private static final List<AmountRange> NOTHING = List.of(AmountRange.of(BigDecimal.ZERO));

  /**
   * What one way of billing allows.
   *
   * @param cents how far outside a range an amount may be
   */
  private record Allowed(List<AmountRange> ranges, long cents, boolean hasPartMonth) {
    Money nearest(Money billed) {
      Money best = null;
      for (AmountRange range : ranges) {
        Money near = range.nearest(billed, cents);
        if (best == null || near.minus(billed).abs().compareTo(best.minus(billed).abs()) < 0) {
          best = near;
        }
      }
      return requireNonNull(best);
    }
  }

  private final Due due;
  private final LedgerEntry entry;
  private final AccountSizes sizes;
  private final boolean whole;
  private final boolean hasDiscountRow;
  private final Layout usual;
  private final Allowed plainly;

  /** Throws {@link RateNotOnFile} if a rate is missing. */
  public RightAmounts(Due due, AccountSizes sizes) {
    this.due = due;
    this.entry = due.entry();
    this.sizes = sizes;
    this.whole = entry.isWhole();
    this.hasDiscountRow = due.counted().has(CountedRow::isDiscount);
    this.usual = Layout.usual(due);
    this.plainly = allowed(usual, false);
  }

  /**
   * The amount itself if it is right, and else the nearest that is usual.
   *
   * @throws RateNotOnFile if a rate is missing
   */
  public Money nearest(Money billed) {
    Money expected = plainly.nearest(billed);
    if (expected.equals(billed)) {
      return expected;
    }
    for (Layout layout : usual.alternatives(due)) {
      if (allowed(layout, true).nearest(billed).equals(billed)) {
        return billed;
      }
    }
    // Rows for parts of the month show that it is being split, so any split may be what was meant.
    boolean split = entry.postings().stream().anyMatch(row -> row.isCharge() && !row.isWhole());
    return split && changesRate() ? allowed(usual, true).nearest(billed) : expected;
  }

  /** Whether the amount is right, or would be, only by some way of prorating days. */
  public boolean isProrated(Money billed, Money expected) {
    return entry.isMonthly()
        && !due.units().isNone()
        && (plainly.hasPartMonth
            || (billed.equals(expected)
                && !plainly.nearest(billed).equals(billed)
                && changesRate()));
  }

  /** Whether a rate changes within the entry's days. */
  public boolean changesRate() {
    return due.holdings().stream()
        .anyMatch(
            holding ->
                holding.units().runs().stream()
                    .anyMatch(run -> !rateChanges(holding, run.days()).isEmpty()));
  }

  /** The discounts that a holding may earn for some days, the likeliest first. */
  public List<Discount> discounts(Holding holding, BillingPeriod days) {
    return sizes.of(entry, days).stream()
        .map(holding.price(entry, days.from()).discountAt())
        .toList();
  }

  private Allowed allowed(Layout layout, boolean anyChoice) {
    List<AmountRange> sum = NOTHING;
    long cents = 0;
    boolean hasPartMonth = false;
    for (Holding holding : due.holdings()) {
      List<Run> runs = layout.runs(due, holding);
      List<List<LocalDate>> splits = splitsOfCredit(holding, runs, anyChoice);
      boolean tied = !splits.isEmpty();
      sum = tied ? plus(sum, creditedAsCharged(holding, runs, splits)) : sum;
      for (Run run : runs) {
        List<LocalDate> changes = anyChoice ? rateChanges(holding, run.days()) : List.of();
        boolean part = entry.isProrated(run.days());
        sum = tied ? sum : plus(sum, amounts(holding, run, changes, anyChoice));
        cents += part || !changes.isEmpty() ? Math.abs(run.units()) * (1 + changes.size()) : 0;
        hasPartMonth |= part;
      }
    }
    if (anyChoice && entry.role().discount() != null) {
      // A discount may be rounded on each row, or once for them all.
      cents += Math.max(0, Math.max(due.counted().charges().size(), due.holdings().size()) - 1);
    }
    return new Allowed(sum, cents, hasPartMonth);
  }

  /**
   * The ways that a month with a credit may be split: any, or else the one that its charges show.
   * None if units are added too, since those may have a later day's rate.
   */
  private List<List<LocalDate>> splitsOfCredit(Holding holding, List<Run> runs, boolean anyChoice) {
    DailyCount units = holding.units();
    if (runs.size() < 2
        || runs.stream().noneMatch(run -> run.units() < 0)
        || units.steps().stream()
            .filter(entry.days().from()::isBefore)
            .anyMatch(day -> units.on(day) > units.on(day.minusDays(1)))) {
      return List.of();
    }
    List<LocalDate> changes = rateChanges(holding, entry.days());
    if (anyChoice) {
      return choices(changes);
    }
    changes.retainAll(
        runs.stream().filter(run -> run.units() > 0).map(run -> run.days().from()).toList());
    return changes.isEmpty() ? List.of() : List.of(changes);
  }

  /** A credit gives back what its days were charged, so the month is split alike for both. */
  private List<AmountRange> creditedAsCharged(
      Holding holding, List<Run> runs, List<List<LocalDate>> splits) {
    List<AmountRange> amounts = new ArrayList<>();
    for (List<LocalDate> cuts : splits) {
      List<AmountRange> sum = NOTHING;
      for (Run run : runs) {
        LocalDate first = run.days().from();
        LocalDate pricedOn = billedOn(holding, first);
        for (LocalDate cut : cuts) {
          pricedOn = cut.isAfter(pricedOn) && !cut.isAfter(first) ? cut : pricedOn;
        }
        List<LocalDate> within =
            cuts.stream().filter(cut -> cut.isAfter(first) && run.days().contains(cut)).toList();
        sum = plus(sum, split(holding, run, pricedOn, within));
      }
      amounts.addAll(sum);
    }
    return amounts;
  }

  /**
   * A run is priced on its first day. A credit gives back the rate that its month was billed at.
   */
  private List<AmountRange> amounts(
      Holding holding, Run run, List<LocalDate> changes, boolean anyChoice) {
    LocalDate first = run.days().from();
    LocalDate billedOn = billedOn(holding, first);
    if (!anyChoice) {
      return piece(holding, run, run.units() < 0 ? billedOn : first, BigDecimal.ZERO, false);
    }
    List<AmountRange> amounts = new ArrayList<>();
    for (LocalDate pricedOn : new TreeSet<>(List.of(billedOn, first))) {
      for (List<LocalDate> cuts : choices(changes)) {
        amounts.addAll(split(holding, run, pricedOn, cuts));
      }
    }
    return amounts;
  }

  /** The day on which a day's month was priced. */
  private LocalDate billedOn(Holding holding, LocalDate day) {
    LocalDate monthStart = entry.monthOf(day).from();
    return monthStart.isBefore(day) && holding.service().hasBegunBy(monthStart) ? monthStart : day;
  }

  /** Every choice among some days, with each in order. */
  private static List<List<LocalDate>> choices(List<LocalDate> days) {
    List<List<LocalDate>> choices = new ArrayList<>(List.of(List.of()));
    for (LocalDate day : days) {
      for (List<LocalDate> earlier : List.copyOf(choices)) {
        choices.add(Stream.concat(earlier.stream(), Stream.of(day)).toList());
      }
    }
    return choices;
  }

  /**
   * Each stretch at its own rate, or the whole run at the first and each change added to the end.
   */
  private List<AmountRange> split(
      Holding holding, Run run, LocalDate pricedOn, List<LocalDate> cuts) {
    List<AmountRange> byChange = piece(holding, run, pricedOn, BigDecimal.ZERO, true);
    if (cuts.isEmpty()) {
      return byChange;
    }
    List<AmountRange> byStretch = NOTHING;
    LocalDate previous = pricedOn;
    for (BillingPeriod days : run.days().cutAt(cuts)) {
      LocalDate day = cuts.contains(days.from()) ? days.from() : pricedOn;
      Run stretch = new Run(days, run.units());
      byStretch = plus(byStretch, piece(holding, stretch, day, BigDecimal.ZERO, true));
      if (!day.equals(previous)) {
        Run rest = new Run(new BillingPeriod(day, run.days().thru()), run.units());
        byChange =
            plus(byChange, piece(holding, rest, day, holding.price(entry, previous).rate(), true));
      }
      previous = day;
    }
    return Stream.concat(byChange.stream(), byStretch.stream()).toList();
  }

  /** A run at one day's rate, less any rate already paid, under each discount that may apply. */
  private List<AmountRange> piece(
      Holding holding, Run run, LocalDate pricedOn, BigDecimal paid, boolean anyChoice) {
    UnitPrice price = holding.price(entry, pricedOn);
    BigDecimal rate = price.rate().subtract(paid);
    List<BigDecimal> percents = new ArrayList<>(1);
    for (Volume volume : sizes.of(entry, run.days())) {
      percents.add(price.discountAt().apply(volume).percent());
    }
    boolean discountRow = anyChoice && hasDiscountRow;
    if (anyChoice
        && entry.role().discount() != null
        && !sizes.isKnown(entry.monthOf(run.days().from()))
        && (discountRow
            || run.units() < 0
            || percents.stream().anyMatch(percent -> percent.signum() != 0))) {
      percents.addAll(price.tiers());
    }
    List<AmountRange> amounts = new ArrayList<>();
    for (BigDecimal percent : percents) {
      if (entry.isProrated(run.days())) {
        amounts.add(
            Proration.shareOfMonth(run.days(), entry.monthOf(run.days().from()))
                .times(
                    DiscountRounding.folded(rate, percent)
                        .multiply(BigDecimal.valueOf(run.units()))));
      } else {
        // A discount on a row of its own was not folded into the rate.
        for (DiscountRounding way :
            anyChoice && !discountRow
                ? List.of(DiscountRounding.values())
                : List.of(DiscountRounding.CREDIT)) {
          amounts.add(AmountRange.of(way.net(run.units(), rate, percent).amount()));
        }
      }
    }
    return amounts;
  }

  /** The days after the first on which a holding's rate is new. */
  private List<LocalDate> rateChanges(Holding holding, BillingPeriod days) {
    List<LocalDate> changes = new ArrayList<>();
    try {
      if (!entry.isMonthly() || isPlainMonth(holding)) {
        return changes;
      }
      for (BillingPeriod contract : days.cutAt(holding.service().changes())) {
        LocalDate from =
            contract.from().equals(days.from()) ? contract.from() : contract.from().minusDays(1);
        for (LocalDate day = from;
            changes.size() < MOST_CHANGES && !sameRate(holding, day, contract.thru());
            day = day.plusDays(1)) {
          if (!sameRate(holding, day, day.plusDays(1))) {
            changes.add(day.plusDays(1));
          }
        }
      }
    } catch (RateNotOnFile laterInTheMonth) {
      // The month is priced on its first day, which is on file.
    }
    return changes;
  }

  /** Full months at the first day's rate are no split, though a missing discount may equal one. */
  private boolean isPlainMonth(Holding holding) {
    return whole
        && !due.counted()
            .has(row -> row.isCharge() && !row.isAt(holding.price(entry, row.days().from())));
  }

  private boolean sameRate(Holding holding, LocalDate one, LocalDate other) {
    return holding.price(entry, one).rate().compareTo(holding.price(entry, other).rate()) == 0;
  }

  private static List<AmountRange> plus(List<AmountRange> ones, List<AmountRange> others) {
    if (ones.size() == 1 && others.size() == 1) {
      return List.of(ones.get(0).plus(others.get(0)));
    }
    List<AmountRange> sums =
        ones.stream().flatMap(one -> others.stream().map(one::plus)).distinct().toList();
    return sums.size() <= MOST_RANGES
        ? sums
        : List.of(sums.stream().reduce(AmountRange::spanning).orElseThrow());
  }
}
