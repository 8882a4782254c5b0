package isdnquote.input.bill;

import isdnquote.money.Money;
import java.util.Iterator;

/**
 * A sum is not a charge: a line with no USOC, whose amount is that of the lines under it, heads
 * them.
 */
public final class HeadingSums {
  /** No line is taken to head more than this many. */
  public static final int MOST_HEADED = 200;

  private HeadingSums() {}

  /**
   * Whether an amount is the sum of the first two or more of those below it. One alone could be
   * another charge of the same price, and so could one beside lines that cost nothing.
   */
  public static boolean heads(Money amount, Iterator<Money> below) {
    Money sum = Money.ZERO;
    int charged = 0;
    for (int i = 0; i < MOST_HEADED && amount.signum() > 0 && below.hasNext(); i++) {
      Money next = below.next();
      sum = sum.plus(next);
      charged += next.isZero() ? 0 : 1;
      if (charged > 1 && sum.equals(amount)) {
        return true;
      }
    }
    return false;
  }
}
