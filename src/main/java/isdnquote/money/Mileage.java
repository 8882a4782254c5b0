package isdnquote.money;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Airline miles between two central offices. A part of a mile counts as a whole one. */
public final class Mileage {
  private Mileage() {}

  public static int roundUp(BigDecimal miles) {
    return miles.setScale(0, RoundingMode.CEILING).intValueExact();
  }

  /** Miles between two points of the V and H grid, rounding up both the tenth and the root. */
  public static int between(long v1, long h1, long v2, long h2) {
    long tenth = ((v1 - v2) * (v1 - v2) + (h1 - h2) * (h1 - h2) + 9) / 10;
    long root = BigInteger.valueOf(tenth).sqrt().longValueExact();
    return Math.toIntExact(root * root == tenth ? root : root + 1);
  }
}
