package isdnquote.format;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or of standard input, and the name by which messages call them. */
public class InputFile {
  public static final String NOT_TEXT =
      "this is not a text file, or not in a known encoding; save it as UTF-8 text, CSV, xlsx, YAML"
          + " or JSON";

  private final String name;
  private final @Nullable Path path;
  private final InputStream stream;
  private List<String> sheets = List.of();
  private boolean allSheets;
  private long bytesRead;

  public InputFile(Path path) {
    this(path.toString(), path, InputStream.nullInputStream());
  }

  protected InputFile(String name, @Nullable Path path, InputStream stream) {
    this.name = name;
    this.path = path;
    this.stream = stream;
  }

  public String name() {
    return name;
  }

  public Place place() {
    return Place.of(name);
  }

  public @Nullable Path file() {
    return path;
  }

  /** Its length in bytes; 0 if that is unknown. */
  public long size() {
    return path == null ? 0 : path.toFile().length();
  }

  public long bytesRead() {
    return bytesRead;
  }

  /** Names the sheet to read if this is a workbook. Null leaves the choice to the reader. */
  public void chooseSheet(@Nullable String name) {
    chooseSheets(name == null ? List.of() : List.of(name), false);
  }

  /** Names the sheets to read. With none named, {@code all} asks for every visible one. */
  public void chooseSheets(List<String> names, boolean all) {
    sheets = names;
    allSheets = all;
  }

  public List<String> sheets() {
    return sheets;
  }

  public boolean readsAllSheets() {
    return allSheets && sheets.isEmpty();
  }

  public void warnIfSheetNamed(Consumer<String> warnings) {
    for (String sheet : sheets) {
      warnings.accept(
          name
              + ": this is not a workbook, so it has no sheet "
              + Words.quoted(sheet)
              + " and is read whole");
    }
  }

  /**
   * Opens it, once. A pipe is copied to a private file, since the readers go over it more than
   * once.
   */
  public OpenFile open() throws IOException {
    if (path != null && (Files.isRegularFile(path) || Files.isDirectory(path))) {
      return new OpenFile(this, path, null);
    }
    try (InputStream in = path == null ? stream : Files.newInputStream(path)) {
      return privateCopy(in);
    }
  }

  private OpenFile privateCopy(InputStream in) {
    try {
      return OpenFile.copyOf(this, in);
    } catch (IOException e) {
      // The input is not at fault, so this ends the run as a failed write does.
      throw new UncheckedIOException(
          new IOException("a temporary copy of " + name + ": " + e.getMessage(), e));
    }
  }

  /** Notes how far it has been read, for a progress bar. */
  public void advance(int bytes) {
    bytesRead += bytes;
  }

  public Refusal unreadable(IOException cause) {
    String why =
        path != null && !Files.exists(path)
            ? "no such file; check its name and folder"
            : path != null && !Files.isReadable(path)
                ? "permission to read it is denied; check its owner and mode"
                : path != null && Files.isDirectory(path)
                    ? "this is a folder; name a file in it, or use `batch`"
                    : cause instanceof CharacterCodingException
                        ? NOT_TEXT
                        : "it cannot be read: " + cause.getMessage();
    return new Refusal(Fault.UNREADABLE, why, place());
  }

  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public String extension() {
    return extension(name);
  }

  /** The files of a folder and its subfolders with one of the extensions, sorted by path. */
  public static List<InputFile> under(Path folder, Set<String> extensions, Consumer<Path> leftOut) {
    return filesIn(folder, extensions, subfolder -> under(subfolder, extensions, leftOut), leftOut);
  }

  /**
   * The files of one folder with one of the extensions. Hidden files and the lock files of office
   * programs are left out too.
   *
   * @param subfolders says what a subfolder yields
   * @param leftOut is told of each file that is left out
   */
  public static List<InputFile> filesIn(
      Path folder,
      Set<String> extensions,
      Function<Path, List<InputFile>> subfolders,
      Consumer<Path> leftOut) {
    List<InputFile> sources = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".") || name.startsWith("~$")) {
          leftOut.accept(entry);
        } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          sources.addAll(subfolders.apply(entry));
        } else if (extensions.contains(extension(name))) {
          sources.add(new InputFile(entry));
        } else {
          leftOut.accept(entry);
        }
      }
    } catch (IOException e) {
      throw new InputFile(folder).unreadable(e);
    }
    return sources;
  }
}
