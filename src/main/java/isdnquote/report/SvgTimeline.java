package isdnquote.report;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;

/** Draws bars along a calendar, each with a mark at its deadline. */
record SvgTimeline(Svg svg, LocalDate from, long days) {
  private static final int LEFT = 230;
  private static final int RIGHT = 830;
  private static final int TOP = 24;
  private static final int ROW = 18;
  private static final int LONGEST_LABEL = 32;

  static String render(Block.Timeline timeline) {
    LocalDate from = timeline.from();
    LocalDate end = Collections.max(timeline.bars().stream().map(Block.Bar::end).toList());
    long days = Math.max(90, ChronoUnit.DAYS.between(from, end));
    int bottom = TOP + ROW * timeline.bars().size();
    Svg svg = new Svg(timeline.title(), bottom + 22);
    SvgTimeline drawing = new SvgTimeline(svg, from, days);
    for (LocalDate month = from.withDayOfMonth(1).plusMonths(1);
        !month.isAfter(from.plusDays(days));
        month = month.plusMonths(days / 30 / 7 + 1)) {
      svg.gridLine(drawing.x(month), 18, drawing.x(month), bottom);
      svg.label(drawing.x(month), 12, "middle", YearMonth.from(month).toString());
    }
    for (int i = 0; i < timeline.bars().size(); i++) {
      drawing.bar(timeline.bars().get(i), TOP + ROW * i);
    }
    svg.label(
        LEFT,
        bottom + 16,
        "start",
        "Each bar runs to its contract's last day. The mark is the day to decide by.");
    return svg.finish();
  }

  private void bar(Block.Bar bar, int top) {
    String label =
        bar.label().length() > LONGEST_LABEL
            ? bar.label().substring(0, LONGEST_LABEL - 3) + "..."
            : bar.label();
    svg.label(LEFT - 8, top + 11, "end", label);
    svg.rectangle(LEFT, top + 2, Math.max(1, x(bar.end()) - LEFT), 10, "fill=\"#56b4e9\"");
    svg.rectangle(x(bar.deadline()) - 1, top, 3, 14, "fill=\"#d55e00\"");
    svg.label(x(bar.end()) + 8, top + 11, "start", bar.end().toString());
  }

  private long x(LocalDate day) {
    return LEFT + (RIGHT - LEFT) * Math.max(0, ChronoUnit.DAYS.between(from, day)) / days;
  }
}
