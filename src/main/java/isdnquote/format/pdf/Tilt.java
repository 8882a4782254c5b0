package isdnquote.format.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;

/** The turn that makes most of a page's text level, as a reader would turn the paper. */
final class Tilt {
  /** Text within this many radians of level is level: a page may be 2° askew. */
  static final double LEVEL = Math.toRadians(2.5);

  private static final double STEP = Math.toRadians(0.05);

  private final double angle;
  private final AffineTransform turn;

  /** The page is turned about its middle, and then has its new top left corner at the origin. */
  private Tilt(double angle, double width, double height) {
    this.angle = angle;
    boolean sideways = Math.abs(Math.sin(angle)) > Math.abs(Math.cos(angle));
    turn =
        AffineTransform.getTranslateInstance(
            (sideways ? height : width) / 2, (sideways ? width : height) / 2);
    turn.rotate(-angle);
    turn.translate(-width / 2, -height / 2);
  }

  static Tilt of(List<Run> runs, double width, double height) {
    List<Run> main = mainDirection(runs);
    if (main.isEmpty()) {
      return new Tilt(0, width, height);
    }
    double some = main.get(0).first().angle();
    double[] angles = main.stream().mapToDouble(run -> angleFrom(some, run)).sorted().toArray();
    Tilt byLetters = new Tilt(some + angles[angles.length / 2], width, height);
    return new Tilt(
        byLetters.angle + drift(main.stream().map(byLetters::level).toList()), width, height);
  }

  Run level(Run run) {
    return angle == 0 ? run : run.map(glyph -> glyph.turned(turn, -angle));
  }

  Line2D level(Line2D rule) {
    return new Line2D.Double(
        turn.transform(rule.getP1(), new Point2D.Double()),
        turn.transform(rule.getP2(), new Point2D.Double()));
  }

  /** The words that run along the edge of the paper that most characters follow. */
  private static List<Run> mainDirection(List<Run> runs) {
    List<Run> most = List.of();
    for (int quarter = 0; quarter < 4; quarter++) {
      double edge = quarter * Math.PI / 2;
      List<Run> along =
          runs.stream().filter(run -> Math.abs(angleFrom(edge, run)) < 2 * LEVEL).toList();
      most = length(along) > length(most) ? along : most;
    }
    return most;
  }

  private static double angleFrom(double direction, Run run) {
    return Math.IEEEremainder(run.first().angle() - direction, 2 * Math.PI);
  }

  private static int length(List<Run> runs) {
    return runs.stream().mapToInt(run -> run.glyphs().size()).sum();
  }

  /**
   * OCR may write each word level, wherever it stood on a crooked scan. The slope is then the one
   * along which clearly more words line up.
   */
  private static double drift(List<Run> runs) {
    if (runs.size() < 20 || isTypeset(runs)) {
      return 0;
    }
    double best = 0;
    double most = alignment(runs, 0) * 1.25;
    for (int step = (int) -(LEVEL / STEP); step <= LEVEL / STEP; step++) {
      double alignment = alignment(runs, step * STEP);
      if (alignment > most) {
        most = alignment;
        best = step * STEP;
      }
    }
    return best;
  }

  /** Whether nearly every word that follows another on its line has exactly the same baseline. */
  private static boolean isTypeset(List<Run> runs) {
    int balance = 0;
    for (int i = 1; i < runs.size(); i++) {
      double drop = Math.abs(runs.get(i).baseline() - runs.get(i - 1).baseline());
      balance += drop < 0.01 ? 1 : drop < runs.get(i).size() / 4 ? -9 : 0;
    }
    return balance > 0;
  }

  /** The pairs of words whose baselines agree along a slope, the closer the more. */
  private static double alignment(List<Run> runs, double slope) {
    double[] heights =
        runs.stream().mapToDouble(run -> run.baseline() - slope * run.left()).toArray();
    Arrays.sort(heights);
    double pairs = 0;
    for (int i = 0; i < heights.length; i++) {
      int end = Math.min(heights.length, i + 40);
      for (int j = i + 1; j < end && heights[j] - heights[i] < 1; j++) {
        pairs += 1 - (heights[j] - heights[i]);
      }
    }
    return pairs;
  }
}
