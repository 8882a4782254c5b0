package isdnquote.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.io.FileUtils;

/** A folder that only the user can open, and that is gone when it is closed or the program ends. */
public final class ScratchFolder implements Closeable {
  /** Held while files change places. The program's last act is to take it, and keep it. */
  private static final ReentrantLock EXIT = new ReentrantLock();

  private static final Set<Path> OPEN = new HashSet<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ScratchFolder::deleteAll, "scratch-cleanup"));
  }

  private final Path folder;

  /** Work on files. */
  public interface Step<T> {
    T run() throws IOException;
  }

  private ScratchFolder(Path folder) {
    this.folder = folder;
  }

  /** One among the system's temporary files. */
  public static ScratchFolder create() throws IOException {
    return in(Path.of(System.getProperty("java.io.tmpdir")));
  }

  static ScratchFolder in(Path parent) throws IOException {
    return uninterrupted(
        () -> {
          Path folder = Files.createTempDirectory(parent, ".isdn-quote-");
          OPEN.add(folder);
          return new ScratchFolder(folder);
        });
  }

  /** Runs a short step to its end, or not at all, however soon Ctrl-C is pressed. */
  public static <T> T uninterrupted(Step<T> step) throws IOException {
    EXIT.lock();
    try {
      return step.run();
    } finally {
      EXIT.unlock();
    }
  }

  /** A new, empty file in it. Open it without creating it, so that none appears after the exit. */
  public Path newFile(String name) throws IOException {
    return uninterrupted(() -> Files.createFile(folder.resolve(name)));
  }

  @Override
  public void close() throws IOException {
    uninterrupted(() -> OPEN.remove(folder) && delete(folder));
  }

  @SuppressWarnings("LockNotBeforeTry") // No step may begin after this.
  private static void deleteAll() {
    EXIT.lock();
    OPEN.forEach(ScratchFolder::delete);
  }

  private static boolean delete(Path folder) {
    return FileUtils.deleteQuietly(folder.toFile());
  }
}
