package isdnquote.contract;

import static java.util.Objects.requireNonNull;

import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Changes of count that an order plans for a day, and that have not been made when it begins. */
public final class PlannedCounts {
  private PlannedCounts() {}

  /** The order as that day finds it, with the counts of the day before. Rows keep their places. */
  public static Order notYetMade(Order order, LocalDate day, Predicate<Service> concerned) {
    List<Service> amending =
        order.services().stream()
            .filter(row -> row.circuits().amendsOn(day) && concerned.test(row))
            .toList();
    if (amending.isEmpty()) {
      return order;
    }
    List<Service> rows = new ArrayList<>(order.services());
    rows.replaceAll(
        row -> amending.stream().anyMatch(row::sharesContractWith) ? putOff(row, day) : row);
    return order.with(rows);
  }

  private static Service putOff(Service row, LocalDate day) {
    Circuits own = row.circuits();
    LocalDate next = day.plusDays(1);
    return row.with(
        row.details()
            .with(
                new Circuits(
                    own.ids(),
                    day.equals(own.since()) ? next : own.since(),
                    day.equals(own.replacedOn()) ? next : own.replacedOn(),
                    own.amends(),
                    own.contract())));
  }

  /** Names the charge for giving up a change that is planned for the worksheet's day or later. */
  public static void noteCancelled(Order order, PricedService priced, Worksheet sheet) {
    order.services().stream()
        .filter(row -> row.circuits().amends() && row.sharesContractWith(priced.service()))
        .map(row -> requireNonNull(row.circuits().since()))
        .filter(since -> !since.isBefore(sheet.date()))
        .findFirst()
        .ifPresent(
            since ->
                sheet.notice(
                    Notice.Topic.ORDER_CANCELLED,
                    priced.title()
                        + " has other counts planned from "
                        + since
                        + ". Units that are never installed have no termination charge. "
                        + sheet.inForce().findOrAssume(Rule.ORDER_CANCELLATION).definition().about()
                        + ", and is left out."));
  }
}
