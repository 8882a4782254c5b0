package isdnquote.pricing.pri;

import static java.util.Objects.requireNonNull;

import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import java.util.Map;

/** The PRI roles of {@code data/common/roles.yaml} that code asks for by name. */
public final class PriRoles {
  public static final RoleId ACCESS_LINE = new RoleId("pri.access-line");
  public static final RoleId INTERFACE = new RoleId("pri.interface");
  public static final RoleId B_CHANNEL = new RoleId("pri.b-channel");
  public static final RoleId D_CHANNEL = new RoleId("pri.d-channel");
  public static final RoleId INTEROFFICE_CHANNEL = new RoleId("pri.interoffice.fixed");
  public static final RoleId INTEROFFICE_MILE = new RoleId("pri.interoffice.mile");

  public static final RoleId CALL_TYPE = new RoleId("pri.call-type");
  static final RoleId OTHER_TRANSPORT = ACCESS_LINE.variant("other-transport");
  static final RoleId ERS_INTEROFFICE_CHANNEL = new RoleId("pri.interoffice.ers-dedicated");
  static final RoleId ANSA_INTEROFFICE_CHANNEL = new RoleId("pri.interoffice.ansa");

  static final RoleId FLAT_RATE_NUMBER = new RoleId("pri.number.flat");
  static final RoleId USAGE_SENSITIVE_NUMBER = new RoleId("pri.number.usage-sensitive");
  static final RoleId FLAT_RATE_OUTWARD_NUMBER = FLAT_RATE_NUMBER.variant("outward");
  static final RoleId USAGE_SENSITIVE_OUTWARD_NUMBER = USAGE_SENSITIVE_NUMBER.variant("outward");
  static final RoleId NUMBER_WITHIN_ALLOWANCE = new RoleId("pri.number.within-allowance");
  static final RoleId NUMBER_ABOVE_ALLOWANCE = new RoleId("pri.number.above-allowance");
  static final RoleId REMOTE_NUMBER = new RoleId("pri.number.remote");
  static final RoleId FINAL_NUMBER = new RoleId("pri.number.final");

  public static final RoleId CHANGE = new RoleId("pri.change");
  public static final RoleId SERVICE_CHANGE = CHANGE.variant(PriService.Change.REDESIGN);
  static final RoleId PREMISES_VISIT = CHANGE.variant("premises-visit");

  private static final Map<PriService.Option, RoleId> INTERFACES =
      INTERFACE.variants(PriService.Option.class);
  private static final Map<PriService.Option, RoleId> B_CHANNELS =
      B_CHANNEL.variants(PriService.Option.class);
  private static final Map<PriService.CallType, RoleId> CALL_TYPES =
      CALL_TYPE.variants(PriService.CallType.class);

  private PriRoles() {}

  /** The order key that says how many of a kind of telephone number there are. */
  public static OrderKey keyThatCounts(Role number) {
    if (FLAT_RATE_OUTWARD_NUMBER.includes(number)
        || USAGE_SENSITIVE_OUTWARD_NUMBER.includes(number)) {
      return OrderKey.OUTWARD_NUMBERS;
    }
    if (REMOTE_NUMBER.includes(number)) {
      return OrderKey.REMOTE_NUMBERS;
    }
    return FINAL_NUMBER.includes(number) ? OrderKey.FINAL_NUMBERS : OrderKey.NUMBERS;
  }

  static RoleId interfaceFor(PriService.Option option) {
    return requireNonNull(INTERFACES.get(option));
  }

  static RoleId channelFor(PriService.Option option) {
    return requireNonNull(B_CHANNELS.get(option));
  }

  static RoleId callType(PriService.CallType type) {
    return requireNonNull(CALL_TYPES.get(type));
  }
}
