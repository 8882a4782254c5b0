package isdnquote.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.Scalars;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text file's lines, whatever its encoding and line ends. No-break spaces become spaces, and
 * invisible marks and code fences vanish.
 */
public final class DecodedLines {
  /** Stands for a line over the size limit. It is not a character that text can hold. */
  public static final String TOO_LONG = "\uFFFF";

  private static final int CHUNK = 8192;
  private static final int SNIFFED = 256;

  private final InputFile source;
  private final BufferedInputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).flip();
  private final char[] chars = new char[CHUNK];
  private final Deque<String> ahead = new ArrayDeque<>();
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int length;
  private boolean ended;
  private boolean afterReturn;

  private int number;

  public DecodedLines(InputFile source, BufferedInputStream in) {
    this.source = source;
    this.in = in;
    this.decoder = charset(source.peek(in, SNIFFED)).newDecoder();
  }

  private Charset charset(String head) {
    if (head.startsWith("\u00D0\u00CF\u0011")) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is an Office file; save it as text or export a PDF",
          source.place());
    }
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("\u00FE\u00FF") || head.indexOf('\0') == 0) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\u00FF\u00FE") || head.indexOf('\0') == 1) {
      return StandardCharsets.UTF_16LE;
    }
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      controls += head.charAt(i) > 0 && head.charAt(i) < '\t' ? 1 : 0;
    }
    if (controls > 2 || head.startsWith("%PDF-") || head.startsWith("\u001F\u008B")) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is not a text file; save it as CSV, xlsx, YAML or JSON",
          source.place());
    }
    return UTF_8;
  }

  public InputFile source() {
    return source;
  }

  /** The number of the line last returned. */
  public int number() {
    return number;
  }

  public @Nullable String next() {
    String next = ahead.isEmpty() ? read() : ahead.removeFirst();
    number += next == null ? 0 : 1;
    return next;
  }

  /** Puts back lines that were returned last. */
  public void unread(List<String> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      ahead.addFirst(lines.get(i));
    }
    number -= lines.size();
  }

  /** The coming lines, left in place. */
  public List<String> preview(int count) {
    List<String> lines = new ArrayList<>();
    int size = 0;
    while (lines.size() < count && size < Limits.RECORD_SIZE) {
      String next = next();
      if (next == null) {
        break;
      }
      lines.add(next);
      size += next.length();
    }
    unread(lines);
    return lines;
  }

  private @Nullable String read() {
    line.setLength(0);
    boolean any = false;
    while (position < length || fill()) {
      int plain = position;
      while (plain < length && chars[plain] >= ' ' && chars[plain] <= '~') {
        plain++;
      }
      if (plain > position) {
        line.append(chars, position, line.length() <= Limits.RECORD_SIZE ? plain - position : 0);
        position = plain;
        any = true;
        afterReturn = false;
        continue;
      }
      char c = chars[position++];
      boolean secondHalf = c == '\n' && afterReturn;
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return finish();
      }
      any = true;
      if (line.length() <= Limits.RECORD_SIZE && !Scalars.isInvisible(c)) {
        // Fixed-width exports pad with NUL.
        line.append(c == 0 || Scalars.isNoBreakSpace(c) ? ' ' : c);
      }
    }
    return any ? finish() : null;
  }

  private String finish() {
    if (line.length() > Limits.RECORD_SIZE) {
      return TOO_LONG;
    }
    String text = line.toString();
    boolean fence =
        (text.startsWith("```") || text.startsWith("~~~"))
            && text.matches(
                "(?i)(`+|~+) *(csv|tsv|psv|ya?ml|jsonl?|ndjson|text|txt|plaintext|markdown|md)? *");
    return fence ? "" : text;
  }

  private boolean fill() {
    CharBuffer decoded = CharBuffer.wrap(chars);
    while (decoded.position() == 0 && !(ended && !bytes.hasRemaining())) {
      CoderResult result = decoder.decode(bytes, decoded, ended);
      if (result.isError() && decoded.position() == 0) {
        decoded.put(stray());
      } else if (result.isUnderflow() && decoded.position() == 0 && !ended) {
        readBytes();
      }
    }
    position = 0;
    length = decoded.position();
    return length > 0;
  }

  /** A byte that is not UTF-8 is Windows-1252. Deciding byte by byte needs no second pass. */
  private String stray() {
    if (!decoder.charset().equals(UTF_8)) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is not valid " + decoder.charset() + " text; save it again as UTF-8",
          source.place());
    }
    return new String(new byte[] {bytes.get()}, Charset.forName("windows-1252"));
  }

  private void readBytes() {
    try {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }
}
