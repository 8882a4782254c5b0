package isdnquote.report;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a file whole or not at all. */
public final class WholeFile {
  private static final int BUFFER = 1 << 16;

  private WholeFile() {}

  /** Writes to a stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes beside the file and then moves into place. A device or pipe is written directly. */
  public static void replace(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (OutputStream out = new FileOutputStream(file.toFile())) {
        buffered(content, out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft =
        target.resolveSibling(
            ".isdn-quote-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        buffered(content, out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      String why =
          e instanceof NoSuchFileException
              ? "its folder does not exist"
              : e instanceof AccessDeniedException ? "permission is denied" : e.getReason();
      throw new IOException(file + ": " + why, e);
    } finally {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
    }
  }

  public static void buffered(Content content, OutputStream out) throws IOException {
    OutputStream buffer = new BufferedOutputStream(out, BUFFER);
    content.writeTo(buffer);
    buffer.flush();
  }
}
