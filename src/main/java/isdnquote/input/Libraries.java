package isdnquote.input;

import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.filing.scan.pages.SourceText;
import isdnquote.format.InputFile;
import isdnquote.format.tree.Documents;
import isdnquote.input.tariff.BundledTariffs;
import isdnquote.input.tariff.FilingFiles;
import isdnquote.input.tariff.FilingReader;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Tariff;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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
    return load(paths, warning -> {});
  }

  /** Likewise, telling what a person should know of each filing that is read from text or PDF. */
  public static Library load(List<Path> paths, Consumer<String> warnings) {
    List<Filing> own = new ArrayList<>();
    List<SourceText> texts = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path path : paths) {
      for (Source source : sources(path)) {
        try {
          if (source.extension().equals("txt") || source.extension().equals("pdf")) {
            texts.add(FilingFiles.text(source));
          } else {
            own.add(
                FilingReader.load(Documents.single(source), BundledTariffs.CATALOG, source.name()));
          }
        } catch (Refusal refusal) {
          problems.addAll(refusal.problems());
        }
      }
    }
    Refusal.throwIfAny(problems);
    if (!texts.isEmpty()) {
      // A text is read against the filings before it, so the oldest goes first.
      Library known = with(own);
      texts.sort(Comparator.comparing(text -> FilingFiles.effective(text, known)));
      for (SourceText text : texts) {
        own.add(FilingFiles.load(text, with(own), warnings));
      }
    }
    return with(own);
  }

  private static Library with(List<Filing> userFilings) {
    List<Filing> own = List.copyOf(userFilings);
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
}
