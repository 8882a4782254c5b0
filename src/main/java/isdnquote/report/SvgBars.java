package isdnquote.report;

import isdnquote.money.Money;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Draws what was billed beside what was due. One bar is filled and one is not, so that it prints in
 * grey.
 */
public final class SvgBars {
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

  /** One month's pair of bars. */
  public record Month(YearMonth month, Money billed, Money due) {}

  private final Svg svg;
  private final Svg.DollarAxis axis;
  private final YearMonth first;
  private final long slots;
  private final long barWidth;

  private SvgBars(String title, List<Month> months) {
    svg = new Svg(title, 300);
    Stream<Money> amounts = months.stream().flatMap(month -> Stream.of(month.billed, month.due));
    axis = Svg.DollarAxis.covering(amounts, TOP, BOTTOM);
    first = months.get(0).month;
    slots = first.until(months.get(months.size() - 1).month, ChronoUnit.MONTHS) + 1;
    barWidth = Math.max(1, Math.min(WIDEST_BAR, (RIGHT - LEFT) / slots * 2 / 5));
  }

  /** The months come oldest first. */
  public static Block of(String title, List<Month> months) {
    return new Block.Drawing(title, () -> new SvgBars(title, months).draw(months));
  }

  private String draw(List<Month> months) {
    axis.draw(svg, LEFT, RIGHT);
    key(LEFT, BILLED, "Billed");
    key(LEFT + 90, OVERBILLED, "Of which overbilled");
    key(LEFT + 270, DUE, "Due");
    for (long slot = 0; slot < slots; slot += (slots + MOST_LABELS - 1) / MOST_LABELS) {
      svg.label(middle(slot), BOTTOM + 18, "middle", MONTH.format(first.plusMonths(slot)));
    }
    for (Month month : months) {
      String amounts = month.billed.dollars() + " billed, " + month.due.dollars() + " due";
      svg.withTip(MONTH.format(month.month) + ": " + amounts, () -> pair(month));
    }
    return svg.finish();
  }

  private long middle(long slot) {
    return LEFT + (RIGHT - LEFT) * (2 * slot + 1) / (2 * slots);
  }

  private void key(long x, String paint, String name) {
    svg.rectangle(x, 6, 14, 14, paint);
    svg.label(x + 20, 18, "start", name);
  }

  private void pair(Month month) {
    long x = middle(first.until(month.month, ChronoUnit.MONTHS));
    bar(x - barWidth, Money.ZERO, month.billed(), BILLED);
    if (month.billed().compareTo(month.due()) > 0 && month.due().signum() >= 0) {
      bar(x - barWidth, month.due(), month.billed(), OVERBILLED);
    }
    bar(x, Money.ZERO, month.due(), DUE);
  }

  private void bar(long x, Money from, Money to, String paint) {
    long height = Math.max(1, Math.abs(axis.y(from) - axis.y(to)));
    svg.rectangle(x, Math.min(axis.y(from), axis.y(to)), barWidth, height, paint);
  }
}
