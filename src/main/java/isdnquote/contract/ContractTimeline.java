package isdnquote.contract;

import static java.util.Objects.requireNonNull;

import isdnquote.money.ContractMonths;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Stage;
import isdnquote.pricing.TariffInForce;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An order's services through time, some of them passing to a new agreement on a later day.
 *
 * @param successors by the position of the service in the order
 */
public record ContractTimeline(Order order, Map<Integer, Successor> successors) {
  /** The agreement that takes over, and its first day. */
  public record Successor(LocalDate from, Agreement agreement) {}

  /** The order with the agreements that are in force on a day. */
  public Order asOf(LocalDate day) {
    List<Service> services = new ArrayList<>(order.services());
    successors.forEach(
        (index, next) -> {
          if (!day.isBefore(next.from)) {
            services.set(index, services.get(index).with(next.agreement));
          }
        });
    return order.with(services);
  }

  /**
   * Prices each month on its first day. The order's one-time charges fall in the first, and those
   * of a row with a later {@code since} in the month that holds that day.
   */
  public List<Quote> months(Pricer pricer, int count) {
    List<Quote> months = new ArrayList<>(List.of(pricer.quote(asOf(order.date()))));
    // Most months are billed as the one before, and are not priced again.
    boolean installs =
        months.get(0).lines().stream().anyMatch(line -> line.kind() == Line.Kind.ONE_TIME);
    LocalDate changes = installs ? order.date() : nextChange(pricer, months.get(0));
    for (int month = 1; month < count; month++) {
      LocalDate day = order.date().plusMonths(month);
      if (day.isBefore(changes)) {
        months.add(months.get(month - 1).repeatedOn(day));
      } else {
        months.add(on(day, pricer));
        changes = nextChange(pricer, months.get(month));
      }
    }
    for (LocalDate day : laterAmendments(order)) {
      int month = ContractMonths.completed(order.date(), day);
      if (month < count && !on(day, pricer).services().isEmpty()) {
        months.set(
            month, months.get(month).plusOneTime(pricer.amendments(inServiceOn(day, pricer), day)));
      }
    }
    return months;
  }

  private LocalDate nextChange(Pricer pricer, Quote month) {
    LocalDate first = pricer.nextChange(month);
    for (Successor next : successors.values()) {
      if (next.from.isAfter(month.order().date()) && next.from.isBefore(first)) {
        first = next.from;
      }
    }
    return first;
  }

  /** The contract that is signed to take over a service's circuits; null if there is none. */
  public static @Nullable Service successor(Order order, Service service) {
    LocalDate handover = service.circuits().contract().succeededOn();
    if (handover == null) {
      return null;
    }
    List<String> circuits =
        order.services().stream()
            .filter(service::sharesContractWith)
            .flatMap(row -> row.circuits().keys().stream())
            .toList();
    return order.services().stream()
        .filter(
            other ->
                handover.equals(other.agreement().start())
                    && !Collections.disjoint(circuits, other.circuits().keys()))
        .findFirst()
        .orElse(null);
  }

  /** The days after the order's date on which some contract's counts change. */
  private static List<LocalDate> laterAmendments(Order order) {
    return order.services().stream()
        .map(Service::circuits)
        .filter(circuits -> circuits.amends() && circuits.isPendingOn(order.date()))
        .map(circuits -> requireNonNull(circuits.since()))
        .distinct()
        .sorted()
        .toList();
  }

  /** An order's services once they are in place: whatever is not existing began on its date. */
  public static Order inPlace(Order order, Worksheet sheet) {
    return order.with(
        order.services().stream()
            .map(service -> service.with(inPlace(service.agreement(), sheet.inForce())))
            .toList());
  }

  /** An agreement as existing service. */
  public static Agreement inPlace(Agreement old, TariffInForce inForce) {
    // A short renewal gets no credit for earlier service, and existing service always would.
    Provision recognition = inForce.find(Rule.RECOGNITION);
    boolean credited =
        old.activity() != Activity.RENEWAL
            || recognition == null
            || old.term() >= recognition.min();
    return new Agreement(
        old.term(),
        old.range(),
        Activity.EXISTING,
        old.start(),
        old.extensions(),
        old.autoRenew(),
        credited ? old.priorMonths() : 0,
        old.contractRates());
  }

  /** The last day of everything signed or renewed so far; null if no contract is running. */
  public static @Nullable LocalDate lastDay(Agreement agreement, Stage stage) {
    if (!stage.inContract()) {
      return null;
    }
    int months = Math.max(stage.endMonth(), agreement.signedMonths());
    return ContractMonths.lastDay(agreement.termStart(), months);
  }

  /** The first day on which an extension may be signed; null if that is any day of the contract. */
  public static @Nullable LocalDate extensionWindow(Provision extension, LocalDate lastDay) {
    return extension.has(Setting.DAYS)
        ? lastDay.minusDays(extension.count(Setting.DAYS) - 1L)
        : null;
  }

  /**
   * The notices of many months, each once. That a contract expires is shown by the months
   * themselves.
   */
  public static List<Notice> notices(List<Quote> months) {
    Set<Notice> notices = new LinkedHashSet<>();
    List<Notice> last = List.of();
    for (Quote month : months) {
      if (!month.notices().equals(last)) {
        last = month.notices();
        notices.addAll(last);
      }
    }
    notices.removeIf(notice -> notice.topic() == Notice.Topic.CONTRACT_EXPIRED);
    return List.copyOf(notices);
  }

  /** The monthly charges on a day, of whatever has not been discontinued by then. */
  public Quote on(LocalDate day, Pricer pricer) {
    return pricer.recurring(inServiceOn(day, pricer), day);
  }

  /** The order under the contracts of a day, less whatever a filing has discontinued by then. */
  public Order inServiceOn(LocalDate day, Pricer pricer) {
    return pricer.withoutDiscontinued(asOf(day), day);
  }

  /**
   * The first later day on which the monthly bill differs from a quote's; null if none does by a
   * last day.
   */
  @Nullable LocalDate firstChange(Pricer pricer, Quote from, LocalDate last) {
    for (Quote quote = from; !nextChange(pricer, quote).isAfter(last); ) {
      quote = on(nextChange(pricer, quote), pricer);
      if (!quote.totals().recurring().equals(from.totals().recurring())) {
        return quote.order().date();
      }
    }
    return null;
  }

  /** The day by which every new agreement has begun. */
  public LocalDate lastToBegin() {
    return successors.values().stream()
        .map(Successor::from)
        .max(Comparator.naturalOrder())
        .orElse(order.date());
  }
}
