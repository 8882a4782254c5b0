package isdnquote.contract;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;

/** The number of months that a schedule or comparison looks ahead. */
public final class Horizon {
  public static final int LONGEST = 1200;
  public static final int USUAL = 36;

  private Horizon() {}

  public static int check(int months, Place place) {
    if (months < 1 || months > LONGEST) {
      throw new Refusal(
          Fault.USAGE, months + " is out of range; use 1 to " + LONGEST + " months", place);
    }
    return months;
  }
}
