package isdnquote.format.pdf;

import isdnquote.format.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Characters that were painted one after another, with one pen and no space. Keeping them together
 * is what tells two words apart when one is printed over the other.
 */
record Run(String text, List<Glyph> glyphs) {
  /** The narrowest space between words, in heights of the type. */
  static final double SPACE = 0.15;

  /** The height of a capital or a digit, likewise. */
  private static final double CAPITAL = 0.66;

  static Run of(List<Glyph> glyphs) {
    StringBuilder text = new StringBuilder();
    glyphs.forEach(glyph -> text.append(glyph.text()));
    return new Run(text.toString(), List.copyOf(glyphs));
  }

  /** Divides characters, given in the order of painting. */
  static List<Run> split(List<Glyph> painted) {
    List<Run> runs = new ArrayList<>();
    List<Glyph> open = new ArrayList<>();
    for (Glyph glyph : painted) {
      Glyph last = open.isEmpty() ? null : open.get(open.size() - 1);
      if (last != null && repeats(last, glyph)) {
        continue;
      }
      if (last != null && !continues(last, glyph)) {
        runs.add(of(open));
        open.clear();
      }
      if (!glyph.text().isBlank()) {
        open.add(glyph);
      }
    }
    if (!open.isEmpty()) {
      runs.add(of(open));
    }
    return runs;
  }

  /** Some printers make bold type by striking each letter twice. */
  private static boolean repeats(Glyph last, Glyph next) {
    return last.text().equals(next.text())
        && Math.hypot(next.x() - last.x(), next.y() - last.y()) < last.width() / 3;
  }

  private static boolean continues(Glyph last, Glyph next) {
    double gap = last.gapTo(next) / last.size();
    return !next.text().isBlank()
        && last.pen().equals(next.pen())
        && Math.abs(last.size() - next.size()) < 0.1
        && Math.abs(last.angle() - next.angle()) < 0.01
        && Math.abs(last.dropTo(next)) < last.size() / 10
        && -2 * SPACE < gap
        && gap < SPACE;
  }

  Run map(UnaryOperator<Glyph> change) {
    return of(glyphs.stream().map(change).toList());
  }

  Glyph first() {
    return glyphs.get(0);
  }

  double left() {
    return first().x();
  }

  double right() {
    Glyph last = glyphs.get(glyphs.size() - 1);
    return last.x() + last.width();
  }

  double baseline() {
    return first().y();
  }

  double size() {
    return first().size();
  }

  double top() {
    return baseline() - size() * CAPITAL;
  }

  /** The clear space between the two, across the page. It is negative where they share a column. */
  double gapTo(Run other) {
    return Math.max(left(), other.left()) - Math.min(right(), other.right());
  }

  /** Whether one is printed over the other. */
  boolean collidesWith(Run other) {
    double smaller = Math.min(size(), other.size());
    return Math.min(baseline(), other.baseline()) - Math.max(top(), other.top()) > smaller / 8
        && gapTo(other) < -smaller / 3;
  }

  boolean hasDigit() {
    return Numbers.hasDigit(text);
  }

  Ink ink() {
    return first().pen().ink();
  }

  /** Whether both have one font, size and colour. */
  boolean hasTypeOf(Run other) {
    return Math.abs(size() - other.size()) < 0.1 && first().pen().equals(other.first().pen());
  }

  static boolean anyHas(List<Run> runs, Pattern pattern) {
    return runs.stream().anyMatch(run -> pattern.matcher(run.text).find());
  }

  static boolean anyCollide(List<Run> some, List<Run> others) {
    return others.stream().anyMatch(other -> some.stream().anyMatch(other::collidesWith));
  }
}
