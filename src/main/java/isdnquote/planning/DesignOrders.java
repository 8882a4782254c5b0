package isdnquote.planning;

import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.order.Fields;
import isdnquote.order.Item;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService.Signaling;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a layout as an order: the user's own keys, and the rest filled in. */
final class DesignOrders {
  private static final List<OrderKey> NEEDED_BY_EACH_GROUP =
      List.of(OrderKey.NUMBERS, OrderKey.REMOTE_NUMBERS, OrderKey.FINAL_NUMBERS);
  private static final Set<OrderKey> ON_FIRST_GROUP_ONLY =
      EnumSet.of(
          OrderKey.NAME,
          OrderKey.CIRCUIT,
          OrderKey.OUTWARD_NUMBERS,
          OrderKey.CHANGES,
          OrderKey.FEATURES);

  private final Fields given;
  private final Worksheet sheet;
  private final Place place = Place.of("design");

  DesignOrders(Fields given, Worksheet sheet) {
    this.given = given;
    this.sheet = sheet;
  }

  /** The signaling groups that so many interfaces make. FAS needs no dividing. */
  int groups(Signaling signaling, int interfaces) {
    int most = sheet.inForce().findOrAssume(Rule.NFAS).max();
    return signaling == Signaling.FAS ? 1 : (interfaces + most - 1) / most;
  }

  long capacity(Signaling signaling, int interfaces) {
    int groups = groups(signaling, interfaces);
    return IntStream.range(0, groups)
        .mapToLong(
            group ->
                ChannelPlan.capacity(signaling, share(interfaces, groups, group), sheet, place))
        .sum();
  }

  /** One part's share of a whole that is divided as evenly as can be. */
  private static int share(int whole, int parts, int part) {
    return whole / parts + (part < whole % parts ? 1 : 0);
  }

  List<Fields> services(PriDesign.Layout layout, int term) {
    int groups = groups(layout.signaling(), layout.interfaces());
    int spare =
        Math.toIntExact(capacity(layout.signaling(), layout.interfaces()) - layout.bChannels());
    List<Fields> services = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      boolean first = group == 0;
      Fields service = given.copy(key -> first || !ON_FIRST_GROUP_ONLY.contains(key));
      int interfaces = share(layout.interfaces(), groups, group);
      service.put(OrderKey.TERM, term, place);
      service.put(OrderKey.SIGNALING, layout.signaling(), place);
      service.put(OrderKey.INTERFACES, interfaces, place);
      long room = ChannelPlan.capacity(layout.signaling(), interfaces, sheet, place);
      service.put(OrderKey.B_CHANNELS, Math.toIntExact(room - share(spare, groups, group)), place);
      if (groups > 1) {
        divide(service, groups, group);
      }
      services.add(service);
    }
    return services;
  }

  /** Numbers and usage are shared out, and only features charged by the interface are repeated. */
  private void divide(Fields service, int groups, int group) {
    for (OrderKey key : NEEDED_BY_EACH_GROUP) {
      if (given.has(key) && given.count(key) > 0) {
        service.put(key, Math.max(1, share(given.count(key), groups, group)), place);
      }
    }
    for (OrderKey key : List.of(OrderKey.USAGE_ABC, OrderKey.USAGE_OTHER)) {
      if (given.has(key)) {
        BigDecimal whole = given.get(key, BigDecimal.class);
        BigDecimal each = whole.divide(BigDecimal.valueOf(groups), 2, RoundingMode.DOWN);
        BigDecimal rest = whole.subtract(each.multiply(BigDecimal.valueOf(groups - 1L)));
        service.put(key, group > 0 ? each : rest, place);
      }
    }
    if (group > 0) {
      service.put(
          OrderKey.FEATURES,
          given.list(OrderKey.FEATURES, Item.class).stream()
              .filter(this::isOnEachInterface)
              .toList(),
          place);
    }
  }

  private boolean isOnEachInterface(Item feature) {
    Role role = sheet.tariff().features(ServiceKind.PRI).get(Spelling.fold(feature.name()));
    return feature.quantity() == null && role != null && role.per() == Role.Unit.INTERFACE;
  }
}
