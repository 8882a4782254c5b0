package isdnquote.pricing;

import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a service had before something was added to it. Only the rise in each element pays a
 * one-time charge.
 */
public final class AlreadyInstalled {
  private final Map<String, Long> byRole = new HashMap<>();

  /** Counts that hold for every role of a family, whatever the lines before say. */
  private final Map<RoleId, Long> byFamily = new HashMap<>();

  /** The lines are those of the service as it was; none if it is wholly new. */
  AlreadyInstalled(List<Line> before) {
    for (Line line : before) {
      Role role = line.role();
      if (role != null && line.kind() == Line.Kind.MONTHLY && line.discount() == null) {
        byRole.merge(role.id(), line.quantity(), Long::sum);
      }
    }
  }

  public void set(RoleId family, long count) {
    byFamily.put(family, count);
  }

  long rise(Role role, long quantity) {
    long before =
        byFamily.entrySet().stream()
            .filter(family -> family.getKey().includes(role))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(byRole.getOrDefault(role.id(), 0L));
    return Math.max(0, quantity - before);
  }
}
