package isdnquote.pricing;

import isdnquote.core.Citation;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import java.math.BigDecimal;

/** A percentage taken off a monthly line, and what earned it. */
public record Discount(String name, BigDecimal percent, String earnedBy, Citation citation) {
  /** The credit on an amount, as a positive figure rounded to the cent. */
  public static Money credit(Money amount, BigDecimal percent) {
    return amount.percent(percent);
  }

  /** A rate with a percentage taken off, and not rounded. */
  public static BigDecimal net(BigDecimal rate, BigDecimal percent) {
    return rate.subtract(Decimals.percentOf(rate, percent));
  }
}
