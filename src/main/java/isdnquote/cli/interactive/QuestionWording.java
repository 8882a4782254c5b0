package isdnquote.cli.interactive;

import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.order.OrderKey;
import isdnquote.tariff.Rule;
import org.jspecify.annotations.Nullable;

/** How each key is asked for, and which rule its help cites. */
final class QuestionWording {
  private QuestionWording() {}

  static String label(OrderKey key) {
    return switch (key) {
      case DATE -> "Date to price";
      case ID -> "Order reference";
      case NAME -> "Name of this service";
      case CONTRACT_START -> "First day of the contract or service";
      case CONTRACT_END -> "Last day of the term";
      case SINCE -> "First day of these counts, if they changed";
      case TERM -> "Term in months";
      case NUMBERS -> "Telephone numbers";
      case MILES -> "Miles to another central office";
      case VH -> "Or V and H of both offices";
      case ANSA -> "Did the Company pick that office (ANSA)";
      case ADDED -> "Being installed now";
      case USAGE_ABC -> "Monthly usage in Bands A-C, in dollars";
      case USAGE_OTHER -> "Monthly usage in other bands, in dollars";
      case OTHER_INTERFACES -> "Other PRI interfaces on the account";
      case OTHER_B_CHANNELS -> "Other PRI B-channels on the account";
      case B_CHANNELS -> "B-channels";
      case ISDN_TYPE -> "ISDN type";
      case CIRCUIT -> "Circuit IDs";
      case DISCONNECTED -> "First day without service";
      case CONTRACT_RATES -> "Negotiated rates, as USOC=rate";
      case BILLED_RATES -> "Month-to-month rates on your bill, as USOC=rate";
      case REPLACEMENT_MONTHLY -> "Monthly cost of a replacement";
      case REPLACEMENT_SETUP -> "Its one-time cost";
      case REPLACEMENT_FROM -> "First day it can be ready";
      case LEAVE_BY -> "Latest first day without ISDN";
      case MULTISERV -> "MultiServ";
      default -> Words.capitalized(key.key().replace('-', ' '));
    };
  }

  static @Nullable Rule rule(OrderKey key, ServiceKind service) {
    boolean pri = service == ServiceKind.PRI;
    return switch (key) {
      case TERM, CONTRACT_START, CONTRACT_END -> pri ? Rule.TERM_LENGTHS : Rule.RATE_STABILITY;
      case ACTIVITY -> pri ? Rule.CONVERSION : Rule.RESIDENCE_TRANSFER;
      case MILES, VH -> pri ? Rule.AIRLINE_MILES : Rule.BRI_MILEAGE;
      case ANSA -> pri ? Rule.ANSA : Rule.BRI_ANSA;
      case INTERFACES, OTHER_INTERFACES -> Rule.INTERFACE_DISCOUNT_VOICE_DATA;
      case OTHER_B_CHANNELS -> Rule.CHANNEL_DISCOUNT_VOICE_DATA;
      case SIGNALING -> Rule.NFAS;
      case B_CHANNELS -> Rule.FAS;
      case BILLING, USAGE_ABC, USAGE_OTHER, RESOLD -> Rule.LOCAL_USAGE;
      case TRANSPORT -> Rule.OTHER_TRANSPORT;
      case CALL_TYPES -> Rule.INWARD_ONLY;
      case NUMBERS, OUTWARD_NUMBERS -> Rule.REQUIRED_COMPONENTS;
      case REMOTE_NUMBERS, FINAL_NUMBERS -> Rule.ERS_NUMBERS;
      case EXTENSIONS -> Rule.EXTENSION;
      case AUTO_RENEW -> Rule.AUTO_RENEWAL;
      case PRIOR_MONTHS -> Rule.RECOGNITION;
      case PLAN -> Rule.ONE_PLAN;
      case ISDN_TYPE -> Rule.USAGE_PLANS_NATIONAL;
      case B_CHANNELS_PER_LINE -> Rule.BRI_CHANNELS;
      case PROFILES_PER_LINE -> Rule.BRI_PROFILES;
      case MULTISERV -> Rule.MULTISERV_TERM;
      case PACKAGE -> Rule.PACKAGES;
      case MINUTES_PER_LINE -> Rule.THRESHOLD;
      case SUSPENDED -> Rule.SUSPENSION;
      default -> null;
    };
  }

  /** The part to cite for a key that no single rule is about; empty for the section as a whole. */
  static String part(OrderKey key, ServiceKind service) {
    return switch (key) {
      case STATE, DATE, SERVICE -> "";
      case FEATURES -> service.key() + "-features";
      case CHANGES -> "pri-changes";
      case OPTION -> "pri-numbers";
      case TOLL_MINUTES -> "bri-usage";
      default -> service.key() + "-lines";
    };
  }
}
