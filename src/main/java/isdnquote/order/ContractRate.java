package isdnquote.order;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A monthly unit rate that the customer negotiated in place of the tariff's. */
public record ContractRate(String usoc, BigDecimal rate) {
  /** The rate that some of these give a USOC; null if none does. */
  static @Nullable BigDecimal among(List<ContractRate> rates, @Nullable String usoc) {
    for (ContractRate each : rates) {
      if (each.usoc.equals(usoc)) {
        return each.rate;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return usoc + "=" + rate.toPlainString();
  }
}
