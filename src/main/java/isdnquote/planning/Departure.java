package isdnquote.planning;

import isdnquote.money.Money;
import isdnquote.order.Replacement;
import java.time.LocalDate;

/**
 * Leaving ISDN for a replacement on one day.
 *
 * @param on the first day without ISDN
 * @param monthsBefore the months of the horizon that begin before it, which are all paid for
 */
public record Departure(
    LocalDate on, int monthsBefore, Money termination, Replacement replacement) {
  /** What is paid once, on that day. */
  public Money oneTime() {
    return termination.plus(replacement.setup());
  }

  /** What the replacement costs in the rest of a horizon. */
  public Money replacementOver(int months) {
    return replacement.monthly().times(months - monthsBefore);
  }
}
