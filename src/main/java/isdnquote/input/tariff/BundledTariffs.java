package isdnquote.input.tariff;

import static java.util.Objects.requireNonNull;

import isdnquote.core.UsState;
import isdnquote.format.Node;
import isdnquote.format.Scalars;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Filing;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The tariff data that the jar carries, read once however many libraries use it. */
public final class BundledTariffs {
  private static final Map<String, Node> COMMON = TariffPack.read(TariffPack.COMMON);
  private static final Map<UsState, List<Filing>> FILINGS = new ConcurrentHashMap<>();

  public static final Catalog CATALOG = CatalogReader.read(COMMON);

  private BundledTariffs() {}

  /** The states that have filings, as a set that the caller may change. */
  public static Set<UsState> states() {
    Set<UsState> states = EnumSet.noneOf(UsState.class);
    for (String code :
        Scalars.scalar(requireNonNull(COMMON.get(TariffPack.STATES))).text().split(" ", -1)) {
      states.add(UsState.valueOf(code));
    }
    return states;
  }

  /** A state's filings, which are read when they are first asked for. */
  public static List<Filing> filings(UsState state) {
    return FILINGS.computeIfAbsent(state, BundledTariffs::read);
  }

  private static List<Filing> read(UsState state) {
    List<Filing> filings = new ArrayList<>();
    if (states().contains(state)) {
      for (Node document : TariffPack.read(state.key().toLowerCase(Locale.ROOT)).values()) {
        filings.add(FilingReader.bundled(document, CATALOG));
      }
    }
    return filings;
  }
}
