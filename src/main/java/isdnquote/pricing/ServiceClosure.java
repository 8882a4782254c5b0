package isdnquote.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a filing that closes a service, or obsoletes one of its rows, still allows. */
final class ServiceClosure {
  private ServiceClosure() {}

  /** Reports a service that its closing leaves with no price, and says whether it has none. */
  static boolean leavesUnpriced(Service service, Worksheet sheet) {
    Provision announced = sheet.tariff().announced(Rule.closing(service.kind()));
    if (announced == null) {
      return false;
    }
    forbidLateExtension(service, announced, sheet);
    Provision closed = inForce(service, sheet);
    if (closed == null) {
      return false;
    }
    if (isOrderedFrom(closed.from(), service, sheet)) {
      forbid(
          closed,
          service,
          OrderKey.SERVICE,
          "to new orders and terms",
          "only service that was in place by then can be priced, with its `contract-start`",
          sheet);
      return true;
    }
    String section = closed.text(Setting.MOVED_TO);
    if (section != null && !hasRatesSince(closed, service.kind(), sheet)) {
      moved(
          service.kind() + " rates",
          section,
          closed.from(),
          closed.citation(),
          service.place(OrderKey.SERVICE),
          sheet);
      return true;
    }
    LocalDate start = service.agreement().start();
    if (start != null && closed.appliesOn(start)) {
      forbid(
          closed,
          service,
          OrderKey.CONTRACT_START,
          "to new orders and terms",
          "correct the `contract-start`",
          sheet);
      return true;
    }
    return false;
  }

  /** Reports units that are installed in a service that is closed. */
  static void forbidAddition(Service service, OrderKey key, Worksheet sheet) {
    Provision closed = inForce(service, sheet);
    if (closed != null) {
      forbid(closed, service, key, "to additions", "add nothing to it", sheet);
    }
  }

  /** Reports the use of a row that has moved to a section for obsolete offerings. */
  static void reportObsolete(Element row, Service service, OrderKey key, Worksheet sheet) {
    LocalDate day = row.citation().onFileFrom();
    String section = requireNonNull(row.movedTo());
    String name = Words.quoted(row.description());
    if (!isOrderedFrom(day, service, sheet)) {
      moved("rates for " + name, section, day, row.citation(), service.place(key), sheet);
    } else {
      sheet.forbid(
          row.citation(),
          Fault.CLOSED,
          service.place(key),
          name + " was closed to new orders on " + day + ", and moved to " + section,
          "remove it or choose another");
    }
  }

  /** An order that was placed before a closing is service in place after it. */
  private static boolean isOrderedFrom(LocalDate closing, Service service, Worksheet sheet) {
    Agreement agreement = service.agreement();
    return agreement.activity() != Activity.EXISTING
        && !requireNonNullElse(agreement.start(), sheet.date()).isBefore(closing);
  }

  private static @Nullable Provision inForce(Service service, Worksheet sheet) {
    Provision closed = sheet.snapshot().provision(Rule.closing(service.kind()));
    return closed != null && closed.appliesOn(sheet.date()) ? closed : null;
  }

  /**
   * Rates from before a move may have changed since. Those that a user supplies for a bundled move
   * are their own word.
   */
  private static boolean hasRatesSince(Provision closed, ServiceKind kind, Worksheet sheet) {
    return sheet.snapshot().elements().stream()
        .anyMatch(
            row ->
                row.role().service() == kind
                    && (closed.appliesOn(row.citation().onFileFrom())
                        || (row.citation().userFile() != null
                            && closed.citation().userFile() == null)));
  }

  private static void forbidLateExtension(Service service, Provision closed, Worksheet sheet) {
    LocalDate extended = service.agreement().lastExtensionStart();
    if (extended != null && closed.appliesOn(extended)) {
      forbid(closed, service, OrderKey.EXTENSIONS, "to extensions", "remove the last one", sheet);
    }
  }

  private static void forbid(
      Provision closed,
      Service service,
      OrderKey key,
      String toWhat,
      String cure,
      Worksheet sheet) {
    String state = sheet.tariff().state().title();
    sheet.forbid(
        closed.citation(),
        Fault.CLOSED,
        service.place(key),
        state + " closed " + service.kind() + " " + toWhat + " on " + closed.from(),
        cure);
  }

  private static void moved(
      String what, String section, LocalDate day, Citation citation, Place place, Worksheet sheet) {
    String state = sheet.tariff().state().title();
    sheet.problem(
        Fault.PAGE_NOT_ON_FILE,
        state
            + " moved its "
            + what
            + " to "
            + section
            + " on "
            + day
            + ", which is not on file; supply them with --tariffs",
        place,
        citation);
  }
}
