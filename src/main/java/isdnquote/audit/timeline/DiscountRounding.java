package isdnquote.audit.timeline;

import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import java.math.BigDecimal;
import java.util.Arrays;

/** Where a discount may be rounded. The tariff does not say, so a bill may use any of these. */
public enum DiscountRounding {
  /** The credit is rounded by itself, as in a quote. */
  CREDIT,
  /** The discount is folded into the rate, and the amount is rounded. */
  AMOUNT,
  /** The discount is folded into the rate, and that rate is rounded. */
  UNIT_RATE;

  public static boolean anyGives(Money amount, long quantity, BigDecimal rate, BigDecimal percent) {
    if (percent.signum() == 0) {
      return Money.of(quantity, rate).equals(amount);
    }
    // No rounding adds a cent a unit, so most rates are ruled out without trying each way.
    BigDecimal gap = amount.minus(AMOUNT.net(quantity, rate, percent)).abs().amount();
    return gap.compareTo(BigDecimal.valueOf(Math.abs(quantity) + 1, 2)) <= 0
        && Arrays.stream(values()).anyMatch(way -> way.net(quantity, rate, percent).equals(amount));
  }

  Money net(long quantity, BigDecimal rate, BigDecimal percent) {
    Money gross = Money.of(quantity, rate);
    if (percent.signum() == 0 && this != UNIT_RATE) {
      return gross;
    }
    return switch (this) {
      case CREDIT -> gross.minus(Discount.credit(gross, percent));
      case AMOUNT -> Money.of(quantity, Discount.net(rate, percent));
      case UNIT_RATE -> new Money(Discount.net(rate, percent)).times(quantity);
    };
  }
}
