package isdnquote.input;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.format.InputFile;
import isdnquote.format.tree.DocumentSplitter;
import isdnquote.input.tariff.BundledTariffs;
import isdnquote.input.tariff.FilingFiles;
import isdnquote.input.tariff.FilingReader;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Tariff;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Loads the bundled tariffs, with a user's filings laid over them. */
public final class Libraries {

  private Libraries() {}

  /**
   * The bundled tariffs, with the filings in these files and folders laid over them.
   *
   * @throws Refusal if one of those is malformed or contradicts itself or another
   */
  public static Library load(List<Path> paths) {
    List<Filing> own = userFilings(paths);
    Set<UsState> states = BundledTariffs.states();
    for (Filing filing : own) {
      states.add(filing.state());
    }
    Library library =
        new Library(
            BundledTariffs.CATALOG,
            states,
            state -> {
              List<Filing> filings = new ArrayList<>(BundledTariffs.filings(state));
              for (Filing filing : own) {
                if (filing.state() == state) {
                  filings.add(filing);
                }
              }
              return new Tariff(state, BundledTariffs.CATALOG, filings);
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
        ? Source.sources(InputFile.under(path, FilingFiles.EXTENSIONS, leftOut))
        : List.of(Source.of(path));
  }

  private static List<Filing> userFilings(List<Path> paths) {
    List<Filing> filings = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path path : paths) {
      List<Source> sources = sources(path);
      if (sources.isEmpty()) {
        problems.add(
            new Problem(
                Fault.BAD_FILING,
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
          filings.add(
              FilingReader.load(
                  DocumentSplitter.single(source), BundledTariffs.CATALOG, source.name()));
        } catch (Refusal refusal) {
          problems.addAll(refusal.problems());
        }
      }
    }
    Refusal.throwIfAny(problems);
    return filings;
  }
}
