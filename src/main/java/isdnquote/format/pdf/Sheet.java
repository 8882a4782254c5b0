package isdnquote.format.pdf;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** What is painted on a page, in order, and which of it can still be seen at the end. */
final class Sheet {
  /** Of rules, and of patches. More than this is a drawing, and no table. */
  private static final int MOST_SHAPES = 10_000;

  /** A filled shape, within the bounds that it was clipped to. */
  private record Patch(Shape shape, Rectangle2D bounds, Ink ink) {}

  /** A character, painted over the first {@code patches} patches and under the rest. */
  private record Letter(Glyph glyph, int patches) {}

  /** A line, layered in the same way. */
  private record Rule(Line2D line, Ink ink, int patches) {}

  private final List<Patch> patches = new ArrayList<>();
  private final List<Letter> glyphs = new ArrayList<>();
  private final List<Glyph> unseen = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  /** The page's words, parted into those that a person can see and the rest. */
  record Text(List<Run> seen, List<Run> hidden) {}

  void write(Glyph glyph) {
    glyphs.add(new Letter(glyph, patches.size()));
  }

  /** One that is on a layer that is off. */
  void writeUnseen(Glyph glyph) {
    unseen.add(glyph);
  }

  void rule(Line2D line, Ink ink) {
    if (rules.size() < MOST_SHAPES) {
      rules.add(new Rule(line, ink, patches.size()));
    }
  }

  void fill(Shape shape, Rectangle2D clip, Ink ink) {
    if (patches.size() < MOST_SHAPES && ink.opacity() > Ink.FAINTEST) {
      patches.add(new Patch(shape, shape.getBounds2D().createIntersection(clip), ink));
    }
  }

  /** A word that the page's edge only cuts short stays whole, lest it read as a smaller figure. */
  Text text(Rectangle2D page) {
    List<Glyph> seen = new ArrayList<>();
    List<Glyph> hidden = new ArrayList<>(unseen);
    for (Letter each : glyphs) {
      Glyph glyph = each.glyph();
      Ink ink = glyph.pen().ink();
      Point2D middle = glyph.middle();
      // The text that OCR finds is written with no ink, on or under the picture that shows it.
      boolean shows =
          ink.opacity() == 0
              ? shows(Ink.PICTURE, middle, each.patches()) && isPictured(middle)
              : shows(ink, middle, each.patches());
      (shows ? seen : hidden).add(glyph);
    }
    List<Run> shown = new ArrayList<>();
    List<Run> unshown = new ArrayList<>(Run.split(hidden));
    for (Run word : Run.split(seen)) {
      (word.glyphs().stream().map(Glyph::middle).anyMatch(page::contains) ? shown : unshown)
          .add(word);
    }
    return new Text(shown, unshown);
  }

  List<Line2D> rules() {
    return rules.stream().filter(this::shows).map(Rule::line).toList();
  }

  private boolean shows(Rule rule) {
    Rectangle2D box = rule.line().getBounds2D();
    return shows(
        rule.ink(), new Point2D.Double(box.getCenterX(), box.getCenterY()), rule.patches());
  }

  private boolean shows(Ink ink, Point2D at, int patchesUnder) {
    for (int i = patches.size() - 1; i >= 0; i--) {
      Patch patch = patches.get(i);
      if (patch.bounds().contains(at) && patch.shape().contains(at)) {
        boolean opaque = patch.ink().opacity() > 1 - Ink.FAINTEST;
        if (i < patchesUnder) {
          return ink.contrast(opaque ? patch.ink() : Ink.PICTURE) > Ink.FAINTEST
              || ink.equals(Ink.PICTURE);
        } else if (opaque) {
          return false;
        }
      }
    }
    return ink.contrast(Ink.PAPER) > Ink.FAINTEST;
  }

  private boolean isPictured(Point2D at) {
    return patches.stream()
        .anyMatch(patch -> patch.ink().equals(Ink.PICTURE) && patch.bounds().contains(at));
  }
}
