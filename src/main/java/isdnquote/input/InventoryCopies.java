package isdnquote.input;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.order.Circuits;
import isdnquote.order.ContractDates;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts once what an inventory gives twice, in one file or in several, and refuses what it gives
 * two ways.
 */
public final class InventoryCopies {
  /** One circuit's contract from one day. Two accounts may each have a "PRI #1". */
  private record Entry(String account, String circuit, String start, String since) {}

  private final Consumer<String> warnings;
  private final Map<Entry, Fields> rows = new HashMap<>();
  private final Map<String, List<Fields>> accounts = new HashMap<>();
  private final Map<String, Place> accountPlaces = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  public InventoryCopies(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Takes the copies out of the next order, and says whether anything is left of it. */
  public boolean keepsAnyOf(Draft order) {
    if (order.services().isEmpty()) {
      return true;
    }
    Fields top = fields(order.top(), order);
    String account = Spelling.identity(top.text(OrderKey.ID));
    List<Fields> earlier = new ArrayList<>(accounts.getOrDefault(account, List.of()));
    List<Fields> kept = new ArrayList<>();
    for (Iterator<Draft.Level> services = order.services().iterator(); services.hasNext(); ) {
      Fields row = fields(services.next(), order);
      Fields first =
          row.has(OrderKey.CIRCUIT)
              ? firstOfCircuit(account, row, kept, order)
              : take(row, earlier);
      if (first == null) {
        kept.add(row);
        continue;
      }
      services.remove();
      Place place = row.of(OrderKey.CIRCUIT);
      if (warned.add(place.source())) {
        warnings.accept(
            place
                + ": this service is also at "
                + first.of(OrderKey.CIRCUIT)
                + ", and counts once, as does any other that this file repeats");
      }
    }
    if (kept.isEmpty()) {
      return false;
    }
    if (!account.isEmpty()) {
      Place place = top.of(OrderKey.ID);
      Place other = accountPlaces.putIfAbsent(account, place);
      accounts.putIfAbsent(account, kept);
      if (other != null && order.problems().isEmpty()) {
        order
            .problems()
            .add(
                new Problem(
                    Fault.SPLIT_ORDER,
                    "this account is also at " + other + "; put its services together",
                    place));
      }
    }
    return true;
  }

  /** With no circuit, a row is a copy only of one in an earlier listing of its account. */
  private static @Nullable Fields take(Fields row, List<Fields> earlier) {
    Fields first = earlier.stream().filter(row::agreesWith).findFirst().orElse(null);
    earlier.remove(first);
    return first;
  }

  /** The row that this one repeats; null if none. {@code own} are the rows kept of its order. */
  private @Nullable Fields firstOfCircuit(
      String account, Fields row, List<Fields> own, Draft order) {
    for (String circuit : row.list(OrderKey.CIRCUIT, String.class)) {
      Fields first =
          rows.putIfAbsent(
              new Entry(
                  account,
                  Circuits.key(circuit),
                  row.text(OrderKey.CONTRACT_START),
                  row.text(OrderKey.SINCE)),
              row);
      if (first != null && !first.equals(row) && first.agreesWith(row)) {
        return first;
      }
      // Within one order, the rows of a circuit are judged as its contracts.
      if (first != null && !first.equals(row) && !own.contains(first)) {
        order
            .problems()
            .add(
                new Problem(
                    Fault.CONTRADICTION,
                    "circuit "
                        + circuit
                        + " is also at "
                        + first.of(OrderKey.CIRCUIT)
                        + ", with other values for the same contract and day; keep one",
                    row.of(OrderKey.CIRCUIT)));
      }
    }
    return null;
  }

  /** What is wrong with it is reported when the order is read. */
  private static Fields fields(Draft.Level level, Draft order) {
    Fields fields = level.read(order.dialect().copy(), new ArrayList<>(), unreadable -> {});
    try {
      ContractDates.complete(fields);
    } catch (Refusal reportedLater) {
      // Its dates then stand as they were written.
    }
    return fields;
  }
}
