package isdnquote.input;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Contradictions;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Tariff;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads the bundled tariffs, with a user's filings laid over them. */
public final class Libraries {
  static final Set<String> EXTENSIONS = Set.of("yaml", "yml", "json");

  private Libraries() {}

  /** The bundled data, read once however many libraries use it. */
  private static final class Bundle {
    static final Map<String, Node> COMMON = TariffPack.read(TariffPack.COMMON);
    static final Catalog CATALOG =
        CatalogReader.read(common("parts"), common("roles"), common("rules"));
    static final Map<UsState, List<Filing>> FILINGS = new EnumMap<>(UsState.class);

    static Node common(String name) {
      return requireNonNull(COMMON.get("data/common/" + name + ".yaml"));
    }

    static Set<UsState> states() {
      Set<UsState> states = EnumSet.noneOf(UsState.class);
      for (String code :
          Values.scalar(requireNonNull(COMMON.get(TariffPack.STATES))).text().split(" ", -1)) {
        states.add(UsState.valueOf(code));
      }
      return states;
    }

    static synchronized List<Filing> filings(UsState state) {
      List<Filing> filings = FILINGS.get(state);
      if (filings == null) {
        filings = new ArrayList<>();
        if (states().contains(state)) {
          for (Node document : TariffPack.read(state.key().toLowerCase(Locale.ROOT)).values()) {
            filings.add(load(document, null));
          }
        }
        FILINGS.put(state, filings);
      }
      return filings;
    }
  }

  /**
   * The bundled tariffs, with the filings in these files and folders laid over them.
   *
   * @throws Refusal if one of those is malformed or contradicts itself or another
   */
  public static Library load(List<Path> paths) {
    List<Filing> own = userFilings(paths);
    Set<UsState> states = Bundle.states();
    for (Filing filing : own) {
      states.add(filing.state());
    }
    Library library =
        new Library(
            Bundle.CATALOG,
            states,
            state -> {
              List<Filing> filings = new ArrayList<>(Bundle.filings(state));
              for (Filing filing : own) {
                if (filing.state() == state) {
                  filings.add(filing);
                }
              }
              return new Tariff(state, Bundle.CATALOG, filings);
            });
    // A clash between two of the user's filings should stop the run at its start.
    for (Filing filing : own) {
      library.of(filing.state());
    }
    return library;
  }

  /** The filing files that a path stands for. */
  public static List<Source> sources(Path path) {
    return sources(path, leftOut -> {});
  }

  /** Likewise, telling of each file in a folder that is left out. */
  public static List<Source> sources(Path path, Consumer<Path> leftOut) {
    return Files.isDirectory(path)
        ? Source.in(path, EXTENSIONS, subfolder -> sources(subfolder, leftOut), leftOut)
        : List.of(Source.of(path));
  }

  private static List<Filing> userFilings(List<Path> paths) {
    List<Filing> filings = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path path : paths) {
      List<Source> sources = sources(path);
      if (sources.isEmpty()) {
        problems.add(
            Form.bad(
                "this folder has no YAML filing; `isdn-quote import` makes one from text or PDF",
                Place.of(path.toString())));
      }
      for (Source source : sources) {
        try {
          if (Set.of("txt", "pdf").contains(source.extension())) {
            throw new Refusal(
                Fault.BAD_FILING,
                "a filing is loaded from YAML; `isdn-quote import` makes that from this file",
                source.place());
          }
          filings.add(load(Documents.single(source), source.name()));
        } catch (Refusal refusal) {
          problems.addAll(refusal.problems());
        }
      }
    }
    Refusal.throwIfAny(problems);
    return filings;
  }

  private static Filing load(Node document, @Nullable String userFile) {
    Filing filing = FilingReader.read(document, Bundle.CATALOG, userFile);
    Refusal.throwIfAny(Contradictions.overlapsWithin(filing));
    return filing;
  }
}
