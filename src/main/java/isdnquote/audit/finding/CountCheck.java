package isdnquote.audit.finding;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.due.CountedEntry;
import isdnquote.audit.due.CountedRow;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.due.Due;
import isdnquote.audit.due.Proration;
import isdnquote.audit.due.UnitPrice;
import isdnquote.audit.finding.Diagnosis.Part;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the causes that lie in an entry's count, and what each is worth. */
final class CountCheck {
  private final Difference difference;
  private final Due due;
  private final CountedEntry counted;
  private final LedgerEntry entry;
  private final PriceCheck price;
  private final Ledger ledger;

  CountCheck(Difference difference, PriceCheck price, Ledger ledger) {
    this.difference = difference;
    this.due = difference.due();
    this.counted = due.counted();
    this.entry = due.entry();
    this.price = price;
    this.ledger = ledger;
  }

  /** The last of them takes what rounding and proration leave over. */
  List<Part> parts() {
    if (entry.postings().isEmpty()) {
      return List.of(
          new Part(
              new Cause.NotBilled(due.units().on(entry.days().from())),
              difference.amount(),
              null,
              null));
    }
    IdentityHashMap<CountedRow, CountedRow> originals = ExcessUnits.originals(counted);
    ExcessUnits excess = ExcessUnits.of(due, this::isSettled, originals::containsKey);
    List<Part> parts = new ArrayList<>();
    if (!excess.repeated().isNone()) {
      parts.add(duplicate(excess.repeated(), originals));
    }
    LocalDate gone = counted.disconnected();
    if (gone != null && !excess.late().isNone()) {
      Predicate<CountedRow> late = row -> ExcessUnits.isLate(row, gone, entry, this::isSettled);
      CountedRow row = first(late);
      BillingPeriod days = excess.late().span();
      parts.add(
          new Part(
              new Cause.AfterDisconnect(
                  excess.late().on(days.from()), counted.billedRate(row), gone),
              valueOf(excess.late(), late),
              row,
              days));
    }
    if (!excess.other().isNone()
        || (parts.isEmpty() && excess.uncredited().isNone() && due.holdings().isEmpty())) {
      parts.add(wrongCount(excess.other()));
    }
    LocalDate cut = due.cutShort();
    boolean shortCredit =
        parts.isEmpty() && !price.isWrong() && !counted.count(CountedRow::isRemoval).isNone();
    if (cut != null && (!excess.uncredited().isNone() || shortCredit)) {
      parts.add(missingCredit(cut, excess.uncredited()));
    }
    return parts;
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

  private Part duplicate(DailyCount units, IdentityHashMap<CountedRow, CountedRow> originals) {
    Predicate<CountedRow> repeats = originals::containsKey;
    CountedRow row = first(repeats);
    Posting original = requireNonNull(originals.get(row)).posting();
    LocalDate firstBill =
        original.bill().equals(row.posting().bill()) ? null : original.bill().date();
    return new Part(
        new Cause.Duplicate(
            units.on(units.span().from()),
            counted.billedRate(row),
            firstBill,
            original.row().reference().invoice()),
        valueOf(units, repeats),
        row,
        units.span());
  }

  private Part wrongCount(DailyCount units) {
    LocalDate day = units.isNone() ? entry.days().from() : units.span().from();
    CountedRow row = first(each -> each.isCharge() && each.days().contains(day));
    long billed = counted.net().on(day);
    Money value = valueOf(units.positive(), CountedRow::isCharge);
    for (DailyCount.Run run : units.runs()) {
      value = run.units() > 0 || due.holdings().isEmpty() ? value : value.plus(valueLacking(run));
    }
    Cause cause =
        due.holdings().isEmpty()
            ? new Cause.NotOrdered(billed, counted.billedRate(row))
            : new Cause.WrongQuantity(
                due.units().on(day) + units.on(day),
                row.isCharge() ? counted.billedRate(row) : null,
                due.units().on(day),
                due.basis().why());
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
    return new Money(
        Proration.share(run.days(), entry)
            .low()
            .multiply(rate)
            .multiply(BigDecimal.valueOf(run.units())));
  }

  private Part missingCredit(LocalDate cut, DailyCount units) {
    // In a month that is split where its rate changes, the rate is that of the first unused day.
    Predicate<CountedRow> chargesThatDay = each -> each.isCharge() && each.days().contains(cut);
    CountedRow row = first(counted.has(chargesThatDay) ? chargesThatDay : CountedRow::isCharge);
    BillingPeriod unused = new BillingPeriod(cut, entry.monthOf(cut).thru());

    boolean late =
        row.isCharge()
            && row.posting().isBilledInAdvance()
            && ledger.calendar().hasBillsThatCredit(row.posting().bill(), cut)
            && !ledger.mayHaveUnplacedCredit(entry, cut);
    long quantity =
        units.on(unused.thru()) - counted.count(CountedRow::isRemoval).on(unused.thru());
    Cause cause =
        new Cause.MissingCredit(
            Math.max(quantity, units.on(cut)),
            counted.billedRate(row),
            unused,
            cut.equals(counted.disconnected()),
            late);
    return new Part(cause, valueOf(units, CountedRow::isCharge), row, unused);
  }

  /** Units too many are worth what the rows charge for them, less their share of the discount. */
  private Money valueOf(DailyCount units, Predicate<CountedRow> rows) {
    BigDecimal billedMonths =
        months(DailyCount.NONE, counted.rows().stream().filter(rows).toList());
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
                .multiply(months(units, List.of()))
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

  /** Unit-months, at the least share that any convention gives. */
  private BigDecimal months(DailyCount units, List<CountedRow> rows) {
    return Stream.concat(
            units.runs().stream(), rows.stream().flatMap(row -> row.count().runs().stream()))
        .map(
            run ->
                Proration.share(run.days(), entry).low().multiply(BigDecimal.valueOf(run.units())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
