package isdnquote.pricing;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.order.Item;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The interfaces, lines, channels and profiles that a service's {@code added} names. */
public final class AddedUnits {
  /** The things other than features that may be added. */
  public enum Unit {
    INTERFACES,
    LINES,
    B_CHANNELS,
    PROFILES;

    static @Nullable Unit named(String name, ServiceKind kind) {
      List<Unit> units =
          kind == ServiceKind.PRI
              ? List.of(INTERFACES, B_CHANNELS)
              : List.of(LINES, B_CHANNELS, PROFILES);
      return units.stream()
          .filter(unit -> Spelling.fold(unit.name()).equals(Spelling.fold(name)))
          .findFirst()
          .orElse(null);
    }
  }

  private final Map<Unit, Long> counts = new EnumMap<>(Unit.class);

  /** Reports any count that is more than the service's total of that unit. */
  public AddedUnits(Service service, Map<Unit, Long> totals, Worksheet sheet) {
    for (Item item : service.details().added()) {
      Unit unit = Unit.named(item.name(), service.kind());
      if (unit != null) {
        long total = totals.getOrDefault(unit, 0L);
        check(
            service,
            item,
            counts.merge(unit, (long) requireNonNullElse(item.quantity(), 1), Long::sum),
            total,
            sheet);
        counts.computeIfPresent(unit, (same, count) -> Math.min(count, total));
      }
    }
  }

  static void check(Service service, Item item, long count, long total, Worksheet sheet) {
    if (count > total) {
      sheet.problem(
          Fault.CONTRADICTION,
          count
              + " of "
              + Words.quoted(item.name())
              + " are added, and the service has "
              + total
              + " in all; its totals must include what is added",
          service.place(OrderKey.ADDED));
    }
  }

  public boolean names(Unit unit) {
    return counts.containsKey(unit);
  }

  public int count(Unit unit) {
    return Math.toIntExact(counts.getOrDefault(unit, 0L));
  }
}
