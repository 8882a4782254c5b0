package isdnquote.input.bill;

import isdnquote.audit.charge.BilledContract;
import isdnquote.core.Place;
import isdnquote.format.Node;
import isdnquote.format.Phrases;
import isdnquote.format.Scalars;
import isdnquote.input.Overrides;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.pricing.Notice;
import isdnquote.tariff.Catalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the reading of every bill in one run shares. */
public final class PaperSettings {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^A-Za-z\\d]+");

  private final Overrides overrides;
  private final boolean hasInventory;
  private final KnownCircuits circuits;
  private final Catalog catalog;
  private final Predicate<String> isUsoc;
  private final BillVocabulary columns;
  private final Consumer<String> warnings;
  private final Consumer<String> ignoredColumns;
  private final List<Notice> notices = new ArrayList<>();
  private final Map<BilledContract, Map<String, String>> contractCells = new HashMap<>();

  /**
   * Begins with nothing read.
   *
   * @param overrides replace the bills' own contract columns
   * @param circuits those of the inventory; null if there is no inventory
   * @param warnings are about the files, and become notices too
   * @throws Refusal if the layout describes a charge by what is no USOC
   */
  public PaperSettings(
      Overrides overrides,
      @Nullable List<String> circuits,
      Catalog catalog,
      Layout layout,
      Consumer<String> warnings,
      Consumer<String> ignoredColumns) {
    this.overrides = overrides;
    this.hasInventory = circuits != null;
    this.circuits = new KnownCircuits(circuits, layout);
    this.catalog = catalog;
    this.isUsoc = catalog.rolesByUsoc()::containsKey;
    this.warnings = warnings;
    this.ignoredColumns = ignoredColumns;
    this.columns = new BillVocabulary(layout, overrides, hasInventory, isUsoc);
    for (Node.Scalar usoc : layout.describedUsocs()) {
      if (!usoc.text().matches("[A-Za-z\\d]{2,6}")) {
        throw Scalars.bad(usoc, "is not a USOC; `isdn-quote rates` lists those of the tariff");
      }
    }
  }

  public Overrides overrides() {
    return overrides;
  }

  public boolean hasInventory() {
    return hasInventory;
  }

  public KnownCircuits circuits() {
    return circuits;
  }

  public Catalog catalog() {
    return catalog;
  }

  public BillVocabulary columns() {
    return columns;
  }

  public Layout layout() {
    return columns.layout();
  }

  public Phrases words(Wording wording) {
    return layout().words(wording);
  }

  /** Whether a word is a USOC of the tariff. */
  public Predicate<String> isUsoc() {
    return isUsoc;
  }

  public Consumer<String> warnings() {
    return warnings;
  }

  public Consumer<String> ignoredColumns() {
    return ignoredColumns;
  }

  /** Those of the reading so far, which a reader adds to. */
  public List<Notice> notices() {
    return notices;
  }

  /** It is filled with the cells that stated each contract, by column. */
  public Map<BilledContract, Map<String, String>> contractCells() {
    return contractCells;
  }

  /** The USOCs of the tariff that stand as words in a text. */
  public List<String> usocsIn(String text) {
    return Stream.of(BETWEEN_WORDS.split(text, -1)).filter(isUsoc()).distinct().toList();
  }

  public boolean hasUsoc(String text) {
    return !usocsIn(text).isEmpty();
  }

  public void warn(Place place, String message) {
    warnings.accept(place + ": " + message);
  }
}
