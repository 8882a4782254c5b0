package isdnquote.contract;

import static java.util.Objects.requireNonNull;

import isdnquote.core.ServiceKind;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of days on any of which service can stop with no termination charge. The first day of an
 * automatic year is left out, since that is free only with written notice.
 *
 * @param until its last day; null unless a renewal or a later contract brings the charge back
 */
public record FreeDays(LocalDate from, @Nullable LocalDate until) {
  /** Renewals repeat yearly, so runs that have not met by then never do. */
  private static final int YEARS_SEARCHED = 25;

  /** The first run for one service, on or after a day, following it into any later contract. */
  static FreeDays of(Service service, Order order, Tariff tariff, LocalDate day) {
    Worksheet sheet = new Worksheet(tariff, day, false);
    Agreement agreement = service.agreement();
    Stage stage = Stage.of(service, sheet);
    LocalDate from = day;
    if (stage.binds()) {
      // No month remains once the last has begun.
      from = later(from, agreement.termStart().plusMonths(stage.endMonth() - 1L).plusDays(1));
    }
    Provision minimum =
        service.kind() == ServiceKind.BRI ? sheet.inForce().find(Rule.BRI_MINIMUM_PERIOD) : null;
    if (minimum != null && agreement.start() != null) {
      from = later(from, agreement.start().plusMonths(minimum.min()));
    }
    AutoRenewal renewal = AutoRenewal.next(agreement, stage, sheet);
    Service successor = ContractTimeline.successor(order, service);
    LocalDate handover = service.circuits().contract().succeededOn();
    if (successor == null
        || handover == null
        || (renewal != null && renewal.firstDay().isBefore(handover))) {
      return new FreeDays(from, renewal == null ? null : renewal.firstDay().minusDays(1));
    }
    FreeDays next = of(successor, order, tariff, later(day, handover));
    return from.isBefore(handover)
        ? new FreeDays(from, next.from.equals(handover) ? next.until : handover.minusDays(1))
        : next;
  }

  /** The first run that is free for all of them; null if their renewals never allow one. */
  public static @Nullable FreeDays shared(
      List<ServiceTermination> departures, Order order, Worksheet sheet) {
    // What is due to go anyway binds the rest only until it has gone.
    List<ServiceTermination> going = dueToGo(departures, sheet.date());
    LocalDate gone =
        going.stream()
            .map(each -> requireNonNull(each.goesBeforeFree()))
            .reduce(sheet.date(), FreeDays::later);
    List<ServiceTermination> bound = new ArrayList<>(departures);
    bound.removeAll(going);
    List<FreeDays> runs = bound.stream().map(ServiceTermination::free).toList();
    while (true) {
      LocalDate from = runs.stream().map(FreeDays::from).reduce(gone, FreeDays::later);
      LocalDate until =
          runs.stream()
              .map(FreeDays::until)
              .filter(Objects::nonNull)
              .min(Comparator.naturalOrder())
              .orElse(null);
      if (until == null || !until.isBefore(from)) {
        return new FreeDays(from, until);
      }
      if (from.isAfter(sheet.date().plusYears(YEARS_SEARCHED))) {
        return null;
      }
      runs =
          bound.stream()
              .map(each -> of(each.priced().service(), order, sheet.tariff(), from))
              .toList();
    }
  }

  /**
   * Those of several services that are to be disconnected after a day, and before they are free.
   */
  static List<ServiceTermination> dueToGo(List<ServiceTermination> departures, LocalDate day) {
    return departures.size() < 2
        ? List.of()
        : departures.stream()
            .filter(each -> each.goesBeforeFree() != null && day.isBefore(each.goesBeforeFree()))
            .toList();
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
