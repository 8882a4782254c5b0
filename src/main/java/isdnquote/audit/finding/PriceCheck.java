package isdnquote.audit.finding;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.audit.timeline.AccountPricer;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.audit.timeline.DiscountRounding;
import isdnquote.audit.timeline.InService;
import isdnquote.audit.timeline.UnitPrice;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says whether an entry's charges are at the right rate and discount, whatever their count. */
final class PriceCheck {
  private final Difference difference;
  private final InService served;
  private final LedgerEntry entry;
  private final AccountPricer pricer;
  private final List<CountedRow> charges;

  /** The first charge that is at no rate due; null if there is none. */
  private final @Nullable CountedRow wrong;

  PriceCheck(Difference difference, AccountPricer pricer) {
    this.difference = difference;
    this.entry = difference.entry();
    this.pricer = pricer;
    this.served = difference.served();
    // A row for days on which nothing is in service has no right price to be held to.
    DailyCount inService = served.units();
    DailyCount billed = served.counted().net();
    this.charges =
        served.counted().charges().stream()
            .filter(
                row ->
                    !inService.within(row.days()).isNone()
                        && (!row.isRepeat()
                            || inService.on(row.days().from()) >= billed.on(row.days().from())))
            .toList();
    this.wrong = charges.stream().filter(row -> !isAtRateDue(row)).findFirst().orElse(null);
  }

  /** The prices due on a day. An entry that is due nothing has none. */
  List<UnitPrice> prices(LocalDate day) {
    return served.holdings().stream().map(holding -> holding.price(entry, day)).toList();
  }

  private LocalDate firstDay() {
    return charges.isEmpty()
        ? (served.units().isNone() ? entry.days() : served.units().span()).from()
        : charges.get(0).days().from();
  }

  /** The price that stands for the entry; null if its USOC was not ordered. */
  @Nullable UnitPrice price() {
    return prices(pricedOn()).stream().findFirst().orElse(null);
  }

  /** The contract behind that price, which it must have. */
  @Nullable Agreement contract() {
    return served.holdings().get(0).service().agreement(entry, pricedOn());
  }

  private LocalDate pricedOn() {
    return wrong == null ? firstDay() : wrong.days().from();
  }

  private boolean isAtRateDue(CountedRow row) {
    LocalDate from = row.days().from();
    return prices(from).stream().anyMatch(row::isAt)
        || (!row.isWhole()
            && served.units().on(entry.monthOf(from).from()) > 0
            && prices(entry.monthOf(from).from()).stream().anyMatch(row::isAt));
  }

  boolean isWrong() {
    return wrong != null || !hasRightDiscount();
  }

  /** Whether it is charged below the rate, so that a credit at the rate billed leaves it short. */
  boolean isLow() {
    return wrong == null
        ? !hasRightDiscount()
        : wrong.unitRate().compareTo(requireNonNull(price()).rate().abs()) < 0;
  }

  /** Only full months show it: a part month's range is wider than most discounts. */
  private boolean hasRightDiscount() {
    List<CountedRow> full = charges.stream().filter(CountedRow::isWhole).toList();
    if (full.isEmpty()) {
      return true;
    }
    List<Posting> discounts =
        entry.postings().stream()
            .filter(posting -> posting.isDiscount() && posting.isWhole())
            .toList();

    Money given = difference.sharedDiscount().minus(Money.sum(discounts, Posting::amount));
    List<UnitPrice> prices = prices(firstDay());
    long units = full.stream().mapToLong(CountedRow::units).sum();
    LocalDate day = full.get(0).days().from();
    Money slack = new Money(BigDecimal.valueOf(discounts.size(), 2));
    for (Discount discount : discounts(full.get(0))) {

      Money undiscounted = Money.ZERO;
      boolean otherTier = false;
      List<BigDecimal> percents = List.of(BigDecimal.ZERO, discount.percent());
      for (CountedRow row : full) {
        if (prices.stream().noneMatch(price -> isNetOf(row, price.rate(), discount))) {
          undiscounted = undiscounted.plus(row.amount());
        }
        otherTier =
            otherTier || prices.stream().noneMatch(price -> row.isAt(price.rate(), percents));
      }
      Money owed = Discount.credit(undiscounted, discount.percent());
      // With a count that is wrong, the discount may follow the rows, the inventory, or a repeated
      // row too.
      BigDecimal each = owed.amount().divide(BigDecimal.valueOf(units), MathContext.DECIMAL64);
      Stream<Money> right =
          Stream.of(
              owed,
              Money.of(served.units().on(day), each),
              Money.of(served.counted().count(CountedRow::isCharge).on(day), each));
      if (!otherTier && right.anyMatch(amount -> amount.minus(given).abs().compareTo(slack) <= 0)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNetOf(CountedRow row, BigDecimal rate, Discount discount) {
    return DiscountRounding.anyGives(
        row.amount().abs(), row.units(), rate.abs(), discount.percent());
  }

  private List<Discount> discounts(@Nullable CountedRow row) {
    BillingPeriod days = row == null ? BillingPeriod.monthFrom(firstDay()) : row.days();
    return served.holdings().stream()
        .flatMap(holding -> difference.discounts(holding, days).stream())
        .toList();
  }

  List<CountedRow> miscalculated() {
    return charges.stream().filter(this::isMiscalculated).toList();
  }

  /** An amount may differ from quantity times rate by having a discount taken off. */
  private boolean isMiscalculated(CountedRow row) {
    return !row.stated().equals(row.amount().abs())
        && discounts(row).stream().noneMatch(discount -> isNetOf(row, row.unitRate(), discount));
  }

  /**
   * The cause of what no count explains. With every rate right it is the discount, if there can be
   * one.
   */
  Cause cause(Money amount) {
    CountedRow lead = wrong != null ? wrong : charges.stream().findFirst().orElse(null);
    UnitPrice price = requireNonNull(price());
    List<Discount> discounts = discounts(lead);
    boolean prorated = !entry.isWhole();
    Money gross = Money.sum(served.holdings(), this::gross);
    Money implied = gross.minus(difference.expected());
    Discount discount =
        Collections.min(
            discounts,
            Comparator.comparing(
                each -> implied.minus(Discount.credit(gross, each.percent())).abs()));
    long quantity =
        lead == null
            ? Math.abs(served.units().on(firstDay()))
            : served.units().on(lead.days().from());
    boolean corrected = served.counted().has(row -> row.units() == 0 && row.posting().isCharge());
    if (wrong == null
        && lead != null
        && !corrected
        && (!prorated
            || !hasRightDiscount()
            || (discount.percent().signum() != 0 && wouldBeRightWith(discount)))
        && price.tiers().stream().anyMatch(percent -> percent.signum() != 0)) {
      Money owed = prorated ? null : implied;
      return new Cause.MissingDiscount(
          quantity, price.rate().abs(), owed == null ? null : owed.minus(amount), owed, discount);
    }
    BigDecimal billedRate = null;
    String origin = "";
    if (wrong != null
        && (wrong.isWhole() || wrong.posting().rate() != null)
        && wrong.unitRate().compareTo(price.rate().abs()) != 0) {
      billedRate = wrong.unitRate();
      KnownRates known =
          new KnownRates(entry.element(), pricer.worksheet(wrong.days().from()).inForce());
      origin =
          known.origin(wrong, price.price(), discounts.stream().map(Discount::percent).toList());
    }
    List<Line.Price> rates =
        prices(lead == null ? firstDay() : lead.days().from()).stream()
            .map(UnitPrice::price)
            .toList();
    return new Cause.WrongRate(quantity, billedRate, rates, discount, origin, prorated);
  }

  /** What a holding comes to before any discount. */
  private Money gross(InService.Holding holding) {
    Money sum = Money.ZERO;
    for (DailyCount.Run run : holding.units().runs()) {
      BigDecimal rate = holding.price(entry, run.days().from()).rate();
      sum = sum.plus(new Money(entry.leastUnitMonths(run).multiply(rate)));
    }
    return sum;
  }

  private boolean wouldBeRightWith(Discount discount) {
    Money partMonths = served.counted().amount(row -> row.units() != 0 && !row.isWhole());
    Money net = difference.billed().minus(Discount.credit(partMonths, discount.percent()));
    return difference.due().allows(net);
  }
}
