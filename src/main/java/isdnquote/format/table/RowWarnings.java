package isdnquote.format.table;

import isdnquote.core.Place;
import isdnquote.core.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Warnings about rows. The first few of a kind stand alone, and the rest are counted in one. */
final class RowWarnings {
  private static final int ALONE = 10;

  private final Consumer<String> warnings;
  private final Map<String, Repeats> byMessage = new LinkedHashMap<>();

  private record Repeats(long count, Place last) {}

  RowWarnings(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  void add(Place place, String message) {
    Repeats repeats =
        byMessage.merge(
            message, new Repeats(1, place), (old, one) -> new Repeats(old.count + 1, place));
    if (repeats.count <= ALONE) {
      warnings.accept(place + ": " + message);
    }
  }

  void finish() {
    byMessage.forEach(
        (message, repeats) -> {
          if (repeats.count > ALONE) {
            warnings.accept(
                repeats.last.source()
                    + ": likewise "
                    + Words.count(repeats.count - ALONE, "more row")
                    + ", down to row "
                    + repeats.last.line()
                    + ": "
                    + message);
          }
        });
    byMessage.clear();
  }
}
