package isdnquote.format.text;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.OpenFile;
import isdnquote.format.Scalars;
import java.io.IOException;
import java.io.Reader;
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
  private final Reader text;
  private final char[] chars = new char[CHUNK];
  private final Deque<String> ahead = new ArrayDeque<>();
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int length;
  private boolean afterReturn;

  private int number;

  public DecodedLines(OpenFile file) throws IOException {
    this.source = file.source();
    String head = file.head();
    if (head.startsWith("%PDF-")
        || head.chars().limit(SNIFFED).filter(c -> c > 0 && c < '\t').count() > 2) {
      throw new Refusal(Fault.UNREADABLE, InputFile.NOT_TEXT, source.place());
    }
    this.text = file.text();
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
      if (Scalars.isInvisible(c)) {
        continue;
      }
      boolean secondHalf = c == '\n' && afterReturn;
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return finish();
      }
      any = true;
      if (line.length() <= Limits.RECORD_SIZE) {
        line.append(Scalars.isNoBreakSpace(c) ? ' ' : c);
      }
    }
    return any ? finish() : null;
  }

  private String finish() {
    if (line.length() > Limits.RECORD_SIZE) {
      return TOO_LONG;
    }
    String whole = Scalars.withoutSoftHyphens(line.toString());
    boolean fence =
        (whole.startsWith("```") || whole.startsWith("~~~"))
            && whole.matches(
                "(?i)(`+|~+) *(csv|tsv|psv|ya?ml|jsonl?|ndjson|text|txt|plaintext|markdown|md)? *");
    return fence ? "" : whole;
  }

  private boolean fill() {
    position = 0;
    try {
      length = text.read(chars, 0, CHUNK);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    source.advance(Math.max(0, length));
    return length > 0;
  }
}
