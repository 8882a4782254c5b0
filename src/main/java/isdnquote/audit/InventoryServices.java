package isdnquote.audit;

import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Places;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Volume;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An account's services as its inventory gives them. A row's circuit chooses among them. */
final class InventoryServices implements AccountServices {

  private final Order order;
  private final UnitPrices prices;
  private final InventoryCircuits circuits;
  private final OrderedWork work;
  private final Set<String> disconnectedByBill = new HashSet<>();

  InventoryServices(Order order, UnitPrices prices, List<BillLedger> bills) {
    this.order = order;
    this.prices = prices;
    this.circuits = new InventoryCircuits(order, bills);
    this.work = new OrderedWork(order, circuits, prices, bills);
    for (BillLedger bill : bills) {
      for (BillRow row : bill.bill().rows()) {
        if (row.contract().disconnected() != null) {
          disconnectedByBill.add(Circuits.key(row.circuit()));
        }
      }
    }
  }

  @Override
  public List<Service> candidates(ChargeGroup group, LocalDate day) {
    return circuits.candidates(group, day);
  }

  @Override
  public @Nullable String whyUnknown(ChargeGroup group) {
    List<Service> contracts = circuits.contracts(group);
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
  public boolean confirms(ChargeGroup group, long units) {
    List<Service> services = circuits.inService(group, group.day());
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
    List<Service> services = circuits.naming(group);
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
  public List<ChargeGroup> expectOneTime(List<ChargeGroup> groups) {
    return work.expect(groups);
  }

  @Override
  public List<ChargeGroup> expectMonth(BillingMonth month) {
    Allotment allotment = new Allotment(prices, month.start, month.volumes);
    for (ChargeGroup group : circuits.narrowestFirst(month.groups)) {
      List<Service> services = circuits.inService(group, group.day());
      for (Service service : services) {
        String unpriced = allotment.addService(service, service, group.day(), Line.Kind.MONTHLY);
        if (unpriced != null && service.kind() == group.role().service()) {
          group.unchecked = unpriced;
        }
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
            .filter(service -> isOwedInFull(service, month, allotment.has(service)))
            .toList();
    owed.forEach(service -> allotment.addService(service, service, month.start, Line.Kind.MONTHLY));
    month.partsAtStart.forEach(
        part -> allotment.addPart(part, circuits.inService(part, month.start)));
    BillingPeriod period =
        month.groups.stream().anyMatch(group -> group.period != null)
            ? BillingPeriod.monthFrom(month.start)
            : null;
    return owed.stream()
        .flatMap(
            service ->
                allotment
                    .shortfalls(service, circuits.asBilled(service, month.groups), bill, period)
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
            || month.unjudged.stream().allMatch(group -> !circuits.naming(group).isEmpty()));
  }
}
