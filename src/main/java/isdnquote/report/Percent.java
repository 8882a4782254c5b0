package isdnquote.report;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A change in percent, as a cell of a table. */
public record Percent(BigDecimal value) {
  public static @Nullable Percent of(@Nullable BigDecimal value) {
    return value == null ? null : new Percent(value);
  }

  @Override
  public String toString() {
    return (value.signum() > 0 ? "+" : "") + value.toPlainString() + "%";
  }
}
