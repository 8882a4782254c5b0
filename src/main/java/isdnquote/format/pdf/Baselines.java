package isdnquote.format.pdf;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Sorts an upright page's text into lines and words. It goes by baselines, since joining whatever
 * overlaps in height would mix a row with the two lines of a cell that is centred on it.
 */
final class Baselines {
  /**
   * In heights of the type. Cells of one row differ by less, and a centred cell's lines by more.
   */
  private static final double SAME_LINE = 0.4;

  /** A footnote mark is smaller than this, against the type beside it. */
  private static final double SMALL = 0.85;

  /** A line as it is gathered, with the baseline and size of its largest type. */
  private record Gathered(double baseline, double size, List<Run> runs) {}

  private final NavigableMap<Double, Gathered> lines = new TreeMap<>();
  private final List<Line2D> rules;

  private Baselines(List<Line2D> rules) {
    this.rules = rules.stream().filter(Baselines::isLevel).toList();
  }

  private static boolean isLevel(Line2D rule) {
    return Math.abs(rule.getY1() - rule.getY2())
        < Math.abs(rule.getX1() - rule.getX2()) * Tilt.LEVEL;
  }

  static List<PdfLine> lines(List<Run> runs, List<Line2D> rules) {
    Baselines page = new Baselines(rules);
    page.withoutDoubles(runs).stream()
        .sorted(
            Comparator.comparingLong((Run run) -> -Math.round(run.size() * 2))
                .thenComparingDouble(Run::left))
        .forEach(run -> page.lineOf(run).runs().add(run));
    return page.lines.values().stream().map(page::words).toList();
  }

  /** A word printed twice in one place counts once. Two different figures there make a blot. */
  private List<Run> withoutDoubles(List<Run> runs) {
    List<Run> kept = new ArrayList<>();
    for (Run run : runs.stream().sorted(Comparator.comparingDouble(Run::baseline)).toList()) {
      boolean alone = true;
      for (int i = kept.size() - 1; alone && i >= 0 && kept.get(i).baseline() > run.top(); i--) {
        Run other = kept.get(i);
        if (run.collidesWith(other) && !isStruck(run) && !isStruck(other)) {
          if (run.text().equals(other.text())) {
            alone = false;
          } else if (run.hasDigit()
              && other.hasDigit()
              && !isSmall(
                  Math.min(run.size(), other.size()) * 1.2, Math.max(run.size(), other.size()))) {
            Run longer = run.text().length() > other.text().length() ? run : other;
            kept.set(
                i,
                longer.map(glyph -> glyph.reading(glyph.text().replaceAll("\\d", PdfWord.BLOT))));
            alone = false;
          }
        }
      }
      if (alone) {
        kept.add(run);
      }
    }
    return kept;
  }

  private Gathered lineOf(Run run) {
    Gathered nearest = null;
    double least = Double.POSITIVE_INFINITY;
    double top = run.baseline() - run.size();
    for (Gathered line :
        lines.subMap(top, true, run.baseline() + run.size() * 1.2, true).values()) {
      double rise = line.baseline() - run.baseline();
      if (isSmall(run.size(), line.size())
          && rise > 0
          && rise < Math.min(line.size() * 0.6, run.size())
          && line.runs().stream().anyMatch(other -> run.gapTo(other) < line.size() * 0.6)) {
        return line;
      }
      if (Math.abs(rise) < Math.min(least, Math.min(line.size(), run.size() * 1.5) * SAME_LINE)) {
        nearest = line;
        least = Math.abs(rise);
      }
    }
    return nearest != null
        ? nearest
        : lines.computeIfAbsent(
            run.baseline(), baseline -> new Gathered(baseline, run.size(), new ArrayList<>()));
  }

  private PdfLine words(Gathered line) {
    List<Run> runs = line.runs().stream().sorted(Comparator.comparingDouble(Run::left)).toList();
    List<Line2D> near =
        rules.stream()
            .filter(rule -> rule.ptLineDist(runs.get(0).left(), line.baseline()) < 3 * line.size())
            .toList();
    List<PdfWord> words = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= runs.size(); i++) {
      if (i == runs.size() || !touch(runs.get(i - 1), runs.get(i))) {
        words.add(word(runs.subList(start, i), line, near));
        start = i;
      }
    }
    return new PdfLine(List.copyOf(words));
  }

  private static boolean touch(Run before, Run after) {
    double gap = before.gapTo(after) / Math.max(before.size(), after.size());
    return -2 * Run.SPACE < gap && gap < Run.SPACE;
  }

  private static PdfWord word(List<Run> runs, Gathered line, List<Line2D> rules) {
    StringBuilder live = new StringBuilder();
    StringBuilder struck = new StringBuilder();
    boolean isStruck = false;
    for (Run run : runs) {
      boolean raised =
          isSmall(run.size(), line.size()) && line.baseline() - run.baseline() > line.size() * 0.15;
      for (Glyph glyph : run.glyphs()) {
        isStruck = (raised && isStruck) || isStruck(glyph, rules);
        boolean footnote = raised && glyph.text().matches("[\\d,/()]");
        (isStruck ? struck : live).append(footnote ? "^{" + glyph.text() + "}" : glyph.text());
      }
    }
    return new PdfWord(
        live.toString().replace("}^{", ""),
        struck.toString().replace("}^{", ""),
        runs.get(0).left(),
        runs.get(runs.size() - 1).right(),
        line.baseline(),
        line.size());
  }

  private static boolean isSmall(double size, double beside) {
    return size < beside * SMALL;
  }

  private boolean isStruck(Run run) {
    return run.glyphs().stream().allMatch(glyph -> isStruck(glyph, rules));
  }

  /** Whether a rule runs through the middle of this character. An underline does not. */
  private static boolean isStruck(Glyph glyph, List<Line2D> rules) {
    double middle = glyph.x() + glyph.width() / 2;
    for (Line2D rule : rules) {
      double along = (middle - rule.getX1()) / (rule.getX2() - rule.getX1());
      double height =
          (glyph.y() - rule.getY1() - along * (rule.getY2() - rule.getY1())) / glyph.size();
      if (0 < along && along < 1 && 0.12 <= height && height <= 0.55) {
        return true;
      }
    }
    return false;
  }
}
