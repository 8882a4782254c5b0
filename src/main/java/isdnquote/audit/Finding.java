package isdnquote.audit;

import isdnquote.core.Citation;
import isdnquote.core.Spelling;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.List;

/**
 * One thing wrong with one USOC of a bill. Where a USOC has several, each one's expected amount is
 * the billed amount of the one before, so that their differences add up to the USOC's.
 *
 * @param rows the bill's rows that are concerned
 */
public record Finding(
    Flaw flaw,
    String usoc,
    Line.Kind kind,
    Money billed,
    Money expected,
    String message,
    Citation citation,
    List<Integer> rows) {
  /** The kinds of finding. Their codes are part of the public interface. */
  public enum Flaw {
    WRONG_RATE,
    MISSING_DISCOUNT,
    BAD_ARITHMETIC,
    WRONG_QUANTITY,
    DUPLICATE,
    NOT_ORDERED,
    NOT_BILLED
  }

  public String code() {
    return Spelling.code(flaw);
  }

  /** Positive when overbilled. */
  public Money difference() {
    return billed.minus(expected);
  }
}
