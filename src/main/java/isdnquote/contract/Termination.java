package isdnquote.contract;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.pricing.Worksheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to disconnect some or all of an order's services.
 *
 * @param on the first day without service
 * @param lostDiscount the monthly volume credit that the remaining services lose
 */
public record Termination(
    Order order,
    LocalDate on,
    List<ServiceTermination> departures,
    Money lostDiscount,
    List<Notice> notices) {
  /** Disconnects the services that pass the test, each priced as of the day. */
  public static Termination of(
      Pricer pricer, Order order, LocalDate on, Predicate<Service> leaving, WaiverRequest claim) {
    requireBegun(order, on, leaving);
    // A service whose own `disconnected` is this very day is the one being asked about.
    Quote quote =
        pricer.recurring(
            order.with(
                order.services().stream()
                    .map(
                        service ->
                            leaving.test(service) && on.equals(service.circuits().disconnected())
                                ? service.with(
                                    service.details().with(service.circuits().disconnectedOn(null)))
                                : service)
                    .toList()),
            on);
    Worksheet sheet = pricer.worksheet(order.on(on));
    sheet.diagnostics().keep(quote.notices());
    List<ServiceTermination> departures = new ArrayList<>();
    List<Service> staying = new ArrayList<>();
    Money before = Money.ZERO;
    for (PricedService priced : quote.services()) {
      if (leaving.test(order.services().get(priced.number() - 1))) {
        sheet.diagnostics().turnTo(order, priced.number());
        departures.add(
            TerminationPricer.of(
                priced, TerminationPricer.Reduction.all(priced), order.date(), claim, sheet));
      } else {
        staying.add(priced.service());
        before = before.plus(priced.totals().monthly());
      }
    }
    Refusal.throwIfAny(sheet.diagnostics().takeProblems());
    if (departures.isEmpty()) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "by "
              + on
              + " the service is already disconnected or replaced; use its `disconnected` date or"
              + " an earlier one",
          Place.of("--on"));
    }
    if (order.otherInterfaces() > 0 || order.otherBChannels() > 0) {
      sheet
          .diagnostics()
          .notice(
              Notice.Topic.OTHER_SERVICE_UNPRICED,
              "The account's other PRI may drop a discount tier. It is not priced here.");
    }
    Money lost = pricer.recurring(order.with(staying), on).totals().monthly().minus(before);
    return new Termination(order, on, List.copyOf(departures), lost, sheet.diagnostics().notices());
  }

  public static void requireBegun(Order order, LocalDate on, Predicate<Service> concerned) {
    for (Service service : order.services()) {
      LocalDate start = service.agreement().start();
      if (concerned.test(service)
          && start != null
          && on.isBefore(start)
          && !service.circuits().succeeds()) {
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

  /** A test for the one service that has this name, or this number in the order. */
  public static Predicate<Service> only(Order order, String name) {
    List<Service> services = order.services();
    List<String> names = new ArrayList<>();
    for (Service service : services) {
      names.add(requireNonNullElse(service.details().name(), Integer.toString(names.size() + 1)));
    }
    List<Integer> named =
        IntStream.range(0, services.size())
            .filter(i -> Spelling.fold(names.get(i)).equals(Spelling.fold(name)))
            .boxed()
            .toList();
    List<Integer> found =
        named.isEmpty()
            ? IntStream.range(0, services.size())
                .filter(i -> name.equals(Integer.toString(i + 1)))
                .boxed()
                .toList()
            : named;
    if (found.isEmpty()
        || !found.stream()
            .map(services::get)
            .allMatch(services.get(found.get(0))::sharesContractWith)) {
      throw new Refusal(
          Fault.USAGE,
          found.isEmpty()
              ? "no service is named "
                  + Words.quoted(name)
                  + "; "
                  + Spelling.suggest(name, names, "use " + Words.list(names, "or"))
              : found.size()
                  + " services are named "
                  + Words.quoted(name)
                  + "; give its number in the order instead",
          Place.of("--only"));
    }
    return services.get(found.get(0))::sharesContractWith;
  }

  public List<Line> lines() {
    return departures.stream().flatMap(departure -> departure.lines().stream()).toList();
  }

  public Money total() {
    return Totals.of(lines()).all();
  }

  /**
   * The first day on which all of them can leave for nothing; null if renewals may keep that from
   * happening.
   */
  public @Nullable LocalDate freeFrom() {
    return freeFrom(departures);
  }

  public static @Nullable LocalDate freeFrom(List<ServiceTermination> departures) {
    TreeSet<LocalDate> days =
        departures.stream()
            .map(ServiceTermination::freeFrom)
            .collect(Collectors.toCollection(TreeSet::new));
    boolean renews =
        departures.stream()
            .anyMatch(
                departure ->
                    departure.priced().service().agreement().autoRenew()
                        && departure.freeFrom().isBefore(days.last()));
    return renews ? null : days.last();
  }
}
