package isdnquote.audit.finding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.due.CountedEntry;
import isdnquote.audit.due.CountedRow;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.due.Due;
import isdnquote.audit.due.Proration;
import isdnquote.audit.due.UnitPrice;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits one entry's difference among its causes. With 25 channels billed at $60 where 23 at $55
 * are due, the two extra are $120 of wrong quantity, and the $115 that remains is the wrong rate.
 * The parts always add up to the difference, and all have its sign.
 */
final class Diagnosis {
  /** A cause, its part of the difference, and the row and days that show it. */
  private record Part(
      Cause cause, Money amount, @Nullable CountedRow row, @Nullable BillingPeriod days) {
    Part of(Money other) {
      return new Part(cause, other, row, days);
    }
  }

  private final Difference difference;
  private final Due due;
  private final CountedEntry counted;
  private final LedgerEntry entry;
  private final PriceCheck price;
  private final Ledger ledger;
  private final Map<BillId, Bill> bills;

  Diagnosis(Difference difference, PriceCheck price, Ledger ledger, Map<BillId, Bill> bills) {
    this.difference = difference;
    this.due = difference.due();
    this.counted = due.counted();
    this.entry = due.entry();
    this.price = price;
    this.ledger = ledger;
    this.bills = bills;
  }

  List<Finding> findings(Money whole) {
    if (whole.isZero()) {
      return List.of();
    }
    List<Part> parts = new ArrayList<>(counts());
    List<Part> arithmetic =
        counted.charges().stream()
            .filter(price::isMiscalculated)
            .map(
                row ->
                    new Part(
                        new Cause.BadArithmetic(
                            row.units(), row.unitRate(), row.posting().amount().abs()),
                        row.posting()
                            .amount()
                            .minus(
                                row.posting().amount().signum() < 0
                                    ? row.stated().negate()
                                    : row.stated()),
                        row,
                        null))
            .toList();
    Money rest =
        whole.minus(Money.sum(parts, Part::amount)).minus(Money.sum(arithmetic, Part::amount));
    if (!parts.isEmpty() && !price.isWrong()) {
      Part last = parts.remove(parts.size() - 1);
      parts.add(last.of(last.amount.plus(rest)));
    } else if (!rest.isZero()) {
      parts.add(0, new Part(price.cause(rest), rest, null, null));
    }
    parts.addAll(arithmetic);
    return describe(netted(parts, whole));
  }

  /** A part that goes against the difference is no finding of its own. It shrinks the others. */
  private static List<Part> netted(List<Part> parts, Money whole) {
    Money against =
        Money.sum(
            parts, part -> part.amount.signum() == whole.signum() ? Money.ZERO : part.amount.abs());
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      Money absorbed =
          part.amount.signum() == whole.signum() ? against.min(part.amount.abs()) : Money.ZERO;
      against = against.minus(absorbed);
      Money left = part.amount.minus(whole.signum() < 0 ? absorbed.negate() : absorbed);
      if (left.signum() == whole.signum()) {
        kept.add(part.of(left));
      }
    }
    return kept;
  }

  /** The causes that lie in the count. The last takes what rounding and proration leave over. */
  private List<Part> counts() {
    if (entry.postings().isEmpty()) {
      return List.of(
          new Part(
              new Cause.NotBilled(due.units().on(entry.days().from())),
              difference.amount(),
              null,
              null));
    }
    ExcessUnits excess = ExcessUnits.of(due, this::isSettled);
    List<Part> parts = new ArrayList<>();
    if (!excess.repeated().isNone()) {
      parts.add(duplicate(excess.repeated()));
    }
    LocalDate gone = counted.disconnected();
    if (gone != null && !excess.late().isNone()) {
      Predicate<CountedRow> late = row -> ExcessUnits.isLate(row, gone, entry, this::isSettled);
      CountedRow row = first(late);
      BillingPeriod days = excess.late().span();
      parts.add(
          new Part(
              new Cause.AfterDisconnect(excess.late().on(days.from()), row.unitRate(), gone),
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
        parts.isEmpty() && !price.isWrong() && !counted.count(row -> row.units() < 0).isNone();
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
        && (!row.posting().isWhole() || ledger.calendar().hasBillFor(row.posting().days()));
  }

  private CountedRow first(Predicate<CountedRow> test) {
    return counted.rows().stream().filter(test).findFirst().orElse(counted.rows().get(0));
  }

  private Part duplicate(DailyCount units) {
    Predicate<CountedRow> repeats = row -> ExcessUnits.original(row, counted) != null;
    CountedRow row = first(repeats);
    Posting original = requireNonNull(ExcessUnits.original(row, counted)).posting();
    LocalDate firstBill =
        original.bill().equals(row.posting().bill()) ? null : original.bill().date();
    return new Part(
        new Cause.Duplicate(
            units.on(units.span().from()),
            row.unitRate(),
            firstBill,
            original.row().reference().invoice()),
        valueOf(units, repeats),
        row,
        units.span());
  }

  private Part wrongCount(DailyCount units) {
    LocalDate day = units.isNone() ? entry.days().from() : units.span().from();
    CountedRow row = first(each -> each.units() > 0 && each.posting().days().contains(day));
    long billed = counted.count(each -> true).on(day);
    Money value = valueOf(units.positive(), each -> each.units() > 0);
    for (DailyCount.Run run : units.runs()) {
      value = run.units() > 0 || due.holdings().isEmpty() ? value : value.plus(valueLacking(run));
    }
    Cause cause =
        due.holdings().isEmpty()
            ? new Cause.NotOrdered(billed, row.unitRate())
            : new Cause.WrongQuantity(
                due.units().on(day) + units.on(day),
                row.units() > 0 ? row.unitRate() : null,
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
    CountedRow row = first(each -> each.units() > 0);
    BillingPeriod unused = new BillingPeriod(cut, entry.monthOf(cut).thru());
    BillingPeriod laterBills = new BillingPeriod(cut, LocalDate.MAX);
    boolean late =
        row.units() > 0
            && row.posting().isBilledInAdvance()
            && ledger.calendar().hasBillsThatCredit(row.posting().bill(), cut)
            && !ledger.mayHaveUnplaced(entry, -1, laterBills);
    long quantity =
        units.on(unused.thru()) - counted.count(each -> each.units() < 0).on(unused.thru());
    Cause cause =
        new Cause.MissingCredit(
            Math.max(quantity, units.on(cut)),
            row.unitRate(),
            unused,
            cut.equals(counted.disconnected()),
            late);
    return new Part(cause, valueOf(units, each -> each.units() > 0), row, unused);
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
            .filter(
                row -> row.sort() == Posting.Sort.DISCOUNT && row.posting().amount().signum() < 0)
            .toList();
    Money charged = counted.amount(row -> row.units() > 0);
    // With fewer discounts than charges, a whole row too many is one that had none.
    if (charged.isZero()
        || (wholeRows
            && !gross.equals(charged)
            && discounts.size() < counted.charges().size()
            && difference.sharedDiscount().isZero())) {
      return new Money(value);
    }
    Money net =
        charged
            .plus(Money.sum(discounts, row -> row.posting().amount()))
            .minus(difference.sharedDiscount());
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

  /**
   * Days that should not be billed at all stand apart, against nothing or the credit due. For the
   * other causes, each one's expected amount is the billed amount of the one before.
   */
  private List<Finding> describe(List<Part> parts) {
    List<Finding> findings = new ArrayList<>();
    Money explained = difference.expected();
    for (Part part : parts) {
      Money expected = explained;
      if (part.cause instanceof Cause.MissingCredit) {
        expected =
            counted
                .amount(
                    row ->
                        row.units() < 0
                            || (row.sort() == Posting.Sort.DISCOUNT
                                && row.posting().amount().signum() > 0))
                .minus(part.amount);
      } else if (part.cause instanceof Cause.Duplicate
          || part.cause instanceof Cause.AfterDisconnect) {
        expected = Money.ZERO;
      } else {
        explained = explained.plus(part.amount);
      }
      findings.add(
          new Finding(
              part.cause,
              subject(part),
              expected.plus(part.amount),
              expected,
              Money.ZERO,
              grounds(part.cause)));
    }
    return findings;
  }

  private Finding.Subject subject(Part part) {
    Posting lead =
        part.row != null ? part.row.posting() : entry.postings().isEmpty() ? null : entry.lead();
    BillId billId = lead == null ? entry.bill() : lead.bill();
    Bill bill = requireNonNull(bills.get(billId));
    BillingPeriod billed =
        entry.postings().stream()
            .map(Posting::days)
            .reduce(BillingPeriod::spanning)
            .orElse(entry.days());
    BillingPeriod days = requireNonNullElse(part.days, billed);
    boolean dated =
        lead == null
            ? entry.isMonthly() && bill.givesPeriods()
            : lead.row().period() != null || !days.equals(billed);
    BillRow.Reference reference =
        lead == null
            ? new BillRow.Reference(bill.invoice(), entry.circuit(), "")
            : lead.row().reference();
    List<Place> rows =
        part.cause instanceof Cause.Duplicate && lead != null
            ? List.of(lead.row().place())
            : entry.postings().stream()
                .map(posting -> posting.row().place())
                .distinct()
                .sorted(Comparator.comparingInt(Place::line))
                .toList();
    return new Finding.Subject(
        bill.account(),
        billId,
        reference,
        entry.element(),
        entry.kind(),
        days,
        dated,
        List.copyOf(rows));
  }

  private Finding.Grounds grounds(Cause cause) {
    UnitPrice unit =
        cause instanceof Cause.AfterDisconnect || cause instanceof Cause.Duplicate
            ? null
            : price.price();
    Citation citation = unit == null ? entry.element().citation() : unit.price().citation();
    if (cause instanceof Cause.MissingDiscount missing) {
      citation = missing.discount().citation();
    } else if (cause instanceof Cause.WrongQuantity && due.basis().limit() != null) {
      citation = due.basis().limit();
    }
    boolean ownRate = cause.flaw().restsOnRate() || cause instanceof Cause.NotBilled;
    return new Finding.Grounds(
        citation,
        unit == null ? null : unit.price(),
        unit != null && ownRate ? unit.doubt() : null);
  }
}
