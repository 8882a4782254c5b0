package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.OpenFile;
import isdnquote.format.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Recognizes what the tool itself has written, which must not be taken for an order or a bill. */
final class OwnResults {
  private static final String LINE_END = "\\n";
  private static final List<String> OPENINGS = openings();

  private OwnResults() {}

  private static List<String> openings() {
    try (InputStream in =
        requireNonNull(OwnResults.class.getResourceAsStream("/data/common/results.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(OwnResults::bare)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file that cannot be read is not one, and its reader will say why. */
  static boolean include(InputFile source) {
    try (OpenFile file = source.open()) {
      String head = file.head();
      Stream<String> starts =
          source.extension().equals("xlsx")
              ? Table.firstRows(file).stream().map(cells -> String.join(",", cells))
              : Stream.of(head, head.lines().findFirst().orElse("") + LINE_END);
      return starts
          .map(OwnResults::bare)
          .anyMatch(start -> OPENINGS.stream().anyMatch(start::startsWith));
    } catch (IOException | Refusal unreadable) {
      return false;
    }
  }

  private static String bare(String text) {
    return text.replaceAll("[^!#-~]", "");
  }
}
