package isdnquote.format.table;

import org.jspecify.annotations.Nullable;

/**
 * Tells which formulas of a sheet were never calculated. Programs that write a formula without
 * calculating it save 0, or nothing, as its result, so such a result is believed only when
 * something else shows that the sheet was calculated.
 */
final class SavedResults {
  private boolean calculated;
  private boolean awaitsCalculation;

  /** Notes one formula's result; null if it has none. */
  void add(@Nullable String result) {
    awaitsCalculation |= result == null;
    calculated |= result != null && !isPlaceholder(result);
  }

  void savedBySpreadsheet() {
    calculated = true;
  }

  void asksToBeCalculated() {
    awaitsCalculation = true;
  }

  boolean neverCalculated(SavedCell cell) {
    String result = cell.text();
    return cell.formula() != null
        && (result == null || (isPlaceholder(result) && (awaitsCalculation || !calculated)));
  }

  private static boolean isPlaceholder(String result) {
    return result.isEmpty() || result.equals("0") || result.equals("0.0");
  }
}
