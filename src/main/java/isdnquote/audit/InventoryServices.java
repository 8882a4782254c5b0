package isdnquote.audit;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import isdnquote.order.Activity;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Places;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Volume;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An account's services as its inventory gives them. A row's circuit chooses among them. */
final class InventoryServices implements AccountServices {
  private static final int INSTALLATION_BILLS = 2;

  /**
   * By this day of a service its second bill has come, whichever bills the file happens to hold.
   */
  private static final int INSTALLATION_DAYS = 70;

  private final Order order;
  private final UnitPrices prices;
  private final List<BillLedger> bills;
  private final Map<String, List<Service>> byCircuit = new HashMap<>();
  private final List<Service> withoutCircuit = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Set<String> disconnectedByBill = new HashSet<>();

  InventoryServices(Order order, UnitPrices prices, List<BillLedger> bills) {
    this.order = order;
    this.prices = prices;
    this.bills = bills;
    for (Service service : order.services()) {
      service
          .circuits()
          .keys()
          .forEach(key -> byCircuit.computeIfAbsent(key, same -> new ArrayList<>(1)).add(service));
      if (service.circuits().ids().isEmpty()) {
        withoutCircuit.add(service);
      }
    }
    bills.forEach(
        bill ->
            bill.bill()
                .rows()
                .forEach(
                    row -> {
                      spellings.putIfAbsent(Circuits.key(row.circuit()), row.circuit());
                      if (row.contract().disconnected() != null) {
                        disconnectedByBill.add(Circuits.key(row.circuit()));
                      }
                    }));
  }

  /** Every contract that a circuit has had. A row that names none may be for any service. */
  private List<Service> contracts(ChargeGroup group) {
    return group.circuitKey.isEmpty()
        ? order.services()
        : byCircuit.getOrDefault(group.circuitKey, withoutCircuit);
  }

  @Override
  public @Nullable String whyUnknown(ChargeGroup group) {
    List<Service> contracts = contracts(group);
    if (contracts.isEmpty()) {
      String reason =
          "the inventory has no circuit "
              + Words.quoted(group.circuit)
              + (order.id() == null ? "" : " on account " + Words.quoted(order.id()));
      prices.notice(
          Notice.Topic.NOT_IN_INVENTORY, "Some rows are unchecked, since " + reason + ".");
      return reason;
    }
    LocalDate day = group.isMonthly() ? group.day() : group.bill.date();
    return contracts.stream().anyMatch(service -> service.hasBegunBy(day))
        ? null
        : BEFORE_CONTRACT
            + ", on "
            + Collections.min(
                contracts.stream().map(service -> service.agreement().termStart()).toList());
  }

  @Override
  public @Nullable LocalDate disconnected(ChargeGroup group) {
    LocalDate last = null;
    for (Service service : candidates(group, group.day())) {
      LocalDate day = service.circuits().disconnected();
      // A contract that ends as the next begins is no disconnection.
      if (day == null || service.circuits().isReplacedOn(day)) {
        return null;
      }
      last = last == null || day.isAfter(last) ? day : last;
    }
    return last;
  }

  @Override
  public List<Service> candidates(ChargeGroup group, LocalDate day) {
    return contracts(group).stream()
        .filter(service -> service.hasBegunBy(day) && !service.circuits().isReplacedOn(day))
        .toList();
  }

  private List<Service> inService(ChargeGroup group, LocalDate day) {
    return contracts(group).stream().filter(service -> service.isInServiceOn(day)).toList();
  }

  @Override
  public boolean confirms(ChargeGroup group, long units) {
    List<Service> services = inService(group, group.day());
    if (services.size() != 1 || services.get(0).circuits().ids().size() != 1) {
      return false;
    }
    try {
      return prices.lines(services.get(0), group.day(), Line.Kind.MONTHLY).stream()
              .filter(line -> group.usoc().equals(line.usoc()))
              .map(line -> new OrderedCount(services.get(0), line))
              .filter(count -> count.certainty != OrderedCount.Certainty.UNKNOWN)
              .mapToLong(count -> count.left)
              .sum()
          >= units;
    } catch (Refusal reportedWithItsMonth) {
      return false;
    }
  }

  @Override
  public Object serviceOf(ChargeGroup group) {
    List<Service> services = byCircuit.getOrDefault(group.circuitKey, List.of());
    return services.isEmpty() ? group.circuitKey : services.get(services.size() - 1).circuits();
  }

  /** The inventory's count, and the bill's too where the inventory may not tell the whole story. */
  @Override
  public List<Volume> volumes(BillingMonth month) {
    Order then = order.on(month.start);
    Volume ordered = Pricer.volume(then, prices.worksheet(month.start));
    Volume billed =
        AccountServices.billedVolume(
            month, new Volume(order.otherInterfaces(), order.otherBChannels()));
    boolean whole = month.unjudged.isEmpty() && disconnectedByBill.isEmpty();
    List<Places> pri =
        then.inService().stream()
            .filter(service -> service.kind() == ServiceKind.PRI)
            .map(service -> service.details().places())
            .toList();
    Volume shown =
        new Volume(
            whole && pri.stream().allMatch(written -> written.has(OrderKey.INTERFACES))
                ? ordered.interfaces()
                : billed.interfaces(),
            whole && pri.stream().allMatch(written -> written.has(OrderKey.B_CHANNELS))
                ? ordered.bChannels()
                : billed.bChannels());
    return month.bill == null || shown.equals(ordered) ? List.of(ordered) : List.of(ordered, shown);
  }

  @Override
  public List<ChargeGroup> expectMonth(BillingMonth month) {
    Allotment allotment = new Allotment(prices, month.start, month.volumes);
    IdentityHashMap<Service, String> priced = new IdentityHashMap<>();
    for (ChargeGroup group : narrowestFirst(month.groups)) {
      List<Service> services = inService(group, group.day());
      for (Service service : services) {
        String unpriced =
            priced.computeIfAbsent(
                service, same -> add(allotment, service, service, group.day(), Line.Kind.MONTHLY));
        group.unchecked =
            unpriced.isEmpty() || service.kind() != group.role().service()
                ? group.unchecked
                : unpriced;
      }
      allotment.addGroup(group, services, group.day(), false);
    }
    allotment.allot();
    BillLedger bill = month.bill;
    if (bill == null || (month.groups.isEmpty() && month.partsAtStart.isEmpty())) {
      return List.of();
    }
    List<Service> owed =
        order.services().stream()
            .filter(service -> isOwedInFull(service, month, priced.containsKey(service)))
            .toList();
    owed.forEach(
        service ->
            priced.computeIfAbsent(
                service, same -> add(allotment, service, service, month.start, Line.Kind.MONTHLY)));
    month.partsAtStart.forEach(part -> allotment.addPart(part, inService(part, month.start)));
    Map<List<String>, ChargeGroup> billed = byCircuitAndUsoc(month.groups);
    boolean dated = month.groups.stream().anyMatch(group -> group.period != null);
    boolean named = billed.keySet().stream().anyMatch(key -> !key.get(0).isEmpty());
    return owed.stream()
        .flatMap(
            service ->
                allotment
                    .shortfalls(
                        service,
                        named ? circuits(service) : List.of(),
                        bill,
                        dated ? BillingPeriod.monthFrom(month.start) : null,
                        billed)
                    .stream())
        .toList();
  }

  /**
   * A service with no rows may be on the bill under a circuit that the inventory spells otherwise.
   */
  private boolean isOwedInFull(Service service, BillingMonth month, boolean hasRows) {
    return service.isInServiceOn(month.start)
        && !service.circuits().isDisconnectedOn(ContractMonths.lastDay(month.start, 1))
        && (service.circuits().ids().isEmpty()
            ? disconnectedByBill.isEmpty()
            : service.circuits().keys().stream().noneMatch(disconnectedByBill::contains))
        && (hasRows
            || month.unjudged.stream().allMatch(group -> byCircuit.containsKey(group.circuitKey)));
  }

  /** Adds a service's counts. Returns why they are not on file, or nothing if they are. */
  private String add(
      Allotment allotment, Service service, Service pricedAs, LocalDate day, Line.Kind kind) {
    try {
      allotment.addService(service, prices.lines(pricedAs, day, kind));
      return "";
    } catch (Refusal refusal) {
      if (refusal.status() != Status.NOT_ON_FILE
          || refusal.problems().get(0).fault() == Fault.UNCERTAIN_RATE) {
        throw refusal;
      }
      return refusal.problems().get(0).message();
    }
  }

  @Override
  public List<ChargeGroup> expectOneTime(List<ChargeGroup> groups) {
    Allotment allotment =
        new Allotment(
            prices, groups.isEmpty() ? order.date() : groups.get(0).bill.date(), List.of());
    IdentityHashMap<Service, String> priced = new IdentityHashMap<>();
    IdentityHashMap<Service, BillLedger> charged = new IdentityHashMap<>();
    for (ChargeGroup group : narrowestFirst(groups)) {
      List<Service> services = candidates(group, group.bill.date());
      // Work that the order asks for explains a charge before a recent start does.
      boolean anyOrdered = services.stream().anyMatch(InventoryServices::ordersWork);
      List<Service> ordering =
          services.stream()
              .filter(
                  service ->
                      anyOrdered ? ordersWork(service) : isBeingInstalled(service, group.bill))
              .toList();
      LocalDate day = group.day();
      for (Service service : ordering) {
        boolean ordered = ordersWork(service);
        LocalDate placed = ordered ? order.date() : service.agreement().termStart();
        Service asOrdered =
            ordered ? service : service.with(service.agreement().as(Activity.NEW, placed));
        String unpriced =
            priced.computeIfAbsent(
                service, same -> add(allotment, service, asOrdered, placed, Line.Kind.ONE_TIME));
        group.unchecked = unpriced.isEmpty() ? group.unchecked : unpriced;
        charged.putIfAbsent(service, group.bill);
        day = placed;
      }
      // An inventory of circuits lists what is in service, and not every move or change ordered.
      boolean unlistedWork = !byCircuit.isEmpty() && !group.element.hasMonthlyRate();
      allotment.addGroup(
          group, ordering.isEmpty() && unlistedWork ? services : ordering, day, unlistedWork);
    }
    allotment.allot();
    Map<List<String>, ChargeGroup> billed = byCircuitAndUsoc(groups);
    List<ChargeGroup> unbilled = new ArrayList<>();
    for (Service service : order.services()) {
      BillLedger bill = charged.get(service);
      boolean installs =
          bill != null
              && groups.stream()
                  .anyMatch(
                      group ->
                          group.element.hasMonthlyRate()
                              && candidates(group, group.bill.date()).equals(List.of(service)));
      if (bill != null && (installs || ordersWork(service))) {
        unbilled.addAll(
            allotment.shortfalls(
                service,
                billed.keySet().stream().anyMatch(key -> !key.get(0).isEmpty())
                    ? circuits(service)
                    : List.of(),
                bill,
                null,
                billed));
      }
    }
    return unbilled;
  }

  /** Whether the order itself asks for something that has a one-time charge. */
  private static boolean ordersWork(Service service) {
    return service.agreement().activity() != Activity.EXISTING
        || !service.details().added().isEmpty()
        || (service instanceof PriService pri && !pri.changes().isEmpty());
  }

  private boolean isBeingInstalled(Service service, BillLedger bill) {
    LocalDate start = service.agreement().start();
    return start != null
        && !service.circuits().succeeds()
        && bill.date().isBefore(start.plusDays(INSTALLATION_DAYS))
        && bills.stream()
            .filter(each -> !each.date().isBefore(start))
            .limit(INSTALLATION_BILLS)
            .anyMatch(bill::equals);
  }

  private List<ChargeGroup> narrowestFirst(List<ChargeGroup> groups) {
    return groups.stream()
        .sorted(Comparator.comparingInt(group -> contracts(group).size()))
        .toList();
  }

  private List<String> circuits(Service service) {
    return service.circuits().ids().stream()
        .map(id -> spellings.getOrDefault(Circuits.key(id), id))
        .toList();
  }

  private static Map<List<String>, ChargeGroup> byCircuitAndUsoc(List<ChargeGroup> groups) {
    Map<List<String>, ChargeGroup> index = new HashMap<>();
    groups.forEach(group -> index.put(List.of(group.circuitKey, group.usoc()), group));
    return index;
  }
}
