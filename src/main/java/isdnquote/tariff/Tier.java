package isdnquote.tariff;

import java.math.BigDecimal;
import isdnquote.money.Rates;

/** One row of a volume discount table. */
public record Tier(Band count, BigDecimal percent) {
  @Override public String toString() { return count + ": " + Rates.percent(percent); }
}
