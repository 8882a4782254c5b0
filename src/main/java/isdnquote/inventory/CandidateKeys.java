package isdnquote.inventory;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Choice;
import isdnquote.core.ServiceKind;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.pricing.TariffInForce;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The values that each order key could have, given what is billed, the likeliest first. A role's id
 * names the choices that it is for: {@code bri.dsl.usage-a.ewsd} is a plan and a switch.
 */
final class CandidateKeys {
  private final BilledUnits billed;
  private final TariffInForce inForce;

  /** An empty value leaves the key out. */
  private final Map<OrderKey, List<Optional<Object>>> values = new EnumMap<>(OrderKey.class);

  private CandidateKeys(BilledUnits billed, TariffInForce inForce) {
    this.billed = billed;
    this.inForce = inForce;
  }

  /** Every combination of the values, each added to the contract's keys. */
  static List<Fields> services(BilledUnits billed, Fields contract, TariffInForce inForce) {
    CandidateKeys keys = new CandidateKeys(billed, inForce);
    if (contract.service() == ServiceKind.PRI) {
      keys.pri();
    } else {
      keys.bri();
    }
    List<Fields> services = List.of(contract);
    for (OrderKey key : keys.values.keySet()) {
      List<Fields> longer = new ArrayList<>();
      for (Optional<Object> value : requireNonNull(keys.values.get(key))) {
        for (Fields shorter : services) {
          Fields service = shorter.copy(kept -> true);
          value.ifPresent(given -> service.put(key, given, contract.of(OrderKey.SERVICE)));
          longer.add(service);
        }
      }
      services = longer;
    }
    return services;
  }

  private void pri() {
    Role main =
        billed
            .most(PriRoles.INTERFACE::includes)
            .or(() -> billed.most(PriRoles.B_CHANNEL::includes))
            .orElseThrow()
            .role();
    Choice option =
        OrderKey.OPTION.choices().stream()
            .filter(choice -> names(main, choice.key()))
            .findFirst()
            .orElse(PriService.Option.VOICE_DATA);
    Predicate<Role> each =
        PriRoles.INTERFACE.includes(main) ? main::equals : PriRoles.ACCESS_LINE::includes;
    long interfaces = Math.max(1, billed.count(each));
    certain(OrderKey.OPTION, option);
    certain(OrderKey.INTERFACES, whole(interfaces));
    likely(OrderKey.B_CHANNELS, count(PriRoles.B_CHANNEL, option));
    any(OrderKey.SIGNALING);
    any(OrderKey.TRANSPORT);
    named(OrderKey.BILLING);
    flag(OrderKey.ANSA);
    long channels = Math.max(interfaces, billed.count(PriRoles.INTEROFFICE_CHANNEL::includes));
    miles(divided(billed.count(PriRoles.INTEROFFICE_MILE::includes), channels));
    List<Choice> callTypes =
        OrderKey.CALL_TYPES.choices().stream()
            .filter(type -> count(PriRoles.CALL_TYPE, type) > 0)
            .toList();
    if (!callTypes.isEmpty()) {
      perhaps(OrderKey.CALL_TYPES, callTypes);
    }
    boolean remote = ((PriService.Option) option).isErs();
    for (OrderKey key :
        remote
            ? List.of(OrderKey.REMOTE_NUMBERS, OrderKey.FINAL_NUMBERS)
            : List.of(OrderKey.NUMBERS, OrderKey.OUTWARD_NUMBERS)) {
      likely(
          key,
          billed.count(
              role ->
                  role.inFamily(Role.Family.NUMBER)
                      && PriRoles.keyThatCounts(role) == key
                      && (key != OrderKey.REMOTE_NUMBERS || names(role, option.key()))));
    }
    if (values.containsKey(OrderKey.OUTWARD_NUMBERS)) {
      values.putIfAbsent(OrderKey.NUMBERS, List.of(Optional.of(0), Optional.empty()));
    }
  }

  private void bri() {
    long allLines = Math.max(1, billed.count(BriRoles.LINE::includes));
    certain(OrderKey.LINES, whole(Math.max(1, largest(BriRoles.LINE))));
    likely(
        OrderKey.B_CHANNELS_PER_LINE,
        divided(billed.count(BriRoles.B_CHANNEL::includes), allLines));
    // On some switches one profile is billed as several elements.
    likely(OrderKey.PROFILES_PER_LINE, divided(largest(BriRoles.PROFILE), allLines));
    values.put(OrderKey.PLAN, choices(OrderKey.PLAN).map(Optional::<Object>of).toList());
    named(OrderKey.PACKAGE);
    any(OrderKey.SWITCH);
    any(OrderKey.MULTISERV);
    flag(OrderKey.DISCOUNT_USAGE);
    long distant = billed.count(BriRoles.INTEROFFICE_CIRCUIT::includes);
    if (distant > 0) {
      miles(
          inForce.findOrAssume(Rule.BRI_MILEAGE).max()
              + divided(billed.count(BriRoles.INTEROFFICE_MILE::includes), distant));
    }
  }

  /** The units of such of a role's elements as are for a choice. */
  private long count(RoleId id, Choice choice) {
    return billed.count(role -> id.includes(role) && names(role, choice.key()));
  }

  /** The units of whichever of a role's elements has most. */
  private long largest(RoleId id) {
    return billed.most(id::includes).map(BilledUnits.Entry::quantity).orElse(0L);
  }

  /** If the tariff forbids the value, the key is left out. */
  private void perhaps(OrderKey key, Object value) {
    values.put(key, List.of(Optional.of(value), Optional.empty()));
  }

  private void certain(OrderKey key, Object value) {
    values.put(key, List.of(Optional.of(value)));
  }

  /** A count as billed. */
  private void likely(OrderKey key, long count) {
    if (count > 0) {
      perhaps(key, whole(count));
    }
  }

  private void miles(long miles) {
    if (miles > 0) {
      perhaps(OrderKey.MILES, BigDecimal.valueOf(miles));
    }
  }

  private void flag(OrderKey key) {
    if (isNamed(key.key())) {
      perhaps(key, true);
    }
  }

  /** A choice that has no USOC of its own, and shows only in what else is billed. */
  private void any(OrderKey key) {
    values.put(key, key.choices().stream().map(choice -> written(key, choice)).toList());
  }

  /** A default is left out. */
  private static Optional<Object> written(OrderKey key, Choice choice) {
    return choice.equals(key.defaultValue()) ? Optional.empty() : Optional.of(choice);
  }

  private void named(OrderKey key) {
    Stream<Optional<Object>> given =
        choices(key).map(choice -> written(key, choice)).filter(Optional::isPresent);
    values.put(key, Stream.concat(given, Stream.of(Optional.empty())).toList());
  }

  private Stream<Choice> choices(OrderKey key) {
    return key.choices().stream().filter(choice -> isNamed(choice.key()));
  }

  private boolean isNamed(String word) {
    return billed.has(role -> names(role, word));
  }

  private static boolean names(Role role, String word) {
    return (role.id() + ".").contains("." + word + ".");
  }

  /** Rounded up, so that an audit claims nothing of units that are unevenly spread. */
  private static long divided(long total, long parts) {
    return (total + parts - 1) / parts;
  }

  static int whole(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
