package isdnquote.order;

import isdnquote.core.Choice;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.UsState;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one list of order keys. Readers, questions, the schema and the reference page all use it. */
public enum OrderKey {
  VERSION(Scope.ORDER, Shape.COUNT, 1, "The version of the order format."),
  ID(
      Scope.ORDER,
      Shape.TEXT,
      null,
      "Your reference for the order. In a table, adjacent rows with one id are one order."),
  CUSTOMER(Scope.ORDER, Shape.TEXT, null, "Who the quote is for."),
  STATE(
      Scope.ORDER,
      Shape.CHOICE,
      null,
      "The state whose tariff applies, by code or name. Required."),
  DATE(
      Scope.ORDER,
      Shape.DATE,
      null,
      "The day priced, and the first day of any new term. Today if left out."),
  OTHER_INTERFACES(
      Scope.ORDER,
      Shape.COUNT,
      0,
      "PRI interfaces already on the account. They count toward discounts and are not priced."),
  OTHER_B_CHANNELS(
      Scope.ORDER,
      Shape.COUNT,
      0,
      "PRI B-channels already on the account. They count toward discounts and are not priced."),

  SERVICE(
      Scope.ANY,
      Shape.CHOICE,
      ServiceKind.PRI,
      "Primary Rate ISDN, or Basic Rate (ISDN Business Service, also `ibs`)."),
  NAME(Scope.ANY, Shape.TEXT, null, "Your name for this service."),
  TERM(
      Scope.ANY,
      Shape.TERM,
      0,
      "The contract length: `month-to-month`, `36`, `36 months` or `3 years`. If that is not known,"
          + " its rate column, such as `24-48`."),
  ACTIVITY(
      Scope.ANY,
      Shape.CHOICE,
      null,
      "What the order does, which settles the one-time charges. `new`, or `existing` when there is"
          + " a `contract-start`, a `contract-end` or a range as `term`."),
  CONTRACT_START(
      Scope.ANY,
      Shape.DATE,
      null,
      "The first day of an existing term, or of existing month-to-month service."),
  CONTRACT_END(
      Scope.ANY,
      Shape.DATE,
      null,
      "The last day of an existing term, before any extension. Any two of `term`, `contract-start`"
          + " and `contract-end` give the third."),
  MILES(
      Scope.ANY,
      Shape.DECIMAL,
      BigDecimal.ZERO,
      "Airline miles to the other central office, when the service comes from one. Rounded up."),
  VH(
      Scope.ANY,
      Shape.COUNTS,
      null,
      "In place of `miles`: V and H of one office, then of the other."),
  ANSA(
      Scope.ANY,
      Shape.FLAG,
      false,
      "Whether the Company picked the other office because the normal one lacks ISDN."),
  FEATURES(
      Scope.ANY,
      Shape.ITEMS,
      null,
      "Optional features by name or USOC, each with the service's total quantity if not the usual"
          + " one."),
  ADDED(
      Scope.ANY,
      Shape.ITEMS,
      null,
      "How many of a service's `interfaces`, `lines`, `b-channels`, `profiles` or features are"
          + " being installed now. Interfaces and lines bring their usual channels and profiles"
          + " unless those are named too."),

  SINCE(
      Scope.ANY,
      Shape.DATE,
      null,
      "The first day of these counts and features, if they changed during the contract. Another"
          + " service with the same `circuit` and `contract-start` gives the earlier ones."),
  CIRCUIT(
      Scope.ANY,
      Shape.TEXTS,
      null,
      "The circuit IDs that bills use for it. Services with one circuit and different"
          + " `contract-start` dates are its successive contracts."),
  DISCONNECTED(
      Scope.ANY,
      Shape.DATE,
      null,
      "The first day without service. From then it is not priced and counts toward no discount."),
  CONTRACT_RATES(
      Scope.ANY,
      Shape.RATES,
      null,
      "Negotiated monthly unit rates by USOC, such as `PR71V=300`. They replace the term's rates"
          + " and earn no volume credit. Needs a term."),
  BILLED_RATES(
      Scope.ANY,
      Shape.RATES,
      null,
      "The month-to-month unit rates on your own bill, by USOC and before discounts, such as"
          + " `PR7BV=1678`. They stand in for the tariff's, except in `audit`."),
  REPLACEMENT_MONTHLY(
      Scope.ANY,
      Shape.DECIMAL,
      null,
      "What a replacement for the service costs a month, or 0 if it is simply dropped. `compare`"
          + " and `portfolio` then plan when to leave."),
  REPLACEMENT_SETUP(Scope.ANY, Shape.DECIMAL, BigDecimal.ZERO, "The replacement's one-time cost."),
  REPLACEMENT_FROM(
      Scope.ANY,
      Shape.DATE,
      null,
      "The first day on which the replacement can be ready. The order's date if left out."),
  LEAVE_BY(
      Scope.ANY,
      Shape.DATE,
      null,
      "The latest first day without ISDN. Needs `replacement-monthly`."),

  OPTION(
      Scope.PRI,
      Shape.CHOICE,
      PriService.Option.VOICE_DATA,
      "What the interfaces carry. The last three are the inward options; ERS is Extended Reach"
          + " Service."),
  INTERFACES(Scope.PRI, Shape.COUNT, 1, "How many PRI interfaces, each on its own access line."),
  SIGNALING(
      Scope.PRI,
      Shape.CHOICE,
      PriService.Signaling.FAS,
      "A D-channel on each interface (FAS), or one shared by all (NFAS), with or without a"
          + " backup."),
  B_CHANNELS(
      Scope.PRI,
      Shape.COUNT,
      null,
      "The service's activated B-channels. All that fit if left out."),
  BILLING(
      Scope.PRI,
      Shape.CHOICE,
      PriService.Billing.FLAT,
      "Whether local calls are included or billed by use."),
  TRANSPORT(
      Scope.PRI,
      Shape.CHOICE,
      PriService.Transport.ACCESS_LINE,
      "What carries the PRI to the premises."),
  CALL_TYPES(
      Scope.PRI,
      Shape.CALL_TYPES,
      null,
      "The directions of calls, one or more. `two-way` if left out, or `inward` for the inward"
          + " options."),
  NUMBERS(Scope.PRI, Shape.COUNT, 1, "Inward and 2-way telephone numbers. Not for ERS."),
  OUTWARD_NUMBERS(Scope.PRI, Shape.COUNT, 0, "Outward-only telephone numbers."),
  REMOTE_NUMBERS(Scope.PRI, Shape.COUNT, 1, "ERS numbers in the distant calling areas."),
  FINAL_NUMBERS(
      Scope.PRI,
      Shape.COUNT,
      null,
      "ERS numbers in the serving office. 1 for `ers-final` if left out, otherwise 0."),
  USAGE_ABC(
      Scope.PRI,
      Shape.DECIMAL,
      BigDecimal.ZERO,
      "A month's dialed local usage in Bands A-C, in dollars at A3.2.8 rates."),
  USAGE_OTHER(
      Scope.PRI,
      Shape.DECIMAL,
      BigDecimal.ZERO,
      "A month's dialed local usage in other bands, in dollars at A3.2.8 rates."),
  RESOLD(
      Scope.PRI,
      Shape.FLAG,
      false,
      "Whether usage-sensitive service is resold, which lifts the usage cap."),
  EXTENSIONS(
      Scope.PRI, Shape.COUNTS, null, "The term extensions signed, in months, first to last."),
  AUTO_RENEW(
      Scope.PRI, Shape.FLAG, false, "Whether a Letter of Election renews the term each year."),
  PRIOR_MONTHS(
      Scope.PRI,
      Shape.COUNT,
      0,
      "Months of earlier service to recognize in choosing the rate column."),
  CHANGES(
      Scope.PRI,
      Shape.CHANGES,
      null,
      "Moves, rearrangements and due date requests, each with its count."),

  LINES(Scope.BRI, Shape.COUNT, 1, "How many BRI lines."),
  PLAN(
      Scope.BRI,
      Shape.CHOICE,
      BriService.Plan.FLAT,
      "How usage is paid for. `threshold` means `flat`."),
  SWITCH(Scope.BRI, Shape.CHOICE, BriService.Switch.FIVE_ESS, "The make of the serving switch."),
  ISDN_TYPE(
      Scope.BRI, Shape.CHOICE, BriService.IsdnType.NATIONAL, "The ISDN standard of the lines."),
  B_CHANNELS_PER_LINE(Scope.BRI, Shape.COUNT, 2, "Activated B channels on each line."),
  PROFILES_PER_LINE(
      Scope.BRI,
      Shape.COUNT,
      null,
      "User profiles on each line. One for each B channel if left out."),
  MULTISERV(
      Scope.BRI,
      Shape.CHOICE,
      BriService.MultiServ.NONE,
      "The MultiServ system that the lines belong to."),
  PACKAGE(Scope.BRI, Shape.CHOICE, null, "A feature package for each line."),
  DISCOUNT_USAGE(
      Scope.BRI,
      Shape.FLAG,
      false,
      "Whether measured lines take the RegionServ Discount Usage Option."),
  MINUTES_PER_LINE(
      Scope.BRI, Shape.MINUTES, 0L, "A month's originating channel-minutes on each line."),
  TOLL_MINUTES(
      Scope.BRI,
      Shape.MINUTES,
      0L,
      "A month's intraLATA channel-minutes beyond the local area, for the whole `usage-b`"
          + " service."),
  SUSPENDED(Scope.BRI, Shape.FLAG, false, "Whether existing MultiServ lines are suspended.");

  /** Where a key belongs: to the order, to any service, or to one kind. */
  public enum Scope {
    ORDER,
    ANY,
    PRI,
    BRI
  }

  /** How a key's value is written. */
  public enum Shape {
    TEXT,
    CHOICE,
    COUNT,
    MINUTES,
    DECIMAL,
    FLAG,
    DATE,
    TERM,
    COUNTS,
    CALL_TYPES,
    ITEMS,
    CHANGES,
    TEXTS,
    RATES
  }

  private final String key = Spelling.code(this);
  private final Scope scope;
  private final Shape shape;

  @SuppressWarnings("ImmutableEnumChecker") // Only numbers, booleans and enum constants.
  private final @Nullable Object defaultValue;

  private final String help;

  OrderKey(Scope scope, Shape shape, @Nullable Object defaultValue, String help) {
    this.scope = scope;
    this.shape = shape;
    this.defaultValue = defaultValue;
    this.help = help;
  }

  public String key() {
    return key;
  }

  public Scope scope() {
    return scope;
  }

  public Shape shape() {
    return shape;
  }

  /** Null where there is none, or where it depends on other keys. */
  public @Nullable Object defaultValue() {
    return defaultValue;
  }

  public String help() {
    return help;
  }

  public boolean isFor(ServiceKind service) {
    return scope == Scope.ANY || scope == (service == ServiceKind.PRI ? Scope.PRI : Scope.BRI);
  }

  /** Whether the key may stand above a list of services, as their default. */
  public boolean isShared() {
    return this == TERM
        || this == ACTIVITY
        || this == CONTRACT_START
        || this == CONTRACT_END
        || needsPriTerm();
  }

  public boolean needsPriTerm() {
    return this == EXTENSIONS || this == AUTO_RENEW || this == PRIOR_MONTHS;
  }

  /** The fixed values, or the fixed names of a list or map; empty for other shapes. */
  public List<Choice> choices() {
    Choice[] choices =
        switch (this) {
          case STATE -> UsState.values();
          case SERVICE -> ServiceKind.values();
          case ACTIVITY -> Activity.values();
          case OPTION -> PriService.Option.values();
          case SIGNALING -> PriService.Signaling.values();
          case BILLING -> PriService.Billing.values();
          case TRANSPORT -> PriService.Transport.values();
          case CALL_TYPES -> PriService.CallType.values();
          case CHANGES -> PriService.Change.values();
          case PLAN -> BriService.Plan.values();
          case SWITCH -> BriService.Switch.values();
          case ISDN_TYPE -> BriService.IsdnType.values();
          case MULTISERV -> BriService.MultiServ.values();
          case PACKAGE -> BriService.FeaturePackage.values();
          default -> new Choice[0];
        };
    return List.of(choices);
  }

  /** The keys that depend on this one. If it cannot be read, no complaint is made about them. */
  public List<OrderKey> governs() {
    return switch (this) {
      case STATE, DATE, SERVICE -> List.of(values());
      case TERM ->
          List.of(
              ACTIVITY,
              CONTRACT_START,
              CONTRACT_END,
              CONTRACT_RATES,
              EXTENSIONS,
              AUTO_RENEW,
              PRIOR_MONTHS,
              OPTION);
      case ACTIVITY, CONTRACT_START, CONTRACT_END ->
          List.of(
              ACTIVITY,
              TERM,
              CONTRACT_START,
              CONTRACT_END,
              CONTRACT_RATES,
              SINCE,
              CIRCUIT,
              DISCONNECTED,
              OPTION,
              ADDED,
              CHANGES,
              PRIOR_MONTHS,
              AUTO_RENEW,
              EXTENSIONS,
              SUSPENDED,
              SERVICE);
      case SINCE -> List.of(CIRCUIT);
      case REPLACEMENT_MONTHLY -> List.of(REPLACEMENT_SETUP, REPLACEMENT_FROM, LEAVE_BY);
      case INTERFACES, SIGNALING -> List.of(B_CHANNELS, SIGNALING, CHANGES, ADDED);
      case OPTION -> List.of(FEATURES, REMOTE_NUMBERS, FINAL_NUMBERS, CHANGES);
      case BILLING -> List.of(USAGE_ABC, USAGE_OTHER, RESOLD);
      case FEATURES, B_CHANNELS -> List.of(ADDED);
      case OUTWARD_NUMBERS -> List.of(NUMBERS);
      case PLAN -> List.of(PLAN, DISCOUNT_USAGE, TOLL_MINUTES, MINUTES_PER_LINE);
      case SWITCH, MULTISERV, LINES, PROFILES_PER_LINE, PACKAGE ->
          List.of(FEATURES, SUSPENDED, ADDED);
      default -> List.of();
    };
  }
}
