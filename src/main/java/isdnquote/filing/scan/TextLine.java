package isdnquote.filing.scan;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a filing's text, without its markup, footnote marks and change marks.
 *
 * @param number its line number, from 1
 * @param flat its words, one space apart
 */
record TextLine(int number, String text, String flat, List<String> marks) {
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "<sup>[^<]{0,20}</sup>|\\^\\{[^}]{0,20}}|\\^\\w|[¹²³⁰⁴-⁹†°]+(?:[,˒][¹²³⁰⁴-⁹]+){0,9}");
  private static final Pattern MARKUP = Pattern.compile("</?[a-z]{1,6}>|[*\\\\]|^#+");
  private static final Pattern MARK = Pattern.compile("\\( ?([IRNCTDMZ])\\d? ?\\)");
  private static final Pattern DASH = Pattern.compile("[‐‑‒–—−]|-{2,3}");
  private static final Pattern LOOSE_DOLLAR = Pattern.compile("\\$ +");

  /** No rate row is longer; the rest of a paragraph is only searched for references. */
  private static final int LONGEST = 8000;

  static TextLine of(int number, String raw) {
    String text = raw.length() > LONGEST ? raw.substring(0, LONGEST) : raw;
    text = MARKUP.matcher(FOOTNOTE.matcher(text).replaceAll(" ")).replaceAll("");
    List<String> marks =
        MARK.matcher(text).results().map(match -> match.group(1)).distinct().toList();
    text = DASH.matcher(MARK.matcher(text).replaceAll(" ")).replaceAll("-");
    text = LOOSE_DOLLAR.matcher(text).replaceAll("\\$").replace('\f', ' ').stripTrailing();
    return new TextLine(number, text, text.strip().replaceAll("\\s+", " "), marks);
  }

  boolean marksRate() {
    return marks.contains("I") || marks.contains("R");
  }
}
