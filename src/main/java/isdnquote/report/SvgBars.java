package isdnquote.report;

import isdnquote.core.Words;
import isdnquote.money.Money;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/**
 * Draws what was billed beside what was due. One bar is filled and one is not, so that it prints in
 * grey.
 */
final class SvgBars {
  private static final int LEFT = 85;
  private static final int RIGHT = 905;
  private static final int TOP = 35;
  private static final int BOTTOM = 275;
  private static final int MOST_LABELS = 12;
  private static final int WIDEST_BAR = 28;
  private static final String BILLED = "fill=\"#0072b2\"";
  private static final String OVERBILLED = "fill=\"#d55e00\"";
  private static final String DUE = "fill=\"#ffffff\" stroke=\"#333333\"";
  private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);

  private final StringBuilder out = new StringBuilder();
  private final long step;
  private final long floor;
  private final long ceiling;

  private SvgBars(List<Block.BilledMonth> months) {
    LongSummaryStatistics dollars =
        months.stream()
            .flatMap(month -> Stream.of(month.billed(), month.due()))
            .mapToLong(amount -> amount.amount().longValue())
            .summaryStatistics();
    long highest = Math.max(0, dollars.getMax()) + 1;
    long lowest = Math.min(0, dollars.getMin());
    step = SvgChart.roundStep(highest - lowest);
    floor = Math.floorDiv(lowest, step) * step;
    ceiling = (highest + step - 1) / step * step;
  }

  static String render(Block.BilledAgainstDue chart) {
    SvgBars svg = new SvgBars(chart.months());
    svg.out
        .append("<svg viewBox=\"0 0 920 300\" role=\"img\" aria-label=\"")
        .append(HtmlReport.escape(chart.title()))
        .append("\">\n");
    svg.axis();
    YearMonth first = chart.months().get(0).month();
    long slots =
        first.until(chart.months().get(chart.months().size() - 1).month(), ChronoUnit.MONTHS) + 1;
    long width = Math.max(1, Math.min(WIDEST_BAR, (RIGHT - LEFT) / slots * 2 / 5));
    for (long slot = 0; slot < slots; slot += (slots + MOST_LABELS - 1) / MOST_LABELS) {
      svg.label(middle(slot, slots), BOTTOM + 18, "middle", MONTH.format(first.plusMonths(slot)));
    }
    for (Block.BilledMonth month : chart.months()) {
      long x = middle(first.until(month.month(), ChronoUnit.MONTHS), slots);
      svg.out
          .append("<g><title>")
          .append(
              MONTH.format(month.month())
                  + ": "
                  + month.billed().dollars()
                  + " billed, "
                  + month.due().dollars()
                  + " due")
          .append("</title>\n");
      svg.bar(x - width, width, Money.ZERO, month.billed(), BILLED);
      if (month.billed().compareTo(month.due()) > 0 && month.due().signum() >= 0) {
        svg.bar(x - width, width, month.due(), month.billed(), OVERBILLED);
      }
      svg.bar(x, width, Money.ZERO, month.due(), DUE);
      svg.out.append("</g>\n");
    }
    return svg.out.append("</svg>\n").toString();
  }

  private static long middle(long slot, long slots) {
    return LEFT + (RIGHT - LEFT) * (2 * slot + 1) / (2 * slots);
  }

  private void axis() {
    for (long dollars = floor; dollars <= ceiling; dollars += step) {
      rectangle(LEFT, y(dollars), RIGHT - LEFT, 1, "fill=\"#d8dde3\"");
      label(
          LEFT - 8,
          y(dollars) + 4,
          "end",
          (dollars < 0 ? "-$" : "$") + Words.grouped(Long.toString(Math.abs(dollars))));
    }
    key(LEFT, BILLED, "Billed");
    key(LEFT + 90, OVERBILLED, "Of which overbilled");
    key(LEFT + 270, DUE, "Due");
  }

  private void key(long x, String paint, String name) {
    rectangle(x, 6, 14, 14, paint);
    label(x + 20, 18, "start", name);
  }

  private void bar(long x, long width, Money from, Money to, String paint) {
    long one = y(from.amount().longValue());
    long other = y(to.amount().longValue());
    rectangle(x, Math.min(one, other), width, Math.max(1, Math.abs(one - other)), paint);
  }

  private long y(long dollars) {
    return BOTTOM - (BOTTOM - TOP) * (dollars - floor) / (ceiling - floor);
  }

  private void rectangle(long x, long y, long width, long height, String paint) {
    out.append(
        "<rect x=\""
            + x
            + "\" y=\""
            + y
            + "\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" "
            + paint
            + "/>\n");
  }

  private void label(long x, long y, String anchor, String text) {
    out.append(
        "<text x=\""
            + x
            + "\" y=\""
            + y
            + "\" text-anchor=\""
            + anchor
            + "\">"
            + text
            + "</text>\n");
  }
}
