package isdnquote.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.tree.DocumentSplitter;
import isdnquote.input.Libraries;
import isdnquote.input.Source;
import isdnquote.input.tariff.BundledTariffs;
import isdnquote.input.tariff.FilingReader;
import isdnquote.report.WholeFile;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Tariff;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The folder in which {@code tariffs --add} keeps a user's filings, for every command to find. */
record KeptFilings(Path folder) {
  /** Ends the name of a file that was replaced or removed. It may hold a person's corrections. */
  private static final String RETIRED = ".bak";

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

  /**
   * Keeps a filing's YAML, once it is known to load beside the others. It replaces each file of the
   * same filing that it wholly restates, and goes beside one that it only adds to.
   *
   * @return what was done, in sentences
   */
  String keep(byte[] yaml, String source, Library library) throws IOException {
    Filing filing =
        FilingReader.load(
            DocumentSplitter.single(Source.of(source, new ByteArrayInputStream(yaml))),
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
    try {
      Files.createDirectories(folder);
    } catch (FileSystemException e) {
      throw new IOException(
          folder
              + ": this folder cannot be made; set XDG_DATA_HOME to a place that you can write to",
          e);
    }
    StringBuilder done =
        new StringBuilder(
            filing.number()
                + " is kept in "
                + file
                + ", and every command now uses it from "
                + filing.effective()
                + ".");
    for (Path old : replaced) {
      done.append(" The copy that it replaces is now ")
          .append(retire(old).getFileName())
          .append('.');
    }
    WholeFile.replace(file, out -> out.write(yaml));
    return done.toString();
  }

  /** Takes out every file of a filing, and says what was done. */
  String remove(String number) throws IOException {
    Set<String> others = new TreeSet<>();
    List<Path> retired = new ArrayList<>();
    for (Source source :
        Files.isDirectory(folder) ? Libraries.sources(folder) : List.<Source>of()) {
      String own = number(source);
      if (stem(own).equalsIgnoreCase(stem(number))) {
        retired.add(retire(requireNonNull(source.file())));
      } else {
        others.add(own);
      }
    }
    if (retired.isEmpty()) {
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
    return number + " is removed. To bring it back, give --add " + Words.list(retired, "and") + ".";
  }

  /** A file that no longer loads goes by its name, so that it can still be removed. */
  private static String number(Source source) {
    try {
      return FilingReader.load(
              DocumentSplitter.single(source), BundledTariffs.CATALOG, source.name())
          .number();
    } catch (Refusal broken) {
      return String.valueOf(requireNonNull(source.file()).getFileName())
          .replaceFirst("(_\\d+)?\\.\\w+$", "");
    }
  }

  private static Path retire(Path file) throws IOException {
    Path retired = Path.of(file + RETIRED);
    for (int copy = 2; Files.exists(retired) && Files.mismatch(file, retired) >= 0; copy++) {
      retired = Path.of(file + "." + copy + RETIRED);
    }
    return Files.move(file, retired, StandardCopyOption.REPLACE_EXISTING);
  }

  /** A filing's number comes from its text, and so may hold anything. */
  private static String stem(String number) {
    return number.substring(0, Math.min(number.length(), 60)).replaceAll("[^A-Za-z0-9]", "-");
  }
}
