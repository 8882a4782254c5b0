package isdnquote.format.text;

import isdnquote.format.Limits;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Hands a parser one line at a time, and holds the lines of the record that it is in. After a
 * broken record, another parser can then begin at any of them.
 */
public final class LineFeed extends Reader {
  private final DecodedLines lines;
  private final Deque<String> held = new ArrayDeque<>();
  private final UnaryOperator<String> mend;
  private int heldSize;
  private String line = "";

  /** One past the line's length, once its line end has been handed over too. */
  private int position = 1;

  /** A record is over the size limit. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** For a document, which a line over the limit spoils. */
  public static String requireFit(String line) {
    if (line.equals(DecodedLines.TOO_LONG)) {
      throw new TooLarge();
    }
    return line;
  }

  /** The parser sees each line as {@code mend} leaves it. */
  public LineFeed(DecodedLines lines, UnaryOperator<String> mend) {
    this.lines = lines;
    this.mend = mend;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (position > line.length()) {
      if (heldSize > Limits.RECORD_SIZE) {
        throw new TooLarge();
      }
      String next = lines.next();
      if (next == null) {
        return -1;
      }
      held.add(next);
      heldSize += next.length() + 1;
      line = mend.apply(next);
      position = 0;
    }
    int count = Math.min(length, line.length() - position);
    line.getChars(position, position + count, buffer, offset);
    position += count;
    if (count < length) {
      buffer[offset + count++] = '\n';
      position++;
    }
    return count;
  }

  /** Lets go of the lines before the one with this number, where a record begins. */
  public void release(int number) {
    while (!held.isEmpty() && lines.number() - held.size() + 1 < number) {
      heldSize -= held.remove().length() + 1;
    }
  }

  /** Puts back the lines from the one with this number on. The feed is then spent. */
  public void rewind(int number) {
    release(number);
    lines.unread(List.copyOf(held));
  }

  @Override
  public void close() {
    // The file belongs to whoever opened the lines.
  }
}
