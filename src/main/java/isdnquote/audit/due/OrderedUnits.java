package isdnquote.audit.due;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.ServiceKind;
import isdnquote.order.OrderKey;
import isdnquote.order.Places;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Role;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many of one USOC an inventory's service has, while rows take their share of them. */
final class OrderedUnits {
  /** How far a count may be held against a bill. */
  enum Certainty {
    /** The inventory gives it. */
    EXACT,
    /** The inventory gives only what bounds it, as interfaces bound B-channels. */
    AT_MOST,
    /** The inventory does not give it. */
    UNKNOWN
  }

  final Service service;
  final Certainty certainty;
  final long quantity;
  private long left;

  private OrderedUnits(Service service, Certainty certainty, long quantity) {
    this.service = service;
    this.certainty = certainty;
    this.quantity = quantity;
    this.left = quantity;
  }

  /** The entry's USOC among a service's lines; null if the service should have none of it. */
  static @Nullable OrderedUnits of(Service service, List<Line> lines, LedgerEntry entry) {
    Certainty certainty = null;
    long quantity = 0;
    for (Line line : lines) {
      if (entry.usoc().equals(line.usoc())) {
        Certainty own = certainty(service, requireNonNull(line.role()));
        certainty = certainty == null || own == Certainty.UNKNOWN ? own : certainty;
        quantity += line.quantity();
      }
    }
    if (certainty == null) {
      return isOpenQuestion(service, entry.role()) ? any(service) : null;
    }
    return new OrderedUnits(service, certainty, quantity);
  }

  /** As many as the bill says. */
  static OrderedUnits any(Service service) {
    return new OrderedUnits(service, Certainty.UNKNOWN, 0);
  }

  static Certainty certainty(Service service, Role role) {
    Places written = service.details().places();
    boolean pri = service.kind() == ServiceKind.PRI;
    if (role.inFamily(Role.Family.NUMBER)) {
      return isOpenQuestion(service, role) ? Certainty.UNKNOWN : Certainty.EXACT;
    }
    if (pri && role.inFamily(Role.Family.B_CHANNEL) && written.has(OrderKey.B_CHANNELS)) {
      return Certainty.EXACT;
    }
    if (!written.has(pri ? OrderKey.INTERFACES : OrderKey.LINES)
        && !PriRoles.CHANGE.includes(role)) {
      return Certainty.UNKNOWN;
    }
    if (role.inFamily(Role.Family.B_CHANNEL)) {
      return written.has(OrderKey.B_CHANNELS_PER_LINE) ? Certainty.EXACT : Certainty.AT_MOST;
    }
    return BriRoles.PROFILE.includes(role) && !written.has(OrderKey.PROFILES_PER_LINE)
        ? Certainty.UNKNOWN
        : Certainty.EXACT;
  }

  /** Whether the inventory is silent on a role, so that a bill may have any number of it. */
  private static boolean isOpenQuestion(Service service, Role role) {
    Places written = service.details().places();
    if (role.service() != service.kind()) {
      return false;
    }
    if (role.inFamily(Role.Family.NUMBER)) {
      OrderKey key = PriRoles.keyThatCounts(role);
      boolean remote = key == OrderKey.REMOTE_NUMBERS || key == OrderKey.FINAL_NUMBERS;
      return !written.has(key)
          && service instanceof PriService pri
          && pri.option().isErs() == remote;
    }
    return role.inFamily(Role.Family.INTEROFFICE)
        && Stream.of(OrderKey.MILES, OrderKey.VH, OrderKey.ANSA).noneMatch(written::has);
  }

  long left() {
    return left;
  }

  /** Takes up to so many units, and says how many it could. */
  long take(long units) {
    long taken = certainty == Certainty.UNKNOWN ? units : Math.min(units, left);
    left = Math.max(0, left - taken);
    return taken;
  }
}
