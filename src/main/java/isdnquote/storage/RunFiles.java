package isdnquote.storage;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that one run reads and writes. No file may be written and also be another of them. */
public final class RunFiles {
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  private final Map<Path, String> inputs = new LinkedHashMap<>();
  private final Map<Path, Place> outputs = new LinkedHashMap<>();

  /**
   * Notes an input; {@code file} is null for standard input.
   *
   * @throws Refusal if an output would replace it
   */
  public void reads(String name, @Nullable Path file) {
    Path input = requireNonNullElse(file, STANDARD_INPUT);
    inputs.put(input, name);
    outputs.forEach((output, option) -> requireApart(output, option, input, name));
  }

  /**
   * Notes an output, and the option that names it.
   *
   * @throws Refusal if it is an input or another output
   */
  public void writes(Path file, Place option) {
    requireFree(file, option);
    outputs.put(file, option);
  }

  /** Refuses a file that is an input or an output already. */
  public void requireFree(Path file, Place option) {
    inputs.forEach((input, name) -> requireApart(file, option, input, name));
    if (outputs.keySet().stream().anyMatch(other -> areSame(file, other))) {
      throw needsOwnFile(option);
    }
  }

  public static Refusal needsOwnFile(Place option) {
    return new Refusal(Fault.USAGE, "this needs a file of its own; name one", option);
  }

  private static void requireApart(Path output, Place option, Path input, String name) {
    if (Files.isRegularFile(output) && areSame(output, input)) {
      throw new Refusal(
          Fault.USAGE, "this would overwrite an input, " + name + "; choose another name", option);
    }
  }

  /** Whether two names lead to one file, or would once it is written. */
  public static boolean areSame(Path one, Path other) {
    try {
      return Files.isSameFile(WholeFile.target(one), WholeFile.target(other));
    } catch (IOException missing) {
      return false;
    }
  }
}
