package isdnquote.report;

import isdnquote.money.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Draws a line chart. Its lines differ in dash as well as colour, so that it prints in grey. */
public final class SvgChart {
  private static final int LEFT = 85;
  private static final int RIGHT = 690;
  private static final int TOP = 15;
  private static final int BOTTOM = 315;
  private static final int LEGEND = 705;
  private static final List<String> COLOURS =
      List.of("#0072b2", "#009e73", "#d55e00", "#7b3294", "#555555", "#e69f00", "#56b4e9");
  private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3");

  private final Svg svg;
  private final int months;
  private final Svg.DollarAxis axis;

  private SvgChart(String title, Collection<List<Money>> series) {
    svg = new Svg(title, 340);
    months = series.stream().mapToInt(List::size).max().orElse(1);
    axis = Svg.DollarAxis.covering(series.stream().flatMap(List::stream), TOP, BOTTOM);
  }

  /** Amounts month by month. Cumulative ones start from zero. */
  public static Block of(
      String title, LocalDate from, Map<String, List<Money>> series, boolean cumulative) {
    return new Block.Drawing(
        title, () -> new SvgChart(title, series.values()).draw(from, series, cumulative));
  }

  private String draw(LocalDate from, Map<String, List<Money>> series, boolean cumulative) {
    axes(from);
    int index = 0;
    for (Map.Entry<String, List<Money>> each : series.entrySet()) {
      series(each.getKey(), each.getValue(), index++, cumulative);
    }
    return svg.finish();
  }

  private void axes(LocalDate from) {
    axis.draw(svg, LEFT, RIGHT);
    int every = months <= 6 ? 1 : months <= 18 ? 3 : months <= 42 ? 6 : (months + 83) / 84 * 12;
    for (int month = 0; month <= months; month += every) {
      svg.label(x(month), BOTTOM + 18, "middle", YearMonth.from(from.plusMonths(month)).toString());
    }
  }

  private void series(String name, List<Money> amounts, int index, boolean cumulative) {
    String stroke =
        "stroke-width=\"2\" stroke=\"%s\" stroke-dasharray=\"%s\""
            .formatted(COLOURS.get(index % COLOURS.size()), DASHES.get(index % DASHES.size()));
    StringBuilder points = new StringBuilder(cumulative ? LEFT + "," + axis.y(Money.ZERO) : "");
    for (int i = 0; i < amounts.size(); i++) {
      long y = axis.y(amounts.get(i));
      if (!cumulative) {
        // A month's bill holds for the whole month, so the line steps.
        points.append(" " + x(i) + "," + y);
      }
      points.append(" " + x(i + 1) + "," + y);
    }
    svg.path(points.toString(), stroke);
    int row = TOP + 10 + index * 22;
    svg.path(LEGEND + "," + row + " " + (LEGEND + 32) + "," + row, stroke);
    svg.label(LEGEND + 38, row + 4, "start", name);
  }

  private long x(int month) {
    return LEFT + (long) (RIGHT - LEFT) * month / months;
  }
}
