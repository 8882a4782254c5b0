package isdnquote.audit.timeline;

import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.order.Service;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** An inventory's services, found by the circuit that a row names. */
final class InventoryContracts implements AccountContracts {
  private final Map<String, ServiceHistory> byCircuit = new HashMap<>();
  private final Map<String, String> serviceKeys = new HashMap<>();
  private final List<ServiceHistory> withoutCircuit = new ArrayList<>();
  private final Set<ServiceHistory> all = new LinkedHashSet<>();

  InventoryContracts(AccountPricer pricer) {
    Map<String, List<Service>> rows = new TreeMap<>();
    for (Service service : pricer.account().services()) {
      for (String key : service.circuits().keys()) {
        rows.computeIfAbsent(key, same -> new ArrayList<>(1)).add(service);
      }
      if (service.circuits().ids().isEmpty()) {
        withoutCircuit.add(new ServiceHistory(pricer, List.of(service)));
      }
    }
    // Circuits that have always been one service share its history, and so its counts.
    Map<List<List<String>>, ServiceHistory> shared = new HashMap<>();
    rows.forEach(
        (key, services) -> {
          ServiceHistory history =
              shared.computeIfAbsent(
                  services.stream().map(service -> service.circuits().keys()).toList(),
                  same -> new ServiceHistory(pricer, services));
          byCircuit.put(key, history);
          serviceKeys.put(key, Collections.min(history.on(LocalDate.MAX).circuits().keys()));
          all.add(history);
        });
    all.addAll(withoutCircuit);
  }

  /** A row that names no circuit may be for any service. */
  @Override
  public List<ServiceHistory> of(LedgerEntry entry) {
    ServiceHistory named = byCircuit.get(entry.circuitKey());
    return named != null ? List.of(named) : entry.circuitKey().isEmpty() ? all() : withoutCircuit;
  }

  List<ServiceHistory> all() {
    return List.copyOf(all);
  }

  boolean namesCircuits() {
    return !byCircuit.isEmpty();
  }

  /**
   * The same text for all circuits that share a service's counts, now or under a later contract.
   */
  String serviceKey(String circuitKey) {
    return serviceKeys.getOrDefault(circuitKey, "");
  }
}
