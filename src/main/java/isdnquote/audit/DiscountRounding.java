package isdnquote.audit;

import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import java.math.BigDecimal;

/** Where a discount may be rounded. The tariff does not say, so a bill may use any of these. */
enum DiscountRounding {
  /** The credit is rounded by itself, as in a quote. */
  CREDIT,
  /** The discount is folded into the rate, and the amount is rounded. */
  AMOUNT,
  /** The discount is folded into the rate, and that rate is rounded. */
  UNIT_RATE;

  Money net(long quantity, BigDecimal rate, BigDecimal percent) {
    Money gross = Money.of(quantity, rate);
    if (percent.signum() == 0) {
      return gross;
    }
    BigDecimal folded = rate.subtract(Decimals.percentOf(rate, percent));
    return switch (this) {
      case CREDIT -> gross.minus(Discount.credit(gross, percent));
      case AMOUNT -> Money.of(quantity, folded);
      case UNIT_RATE -> new Money(folded).times(quantity);
    };
  }
}
