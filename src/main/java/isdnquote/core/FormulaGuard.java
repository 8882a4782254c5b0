package isdnquote.core;

/** The apostrophe that keeps a spreadsheet from running a CSV's text as a formula. */
public final class FormulaGuard {
  private FormulaGuard() {}

  public static String added(String text) {
    return needsOne(text) ? "'" + text : text;
  }

  /** Undoes {@link #added} exactly. */
  public static String removed(String text) {
    return text.startsWith("'") && needsOne(text) ? text.substring(1) : text;
  }

  private static boolean needsOne(String text) {
    int start = 0;
    while (start < text.length()
        && (text.charAt(start) == '\'' || Character.isWhitespace(text.charAt(start)))) {
      start++;
    }
    return start < text.length() && "=+-@".indexOf(text.charAt(start)) >= 0;
  }
}
