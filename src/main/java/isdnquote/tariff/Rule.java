package isdnquote.tariff;

import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The terms and conditions that the pricer applies. Their figures and paragraphs are data. */
public enum Rule {
  FAS,
  NFAS,
  NFAS_BACKUP,
  REQUIRED_COMPONENTS,
  OTHER_TRANSPORT,
  AIRLINE_MILES,
  ANSA,
  INCOMING_CALL_EXTENSION,
  INWARD_FLAT_RATE,
  INWARD_ONLY,
  INWARD_ALLOWANCE,
  ERS_NUMBERS,
  DATA_CALL_TYPES,
  NEXT_ROUTE_INDEX,
  VOICE_DATA_OVERFLOW,
  LOCAL_USAGE,
  TERM_LENGTHS,
  LONG_TERMS_CLOSED,
  DATA_LONG_TERMS_CLOSED,
  DATA_CLOSED,
  PRI_CLOSED,
  PRI_DISCONTINUED,
  EXTENSION,
  MONTHLY_EXTENSION,
  TERMINATION,
  CHANNEL_TERMINATION,
  BVOIP_WAIVER,
  FAST_PACKET_WAIVER,
  CONVERSION,
  ERS_REARRANGEMENT_WAIVER,
  PRI_MINIMUM_PERIOD,
  MEGALINK_UPGRADE,
  PRI_TOLL,
  ATM_CHARGES,
  SPECIAL_CONSTRUCTION,
  CARRIER_HOTEL,
  LATE_ACCEPTANCE,
  ORDER_CANCELLATION,
  OUTAGE_ALLOWANCE,
  INSTALLATION_GUARANTEE,
  OPERATOR_CALLS,
  REMOTE_NUMBER_OFFICES,
  ADDITIONAL_LISTINGS,
  INTERFACE_DISCOUNT_VOICE_DATA,
  INTERFACE_DISCOUNT_DIGITAL_DATA,
  INTERFACE_DISCOUNT_INWARD_DATA,
  CHANNEL_DISCOUNT_VOICE_DATA,
  CHANNEL_DISCOUNT_DIGITAL_DATA,
  CHANNEL_DISCOUNT_INWARD_DATA,
  INSIDE_MOVE,
  PREMISES_MOVE,
  OFFICE_MOVE,
  MOVE_WAIVER,
  FREE_DUE_DATE_CHANGES,
  AUTO_RENEWAL,
  TRANSFER_WAIVER,
  RECOGNITION,
  BRI_CLOSED,
  BRI_DISCONTINUED,
  BRI_CHANNELS,
  BRI_PROFILES,
  ONE_PLAN,
  USAGE_PLANS_NATIONAL,
  THRESHOLD,
  RATE_STABILITY,
  MULTISERV_TERM,
  BRI_MILEAGE,
  BRI_ANSA,
  MULTISERV_MILEAGE,
  RESIDENCE_TRANSFER,
  SUSPENSION,
  BRI_MINIMUM_PERIOD,
  SERVICE_CHARGES,
  FEDERAL_LINE_CHARGES,
  MULTISERV_CHARGES,
  NETWORK_ACCESS_REGISTERS,
  REGIONSERV_USAGE,
  PACKAGES,
  UPGRADE_WAIVER,
  CONFERENCE_LIMIT,
  BUSY_FORWARDING_LIMIT,
  NO_ANSWER_FORWARDING_LIMIT,
  FORWARDING_PATHS;

  private static final Map<String, Rule> BY_ID = new HashMap<>();

  static {
    for (Rule rule : values()) {
      BY_ID.put(rule.id(), rule);
    }
  }

  public static @Nullable Rule find(String id) {
    return BY_ID.get(id);
  }

  /** The rule that closes a service to new orders. */
  public static Rule closing(ServiceKind service) {
    return service == ServiceKind.PRI ? PRI_CLOSED : BRI_CLOSED;
  }

  public String id() {
    return Spelling.code(this);
  }

  /** Settings that have no common value, so that only a state's own filing can give them. */
  List<Setting> stateSettings() {
    return switch (this) {
      case EXTENSION -> List.of(Setting.DAYS);
      case PRI_CLOSED, BRI_CLOSED -> List.of(Setting.FROM, Setting.MOVED_TO);
      case PRI_DISCONTINUED, BRI_DISCONTINUED -> List.of(Setting.FROM);
      case SUSPENSION -> List.of(Setting.PERCENT);
      case BRI_MILEAGE -> List.of(Setting.INFERRED);
      case BRI_ANSA -> List.of(Setting.CAVEAT);
      default -> List.of();
    };
  }
}
