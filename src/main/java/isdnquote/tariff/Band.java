package isdnquote.tariff;

import org.jspecify.annotations.Nullable;

/** A range of months or of counts, both ends included. */
public record Band(int from, int to) {
  public static final int OPEN = Integer.MAX_VALUE;

  /** Reads "12-23" or "16+"; null for anything else. */
  public static @Nullable Band parse(String text) {
    int dash = text.indexOf('-');
    try {
      Band band =
          text.endsWith("+")
              ? new Band(Integer.parseInt(text.substring(0, text.length() - 1)), OPEN)
              : dash > 0
                  ? new Band(
                      Integer.parseInt(text.substring(0, dash)),
                      Integer.parseInt(text.substring(dash + 1)))
                  : null;
      return band != null && band.from >= 0 && band.from <= band.to ? band : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  public boolean contains(long value) {
    return value >= from && (to == OPEN || value <= to);
  }

  public boolean overlaps(Band other) {
    return from <= other.to && other.from <= to;
  }

  @Override
  public String toString() {
    return to == OPEN ? from + "+" : from + "-" + to;
  }
}
