package isdnquote.order;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sorts an order's services into contracts, and links those of a circuit one after another. */
final class SuccessiveContracts {
  private final LocalDate date;
  private final boolean dateIsWritten;
  private final List<Problem> problems;
  private final List<ContractRows> contracts = new ArrayList<>();
  private final Map<String, ContractRows> latestByCircuit = new HashMap<>();

  private SuccessiveContracts(LocalDate date, boolean dateIsWritten, List<Problem> problems) {
    this.dateIsWritten = dateIsWritten;
    this.date = date;
    this.problems = problems;
  }

  /** The circuits of each service, in order. */
  static List<Circuits> link(
      List<Fields> services, LocalDate date, boolean dateIsWritten, List<Problem> problems) {
    List<Fields> rows = new ArrayList<>();
    for (Fields row : services) {
      if (row.has(OrderKey.CIRCUIT) || row.has(OrderKey.DISCONNECTED) || row.has(OrderKey.SINCE)) {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      return Collections.nCopies(services.size(), Circuits.NONE);
    }
    SuccessiveContracts account = new SuccessiveContracts(date, dateIsWritten, problems);
    rows.sort(
        Comparator.comparing(account::start)
            .thenComparing(row -> ContractRows.from(row, account.start(row))));
    for (Fields row : rows) {
      account.requireCircuit(row, services);
      account.add(row);
    }
    IdentityHashMap<Fields, Circuits> linked = new IdentityHashMap<>();
    account.contracts.forEach(contract -> contract.link(linked));
    return services.stream().map(row -> linked.getOrDefault(row, Circuits.NONE)).toList();
  }

  private void add(Fields row) {
    LocalDate start = start(row);
    List<String> keys = ContractRows.keys(row);
    List<ContractRows> earlier =
        keys.stream()
            .map(latestByCircuit::get)
            .filter(Objects::nonNull)
            .filter(each -> !each.hasDropped(keys, start))
            .distinct()
            .toList();
    List<ContractRows> same = earlier.stream().filter(each -> each.start().equals(start)).toList();
    if (same.isEmpty()) {
      ContractRows contract = new ContractRows(row, start, problems);
      contracts.add(contract);
      earlier.forEach(old -> succeed(old, contract));
      keys.forEach(key -> latestByCircuit.put(key, contract));
    } else if (earlier.size() > 1 && ContractRows.since(row) != null) {
      problems.add(
          new Problem(
              Fault.CONTRADICTION,
              "these circuits belong to several contracts, and `since` changes just one; give each"
                  + " contract its own row",
              row.of(OrderKey.CIRCUIT)));
    } else if (same.get(0).amend(row)) {
      keys.forEach(key -> latestByCircuit.put(key, same.get(0)));
    }
  }

  /** Such a row would begin on whatever day the tool is run for. */
  private boolean isUndated(Fields row) {
    return row.activity() != Activity.EXISTING && !dateIsWritten;
  }

  private void succeed(ContractRows old, ContractRows next) {
    if (isUndated(next.last()) && old.last().has(OrderKey.CONTRACT_START)) {
      problems.add(
          new Problem(
              Fault.AMBIGUOUS,
              "this row has no date, and its circuit has a dated contract at "
                  + old.last().of(OrderKey.CIRCUIT)
                  + "; give this row its `contract-start`, or delete it",
              next.last().of(OrderKey.CIRCUIT)));
    } else if (ContractRows.keys(next.last()).containsAll(ContractRows.keys(old.last()))) {
      old.handOverTo(next);
    } else {
      problems.add(
          new Problem(
              Fault.CONTRADICTION,
              "this contract takes over only some of the circuits at "
                  + old.last().of(OrderKey.CIRCUIT)
                  + "; split that service, so that each part has its own successor",
              next.last().of(OrderKey.CIRCUIT)));
    }
  }

  /** Rows that no circuit ties together would be priced as two services. */
  private void requireCircuit(Fields row, List<Fields> services) {
    if (ContractRows.since(row) != null
        && !row.has(OrderKey.CIRCUIT)
        && services.stream()
            .anyMatch(
                other ->
                    !other.equals(row)
                        && other.service() == row.service()
                        && start(other).equals(start(row)))) {
      problems.add(
          new Problem(
              Fault.MISSING_KEY,
              "nothing says which service this row's `since` changes; give it and that service's"
                  + " other rows the same `circuit`",
              row.of(OrderKey.CIRCUIT)));
    }
  }

  /** Existing service of unknown age counts as the oldest. */
  private LocalDate start(Fields service) {
    return service.activity() == Activity.EXISTING
        ? requireNonNullElse(service.find(OrderKey.CONTRACT_START, LocalDate.class), LocalDate.MIN)
        : date;
  }
}
