package isdnquote.audit;

import isdnquote.order.Activity;
import isdnquote.order.Order;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The one-time charges that an inventory explains: work that it orders, and service that has just
 * begun.
 */
record OrderedWork(
    Order order, InventoryCircuits circuits, UnitPrices prices, List<BillLedger> bills) {
  private static final int INSTALLATION_BILLS = 2;

  /**
   * By this day of a service its second bill has come, whichever bills the file happens to hold.
   */
  private static final int INSTALLATION_DAYS = 70;

  /** Sets what is due for the groups, and returns new ones for what was not billed. */
  List<ChargeGroup> expect(List<ChargeGroup> groups) {
    Allotment allotment =
        new Allotment(
            prices, groups.isEmpty() ? order.date() : groups.get(0).bill.date(), List.of());
    IdentityHashMap<Service, BillLedger> firstCharged = new IdentityHashMap<>();
    for (ChargeGroup group : circuits.narrowestFirst(groups)) {
      add(group, allotment).forEach(service -> firstCharged.putIfAbsent(service, group.bill));
    }
    allotment.allot();
    List<ChargeGroup> unbilled = new ArrayList<>();
    for (Service service : order.services()) {
      BillLedger bill = firstCharged.get(service);
      if (bill != null && (ordersWork(service) || billsInstallationOf(service, groups))) {
        unbilled.addAll(
            allotment.shortfalls(service, circuits.asBilled(service, groups), bill, null));
      }
    }
    return unbilled;
  }

  /** Returns the services whose work the group may be for. */
  private List<Service> add(ChargeGroup group, Allotment allotment) {
    List<Service> services = circuits.candidates(group, group.bill.date());
    // Work that the order asks for explains a charge before a recent start does.
    boolean ordered = services.stream().anyMatch(OrderedWork::ordersWork);
    List<Service> ordering =
        services.stream()
            .filter(
                service -> ordered ? ordersWork(service) : isBeingInstalled(service, group.bill))
            .toList();
    LocalDate placed = group.day();
    for (Service service : ordering) {
      placed = ordered ? order.date() : service.agreement().termStart();
      String unpriced =
          allotment.addService(
              service,
              ordered ? service : service.with(service.agreement().as(Activity.NEW, placed)),
              placed,
              Line.Kind.ONE_TIME);
      if (unpriced != null) {
        group.unchecked = unpriced;
      }
    }
    // An inventory of circuits lists what is in service, and not every move or change ordered.
    boolean unlistedWork = circuits.namesAny() && !group.element.hasMonthlyRate();
    allotment.addGroup(
        group, ordering.isEmpty() && unlistedWork ? services : ordering, placed, unlistedWork);
    return ordering;
  }

  private boolean billsInstallationOf(Service service, List<ChargeGroup> groups) {
    return groups.stream()
        .anyMatch(
            group ->
                group.element.hasMonthlyRate()
                    && circuits.candidates(group, group.bill.date()).equals(List.of(service)));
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
}
