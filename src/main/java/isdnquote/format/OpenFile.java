package isdnquote.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.storage.ScratchFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.ReaderFactory;

/** An input that is on the disk, where it can be read more than once and out of order. */
public final class OpenFile implements Closeable {
  private static final int HEAD = 2048;

  private final InputFile source;
  private final Path path;
  private final String head;
  private final List<Closeable> held = new ArrayList<>();

  OpenFile(InputFile source, Path path, @Nullable ScratchFolder scratch) throws IOException {
    this.source = source;
    this.path = path;
    this.head = new String(firstBytes(HEAD), ISO_8859_1);
    if (scratch != null) {
      held.add(scratch);
    }
  }

  static OpenFile copyOf(InputFile source, InputStream in) throws IOException {
    ScratchFolder scratch = ScratchFolder.create();
    try {
      Path copy = scratch.newFile("input");
      try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
        in.transferTo(out);
      }
      return new OpenFile(source, copy, scratch);
    } catch (IOException e) {
      scratch.close();
      throw e;
    }
  }

  public InputFile source() {
    return source;
  }

  public Path path() {
    return path;
  }

  /** Its first bytes, one character each, which tell its format. */
  public String head() {
    return head;
  }

  public byte[] firstBytes(int most) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(most);
    }
  }

  /** Its characters from the start, whatever its encoding. They are closed with it. */
  public Reader text() throws IOException {
    try {
      Reader text =
          ReaderFactory.createBufferedReader(path.toFile(), Charset.forName("windows-1252"));
      held.add(0, text);
      return text;
    } catch (UnsupportedCharsetException e) {
      throw new Refusal(Fault.UNREADABLE, InputFile.NOT_TEXT, source.place());
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable each : held) {
      each.close();
    }
  }
}
