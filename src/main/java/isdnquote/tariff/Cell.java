package isdnquote.tariff;

import isdnquote.core.Citation;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a rate table. A dash in the tariff is a rate of zero.
 *
 * @param rate null when the figure is illegible
 * @param doubt why the figure is inferred or illegible; null when it is printed
 */
public record Cell(
    Column column, @Nullable BigDecimal rate, @Nullable String doubt, Citation citation) {
  /** How well the scan supports a figure. */
  public enum Grade {
    PRINTED,
    INFERRED,
    ILLEGIBLE
  }

  public Grade grade() {
    return rate == null ? Grade.ILLEGIBLE : doubt == null ? Grade.PRINTED : Grade.INFERRED;
  }
}
