package isdnquote.contract;

import isdnquote.money.Money;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Line;
import isdnquote.pricing.PricedService;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to disconnect one service.
 *
 * @param monthsUsed null where the service's start is unknown
 * @param charge null when nothing is due even without a waiver
 * @param explanation the arithmetic, or why nothing is due
 * @param stoppedRenewal the automatic year that is avoided only by written notice, if any
 * @param free the next days on which nothing would be due, waivers aside
 */
public record ServiceTermination(
    PricedService priced,
    @Nullable Integer monthsUsed,
    int monthsRemaining,
    @Nullable Line charge,
    String explanation,
    List<Waiver> waivers,
    @Nullable AutoRenewal stoppedRenewal,
    FreeDays free) {

  /** What is due, after any waiver. */
  public Money due() {
    return Money.sum(lines(), Line::amount);
  }

  /** The day for which its disconnection is arranged, if that comes before it is free to go. */
  @Nullable LocalDate goesBeforeFree() {
    LocalDate day = priced.service().circuits().disconnected();
    return day != null && day.isBefore(free.from()) ? day : null;
  }

  /** The charge, and the credit that cancels it under a waiver. */
  public List<Line> lines() {
    if (charge == null) {
      return List.of();
    }
    List<Line> lines = new ArrayList<>(List.of(charge));
    for (Waiver waiver : waivers) {
      if (waiver.isGranted()) {
        lines.add(
            new Line(
                charge.service(),
                Line.Kind.ONE_TIME,
                charge.item().describedAs("Waived: " + waiver.reason().key()),
                1,
                Line.Price.byRule(charge.amount().negate().amount(), "waiver", waiver.citation()),
                () -> "The waiver's conditions are listed below."));
      }
    }
    return lines;
  }
}
