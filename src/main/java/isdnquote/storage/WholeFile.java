package isdnquote.storage;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/** Replaces a file whole or not at all. */
public final class WholeFile {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;

  private WholeFile() {}

  /** Writes to a stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** For a result that can be made again. */
  public static void replace(Path file, Content content) throws IOException {
    write(file, content, false);
  }

  /**
   * For a file that people edit. If one with other content is there, it is kept.
   *
   * @return where it is kept; null if there was nothing to keep
   */
  public static @Nullable Path replaceKeepingOld(Path file, Content content) throws IOException {
    return write(file, content, true);
  }

  /** Moves a file out of use, to the name that this returns. */
  public static Path retire(Path file) throws IOException {
    return Files.move(file, backupName(file), StandardCopyOption.ATOMIC_MOVE);
  }

  private static @Nullable Path write(Path file, Content content, boolean keepOld)
      throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a pipe cannot be replaced.
      try (OutputStream out = new FileOutputStream(file.toFile())) {
        buffered(content, out);
      }
      return null;
    }
    Path target = target(file);
    if (Files.exists(target) && isReadOnly(target)) {
      throw new IOException(file + ": it is read-only; choose another name, or make it writable");
    }
    try (ScratchFolder scratch = ScratchFolder.in(requireNonNull(target.getParent()))) {
      Path draft = draft(scratch.newFile("new"), content, target);
      Path old =
          keepOld && Files.exists(target) && Files.mismatch(draft, target) >= 0
              ? draft(scratch.newFile("old"), out -> Files.copy(target, out), target)
              : null;
      return ScratchFolder.<Optional<Path>>uninterrupted(
              () -> {
                Path kept =
                    old == null
                        ? null
                        : Files.move(old, backupName(target), StandardCopyOption.ATOMIC_MOVE);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return Optional.ofNullable(kept);
              })
          .orElse(null);
    } catch (FileSystemException e) {
      String why =
          e instanceof NoSuchFileException
              ? "its folder does not exist"
              : e instanceof AccessDeniedException ? "permission is denied" : e.getReason();
      throw new IOException(file + ": " + why, e);
    }
  }

  /** It is on the disk before it takes the target's place, and has the target's permissions. */
  private static Path draft(Path draft, Content content, Path target) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      buffered(content, CloseShieldOutputStream.wrap(Channels.newOutputStream(channel)));
      channel.force(false);
    }
    if (Files.exists(target) && hasPosixPermissions(target)) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    return draft;
  }

  /** The file that a name leads to, through any links, whether or not it exists yet. */
  static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(target.getFileName())
        : target;
  }

  /** An administrator may write to any file, so its permissions are asked too. */
  private static boolean isReadOnly(Path file) throws IOException {
    return !Files.isWritable(file)
        || (hasPosixPermissions(file)
            && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w"));
  }

  public static boolean hasPosixPermissions(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** The first name that is free, or that already has this content. */
  private static Path backupName(Path file) throws IOException {
    Path backup = Path.of(file + ".bak");
    for (int copy = 2;
        Files.exists(backup, LinkOption.NOFOLLOW_LINKS)
            && !(Files.isRegularFile(backup) && Files.mismatch(file, backup) < 0);
        copy++) {
      backup = Path.of(file + "." + copy + ".bak");
    }
    return backup;
  }

  public static void buffered(Content content, OutputStream out) throws IOException {
    OutputStream buffer = new BufferedOutputStream(out, BUFFER);
    content.writeTo(buffer);
    buffer.flush();
  }
}
