package isdnquote.report;

import isdnquote.core.Words;
import isdnquote.money.Money;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Draws a line chart. Its lines differ in dash as well as colour, so that it prints in grey. */
final class SvgChart {
  private static final int LEFT = 85;
  private static final int RIGHT = 690;
  private static final int TOP = 15;
  private static final int BOTTOM = 315;
  private static final int LEGEND = 705;
  private static final List<String> COLOURS =
      List.of("#0072b2", "#009e73", "#d55e00", "#7b3294", "#555555", "#e69f00", "#56b4e9");
  private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3");

  private final StringBuilder out = new StringBuilder();
  private final int months;
  private final long step;
  private final long ceiling;

  private SvgChart(Collection<List<Money>> series) {
    months = series.stream().mapToInt(List::size).max().orElse(1);
    long highest =
        series.stream()
                .flatMap(List::stream)
                .mapToLong(amount -> amount.amount().longValue())
                .max()
                .orElse(0)
            + 1;
    step = roundStep(highest);
    ceiling = (highest + step - 1) / step * step;
  }

  static String render(Block.Chart chart) {
    SvgChart svg = new SvgChart(chart.series().values());
    svg.out
        .append("<svg viewBox=\"0 0 920 355\" role=\"img\" aria-label=\"")
        .append(HtmlReport.escape(chart.title()))
        .append("\">\n");
    svg.axes();
    int index = 0;
    for (Map.Entry<String, List<Money>> series : chart.series().entrySet()) {
      svg.series(series.getKey(), series.getValue(), index++, chart.cumulative());
    }
    return svg.out.append("</svg>\n").toString();
  }

  /** The smallest of 1, 2, 5, 10, 20 and so on that covers the range in six steps. */
  static long roundStep(long range) {
    for (long power = 1; ; power *= 10) {
      for (long factor : new long[] {1, 2, 5}) {
        if (power * factor >= (range + 5) / 6) {
          return power * factor;
        }
      }
    }
  }

  private void axes() {
    for (long dollars = 0; dollars <= ceiling; dollars += step) {
      path(LEFT + "," + y(dollars) + " " + RIGHT + "," + y(dollars), "stroke=\"#d8dde3\"");
      label(LEFT - 8, y(dollars) + 4, "end", "$" + Words.grouped(Long.toString(dollars)));
    }
    int every = months <= 12 ? 1 : months <= 72 ? 6 : (months + 119) / 120 * 12;
    for (int month = 0; month <= months; month += every) {
      label(x(month), BOTTOM + 18, "middle", Integer.toString(month));
    }
    label((LEFT + RIGHT) / 2, BOTTOM + 36, "middle", "Months");
  }

  private void series(String name, List<Money> amounts, int index, boolean cumulative) {
    String stroke =
        "stroke-width=\"2\" stroke=\""
            + COLOURS.get(index % COLOURS.size())
            + "\" stroke-dasharray=\""
            + DASHES.get(index % DASHES.size())
            + "\"";
    StringBuilder points = new StringBuilder(cumulative ? LEFT + "," + BOTTOM : "");
    for (int i = 0; i < amounts.size(); i++) {
      if (!cumulative) {
        // A month's bill holds for the whole month, so the line steps.
        points.append(' ').append(x(i)).append(',').append(y(amounts.get(i).amount().longValue()));
      }
      points
          .append(' ')
          .append(x(i + 1))
          .append(',')
          .append(y(amounts.get(i).amount().longValue()));
    }
    path(points.toString(), stroke);
    int row = TOP + 10 + index * 22;
    path(LEGEND + "," + row + " " + (LEGEND + 32) + "," + row, stroke);
    label(LEGEND + 38, row + 4, "start", name);
  }

  private long x(int month) {
    return LEFT + (long) (RIGHT - LEFT) * month / months;
  }

  private long y(long dollars) {
    return BOTTOM - Math.round((BOTTOM - TOP) * ((double) dollars / ceiling));
  }

  private void path(String points, String stroke) {
    out.append("<polyline fill=\"none\" ")
        .append(stroke)
        .append(" points=\"")
        .append(points)
        .append("\"/>\n");
  }

  private void label(long x, long y, String anchor, String text) {
    out.append("<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">")
        .append(HtmlReport.escape(text))
        .append("</text>\n");
  }
}
