package isdnquote.format.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.pdfbox.text.TextPosition;

/**
 * Sorts words into lines by their baselines. The library joins whatever overlaps in height, and so
 * mixes a row with the two lines of a cell that is centred on it.
 */
final class Baselines {
  /**
   * In percent of the text's height. Cells of one row differ by less, and the lines of a centred
   * cell stand further off.
   */
  private static final int SAME_LINE = 40;

  private Baselines() {}

  /** Each line is a list of words, and each word a list of characters. */
  static List<List<List<TextPosition>>> regroup(List<List<List<TextPosition>>> lines) {
    List<List<List<TextPosition>>> regrouped = new ArrayList<>();
    for (List<List<TextPosition>> line : lines) {
      TextPosition body = body(line);
      List<List<TextPosition>> own = null;
      List<List<TextPosition>> opening = new ArrayList<>();
      for (List<TextPosition> word : line) {
        TextPosition glyph = largest(word);
        if (!PrintedWord.isSmall(glyph, body)) {
          own = lineAt(glyph, PrintedWord.size(body), regrouped);
          own.addAll(opening);
          opening.clear();
        }
        (own == null ? opening : own).add(word);
      }
    }
    regrouped.sort(
        Comparator.comparingDouble((List<List<TextPosition>> line) -> body(line).getDir())
            .thenComparingDouble(line -> body(line).getYDirAdj()));
    regrouped.forEach(
        line -> line.sort(Comparator.comparingDouble(word -> word.get(0).getXDirAdj())));
    return regrouped;
  }

  private static List<List<TextPosition>> lineAt(
      TextPosition glyph, double size, List<List<List<TextPosition>>> lines) {
    // Only the last few lines can be near, since they come from the top of the page down.
    for (List<List<TextPosition>> line :
        lines.subList(Math.max(0, lines.size() - 4), lines.size())) {
      if (body(line).getDir() == glyph.getDir()
          && Math.abs(body(line).getYDirAdj() - glyph.getYDirAdj()) < size * SAME_LINE / 100) {
        return line;
      }
    }
    lines.add(new ArrayList<>());
    return lines.get(lines.size() - 1);
  }

  /** A character of the line's ordinary size. */
  static TextPosition body(List<List<TextPosition>> line) {
    return largest(line.stream().flatMap(List::stream).toList());
  }

  private static TextPosition largest(List<TextPosition> glyphs) {
    return Collections.max(glyphs, Comparator.comparingDouble(PrintedWord::size));
  }
}
