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
import isdnquote.tariff.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    long interfaces =
        Math.max(
            1,
            billed.count(
                PriRoles.INTERFACE.includes(main) ? main::equals : PriRoles.ACCESS_LINE::includes));
    certain(OrderKey.OPTION, option);
    certain(OrderKey.INTERFACES, whole(interfaces));
    likely(
        OrderKey.B_CHANNELS,
        billed.count(role -> PriRoles.B_CHANNEL.includes(role) && names(role, option.key())));
    any(OrderKey.SIGNALING);
    any(OrderKey.TRANSPORT);
    named(OrderKey.BILLING);
    flag(OrderKey.ANSA);
    miles(
        divided(
            billed.count(PriRoles.INTEROFFICE_MILE::includes),
            Math.max(interfaces, billed.count(PriRoles.INTEROFFICE_CHANNEL::includes))));
    List<Choice> callTypes =
        OrderKey.CALL_TYPES.choices().stream()
            .filter(
                type ->
                    billed.count(
                            role -> PriRoles.CALL_TYPE.includes(role) && names(role, type.key()))
                        > 0)
            .toList();
    if (!callTypes.isEmpty()) {
      values.put(OrderKey.CALL_TYPES, List.of(Optional.of(callTypes), Optional.empty()));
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
    certain(
        OrderKey.LINES,
        whole(
            Math.max(
                1,
                billed.most(BriRoles.LINE::includes).map(BilledUnits.Entry::quantity).orElse(1L))));
    likely(
        OrderKey.B_CHANNELS_PER_LINE,
        divided(billed.count(BriRoles.B_CHANNEL::includes), allLines));
    // On some switches one profile is billed as several elements.
    likely(
        OrderKey.PROFILES_PER_LINE,
        divided(
            billed.most(BriRoles.PROFILE::includes).map(BilledUnits.Entry::quantity).orElse(0L),
            allLines));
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

  private void certain(OrderKey key, Object value) {
    values.put(key, List.of(Optional.of(value)));
  }

  /** A count as billed. If the tariff forbids it, the key is left out. */
  private void likely(OrderKey key, long count) {
    if (count > 0) {
      values.put(key, List.of(Optional.of(whole(count)), Optional.empty()));
    }
  }

  private void miles(long miles) {
    if (miles > 0) {
      values.put(OrderKey.MILES, List.of(Optional.of(BigDecimal.valueOf(miles)), Optional.empty()));
    }
  }

  private void flag(OrderKey key) {
    if (isNamed(key.key())) {
      values.put(key, List.of(Optional.of(true), Optional.empty()));
    }
  }

  /** A choice that has no USOC of its own, and shows only in what else is billed. */
  private void any(OrderKey key) {
    values.put(
        key,
        key.choices().stream()
            .map(
                choice ->
                    choice.equals(key.defaultValue())
                        ? Optional.empty()
                        : Optional.<Object>of(choice))
            .toList());
  }

  private void named(OrderKey key) {
    values.put(
        key,
        Stream.concat(
                choices(key)
                    .filter(choice -> !choice.equals(key.defaultValue()))
                    .map(Optional::<Object>of),
                Stream.of(Optional.empty()))
            .toList());
  }

  private Stream<Choice> choices(OrderKey key) {
    return key.choices().stream().filter(choice -> isNamed(choice.key()));
  }

  private boolean isNamed(String word) {
    return billed.most(role -> names(role, word)).isPresent();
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
