package isdnquote.input.bill;

import isdnquote.audit.charge.BilledContract;
import isdnquote.core.Place;
import isdnquote.input.Overrides;
import isdnquote.pricing.Notice;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the reading of every bill in one run shares.
 *
 * @param overrides replace the bills' own contract columns
 * @param isUsoc whether a word is a USOC of the tariff
 * @param warnings are about the files, and become notices too
 * @param contractCells is filled with the cells that stated each contract, by column
 */
public record PaperSettings(
    Overrides overrides,
    boolean hasInventory,
    Predicate<String> isUsoc,
    Consumer<String> warnings,
    Consumer<Notice> notices,
    Map<BilledContract, Map<String, String>> contractCells) {
  /** The USOCs of the tariff that stand as words in a text. */
  public List<String> usocsIn(String text) {
    return Stream.of(text.split("[^A-Za-z\\d]+", -1)).filter(isUsoc).distinct().toList();
  }

  public boolean hasUsoc(String text) {
    return !usocsIn(text).isEmpty();
  }

  public void warn(Place place, String message) {
    warnings.accept(place + ": " + message);
  }
}
