package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.core.ServiceKind;
import isdnquote.order.OrderKey;
import isdnquote.order.Places;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Role;
import java.util.stream.Stream;

/** How many of one USOC an inventory's service has, and how many of them no row has claimed yet. */
final class OrderedCount {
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
  final Line line;
  final Certainty certainty;
  long left;

  OrderedCount(Service service, Line line) {
    this.service = service;
    this.line = line;
    this.certainty = certainty(service, requireNonNull(line.role()));
    this.left = line.quantity();
  }

  private static Certainty certainty(Service service, Role role) {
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
  static boolean isOpenQuestion(Service service, Role role) {
    Places written = service.details().places();
    if (role.service() != service.kind()) {
      return false;
    }
    if (role.inFamily(Role.Family.NUMBER)) {
      return !written.has(PriRoles.keyThatCounts(role));
    }
    return role.inFamily(Role.Family.INTEROFFICE)
        && Stream.of(OrderKey.MILES, OrderKey.VH, OrderKey.ANSA).noneMatch(written::has);
  }

  /** Takes up to so many units, and says how many it could. */
  long take(long units) {
    long taken = certainty == Certainty.UNKNOWN ? units : Math.min(units, Math.max(0, left));
    left -= taken;
    return taken;
  }

  /**
   * The units that a bill has left out. A count that is not given is short only if it is absent.
   */
  long shortfall() {
    boolean untouched = left == line.quantity();
    // Bills often leave out numbers altogether, and that is no fault.
    if (untouched) {
      return line.inFamily(Role.Family.NUMBER) ? 0 : left;
    }
    return certainty == Certainty.EXACT ? left : 0;
  }
}
