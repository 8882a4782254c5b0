package isdnquote.audit.timeline;

import isdnquote.audit.due.AmountRange;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;

/**
 * A posting and the units that it is for.
 *
 * @param units negative for units taken out; 0 for a row that only moves money
 * @param share of a month
 */
public record CountedRow(Posting posting, long units, AmountRange share) {
  public DailyCount count() {
    return DailyCount.of(posting.days(), units);
  }

  public BillingPeriod days() {
    return posting.days();
  }

  public Money amount() {
    return posting.amount();
  }

  public boolean isWhole() {
    return posting.isWhole();
  }

  /** Whether it charges for units. */
  public boolean isCharge() {
    return units > 0;
  }

  boolean isPartCharge() {
    return isCharge() && !isWhole();
  }

  /** Whether it credits units that were taken out. */
  public boolean isRemoval() {
    return units < 0;
  }

  public boolean isRepeat() {
    return effect() == Posting.Effect.REPEAT;
  }

  public boolean isDiscount() {
    return effect() == Posting.Effect.DISCOUNT;
  }

  public Posting.Effect effect() {
    return posting.effect();
  }

  /** Whether it is a credit that leaves the count alone, and so repays whatever was wrong. */
  public boolean isRefund() {
    return units == 0 && posting.isCredit();
  }

  CountedRow times(long other) {
    return new CountedRow(posting, other, share);
  }

  /** The amount that its own quantity and rate come to. */
  public Money stated() {
    BigDecimal rate = posting.rate();
    return rate == null || !posting.isWhole()
        ? posting.amount().abs()
        : Money.of(Math.abs(units), rate.abs());
  }

  /** Its rate, or failing that about what it charges for a unit's month. */
  public BigDecimal unitRate() {
    BigDecimal rate = posting.rate();
    BigDecimal months =
        share.low().add(share.high()).multiply(BigDecimal.valueOf(Math.max(1, Math.abs(units))));
    return rate != null
        ? rate.abs()
        : stated()
            .times(2)
            .amount()
            .divide(months.max(BigDecimal.valueOf(1, 2)), 2, RoundingMode.HALF_UP);
  }

  public boolean isAt(UnitPrice price) {
    return isAt(price.rate(), price.tiers());
  }

  /** Whether it is for its units at this monthly rate, less one of the percentages. */
  public boolean isAt(BigDecimal rate, Collection<BigDecimal> percents) {
    Money amount = stated();
    long count = Math.abs(units);
    boolean whole = isWhole();
    for (BigDecimal percent : percents) {
      if (whole
          ? DiscountRounding.anyGives(amount, count, rate.abs(), percent)
          : share
              .times(Discount.net(rate.abs(), percent).multiply(BigDecimal.valueOf(count)))
              .nearest(amount, count)
              .equals(amount)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it adds or removes units, and does not say again what another row says. */
  boolean stands() {
    return units != 0 && !isRepeat();
  }
}
