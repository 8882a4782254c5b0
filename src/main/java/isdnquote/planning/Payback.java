package isdnquote.planning;

import isdnquote.core.Refusal;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Diagnostics;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows two orders' bills, usage included, from the day on which one replaces the other. */
record Payback(Pricer pricer, Order before, Order after) {
  private static final int MONTHS_SEARCHED = 120;

  /** The first month whose savings so far cover the cost; null if none is known to. */
  @Nullable Integer month(Money cost, Diagnostics diagnostics) {
    try {
      LocalDate cut = laterCut();
      if (cut != null) {
        diagnostics.notice(
            Notice.Topic.LATER_CUT_UNPRICED,
            "The new order cuts service again on "
                + cut
                + ". Neither the cost nor the saving of that is counted; price it as a change of"
                + " its own, with --on.");
      }
      Money saved = Money.ZERO;
      for (int month = 1; month <= MONTHS_SEARCHED; month++) {
        LocalDate day = after.date().plusMonths(month - 1L);
        if (cut != null && !day.isBefore(cut)) {
          return null;
        }
        saved = saved.plus(saving(day));
        if (saved.signum() > 0 && saved.compareTo(cost) >= 0) {
          return month;
        }
      }
      return null;
    } catch (Refusal notOnFile) {
      return null;
    }
  }

  /** The first day of a later row on which the two bills differ; null if there is none. */
  @Nullable LocalDate firstLaterDifference() {
    return laterRows().filter(day -> !saving(day).isZero()).findFirst().orElse(null);
  }

  /** The first day on which a later row lowers the new order's bill by more than the old one's. */
  private @Nullable LocalDate laterCut() {
    return laterRows()
        .filter(
            day ->
                bill(after, day).compareTo(bill(after, day.minusDays(1))) < 0
                    && saving(day).compareTo(saving(day.minusDays(1))) > 0)
        .findFirst()
        .orElse(null);
  }

  private Stream<LocalDate> laterRows() {
    return after.services().stream()
        .filter(row -> !row.circuits().isDisconnectedOn(after.date()))
        .map(row -> row.circuits().replacedOn())
        .filter(Objects::nonNull)
        .filter(after.date()::isBefore)
        .distinct()
        .sorted();
  }

  private Money saving(LocalDate day) {
    return bill(before, day).minus(bill(after, day));
  }

  private Money bill(Order order, LocalDate day) {
    return pricer.recurring(order, day).totals().all();
  }
}
