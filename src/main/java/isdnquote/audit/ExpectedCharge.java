package isdnquote.audit;

import isdnquote.core.Citation;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that the tariff prices at one rate.
 *
 * @param discount the credit on it, if any
 * @param fixed whether the rate is fixed by contract, and so safe from later filings
 */
record ExpectedCharge(
    long quantity,
    BigDecimal rate,
    String basis,
    boolean fixed,
    Citation citation,
    @Nullable Discount discount) {
  BigDecimal percent() {
    return discount == null ? BigDecimal.ZERO : discount.percent();
  }

  Money net() {
    return roundings(quantity, rate, percent()).get(0);
  }

  ExpectedCharge withQuantity(long other) {
    return new ExpectedCharge(other, rate, basis, fixed, citation, discount);
  }

  /**
   * The net of a discounted line: first as a quote rounds it, then with the discount folded into
   * the amount or the rate.
   */
  static List<Money> roundings(long quantity, BigDecimal rate, BigDecimal percent) {
    Money gross = Money.of(quantity, rate);
    BigDecimal folded = rate.subtract(Decimals.percentOf(rate, percent));
    return List.of(
        gross.minus(gross.percent(percent)),
        Money.of(quantity, folded),
        percent.signum() == 0 ? gross : new Money(folded).times(quantity));
  }
}
