package isdnquote.money;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Dollars to the cent. Whatever is finer is rounded half up, once, on construction. */
public record Money(BigDecimal amount) implements Comparable<Money> {
  public static final Money ZERO = new Money(BigDecimal.ZERO);

  public Money {
    amount = amount.setScale(2, RoundingMode.HALF_UP);
  }

  public static Money of(long quantity, BigDecimal rate) {
    return new Money(rate.multiply(BigDecimal.valueOf(quantity)));
  }

  public static <T> Money sum(Collection<T> items, Function<T, Money> amount) {
    BigDecimal sum = ZERO.amount;
    for (T item : items) {
      sum = sum.add(amount.apply(item).amount);
    }
    return new Money(sum);
  }

  public Money min(Money other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Money plus(Money other) {
    return new Money(amount.add(other.amount));
  }

  public Money minus(Money other) {
    return new Money(amount.subtract(other.amount));
  }

  public Money times(long count) {
    return of(count, amount);
  }

  public Money negate() {
    return new Money(amount.negate());
  }

  public Money abs() {
    return new Money(amount.abs());
  }

  public Money percent(BigDecimal percent) {
    return new Money(Decimals.percentOf(amount, percent));
  }

  public int signum() {
    return amount.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  /** The amount for a sentence: "$1,283.00". */
  public String dollars() {
    return Decimals.dollars(amount);
  }

  // A record's own equals takes a tenth of a quote's time to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Money money && amount.equals(money.amount);
  }

  @Override
  public int hashCode() {
    return amount.hashCode();
  }

  @Override
  public int compareTo(Money other) {
    return amount.compareTo(other.amount);
  }

  @Override
  public String toString() {
    // With two decimals this never uses an exponent.
    return amount.toString();
  }
}
