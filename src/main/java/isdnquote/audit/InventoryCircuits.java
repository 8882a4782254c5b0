package isdnquote.audit;

import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.Service;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An inventory's services, found by the circuit that a row of a bill names. */
final class InventoryCircuits {
  private final Order order;
  private final Map<String, List<Service>> byCircuit = new HashMap<>();
  private final List<Service> withoutCircuit = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();

  InventoryCircuits(Order order, List<BillLedger> bills) {
    this.order = order;
    for (Service service : order.services()) {
      for (String key : service.circuits().keys()) {
        byCircuit.computeIfAbsent(key, same -> new ArrayList<>(1)).add(service);
      }
      if (service.circuits().ids().isEmpty()) {
        withoutCircuit.add(service);
      }
    }
    for (BillLedger bill : bills) {
      for (BillRow row : bill.bill().rows()) {
        spellings.putIfAbsent(Circuits.key(row.circuit()), row.circuit());
      }
    }
  }

  boolean namesAny() {
    return !byCircuit.isEmpty();
  }

  /** The contracts that name the group's own circuit, in the inventory's order. */
  List<Service> naming(ChargeGroup group) {
    return byCircuit.getOrDefault(group.circuitKey, List.of());
  }

  /** Every contract that a circuit has had. A row that names none may be for any service. */
  List<Service> contracts(ChargeGroup group) {
    return group.circuitKey.isEmpty()
        ? order.services()
        : byCircuit.getOrDefault(group.circuitKey, withoutCircuit);
  }

  List<Service> candidates(ChargeGroup group, LocalDate day) {
    return contracts(group).stream()
        .filter(service -> service.hasBegunBy(day) && !service.circuits().isReplacedOn(day))
        .toList();
  }

  List<Service> inService(ChargeGroup group, LocalDate day) {
    return contracts(group).stream().filter(service -> service.isInServiceOn(day)).toList();
  }

  List<ChargeGroup> narrowestFirst(List<ChargeGroup> groups) {
    return groups.stream()
        .sorted(Comparator.comparingInt(group -> contracts(group).size()))
        .toList();
  }

  /** A service's circuits as the bills spell them; none if the groups billed name no circuit. */
  List<String> asBilled(Service service, List<ChargeGroup> billed) {
    return billed.stream().allMatch(group -> group.circuitKey.isEmpty())
        ? List.of()
        : service.circuits().ids().stream()
            .map(id -> spellings.getOrDefault(Circuits.key(id), id))
            .toList();
  }
}
