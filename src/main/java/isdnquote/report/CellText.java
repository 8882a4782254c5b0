package isdnquote.report;

import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How a cell's value reads. Whatever came from a user passes through {@link #harmless}. */
public final class CellText {
  private CellText() {}

  static boolean isNumber(@Nullable Object cell) {
    return cell instanceof Number || cell instanceof Money || cell instanceof Percent;
  }

  /** For people, with thousands separators. */
  static String shown(@Nullable Object cell) {
    if (cell instanceof Percent percent) {
      return percent.toString();
    }
    return isNumber(cell) ? Words.grouped(plain(cell)) : harmless(plain(cell));
  }

  /** For programs. */
  static String plain(@Nullable Object cell) {
    if (cell instanceof BigDecimal rate) {
      return Decimals.plain(rate);
    }
    return cell instanceof Percent percent
        ? percent.value().toPlainString()
        : cell == null ? "" : cell.toString();
  }

  /** Text that cannot steer a terminal or reorder what stands beside it. */
  public static String harmless(String text) {
    int first = 0;
    while (first < text.length() && !steers(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder(text);
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if (steers(c)) {
        safe.setCharAt(i, c == '\n' || c == '\r' || c == '\t' ? ' ' : (char) 0xFFFD);
      }
    }
    return safe.toString();
  }

  private static boolean steers(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c >= 0xFFFE;
  }
}
