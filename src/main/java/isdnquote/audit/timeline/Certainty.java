package isdnquote.audit.timeline;

import isdnquote.core.ServiceKind;
import isdnquote.order.OrderKey;
import isdnquote.order.Places;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Role;
import java.util.stream.Stream;

/** How far an inventory's count may be held against a bill. */
enum Certainty {
  /** The inventory gives it. */
  EXACT,
  /** The inventory gives only what bounds it, as interfaces bound B-channels. */
  AT_MOST,
  /** The inventory does not give it. */
  UNKNOWN;

  static Certainty of(Service service, Role role) {
    Places written = service.details().places();
    boolean pri = service.kind() == ServiceKind.PRI;
    if (role.inFamily(Role.Family.NUMBER)) {
      return isOpenQuestion(service, role) ? UNKNOWN : EXACT;
    }
    if (pri && role.inFamily(Role.Family.B_CHANNEL) && written.has(OrderKey.B_CHANNELS)) {
      return EXACT;
    }
    if (!written.has(pri ? OrderKey.INTERFACES : OrderKey.LINES)
        && !PriRoles.CHANGE.includes(role)) {
      return UNKNOWN;
    }
    if (role.inFamily(Role.Family.B_CHANNEL)) {
      return written.has(OrderKey.B_CHANNELS_PER_LINE) ? EXACT : AT_MOST;
    }
    return BriRoles.PROFILE.includes(role) && !written.has(OrderKey.PROFILES_PER_LINE)
        ? UNKNOWN
        : EXACT;
  }

  /** Whether the inventory is silent on a role, so that a bill may have any number of it. */
  static boolean isOpenQuestion(Service service, Role role) {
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
}
