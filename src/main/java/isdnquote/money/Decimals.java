package isdnquote.money;

import isdnquote.core.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Unit rates and percentages. Unlike {@link Money} they keep every digit. */
public final class Decimals {
  private Decimals() {}

  public static BigDecimal percentOf(BigDecimal value, BigDecimal percent) {
    return value.multiply(percent).movePointLeft(2);
  }

  /** The change from one rate to another, in percent to two places; null from a rate of zero. */
  public static @Nullable BigDecimal percentChange(BigDecimal from, BigDecimal to) {
    return from.signum() == 0
        ? null
        : to.subtract(from).movePointRight(2).divide(from, 2, RoundingMode.HALF_UP);
  }

  /** Two decimals, or more where the rate has them. */
  public static String plain(BigDecimal rate) {
    BigDecimal shortest = rate.scale() == 2 ? rate : rate.stripTrailingZeros();
    return (shortest.scale() < 2 ? shortest.setScale(2) : shortest).toPlainString();
  }

  public static String dollars(BigDecimal rate) {
    return (rate.signum() < 0 ? "-$" : "$") + Words.grouped(plain(rate.abs()));
  }

  public static String percent(BigDecimal percent) {
    return (percent.scale() == 0 ? percent : percent.stripTrailingZeros()).toPlainString() + "%";
  }
}
