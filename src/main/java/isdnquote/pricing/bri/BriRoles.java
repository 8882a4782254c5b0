package isdnquote.pricing.bri;

import isdnquote.order.BriService;
import isdnquote.order.OrderKey;
import isdnquote.tariff.RoleId;
import java.util.List;

/** The BRI roles of {@code data/common/roles.yaml} that code asks for by name. */
public final class BriRoles {
  public static final RoleId LINE = new RoleId("bri.dsl");
  public static final RoleId B_CHANNEL = new RoleId("bri.b-channel");
  public static final RoleId INTEROFFICE_CIRCUIT = new RoleId("bri.interoffice.fixed");
  public static final RoleId INTEROFFICE_MILE = new RoleId("bri.interoffice.mile");
  public static final RoleId MINIMUM_PERIOD_CHARGE = new RoleId("bri.termination.short-plan.early");

  public static final RoleId PROFILE = new RoleId("bri.profile");
  static final RoleId TERMINAL_PROFILE = PROFILE.variant("terminal");
  static final RoleId PACKAGE = new RoleId("bri.package");
  static final RoleId FEATURE = new RoleId("bri.feature");
  static final RoleId USAGE = new RoleId("bri.usage");

  private BriRoles() {}

  static RoleId line(BriService service) {
    RoleId line =
        LINE.variant(service.plan().isUsageOption() ? service.plan() : BriService.Plan.FLAT);
    return service.officeSwitch() == BriService.Switch.EWSD
        ? line.variant(service.officeSwitch())
        : line;
  }

  static RoleId channel(BriService service) {
    RoleId channel = B_CHANNEL.variant(service.plan());
    return service.multiServ() == BriService.MultiServ.PLUS && !service.plan().isUsageOption()
        ? channel.variant(service.multiServ())
        : channel;
  }

  /** What one user profile is billed as: one element, or three on an EWSD switch. */
  static List<RoleId> profile(BriService service) {
    RoleId profile =
        PROFILE.variant(
            service.discountUsage() ? OrderKey.DISCOUNT_USAGE.key() : service.plan().key());
    return service.officeSwitch() == BriService.Switch.EWSD
        ? List.of(TERMINAL_PROFILE, profile.variant("voice"), profile.variant("data"))
        : List.of(profile);
  }
}
