package isdnquote.input;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file, or standard input, that holds orders, bills or a filing. */
public final class Source extends InputFile {
  private Source(String name, @Nullable Path path, InputStream stream) {
    super(name, path, stream);
  }

  public static Source of(Path path) {
    return new Source(path.toString(), path, InputStream.nullInputStream());
  }

  public static Source of(String name, InputStream stream) {
    return new Source(name, null, stream);
  }

  /** A path as the user typed it. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this system cannot name such a file; if it has accents, set LC_ALL=C.UTF-8 or use the"
              + " launcher",
          Place.of(name));
    }
  }

  /** The files of a folder, as {@link InputFile#filesIn} picks them. */
  public static List<Source> in(
      Path folder, Set<String> extensions, Function<Path, List<Source>> subfolders) {
    return sources(
        filesIn(
            folder,
            extensions,
            subfolder -> List.copyOf(subfolders.apply(subfolder)),
            leftOut -> {}));
  }

  static List<Source> sources(List<InputFile> files) {
    return files.stream().map(file -> of(requireNonNull(file.file()))).toList();
  }
}
