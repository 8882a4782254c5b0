package isdnquote.planning;

import isdnquote.core.Words;
import isdnquote.order.Agreement;
import org.jspecify.annotations.Nullable;

/**
 * One thing the customer could do.
 *
 * @param term the length of the term or extension; 0 for month-to-month
 */
public record Plan(Move choice, int term) {
  /** What is done about the contract. */
  public enum Move {
    NEW,
    STAY,
    RENEW,
    EXTEND
  }

  public String title() {
    return switch (choice) {
      case NEW -> Words.capitalized(Agreement.title(term));
      case STAY -> "Stay as it is";
      case RENEW -> "Renew for " + Agreement.title(term);
      case EXTEND -> "Extend by " + Agreement.title(term);
    };
  }

  public String title(@Nullable Departure departure) {
    return departure == null
        ? title()
        : choice == Move.STAY
            ? "Leave on " + departure.on()
            : title() + ", then leave on " + departure.on();
  }
}
