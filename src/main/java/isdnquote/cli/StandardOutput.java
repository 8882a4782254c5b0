package isdnquote.cli;

import isdnquote.storage.WholeFile;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Standard output, where a reader that has seen enough, such as {@code head}, is no failure. */
final class StandardOutput {
  private StandardOutput() {}

  /** Says whether the reader took it all. */
  static boolean write(WholeFile.Content content, Host host) throws IOException {
    try {
      WholeFile.buffered(content, host.out());
      return true;
    } catch (IOException | UncheckedIOException e) {
      String cause = String.valueOf(e.getMessage());
      if (cause.contains("Broken pipe") || cause.contains("pipe is being closed")) {
        return false;
      }
      throw e;
    }
  }
}
