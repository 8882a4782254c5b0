package isdnquote.report;

import static isdnquote.report.HtmlReport.escape;

import isdnquote.core.Words;
import isdnquote.money.Money;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** A drawing being made. Every chart is 920 units wide, and is scaled to the page. */
final class Svg {
  private static final String GRID_COLOUR = "#d8dde3";

  private final StringBuilder out = new StringBuilder();

  Svg(String title, long height) {
    out.append(
        "<svg viewBox=\"0 0 920 %s\" role=\"img\" aria-label=\"%s\">\n"
            .formatted(height, escape(title)));
  }

  /** {@code anchor} is the part of the text that stands at x: start, middle or end. */
  void label(long x, long y, String anchor, String text) {
    out.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
            .formatted(x, y, anchor, escape(text)));
  }

  void rectangle(long x, long y, long width, long height, String paint) {
    out.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" %s/>\n"
            .formatted(x, y, width, height, paint));
  }

  void path(String points, String stroke) {
    out.append("<polyline fill=\"none\" %s points=\"%s\"/>\n".formatted(stroke, points));
  }

  void gridLine(long x1, long y1, long x2, long y2) {
    path(x1 + "," + y1 + " " + x2 + "," + y2, "stroke=\"" + GRID_COLOUR + "\"");
  }

  /** Draws shapes that show a tip when the pointer is over them. */
  void withTip(String tip, Runnable shapes) {
    out.append("<g><title>%s</title>\n".formatted(escape(tip)));
    shapes.run();
    out.append("</g>\n");
  }

  String finish() {
    return out + "</svg>\n";
  }

  /** A vertical scale of whole dollars that takes in zero, between two heights of the drawing. */
  record DollarAxis(int top, int bottom, long floor, long ceiling, long step) {
    static DollarAxis covering(Stream<Money> amounts, int top, int bottom) {
      LongSummaryStatistics dollars =
          amounts.mapToLong(amount -> amount.amount().longValue()).summaryStatistics();
      long highest = Math.max(0, dollars.getMax()) + 1;
      long lowest = Math.min(0, dollars.getMin());
      long step = roundStep(highest - lowest);
      return new DollarAxis(
          top,
          bottom,
          Math.floorDiv(lowest, step) * step,
          (highest + step - 1) / step * step,
          step);
    }

    /** The smallest of 1, 2, 5, 10, 20 and so on that covers the range in six steps. */
    private static long roundStep(long range) {
      for (long power = 1; ; power *= 10) {
        for (long factor : new long[] {1, 2, 5}) {
          if (power * factor >= (range + 5) / 6) {
            return power * factor;
          }
        }
      }
    }

    long y(Money amount) {
      return y(amount.amount().longValue());
    }

    private long y(long dollars) {
      return bottom - Math.round((bottom - top) * ((double) (dollars - floor) / (ceiling - floor)));
    }

    void draw(Svg svg, int left, int right) {
      for (long dollars = floor; dollars <= ceiling; dollars += step) {
        svg.gridLine(left, y(dollars), right, y(dollars));
        svg.label(
            left - 8,
            y(dollars) + 4,
            "end",
            (dollars < 0 ? "-$" : "$") + Words.grouped(Long.toString(Math.abs(dollars))));
      }
    }
  }
}
