package isdnquote.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.tree.Documents;
import isdnquote.input.Libraries;
import isdnquote.input.Source;
import isdnquote.input.tariff.BundledTariffs;
import isdnquote.input.tariff.FilingReader;
import isdnquote.storage.ScratchFolder;
import isdnquote.storage.WholeFile;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Tariff;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder in which {@code tariffs --add} keeps a user's filings, for every command to find. */
record KeptFilings(Path folder) {

  /** Where the system keeps a user's data; null if the environment does not say. */
  static @Nullable KeptFilings of(Host host) {
    String system = System.getProperty("os.name", "");
    Path data = absolute(host, "XDG_DATA_HOME", "");
    if (data == null) {
      data =
          system.startsWith("Windows")
              ? absolute(host, "APPDATA", "")
              : absolute(
                  host,
                  "HOME",
                  system.startsWith("Mac") ? "Library/Application Support" : ".local/share");
    }
    return data == null ? null : new KeptFilings(data.resolve("isdn-quote"));
  }

  private static @Nullable Path absolute(Host host, String variable, String below) {
    File folder = new File(requireNonNullElse(host.environment().apply(variable), ""));
    try {
      return folder.isAbsolute() ? folder.toPath().resolve(below) : null;
    } catch (java.nio.file.InvalidPathException unnamable) {
      return null;
    }
  }

  /** Makes the folder, private to the user, and does the work once no other run is changing it. */
  <T> T alone(ScratchFolder.Step<T> work) throws IOException {
    try {
      Files.createDirectories(folder);
      if (WholeFile.hasPosixPermissions(folder)) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    } catch (FileSystemException e) {
      throw new IOException(
          folder
              + ": this folder cannot be made; set XDG_DATA_HOME to a place that you can write to",
          e);
    }
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      return work.run();
    }
  }

  /** The refusal, with the command that removes each kept file that it is about. */
  Refusal withWayOut(Refusal refusal) {
    List<Problem> problems = new ArrayList<>(refusal.problems());
    for (Source source : sources()) {
      if (problems.stream().anyMatch(problem -> problem.where().source().equals(source.name()))) {
        problems.add(
            new Problem(
                Fault.BAD_FILING,
                "this kept filing cannot be used; mend it, take it out with `isdn-quote tariffs"
                    + " --remove "
                    + stem(number(source))
                    + "`, or add --bundled-only",
                source.place()));
      }
    }
    return new Refusal(problems);
  }

  private List<Source> sources() {
    return Files.isDirectory(folder) ? Libraries.sources(folder) : List.of();
  }

  /**
   * Keeps a filing's YAML, once it is known to load beside the others. It replaces each file of the
   * same filing that it wholly restates, and goes beside one that it only adds to.
   *
   * @return what was done, in sentences
   */
  String keep(byte[] yaml, String source, Library library) throws IOException {
    Filing filing =
        FilingReader.load(
            Documents.single(Source.of(source, new ByteArrayInputStream(yaml))),
            library.catalog(),
            source);
    List<Filing> together = new ArrayList<>(List.of(filing));
    List<Path> replaced = new ArrayList<>();
    for (Filing other : library.of(filing.state()).filings()) {
      if (other.userFile() != null
          && Path.of(other.userFile()).startsWith(folder)
          && filing.restates(other)) {
        replaced.add(Path.of(other.userFile()));
      } else {
        together.add(other);
      }
    }
    // Laying them refuses a clash now, which would otherwise stop every later command.
    new Tariff(filing.state(), library.catalog(), together);

    String stem = stem(filing.number());
    Path file = folder.resolve(stem + ".yaml");
    for (int copy = 2; Files.exists(file) && !replaced.contains(file); copy++) {
      file = folder.resolve(stem + "_" + copy + ".yaml");
    }
    Path target = file;
    replaced.remove(target);
    List<Path> retired =
        retireAll(
            replaced,
            () ->
                Stream.ofNullable(WholeFile.replaceKeepingOld(target, out -> out.write(yaml)))
                    .toList());
    return filing.number()
        + " is kept in "
        + file
        + ", and every command now uses it from "
        + filing.effective()
        + "."
        + retired.stream()
            .map(old -> " The copy that it replaces is now " + old.getFileName() + ".")
            .collect(Collectors.joining());
  }

  /**
   * Retires the files and then takes the last step. If anything fails, they are put back.
   *
   * @return the names that they have now, and those that the last step gives
   */
  private static List<Path> retireAll(List<Path> files, ScratchFolder.Step<List<Path>> last)
      throws IOException {
    return ScratchFolder.uninterrupted(
        () -> {
          List<Path> retired = new ArrayList<>();
          try {
            for (Path file : files) {
              retired.add(WholeFile.retire(file));
            }
            retired.addAll(last.run());
            return retired;
          } catch (IOException e) {
            for (int i = 0; i < retired.size(); i++) {
              Files.move(retired.get(i), files.get(i));
            }
            throw e;
          }
        });
  }

  /** Takes out every file of a filing, and says what was done. */
  String remove(String number) throws IOException {
    Set<String> others = new TreeSet<>();
    List<Path> files = new ArrayList<>();
    for (Source source : sources()) {
      String own = number(source);
      if (stem(own).equalsIgnoreCase(stem(number))) {
        files.add(requireNonNull(source.file()));
      } else {
        others.add(own);
      }
    }
    if (files.isEmpty()) {
      throw new Refusal(
          Fault.USAGE,
          "you have added no filing "
              + Words.quoted(number)
              + "; "
              + (others.isEmpty()
                  ? "only a filing that --add has kept can be removed"
                  : "yours are " + Words.list(others, "and")),
          Place.of("--remove"));
    }
    List<Path> retired = retireAll(files, List::of);
    return number + " is removed. To bring it back, give --add " + Words.list(retired, "and") + ".";
  }

  /** A file that no longer loads goes by its name, so that it can still be removed. */
  private static String number(Source source) {
    try {
      return FilingReader.load(Documents.single(source), BundledTariffs.CATALOG, source.name())
          .number();
    } catch (Refusal broken) {
      return String.valueOf(requireNonNull(source.file()).getFileName())
          .replaceFirst("(_\\d+)?\\.\\w+$", "");
    }
  }

  /** A filing's number comes from its text, and so may hold anything. */
  private static String stem(String number) {
    return number.substring(0, Math.min(number.length(), 60)).replaceAll("[^A-Za-z0-9]", "-");
  }
}
