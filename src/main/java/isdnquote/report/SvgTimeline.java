package isdnquote.report;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;

/** Draws bars along a calendar, each with a mark at its deadline. */
public final class SvgTimeline {
  private static final int LEFT = 230;
  private static final int RIGHT = 830;
  private static final int TOP = 24;
  private static final int ROW = 18;
  private static final int LONGEST_LABEL = 32;

  /** One bar, with a deadline marked on it. */
  public record Bar(String label, LocalDate deadline, LocalDate end) {}

  private final Svg svg;
  private final LocalDate from;
  private final long days;
  private final int bottom;

  private SvgTimeline(String title, LocalDate from, List<Bar> bars) {
    this.from = from;
    LocalDate end = Collections.max(bars.stream().map(Bar::end).toList());
    days = Math.max(90, ChronoUnit.DAYS.between(from, end));
    bottom = TOP + ROW * bars.size();
    svg = new Svg(title, bottom + 22);
  }

  /** One or more bars, which all run from one day. */
  public static Block of(String title, LocalDate from, List<Bar> bars) {
    return new Block.Drawing(title, () -> new SvgTimeline(title, from, bars).draw(bars));
  }

  private String draw(List<Bar> bars) {
    for (LocalDate month = from.withDayOfMonth(1).plusMonths(1);
        !month.isAfter(from.plusDays(days));
        month = month.plusMonths(days / 30 / 7 + 1)) {
      svg.gridLine(x(month), 18, x(month), bottom);
      svg.label(x(month), 12, "middle", YearMonth.from(month).toString());
    }
    for (int i = 0; i < bars.size(); i++) {
      bar(bars.get(i), TOP + ROW * i);
    }
    svg.label(
        LEFT,
        bottom + 16,
        "start",
        "Each bar runs to its contract's last day. The mark is the day to decide by.");
    return svg.finish();
  }

  private void bar(Bar bar, int top) {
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
