package isdnquote.format.pdf;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;

/**
 * A run of characters between spaces.
 *
 * @param text its live characters, with raised footnote numbers written as {@code ^{1,2}}
 * @param struck those that a rule is drawn through
 * @param box where it stands, with the top of the page at 0 and its baseline at the box's foot
 */
record PrintedWord(String text, String struck, Rectangle2D box) {
  private static final Pattern FIGURE =
      Pattern.compile("\\$?[\\d,]*\\.?\\d+%?(\\^\\{.*}|\\([A-Z]\\))*");

  /** {@code body} is a character of the line's ordinary size, against which raised ones show. */
  static PrintedWord of(List<TextPosition> glyphs, TextPosition body, List<Line2D> rules) {
    StringBuilder live = new StringBuilder();
    StringBuilder struck = new StringBuilder();
    boolean previousStruck = false;
    for (TextPosition glyph : glyphs) {
      boolean raised =
          isSmall(glyph, body) && body.getYDirAdj() - glyph.getYDirAdj() > size(body) * 0.15;
      String text =
          Normalizer.normalize(
              glyph.getUnicode(),
              glyph.getUnicode().matches("[\uFB00-\uFB06]")
                  ? Normalizer.Form.NFKC
                  : Normalizer.Form.NFC);
      previousStruck =
          (raised && previousStruck) || rules.stream().anyMatch(rule -> strikes(rule, glyph));
      (previousStruck ? struck : live)
          .append(raised && text.matches("[\\d,/()]") ? "^{" + text + "}" : text);
    }
    TextPosition first = glyphs.get(0);
    TextPosition last = glyphs.get(glyphs.size() - 1);
    return new PrintedWord(
        live.toString().replace("}^{", ""),
        struck.toString().replace("}^{", ""),
        new Rectangle2D.Double(
            first.getXDirAdj(),
            first.getYDirAdj() - size(body),
            last.getXDirAdj() + last.getWidthDirAdj() - first.getXDirAdj(),
            size(body)));
  }

  /** Whether a character is of a footnote mark's size, against the text beside it. */
  static boolean isSmall(TextPosition glyph, TextPosition body) {
    return size(glyph) < size(body) * 0.85;
  }

  static double size(TextPosition glyph) {
    return Math.hypot(glyph.getTextMatrix().getShearX(), glyph.getTextMatrix().getScaleY());
  }

  /**
   * Whether a rule runs along the text, through the middle of this character. An underline does
   * not.
   */
  private static boolean strikes(Line2D rule, TextPosition glyph) {
    Matrix at = glyph.getTextMatrix();
    double length = Math.hypot(at.getScaleX(), at.getShearY());
    double cos = at.getScaleX() / length;
    double sin = at.getShearY() / length;
    double x1 = rule.getX1() - at.getTranslateX();
    double y1 = rule.getY1() - at.getTranslateY();
    double x2 = rule.getX2() - at.getTranslateX();
    double y2 = rule.getY2() - at.getTranslateY();
    double height = y1 * cos - x1 * sin;
    if (height < size(glyph) * 0.12
        || height > size(glyph) * 0.55
        || Math.abs(y2 * cos - x2 * sin - height) > 1) {
      return false;
    }
    double middle = glyph.getWidthDirAdj() / 2;
    return (x1 * cos + y1 * sin - middle) * (x2 * cos + y2 * sin - middle) < 0;
  }

  boolean isFigure() {
    return FIGURE.matcher(text).matches();
  }

  /** Whether it is a letter in brackets, as change marks in a margin are. */
  boolean isMark() {
    return text.matches("(\\([A-Z]\\))+");
  }

  boolean sharesColumnWith(PrintedWord other) {
    return box.getMinX() < other.box.getMaxX() && other.box.getMinX() < box.getMaxX();
  }

  /** How far apart the baselines are, in heights of this word. */
  double linesFrom(PrintedWord other) {
    return Math.abs(box.getMaxY() - other.box.getMaxY()) / box.getHeight();
  }
}
