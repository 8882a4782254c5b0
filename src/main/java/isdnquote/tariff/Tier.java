package isdnquote.tariff;

import isdnquote.money.Decimals;
import java.math.BigDecimal;

/** One row of a volume discount table. */
public record Tier(Band count, BigDecimal percent) {
  @Override
  public String toString() {
    return count + ": " + Decimals.percent(percent);
  }
}
