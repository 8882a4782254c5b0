package isdnquote.order;

import java.math.BigDecimal;

/** A monthly unit rate that the customer negotiated in place of the tariff's. */
public record ContractRate(String usoc, BigDecimal rate) {
  @Override
  public String toString() {
    return usoc + "=" + rate.toPlainString();
  }
}
