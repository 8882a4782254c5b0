package isdnquote.format.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;

/**
 * One painted character.
 *
 * @param x with {@code y}, where its baseline starts
 * @param angle the direction of its baseline, in radians clockwise from level
 */
record Glyph(String text, double x, double y, double width, double size, double angle, Pen pen) {
  /**
   * What it is written with.
   *
   * @param isOverprint whether the file itself calls it a watermark or a stamp
   */
  record Pen(String font, Ink ink, boolean isOverprint) {}

  /** The middle of a small letter, where a strike-through runs. */
  Point2D middle() {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Point2D.Double(
        x + cos * width / 2 + sin * size / 3, y + sin * width / 2 - cos * size / 3);
  }

  /** How far past this character's end the next one starts, along the baseline. */
  double gapTo(Glyph next) {
    return (next.x - x) * Math.cos(angle) + (next.y - y) * Math.sin(angle) - width;
  }

  /** How far under this character's baseline the next one stands. */
  double dropTo(Glyph next) {
    return (next.y - y) * Math.cos(angle) - (next.x - x) * Math.sin(angle);
  }

  Glyph turned(AffineTransform turn, double by) {
    Point2D at = turn.transform(new Point2D.Double(x, y), null);
    return new Glyph(
        text, at.getX(), at.getY(), width, size, Math.IEEEremainder(angle + by, 2 * Math.PI), pen);
  }

  Glyph reading(String other) {
    return new Glyph(other, x, y, width, size, angle, pen);
  }
}
