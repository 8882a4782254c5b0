package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.input.Libraries;
import isdnquote.input.Source;
import isdnquote.storage.RunFiles;
import isdnquote.tariff.Library;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Which of the user's filings a run lays over the bundled ones.
 *
 * @param named the paths given with {@code --tariffs}
 * @param bundledOnly whether to leave out those that every run would otherwise use
 */
record TariffOptions(List<String> named, boolean bundledOnly) {
  /** Their files and folders, which become inputs of the run. */
  List<Path> paths(Host host, RunFiles files) {
    List<String> names = new ArrayList<>(named);
    KeptFilings kept = bundledOnly ? null : KeptFilings.of(host);
    if (!bundledOnly) {
      names.addAll(
          List.of(
              requireNonNullElse(host.environment().apply("ISDN_QUOTE_TARIFFS"), "")
                  .split(File.pathSeparator, -1)));
    }
    Set<Path> paths = new LinkedHashSet<>();
    for (String name : new LinkedHashSet<>(names)) {
      if (!name.isEmpty()) {
        Path path = Source.path(name);
        List<Source> sources =
            Libraries.sources(
                path,
                file ->
                    host.warn(file + ": this file is not loaded, since it is not a YAML filing"));
        if (sources.isEmpty() && named.contains(name)) {
          throw new Refusal(
              Fault.BAD_FILING,
              "this folder has no YAML filing; name a filing's own file, which may be text or PDF",
              Place.of(name));
        }
        sources.forEach(source -> files.reads(source.name(), source.file()));
        paths.add(path);
      }
    }
    if (kept != null && Files.isDirectory(kept.folder())) {
      Libraries.sources(kept.folder()).forEach(source -> files.reads(source.name(), source.file()));
      paths.add(kept.folder());
    }
    return List.copyOf(paths);
  }

  /** A problem in a kept file comes with the way to be rid of it. */
  Library load(List<Path> paths, Host host) {
    try {
      return paths.isEmpty() ? Libraries.load(paths) : Libraries.load(paths, host::warn);
    } catch (Refusal refusal) {
      KeptFilings kept = bundledOnly ? null : KeptFilings.of(host);
      throw kept == null ? refusal : kept.withWayOut(refusal);
    }
  }
}
