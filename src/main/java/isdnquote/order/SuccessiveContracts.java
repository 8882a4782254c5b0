package isdnquote.order;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Links the services of an order that are one circuit's contracts, one after another. */
final class SuccessiveContracts {
  private SuccessiveContracts() {}

  /** The circuits of each service, in order. */
  static List<Circuits> link(List<Fields> services, LocalDate date, List<Problem> problems) {
    List<Circuits> linked = new ArrayList<>();
    boolean any = false;
    for (Fields service : services) {
      any |= service.has(OrderKey.CIRCUIT);
      linked.add(
          service.has(OrderKey.CIRCUIT) || service.has(OrderKey.DISCONNECTED)
              ? new Circuits(
                  service.list(OrderKey.CIRCUIT, String.class),
                  service.find(OrderKey.DISCONNECTED, LocalDate.class),
                  null,
                  false)
              : Circuits.NONE);
    }
    if (!any) {
      return linked;
    }
    Map<String, Integer> latest = new HashMap<>();
    for (int next :
        IntStream.range(0, services.size())
            .boxed()
            .sorted(Comparator.comparing(i -> start(services.get(i), date)))
            .toList()) {
      LocalDate begins = start(services.get(next), date);
      List<String> keys = linked.get(next).keys();
      for (int earlier :
          keys.stream()
              .map(key -> latest.put(key, next))
              .filter(at -> at != null && at != next)
              .distinct()
              .toList()) {
        Circuits old = linked.get(earlier);
        Circuits own = linked.get(next);
        String other = services.get(earlier).of(OrderKey.CIRCUIT).toString();
        if (begins.equals(start(services.get(earlier), date))) {
          problems.add(
              new Problem(
                  Fault.CONTRADICTION,
                  "this circuit is also at "
                      + other
                      + "; keep one, or give each of its contracts its own `contract-start`",
                  services.get(next).of(OrderKey.CIRCUIT)));
        } else if (!keys.containsAll(old.keys())) {
          problems.add(
              new Problem(
                  Fault.CONTRADICTION,
                  "this contract takes over only some of the circuits at "
                      + other
                      + "; split that service, so that each part has its own successor",
                  services.get(next).of(OrderKey.CIRCUIT)));
        } else {
          linked.set(earlier, new Circuits(old.ids(), old.disconnected(), begins, old.succeeds()));
          linked.set(next, new Circuits(own.ids(), own.disconnected(), null, true));
        }
      }
    }
    return linked;
  }

  /** Existing service of unknown age counts as the oldest. */
  private static LocalDate start(Fields service, LocalDate date) {
    return service.activity() == Activity.EXISTING
        ? requireNonNullElse(service.find(OrderKey.CONTRACT_START, LocalDate.class), LocalDate.MIN)
        : date;
  }
}
