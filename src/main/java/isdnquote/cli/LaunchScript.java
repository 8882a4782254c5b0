package isdnquote.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The program's side of its pact with the launch scripts. A JVM that cannot start exits 1, which
 * here means "findings". So under a script, findings leave as another code, and the script turns
 * that back into 1 and a real 1 into 70.
 */
final class LaunchScript implements Runnable {
  private static final String FINDINGS_CODE = "isdnquote.findings";

  private static final int TERMINATED = 143;
  private static final int LOOK_EVERY_MILLIS = 500;

  /** Most runs are over by then, and need not pay for the look. */
  private static final int FIRST_LOOK_MILLIS = 150;

  private LaunchScript() {}

  static int exitCode(int code) {
    return code == Subcommand.FINDINGS ? Integer.getInteger(FINDINGS_CODE, code) : code;
  }

  /**
   * The script cannot see which Java stands behind a shim. If it is not the one that made the
   * class-data archive, this removes the archive's stamp, and the next run makes another.
   */
  static void dropStaleArchive() {
    String stamp = System.getProperty("isdnquote.archive.stamp");
    if (stamp != null
        && !System.getProperty("java.vm.version")
            .equals(System.getProperty("isdnquote.archive.java"))) {
      try {
        Files.deleteIfExists(Path.of(stamp));
      } catch (IOException | java.nio.file.InvalidPathException readOnly) {
        // It runs without the archive, only more slowly.
      }
    }
  }

  /** The script waits for the JVM, so a signal that kills the script does not reach this far. */
  static void stopWhenItDoes() {
    if (System.getProperty(FINDINGS_CODE) != null) {
      Thread watcher = new Thread(new LaunchScript(), "launcher-watch");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  @Override
  public void run() {
    try {
      Thread.sleep(FIRST_LOOK_MILLIS);
      Optional<ProcessHandle> script = ProcessHandle.current().parent();
      // A process whose parent has died is given another.
      do {
        Thread.sleep(LOOK_EVERY_MILLIS);
      } while (ProcessHandle.current().parent().equals(script));
      System.exit(TERMINATED);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
