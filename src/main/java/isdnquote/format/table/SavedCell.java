package isdnquote.format.table;

import org.jspecify.annotations.Nullable;

/**
 * A cell as its file holds it, in any format.
 *
 * @param text its value or its formula's saved result; null if none was saved
 * @param formula without its equals sign
 * @param doubt why a person may see something else in it; null if there is no reason
 */
record SavedCell(
    @Nullable String text, boolean numeric, @Nullable String formula, @Nullable String doubt) {
  static final SavedCell EMPTY = of("");

  static SavedCell of(@Nullable String text) {
    return new SavedCell(text, false, null, null);
  }

  SavedCell resultOf(@Nullable String formula) {
    return formula == null ? this : new SavedCell(text, numeric, formula, doubt);
  }

  boolean isEmpty() {
    return formula == null && size() == 0;
  }

  int size() {
    return text == null ? 0 : text.length();
  }
}
