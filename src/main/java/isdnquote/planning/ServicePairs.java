package isdnquote.planning;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which service of one order is which of another: by circuit, then by name, then by position. */
final class ServicePairs {
  private final List<Service> before;
  private final List<Service> after;
  private final List<Integer> oldLeft;
  private final List<Integer> newLeft;
  private final Map<Integer, Integer> pairs = new TreeMap<>();

  private ServicePairs(Order before, Order after) {
    this.before = before.services();
    this.after = after.services();
    this.oldLeft = inService(before);
    this.newLeft = inService(after);
  }

  /**
   * For each service of {@code after} that stays, its position in {@code before}. Two services with
   * different circuits, or different names, are never taken for one by position.
   */
  static Map<Integer, Integer> of(Order before, Order after) {
    ServicePairs pairing = new ServicePairs(before, after);
    pairing.byKey(OrderKey.CIRCUIT, service -> service.circuits().keys());
    pairing.byKey(OrderKey.NAME, ServicePairs::name);
    pairing.byPosition();
    return pairing.pairs;
  }

  private static List<Integer> inService(Order order) {
    return IntStream.range(0, order.services().size())
        .filter(i -> order.services().get(i).isInServiceOn(order.date()))
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<String> name(Service service) {
    String name = service.details().name();
    return name == null ? List.of() : List.of(Spelling.fold(name));
  }

  private void byKey(OrderKey key, Function<Service, List<String>> keys) {
    for (int is : List.copyOf(newLeft)) {
      List<String> own = keys.apply(after.get(is));
      List<Integer> olds =
          oldLeft.stream()
              .filter(was -> !Collections.disjoint(own, keys.apply(before.get(was))))
              .toList();
      if (olds.isEmpty()) {
        continue;
      }
      List<String> theirs = keys.apply(before.get(olds.get(0)));
      if (olds.size() > 1
          || newLeft.stream()
                  .filter(other -> !Collections.disjoint(theirs, keys.apply(after.get(other))))
                  .count()
              > 1) {
        throw new Refusal(
            Fault.AMBIGUOUS,
            "the services cannot be paired, since several share this "
                + key.key()
                + "; give each its own, in both orders",
            after.get(is).place(key));
      }
      pair(olds.get(0), is);
    }
  }

  private void byPosition() {
    for (int is : List.copyOf(newLeft)) {
      Service service = after.get(is);
      oldLeft.stream()
          .filter(was -> name(service).isEmpty() || name(before.get(was)).isEmpty())
          .filter(
              was ->
                  service.circuits().ids().isEmpty() || before.get(was).circuits().ids().isEmpty())
          .findFirst()
          .ifPresent(was -> pair(was, is));
    }
  }

  private void pair(Integer was, Integer is) {
    if (before.get(was).kind() != after.get(is).kind()) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the services cannot be paired: this is "
              + after.get(is).kind()
              + ", and service "
              + (was + 1)
              + " of the first order is "
              + before.get(was).kind()
              + "; give each a `name`, a different one if it replaces the other",
          after.get(is).place(OrderKey.SERVICE));
    }
    pairs.put(is, was);
    oldLeft.remove(was);
    newLeft.remove(is);
  }
}
