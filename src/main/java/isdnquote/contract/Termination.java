package isdnquote.contract;

import static java.util.Objects.requireNonNull;

import isdnquote.contract.TerminationPricer.Reduction;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.money.Money;
import isdnquote.order.Activity;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Worksheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to disconnect some or all of an order's services.
 *
 * @param on the first day without service
 * @param free the next days on which all of them can leave for nothing; null if there are none
 * @param lostDiscount the monthly volume credit that the remaining services lose
 */
public record Termination(
    Order order,
    LocalDate on,
    List<ServiceTermination> departures,
    @Nullable FreeDays free,
    Money lostDiscount,
    List<Notice> notices) {

  /** Disconnects the services that pass the test, each priced as of the day. */
  public static Termination of(
      Pricer pricer, Order order, LocalDate on, Predicate<Service> leaving, WaiverRequest claim) {
    Quote quote = lastQuote(pricer, order, on, leaving);
    Worksheet sheet = pricer.worksheet(order.on(on));
    sheet.diagnostics().keep(quote.notices());
    List<ServiceTermination> departures = departures(quote, order, leaving, claim, sheet);
    noteStartOnOrderDate(order, leaving, sheet);
    noteOtherPri(order, sheet);
    noteDueToGo(pricer, order, departures, sheet);
    List<PricedService> staying =
        quote.services().stream()
            .filter(priced -> !leaving.test(order.services().get(priced.number() - 1)))
            .toList();
    Order rest = order.with(staying.stream().map(PricedService::service).toList());
    Money alone = pricer.stopping(rest, on).totals().monthly();
    return new Termination(
        order,
        on,
        departures,
        FreeDays.shared(departures, order, sheet),
        alone.minus(Money.sum(staying, priced -> priced.totals().monthly())),
        sheet.diagnostics().notices());
  }

  /** The total alone. */
  public static Money due(
      Pricer pricer, Order order, LocalDate on, Predicate<Service> leaving, WaiverRequest claim) {
    Quote quote = lastQuote(pricer, order, on, leaving);
    Worksheet sheet = pricer.worksheet(order.on(on));
    return Money.sum(departures(quote, order, leaving, claim, sheet), ServiceTermination::due);
  }

  private static Quote lastQuote(
      Pricer pricer, Order order, LocalDate on, Predicate<Service> leaving) {
    requireBegun(order, on, leaving);
    // A service whose own `disconnected` is this very day is the one being asked about.
    List<Service> services =
        new ArrayList<>(PlannedCounts.notYetMade(order, on, leaving).services());
    for (int i = 0; i < services.size(); i++) {
      Service row = order.services().get(i);
      if (on.equals(row.circuits().disconnected()) && leaving.test(row)) {
        services.set(i, services.get(i).disconnectedOn(null));
      }
    }
    return pricer.stopping(order.with(services), on);
  }

  private static List<ServiceTermination> departures(
      Quote quote, Order order, Predicate<Service> leaving, WaiverRequest claim, Worksheet sheet) {
    List<ServiceTermination> departures = new ArrayList<>();
    for (PricedService priced : quote.services()) {
      if (leaving.test(order.services().get(priced.number() - 1))) {
        departures.add(
            new TerminationPricer(priced, Reduction.all(priced), order, claim, null, sheet)
                .price());
      }
    }
    Refusal.throwIfAny(sheet.diagnostics().takeProblems());
    if (departures.isEmpty()) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "by "
              + sheet.date()
              + " the service is already disconnected or replaced; use its `disconnected` date or"
              + " an earlier one",
          Place.of("--on"));
    }
    return departures;
  }

  public static void requireBegun(Order order, LocalDate on, Predicate<Service> concerned) {
    for (Service service : order.services()) {
      LocalDate start = service.agreement().start();
      if (start != null
          && on.isBefore(start)
          && !service.circuits().succeeds()
          && concerned.test(service)) {
        throw new Refusal(
            Fault.CONTRADICTION,
            on
                + " is before the service began, on "
                + start
                + "; use a later date, or give the order its `contract-start`",
            Place.of("--on"));
      }
    }
  }

  /** Few change service on the day that they order it. More often --date was meant as --on. */
  public static void noteStartOnOrderDate(
      Order order, Predicate<Service> concerned, Worksheet sheet) {
    if (order.date().equals(sheet.date())
        && order.services().stream()
            .filter(concerned)
            .anyMatch(
                service ->
                    service.agreement().activity() != Activity.EXISTING
                        && (service.agreement().hasTerm() || service.kind() == ServiceKind.BRI))) {
      sheet.notice(
          Notice.Topic.BEGINS_ON_ORDER_DATE,
          "With no `contract-start`, service begins on the order's date, "
              + order.date()
              + ", so --date restarts the contract. Give the day of the change with --on, or"
              + " give the `contract-start`.");
    }
  }

  /** States the charge of each service that goes, as already arranged, before it is free to. */
  public static void noteDueToGo(
      Pricer pricer, Order order, List<ServiceTermination> departures, Worksheet sheet) {
    for (ServiceTermination departure : FreeDays.dueToGo(departures, sheet.date())) {
      LocalDate day = requireNonNull(departure.goesBeforeFree());
      Service service = departure.priced().service();
      Money due = due(pricer, order, day, service::sharesContractWith, WaiverRequest.NONE);
      sheet.notice(
          Notice.Topic.DISCONNECTION_PLANNED,
          "%s is due to be disconnected on %s, which costs %s. The days that are free of the charge leave it out."
              .formatted(departure.priced().title(), day, due.dollars()));
    }
  }

  public static void noteOtherPri(Order order, Worksheet sheet) {
    if (order.otherInterfaces() > 0 || order.otherBChannels() > 0) {
      sheet.notice(
          Notice.Topic.OTHER_SERVICE_UNPRICED,
          "The account's other PRI may change discount tier. It is not priced here.");
    }
  }

  /** The same, with one more thing to say before the rest. */
  public Termination noting(Notice notice) {
    List<Notice> all = Stream.concat(Stream.of(notice), notices.stream()).toList();
    return new Termination(order, on, departures, free, lostDiscount, all);
  }

  public List<Line> lines() {
    return departures.stream().flatMap(departure -> departure.lines().stream()).toList();
  }

  public Money total() {
    return Money.sum(departures, ServiceTermination::due);
  }
}
