package isdnquote.report;

import java.util.ArrayList;
import java.util.List;

/** Fits text to the columns of a terminal. */
public final class Wrap {
  /** The width of all text output. */
  public static final int PAGE = 100;

  private Wrap() {}

  /**
   * Columns taken on screen: none for a combining mark, two for an East Asian character or emoji.
   */
  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF01 && c <= 0xFF60)
            || c >= 0x1F300;
    return Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
  }

  /** Breaks text at spaces, and a word that is too long wherever it must. */
  static List<String> lines(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int space = -1;
    int used = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      space = c == ' ' ? i : space;
      used += width(c);
      if (used > width && i > start) {
        int end = space > start ? space : i;
        lines.add(text.substring(start, end));
        start = space > start ? space + 1 : i;
        used = width(text.substring(start, i + Character.charCount(c)));
      }
    }
    if (start < text.length() || lines.isEmpty()) {
      lines.add(text.substring(start));
    }
    return lines;
  }

  /** Text after a prefix, wrapped to the page with its later lines indented to match. */
  public static String hanging(String prefix, String text) {
    int indent = width(prefix);
    return prefix
        + String.join("\n" + " ".repeat(indent), lines(CellText.harmless(text), PAGE - indent));
  }

  static String pad(String text, int width, boolean right) {
    String gap = " ".repeat(Math.max(0, width - width(text)));
    return right ? gap + text : text + gap;
  }
}
