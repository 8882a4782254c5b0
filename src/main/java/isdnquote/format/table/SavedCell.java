package isdnquote.format.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A cell as its file holds it, in any format.
 *
 * @param text its value or its formula's saved result; null if none was saved
 * @param formula without its equals sign
 */
record SavedCell(@Nullable String text, boolean numeric, @Nullable String formula) {
  static final SavedCell EMPTY = of("");

  /** Spreadsheets show 15 digits; the rest is binary noise. */
  private static final MathContext SHOWN = new MathContext(15);

  static SavedCell of(@Nullable String text) {
    return new SavedCell(text, false, null);
  }

  static SavedCell of(double number) {
    return Double.isFinite(number) ? of(BigDecimal.valueOf(number)) : of("#NUM!");
  }

  static SavedCell of(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
    return new SavedCell(
        Math.abs((long) shown.scale()) > SHOWN.getPrecision()
            ? shown.toString()
            : shown.toPlainString(),
        true,
        null);
  }

  SavedCell resultOf(@Nullable String formula) {
    return formula == null ? this : new SavedCell(text, numeric, formula);
  }

  boolean isEmpty() {
    return formula == null && size() == 0;
  }

  int size() {
    return text == null ? 0 : text.length();
  }
}
