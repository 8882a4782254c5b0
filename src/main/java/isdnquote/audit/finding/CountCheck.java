package isdnquote.audit.finding;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.finding.Diagnosis.Part;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.audit.timeline.CountedEntry;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.audit.timeline.InService;
import isdnquote.audit.timeline.UnitPrice;
import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the causes that lie in an entry's count, and what each is worth. */
final class CountCheck {
  private final Difference difference;
  private final InService served;
  private final CountedEntry counted;
  private final LedgerEntry entry;
  private final PriceCheck price;
  private final Ledger ledger;

  /**
   * For each row that repeats one, the first of its circuit with as many units for some of its
   * days.
   */
  private final IdentityHashMap<CountedRow, CountedRow> originals = new IdentityHashMap<>();

  CountCheck(Difference difference, PriceCheck price, Ledger ledger) {
    this.difference = difference;
    this.served = difference.served();
    this.counted = served.counted();
    this.entry = served.entry();
    this.price = price;
    this.ledger = ledger;
    if (!entry.circuitKey().isEmpty()) {
      Groups.of(counted.charges(), CountedRow::units).forEach(this::findOriginals);
    }
  }

  private void findOriginals(List<CountedRow> alike) {
    Map<BillingPeriod, CountedRow> seen = new LinkedHashMap<>();
    for (CountedRow row : alike) {
      seen.values().stream()
          .filter(earlier -> earlier.days().overlaps(row.days()))
          .findFirst()
          .ifPresent(earlier -> originals.put(row, earlier));
      seen.putIfAbsent(row.days(), row);
    }
  }

  /**
   * Sorts the units beyond those in service by why they are there. The last part takes what
   * rounding and proration leave over.
   */
  List<Part> parts() {
    if (entry.postings().isEmpty()) {
      Cause cause = new Cause.NotBilled(served.units().on(entry.days().from()));
      return List.of(new Part(cause, difference.amount(), null, null));
    }
    LocalDate gone = counted.disconnected();
    LocalDate cut = served.cutShort();
    DailyCount excess = counted.net().minus(served.units());
    DailyCount late =
        gone == null || !entry.isMonthly()
            ? DailyCount.NONE
            : excess.min(counted.count(row -> isLate(row, gone)).from(gone)).positive();
    DailyCount repeated = excess.minus(late).min(counted.count(originals::containsKey)).positive();
    DailyCount rest = excess.minus(late).minus(repeated);
    DailyCount uncredited = cut == null ? DailyCount.NONE : uncredited(rest, cut);
    DailyCount other = rest.minus(uncredited);

    List<Part> parts = new ArrayList<>();
    if (!repeated.isNone()) {
      parts.add(duplicate(repeated));
    }
    if (gone != null && !late.isNone()) {
      parts.add(afterDisconnect(late, gone));
    }
    if (!other.isNone()
        || (parts.isEmpty() && uncredited.isNone() && served.holdings().isEmpty())) {
      parts.add(wrongCount(other));
    }
    boolean shortCredit =
        parts.isEmpty() && !price.isWrong() && !counted.count(CountedRow::isRemoval).isNone();
    if (cut != null && (!uncredited.isNone() || shortCredit)) {
      parts.add(missingCredit(cut, uncredited));
    }
    return parts;
  }

  /** Whether it charges for days after a disconnection, when that had already happened. */
  private boolean isLate(CountedRow row, LocalDate gone) {
    BillingPeriod days = row.days();
    boolean billedBefore =
        !isSettled(row)
            && (days.from().isBefore(gone) || row.posting().bill().date().isBefore(gone));
    BillingPeriod month = entry.monthOf(gone);
    boolean cutShort =
        month.contains(gone) && month.from().isBefore(gone) && !days.thru().isAfter(month.thru());
    return row.isCharge() && !days.thru().isBefore(gone) && !(billedBefore && cutShort);
  }

  /** The excess that was charged in advance, for days after service ended or shrank. */
  private DailyCount uncredited(DailyCount excess, LocalDate cut) {
    BillingPeriod unused = new BillingPeriod(cut, entry.monthOf(cut).thru());
    DailyCount stillWrong =
        counted.whileConnected(DailyCount.of(unused, Math.max(0, excess.on(cut.minusDays(1)))));
    DailyCount inAdvance = counted.count(row -> row.isCharge() && !isSettled(row));
    return excess.minus(stillWrong).within(unused).min(inAdvance).positive();
  }

  /**
   * A charge made after its days should be right as it is, unless the month's own bill may have the
   * rest.
   */
  private boolean isSettled(CountedRow row) {
    return !row.posting().isBilledInAdvance()
        && (!row.isWhole() || ledger.calendar().hasBillFor(row.days()));
  }

  private CountedRow first(Predicate<CountedRow> test) {
    return counted.rows().stream().filter(test).findFirst().orElse(counted.rows().get(0));
  }

  private Part duplicate(DailyCount units) {
    CountedRow row = first(originals::containsKey);
    Posting original = requireNonNull(originals.get(row)).posting();
    LocalDate firstBill =
        original.bill().equals(row.posting().bill()) ? null : original.bill().date();
    String invoice = original.row().reference().invoice();
    BillingPeriod days = units.span();
    Cause cause =
        new Cause.Duplicate(units.on(days.from()), counted.billedRate(row), firstBill, invoice);
    return new Part(cause, valueOf(units, originals::containsKey), row, days);
  }

  private Part afterDisconnect(DailyCount units, LocalDate gone) {
    Predicate<CountedRow> late = row -> isLate(row, gone);
    CountedRow row = first(late);
    BillingPeriod days = units.span();
    Cause cause = new Cause.AfterDisconnect(units.on(days.from()), counted.billedRate(row), gone);
    return new Part(cause, valueOf(units, late), row, days);
  }

  private Part wrongCount(DailyCount units) {
    LocalDate day = units.isNone() ? entry.days().from() : units.span().from();
    CountedRow row = first(each -> each.isCharge() && each.days().contains(day));
    long billed = counted.net().on(day);
    Money value = valueOf(units.positive(), CountedRow::isCharge);
    for (DailyCount.Run run : units.runs()) {
      value =
          run.units() > 0 || served.holdings().isEmpty() ? value : value.plus(valueLacking(run));
    }
    Cause cause =
        served.holdings().isEmpty()
            ? new Cause.NotOrdered(billed, counted.billedRate(row))
            : new Cause.WrongQuantity(
                served.units().on(day) + units.on(day),
                row.isCharge() ? counted.billedRate(row) : null,
                served.units().on(day),
                served.basis().why());
    return new Part(cause, value, row, units.isNone() ? null : units.span());
  }

  /** Units short are worth what is due for them: at the dearest rate that no row shows, if any. */
  private Money valueLacking(DailyCount.Run run) {
    List<UnitPrice> prices = price.prices(run.days().from());
    BigDecimal rate =
        prices.stream()
            .filter(each -> counted.charges().stream().noneMatch(row -> row.isAt(each)))
            .reduce((first, later) -> later)
            .orElse(prices.get(0))
            .rate();
    return new Money(entry.leastUnitMonths(run).multiply(rate));
  }

  private Part missingCredit(LocalDate cut, DailyCount units) {
    // In a month that is split where its rate changes, the rate is that of the first unused day.
    Predicate<CountedRow> chargesThatDay = each -> each.isCharge() && each.days().contains(cut);
    CountedRow row = first(counted.has(chargesThatDay) ? chargesThatDay : CountedRow::isCharge);
    BillingPeriod unused = new BillingPeriod(cut, entry.monthOf(cut).thru());

    boolean late =
        row.isCharge()
            && row.posting().isBilledInAdvance()
            && ledger.calendar().hasBillsThatCredit(row.posting().bill(), cut);
    long quantity =
        units.on(unused.thru()) - counted.count(CountedRow::isRemoval).on(unused.thru());
    boolean ended = cut.equals(counted.disconnected());
    Cause cause =
        new Cause.MissingCredit(
            Math.max(quantity, units.on(cut)), counted.billedRate(row), unused, ended, late);
    return new Part(cause, valueOf(units, CountedRow::isCharge), row, unused);
  }

  /** Units too many are worth what the rows charge for them, less their share of the discount. */
  private Money valueOf(DailyCount units, Predicate<CountedRow> rows) {
    BigDecimal billedMonths =
        unitMonths(counted.rows().stream().filter(rows).map(CountedRow::count));
    if (units.isNone() || billedMonths.signum() == 0) {
      return Money.ZERO;
    }
    Money gross = counted.amount(rows);
    boolean wholeRows = counted.count(rows).equals(units);
    BigDecimal value =
        wholeRows
            ? gross.amount()
            : gross
                .amount()
                .multiply(unitMonths(Stream.of(units)))
                .divide(billedMonths, MathContext.DECIMAL64);
    List<CountedRow> discounts =
        counted.rows().stream()
            .filter(row -> row.isDiscount() && row.amount().signum() < 0)
            .toList();
    Money charged = counted.amount(CountedRow::isCharge);
    // With fewer discounts than charges, a whole row too many is one that had none.
    if (charged.isZero()
        || (wholeRows
            && !gross.equals(charged)
            && discounts.size() < counted.charges().size()
            && difference.sharedDiscount().isZero())) {
      return new Money(value);
    }
    Money net =
        charged.plus(Money.sum(discounts, CountedRow::amount)).minus(difference.sharedDiscount());
    return new Money(value.multiply(net.amount()).divide(charged.amount(), MathContext.DECIMAL64));
  }

  /** Each count is prorated by itself. */
  private BigDecimal unitMonths(Stream<DailyCount> counts) {
    return counts
        .flatMap(count -> count.runs().stream())
        .map(run -> entry.leastUnitMonths(run))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
