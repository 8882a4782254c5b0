package isdnquote.inventory;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Status;
import isdnquote.order.Fields;
import isdnquote.order.Item;
import isdnquote.order.Order;
import isdnquote.order.OrderAssembler;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Line;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.TariffInForce;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the service whose quote comes nearest to what is billed, by trying candidates on the
 * pricer. So it knows no limit or rate of its own, and never writes an order that cannot be priced.
 *
 * @param account the order's own keys
 */
record OrderSearch(Pricer pricer, Fields account, TariffInForce inForce) {
  /** A service and its monthly lines. */
  record Candidate(Fields service, List<Line> lines) {}

  /**
   * One service, or several where no circuit divides interfaces or lines of different kinds.
   *
   * @throws Refusal if the tariff allows no such service under this contract
   */
  List<Fields> services(BilledUnits billed, Fields contract) {
    List<Fields> services = new ArrayList<>();
    for (BilledUnits left = billed; ; ) {
      Candidate found = nearest(left, CandidateKeys.services(left, contract, inForce));
      BilledUnits beyond = left.beyond(found.lines);
      boolean helps = beyond.count(BilledService::isLine) < left.count(BilledService::isLine);
      if (helps || services.isEmpty()) {
        services.add(found.service);
      }
      if (!helps || beyond.count(BilledService::isLine) == 0) {
        return services;
      }
      left = beyond;
    }
  }

  private Candidate nearest(BilledUnits billed, List<Fields> services) {
    Candidate best = null;
    long least = Long.MAX_VALUE;
    List<Refusal> refusals = new ArrayList<>();
    for (int i = 0; i < services.size() && least > 0; i++) {
      try {
        Candidate candidate = withFeatures(tried(services.get(i)), billed);
        long distance = billed.distance(candidate.lines);
        // Nothing makes up for quoting more interfaces or lines than are billed.
        if (distance < least && (best == null || !billed.lacksLinesOf(candidate.lines))) {
          best = candidate;
          least = billed.lacksLinesOf(candidate.lines) ? Long.MAX_VALUE : distance;
        }
      } catch (Refusal refusal) {
        throwIfDoubtful(refusal);
        refusals.add(refusal);
      }
    }
    if (best == null) {
      // A candidate that lacks only its rates says more than one that is wrong anyway.
      throw Collections.min(
          refusals, Comparator.comparing(refusal -> refusal.status() != Status.NOT_ON_FILE));
    }
    return best;
  }

  /** Strict pricing refuses a doubtful rate, which is no reason to prefer another candidate. */
  private static void throwIfDoubtful(Refusal refusal) {
    if (refusal.problems().stream().allMatch(problem -> problem.fault() == Fault.UNCERTAIN_RATE)) {
      throw refusal;
    }
  }

  /** Adds the features that are billed beyond any package, less those that the tariff forbids. */
  private Candidate withFeatures(Candidate bare, BilledUnits billed) {
    Map<String, Role> offered = inForce.tariff().features(bare.service.service());
    Map<String, Long> quoted = BilledUnits.quoted(bare.lines);
    Map<String, Item> wanted = new LinkedHashMap<>();
    for (BilledUnits.Entry entry : billed.entries()) {
      Role feature = offered.get(Spelling.fold(entry.usoc()));
      long beyond = billed.count(entry.usoc()) - quoted.getOrDefault(entry.usoc(), 0L);
      boolean included = quoted.containsKey(entry.usoc());
      if (feature != null && (!included || (beyond > 0 && entry.role().equals(feature)))) {
        wanted.put(
            feature.name(),
            new Item(feature.name(), beyond == 0 ? null : CandidateKeys.whole(beyond)));
      }
    }
    Candidate all = wanted.isEmpty() ? bare : plus(bare, wanted.values());
    if (all != null) {
      return all;
    }
    Candidate some = bare;
    for (Item item : wanted.values()) {
      some = requireNonNullElse(plus(some, List.of(item)), some);
    }
    return some;
  }

  private @Nullable Candidate plus(Candidate candidate, Collection<Item> features) {
    Fields service = candidate.service.copy(key -> true);
    service.put(
        OrderKey.FEATURES,
        Stream.concat(service.list(OrderKey.FEATURES, Item.class).stream(), features.stream())
            .toList(),
        service.of(OrderKey.SERVICE));
    try {
      return tried(service);
    } catch (Refusal forbidden) {
      throwIfDoubtful(forbidden);
      return null;
    }
  }

  private Candidate tried(Fields service) {
    return new Candidate(service, quote(List.of(service)).lines());
  }

  Quote quote(List<Fields> services) {

    List<Problem> problems = new ArrayList<>();
    Order order =
        OrderAssembler.assemble(
            account,
            services.stream().map(service -> service.copy(key -> true)).toList(),
            inForce.date(),
            problems);
    Refusal.throwIfAny(problems);
    return pricer.recurring(requireNonNull(order), inForce.date());
  }

  /** As {@link #services}, but none if the tariff allows no such service. */
  List<Fields> rowsOrNone(BilledUnits billed, Fields contract) {
    try {
      return services(billed, contract);
    } catch (Refusal forbidden) {
      throwIfDoubtful(forbidden);
      return List.of();
    }
  }
}
