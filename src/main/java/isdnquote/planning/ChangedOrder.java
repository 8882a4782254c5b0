package isdnquote.planning;

import isdnquote.contract.NamedService;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.ContractRate;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Worksheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An account on the day of a change, with each service that stays under the contract it then has.
 *
 * @param stays the position of each service that stays, by its position in the order as it was
 * @param otherDays the days, other than this one, on which the request disconnects something
 */
record ChangedOrder(Order order, Map<Integer, Integer> stays, SortedSet<LocalDate> otherDays) {

  /** {@code before} is dated the day of the change, and was {@code placed} on its own. */
  static ChangedOrder of(Order before, LocalDate placed, ChangeRequest request, Worksheet sheet) {
    LocalDate on = before.date();
    Order wanted = request.wanted().placedOn(on);
    if (wanted.state() != before.state()) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the first order is for " + before.state().title() + "; a change stays in one state",
          wanted.places().of(OrderKey.STATE));
    }
    Predicate<Service> removed = removed(before, request.removed());
    List<Service> services = new ArrayList<>(wanted.services());
    // A service that the request disconnects is paired too, or the next would take its place.
    List<Service> connected = new ArrayList<>(services);
    connected.replaceAll(row -> isNewlyDisconnected(row, before) ? row.disconnectedOn(null) : row);
    Map<Integer, Integer> pairs = ServicePairs.of(before, wanted.with(connected));
    Map<Integer, Integer> stays = new TreeMap<>();
    SortedSet<LocalDate> otherDays = new TreeSet<>();
    pairs.forEach(
        (is, was) -> {
          Service running = before.services().get(was);
          Service service =
              signsTerm(services.get(is), running, request, sheet)
                  ? onNewTerm(services.get(is), running, sheet)
                  : underRunningContract(services.get(is), running, placed);
          LocalDate last = service.circuits().disconnected();
          requireNotPutOff(running, service);
          if (last != null && !last.equals(on) && !last.equals(running.circuits().disconnected())) {
            otherDays.add(last);
            service = service.disconnectedOn(running.circuits().disconnected());
          }
          services.set(is, service);
          if (!removed.test(running) && service.isInServiceOn(on)) {
            stays.put(was, is);
          }
        });
    for (int i = 0; i < before.services().size(); i++) {
      if (removed.test(before.services().get(i))) {
        services.set(i, services.get(i).disconnectedOn(on));
      }
    }
    services.addAll(wanted.with(request.added()).placedOn(on).services());
    return new ChangedOrder(wanted.with(services), stays, otherDays);
  }

  private static Predicate<Service> removed(Order before, List<String> names) {
    Predicate<Service> removed = service -> false;
    for (String name : names) {
      Predicate<Service> named = NamedService.in(before, name, Place.of("--remove"));
      if (before.inService().stream().noneMatch(named)) {
        throw new Refusal(
            Fault.CONTRADICTION,
            Words.quoted(name)
                + " is not in service on "
                + before.date()
                + "; name another, or use another day",
            Place.of("--remove"));
      }
      removed = removed.or(named);
    }
    return removed;
  }

  private static boolean isNewlyDisconnected(Service service, Order before) {
    LocalDate day = service.circuits().disconnected();
    return day != null
        && before.services().stream()
            .noneMatch(
                old ->
                    old.circuits().isDisconnectedOn(before.date())
                        && day.equals(old.circuits().disconnected())
                        && old.circuits().keys().equals(service.circuits().keys())
                        && Objects.equals(old.details().name(), service.details().name()));
  }

  private static void requireNotPutOff(Service running, Service wanted) {
    LocalDate planned = running.circuits().disconnected();
    if (planned != null && !wanted.circuits().isDisconnectedOn(planned)) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the service is to be disconnected on "
              + planned
              + ", and `change` cannot put that off; keep that day, or take it out of the first"
              + " order",
          wanted.place(OrderKey.DISCONNECTED));
    }
  }

  private static Service underRunningContract(Service wanted, Service running, LocalDate placed) {
    Agreement asked = wanted.agreement();
    Agreement own = running.agreement();
    boolean sameStart =
        asked.activity() == Activity.EXISTING
            ? Objects.equals(asked.start(), own.start())
            : placed.equals(own.start()) || !own.hasTerm();
    boolean sameTerm = asked.title().equals(own.title());
    if (!sameTerm || !sameStart) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "a service that stays keeps its running contract; use `isdn-quote compare` to price"
              + " another, or `--reason conversion --new-term MONTHS` with a new `option`",
          wanted.place(sameTerm ? OrderKey.CONTRACT_START : OrderKey.TERM));
    }
    return wanted.with(
        new Agreement(
            own.term(),
            own.range(),
            Activity.EXISTING,
            own.start(),
            asked.extensions(),
            asked.autoRenew(),
            own.priorMonths(),
            asked.contractRates()));
  }

  /** The positions of the services that the change adds. */
  List<Integer> added() {
    Set<Integer> kept = new HashSet<>(stays.values());
    return IntStream.range(0, order.services().size())
        .filter(i -> !kept.contains(i) && order.services().get(i).isInServiceOn(order.date()))
        .boxed()
        .toList();
  }

  /** What a service of the old order becomes; null if it goes. */
  @Nullable Service replacing(PricedService old) {
    Integer position = stays.get(old.number() - 1);
    return position == null ? null : order.services().get(position);
  }

  /** The same, with every row of a service's contract under another agreement. */
  ChangedOrder with(Service service, Agreement agreement) {
    List<Service> rows = new ArrayList<>(order.services());
    rows.replaceAll(row -> service.sharesContractWith(row) ? row.with(agreement) : row);
    return new ChangedOrder(order.with(rows), stays, otherDays);
  }

  /** Only service with no contract running can take a term as part of a change. */
  private static boolean signsTerm(
      Service wanted, Service running, ChangeRequest request, Worksheet sheet) {
    Agreement asked = wanted.agreement();
    return asked.hasTerm()
        && asked.range() == null
        && !Stage.of(running, sheet).inContract()
        && (!asked.title().equals(running.agreement().title())
            || (asked.activity() == Activity.EXISTING && sheet.date().equals(asked.start()))
            || (request.setsTerm()
                && !wanted.place(OrderKey.TERM).equals(running.place(OrderKey.TERM))));
  }

  private static Service onNewTerm(Service wanted, Service running, Worksheet sheet) {
    Agreement signed =
        PlanCandidates.newTerm(
            running, Stage.of(running, sheet), sheet.date(), wanted.agreement().term());
    // Rates that were negotiated for an old term end with it.
    List<ContractRate> rates = wanted.agreement().contractRates();
    return wanted.with(
        signed.withContractRates(
            rates.equals(running.agreement().contractRates()) ? List.of() : rates));
  }
}
