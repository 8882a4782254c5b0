package isdnquote.audit;

import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that the tariff prices at one rate.
 *
 * @param discounts the credits that may be right, the likeliest first; one of 0% stands for none
 * @param doubt why the rate may be wrong; null if it is sound
 */
record ExpectedCharge(
    long quantity, Line.Price price, List<Discount> discounts, @Nullable Notice doubt) {
  BigDecimal rate() {
    return price.rate();
  }

  /** The discount under one reading of the account's size, counted from 0. */
  Discount discount(int reading) {
    return discounts.get(Math.min(reading, discounts.size() - 1));
  }

  Money gross() {
    return Money.of(quantity, rate());
  }

  Money net(int reading, DiscountRounding rounding) {
    return rounding.net(quantity, rate(), discount(reading).percent());
  }

  ExpectedCharge times(long other) {
    return new ExpectedCharge(other, price, discounts, doubt);
  }
}
