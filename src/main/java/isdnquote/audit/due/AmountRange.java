package isdnquote.audit.due;

import isdnquote.money.Money;
import java.math.BigDecimal;

/** The least and the most that an amount may be. */
public record AmountRange(BigDecimal low, BigDecimal high) {
  static AmountRange of(BigDecimal exact) {
    return new AmountRange(exact, exact);
  }

  AmountRange plus(AmountRange other) {
    return new AmountRange(low.add(other.low), high.add(other.high));
  }

  public AmountRange times(BigDecimal factor) {
    BigDecimal one = low.multiply(factor);
    BigDecimal other = high.multiply(factor);
    return new AmountRange(one.min(other), one.max(other));
  }

  AmountRange spanning(AmountRange other) {
    return new AmountRange(low.min(other.low), high.max(other.high));
  }

  /** The amount itself if it is within so many cents of the range, and else the nearer end. */
  public Money nearest(Money amount, long cents) {
    // A trace more, since a share of a month is a decimal that has been cut off.
    BigDecimal slack = BigDecimal.valueOf(cents, 2).add(BigDecimal.valueOf(1, 6));
    if (amount.amount().compareTo(low.subtract(slack)) < 0) {
      return new Money(low);
    }
    return amount.amount().compareTo(high.add(slack)) > 0 ? new Money(high) : amount;
  }
}
