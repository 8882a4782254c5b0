package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BilledContract;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Agreement;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One circuit's contracts and counts through time. It remembers the prices that it looks up. */
public final class ServiceHistory {
  private record PriceKey(
      String element, Line.Kind kind, LocalDate day, @Nullable BigDecimal negotiated) {}

  private final AccountPricer pricer;
  private final List<Service> services;
  private final Function<LocalDate, Service> inForce;
  private final Map<PriceKey, UnitPrice> prices = new HashMap<>();
  private final IdentityHashMap<Agreement, NavigableSet<LocalDate>> priceChanges =
      new IdentityHashMap<>(2);
  private final List<LocalDate> changes = new ArrayList<>();
  private final Map<LocalDate, List<Line>> lines = new HashMap<>();

  /** The history that an inventory's rows give. */
  ServiceHistory(AccountPricer pricer, List<Service> rows) {
    this.pricer = pricer;
    this.services = rows.stream().sorted(Comparator.comparing(ServiceHistory::firstDay)).toList();
    this.inForce = this::latestBegun;
    for (Service service : services) {
      Stream.of(
              firstDay(service), service.circuits().replacedOn(), service.circuits().disconnected())
          .filter(Objects::nonNull)
          .forEach(changes::add);
    }
  }

  /** The history that a bill's columns or flags give, with nothing known of its counts. */
  ServiceHistory(AccountPricer pricer, Function<LocalDate, Service> inForce) {
    this.pricer = pricer;
    this.services = List.of();
    Map<LocalDate, Service> known = new HashMap<>();
    this.inForce = day -> known.computeIfAbsent(day, inForce);
  }

  /** The day from which a row applies. One of unknown age always has. */
  static LocalDate firstDay(Service service) {
    return service.hasBegunBy(LocalDate.MIN)
        ? LocalDate.MIN
        : requireNonNullElse(service.circuits().since(), service.agreement().start());
  }

  private Service latestBegun(LocalDate day) {
    Service found = services.get(0);
    for (Service service : services) {
      found = service.hasBegunBy(day) ? service : found;
    }
    return found;
  }

  /** The inventory's rows, oldest first. */
  List<Service> services() {
    return services;
  }

  /** The row that applies on a day; before any does, the first. */
  Service on(LocalDate day) {
    return inForce.apply(day);
  }

  public boolean hasCircuits() {
    return !services.isEmpty() && !services.get(0).circuits().ids().isEmpty();
  }

  public boolean hasBegunBy(LocalDate day) {
    return on(day).hasBegunBy(day);
  }

  /** Whether it has begun by a day, and is then the kind of service that the entry is for. */
  boolean mayHave(LedgerEntry entry, LocalDate day) {
    return hasBegunBy(day) && on(day).kind() == entry.role().service();
  }

  /** The days on which a contract or a count begins, or service ends. */
  List<LocalDate> changes() {
    return changes;
  }

  /** The days after the first on which a price may be new, in order. */
  List<LocalDate> changesIn(BillingPeriod days) {
    List<LocalDate> found = new ArrayList<>(0);
    for (LocalDate day = priceChanges(days.from()).higher(days.from());
        day != null && !day.isAfter(days.thru());
        day = priceChanges(day).higher(day)) {
      found.add(day);
    }
    return found;
  }

  /** The days on which a price may be new, for the contract of a day. */
  private NavigableSet<LocalDate> priceChanges(LocalDate day) {
    Agreement agreement = on(day).agreement();
    NavigableSet<LocalDate> days = priceChanges.get(agreement);
    if (days == null) {
      days = priceChanges(agreement);
      priceChanges.put(agreement, days);
    }
    return days;
  }

  private NavigableSet<LocalDate> priceChanges(Agreement agreement) {
    NavigableSet<LocalDate> days = new TreeSet<>(pricer.tariffChanges());
    days.addAll(changes);
    LocalDate start = agreement.start();
    if (start != null) {
      int longest =
          agreement.range() == null ? agreement.signedMonths() : agreement.range().longest();
      days.addAll(List.of(start, start.plusMonths(agreement.term()), start.plusMonths(longest)));
    }
    return days;
  }

  /** The latest change up to a day. One look-up serves every day until the next. */
  private LocalDate steadySince(LocalDate day) {
    return requireNonNullElse(priceChanges(day).floor(day), LocalDate.MIN);
  }

  /** The contract as the customer gave it, with nothing assumed; null if none was given. */
  public @Nullable Agreement agreement(LedgerEntry entry, LocalDate day) {
    return services.isEmpty() ? entry.lead().row().contract().agreement() : on(day).agreement();
  }

  /**
   * @throws RateNotOnFile if there is none
   */
  UnitPrice price(LedgerEntry entry, LocalDate asked) {
    // A month with no day may have begun as late as its last.
    LocalDate day = entry.lacksDay() && !hasBegunBy(asked) ? entry.days().thru() : asked;
    BilledContract stated = entry.postings().isEmpty() ? null : entry.lead().row().contract();
    BigDecimal negotiated = stated == null ? null : stated.contractRate();
    PriceKey key = new PriceKey(entry.element().key(), entry.kind(), steadySince(day), negotiated);
    UnitPrice price = prices.get(key);
    if (price == null) {
      price = lookUp(stated == null ? on(day) : stated.applyTo(on(day), entry.usoc()), entry, day);
      prices.put(key, price);
    }
    return price;
  }

  /** A contract that bills state may be many accounts', so its problems are placed at the row. */
  private UnitPrice lookUp(Service service, LedgerEntry entry, LocalDate day) {
    try {
      return pricer.price(service, entry.element(), entry.kind(), day);
    } catch (Refusal refusal) {
      if (!services.isEmpty()) {
        throw refusal;
      }
      Place row = entry.lead().row().place();
      throw new Refusal(
          refusal.problems().stream()
              .map(each -> new Problem(each.fault(), each.message(), row, each.citation()))
              .toList());
    }
  }

  /** The prices that a row's days might be charged at, under any of these services. */
  static List<UnitPrice> pricesOf(
      CountedRow row, LedgerEntry entry, List<ServiceHistory> services) {
    LocalDate from = row.days().from();
    List<UnitPrice> prices = new ArrayList<>();
    for (ServiceHistory service : services) {
      for (LocalDate day : List.of(from, entry.monthOf(from).from())) {
        if (service.mayHave(entry, day)) {
          prices.add(service.price(entry, day));
        }
      }
    }
    return prices;
  }

  /** The inventory's monthly lines on a day; none while it is out of service. */
  List<Line> lines(LocalDate day) {
    return lines.computeIfAbsent(
        steadySince(day),
        same ->
            !services.isEmpty() && on(day).isInServiceOn(day)
                ? pricer.monthlyLines(on(day), day)
                : List.of());
  }
}
