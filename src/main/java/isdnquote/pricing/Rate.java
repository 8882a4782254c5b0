package isdnquote.pricing;

import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import java.math.BigDecimal;
import java.util.function.Supplier;

/**
 * The unit rate that applies, and the figure it comes from.
 *
 * @param fixedByContract whether a later filing leaves it alone
 */
public record Rate(
    Element element,
    Cell cell,
    BigDecimal value,
    String basis,
    boolean fixedByContract,
    Supplier<String> why) {
  public boolean inferred() {
    return cell.doubt() != null;
  }
}
