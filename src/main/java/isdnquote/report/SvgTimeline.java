package isdnquote.report;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Locale;

/** Draws bars along a calendar, each with a mark at its deadline. */
final class SvgTimeline {
  private static final int LEFT = 230;
  private static final int RIGHT = 830;
  private static final int TOP = 24;
  private static final int ROW = 18;
  private static final int LONGEST_LABEL = 32;

  private final StringBuilder out = new StringBuilder();
  private final LocalDate from;
  private final long days;

  private SvgTimeline(Block.Timeline timeline) {
    from = timeline.from();
    days =
        Math.max(
            90,
            ChronoUnit.DAYS.between(
                from, Collections.max(timeline.bars().stream().map(Block.Bar::end).toList())));
  }

  static String render(Block.Timeline timeline) {
    SvgTimeline svg = new SvgTimeline(timeline);
    int bottom = TOP + ROW * timeline.bars().size();
    svg.add(
        "<svg viewBox=\"0 0 920 %d\" role=\"img\" aria-label=\"%s\">",
        bottom + 22, HtmlReport.escape(timeline.title()));
    long step = svg.days / 30 / 7 + 1;
    for (LocalDate month = svg.from.withDayOfMonth(1).plusMonths(1);
        !month.isAfter(svg.from.plusDays(svg.days));
        month = month.plusMonths(step)) {
      svg.add(
          "<line x1=\"%1$d\" x2=\"%1$d\" y1=\"18\" y2=\"%2$d\" stroke=\"#d8dde3\"/><text x=\"%1$d\""
              + " y=\"12\" text-anchor=\"middle\">%3$s</text>",
          svg.x(month), bottom, YearMonth.from(month));
    }
    int top = TOP;
    for (Block.Bar bar : timeline.bars()) {
      svg.bar(bar, top);
      top += ROW;
    }
    svg.add(
        "<text x=\"%d\" y=\"%d\">Each bar runs to its contract's last day. The mark is the day to"
            + " decide by.</text></svg>",
        LEFT, bottom + 16);
    return svg.out.toString();
  }

  private void bar(Block.Bar bar, int top) {
    String label =
        bar.label().length() > LONGEST_LABEL
            ? bar.label().substring(0, LONGEST_LABEL - 3) + "..."
            : bar.label();
    add(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>",
        LEFT - 8, top + 11, HtmlReport.escape(label));
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"10\" fill=\"#56b4e9\"/>",
        LEFT, top + 2, Math.max(1, x(bar.end()) - LEFT));
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"3\" height=\"14\" fill=\"#d55e00\"/>",
        x(bar.deadline()) - 1, top);
    add("<text x=\"%d\" y=\"%d\">%s</text>", x(bar.end()) + 8, top + 11, bar.end());
  }

  private long x(LocalDate day) {
    return LEFT + (RIGHT - LEFT) * Math.max(0, ChronoUnit.DAYS.between(from, day)) / days;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  private void add(String markup, Object... values) {
    out.append(String.format(Locale.ROOT, markup, values)).append('\n');
  }
}
