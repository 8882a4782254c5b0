package isdnquote.planning;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderAssembler;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService.Signaling;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest PRI that carries a load, for each kind of signaling.
 *
 * @param designs cheapest first
 * @param priced every design that was tried, cheapest first
 * @param cheaperTerm a design whose term is the horizon, if that is unusual and beats them all
 */
public record DesignSearch(
    Order order,
    Traffic traffic,
    int months,
    List<PriDesign> designs,
    List<PriDesign> priced,
    @Nullable PriDesign cheaperTerm) {

  /** At equal cost, the kind that survives the loss of a D-channel comes first. */
  private static final List<Signaling> SAFEST_FIRST =
      List.of(Signaling.FAS, Signaling.NFAS_BACKUP, Signaling.NFAS);

  /**
   * Searches whatever the order leaves open.
   *
   * @param top the order's own keys, as written
   * @param given its one service's keys, as written
   */
  public static DesignSearch of(
      Pricer pricer, Order order, Fields top, Fields given, Traffic traffic, int months) {
    requireOneNewPri(order);
    Worksheet sheet = pricer.worksheet(order);
    DesignOrders orders = new DesignOrders(given, sheet);
    Fields dated = top.copy(key -> key.scope() == OrderKey.Scope.ORDER);
    dated.put(OrderKey.DATE, order.date(), top.of(OrderKey.DATE));
    List<Integer> lengths = sheet.inForce().findOrAssume(Rule.TERM_LENGTHS).lengths();
    List<Integer> terms = counts(given, OrderKey.TERM, 0, lengths);
    // A term that ends with the horizon leaves nothing to pay, and no month at a higher rate.
    List<Integer> tried =
        given.has(OrderKey.TERM) || terms.contains(months)
            ? terms
            : Stream.concat(terms.stream(), Stream.of(months)).toList();
    List<PriDesign> priced = new ArrayList<>();
    List<Refusal> refusals = new ArrayList<>();
    for (PriDesign.Layout layout : layouts(order, given, orders, traffic, sheet)) {
      for (int term : tried) {
        try {
          List<Fields> services = orders.services(layout, term);
          List<Problem> problems = new ArrayList<>();
          Order candidate = OrderAssembler.assemble(dated, services, order.date(), problems);
          Refusal.throwIfAny(problems);
          PlanCost cost = PlanCost.asOrdered(pricer, requireNonNull(candidate), months);
          priced.add(new PriDesign(layout, term, dated, services, cost));
        } catch (Refusal refusal) {
          refusals.add(refusal);
        }
      }
    }
    priced.sort(Comparator.comparing(PriDesign::total));
    PriDesign unusual =
        priced.stream().filter(design -> !terms.contains(design.term())).findFirst().orElse(null);
    priced.removeIf(design -> !terms.contains(design.term()));
    if (priced.isEmpty()) {
      throw refusals.isEmpty()
          ? new Refusal(
              Fault.CONTRADICTION,
              "the interfaces and B-channels given cannot carry "
                  + traffic.description()
                  + "; raise them or leave them out",
              given.of(given.has(OrderKey.INTERFACES) ? OrderKey.INTERFACES : OrderKey.B_CHANNELS))
          : refusals.get(0);
    }
    Map<Signaling, PriDesign> cheapest = new LinkedHashMap<>();
    priced.forEach(design -> cheapest.putIfAbsent(design.layout().signaling(), design));
    if (cheapest.containsKey(Signaling.FAS)) {
      // One interface has nothing to share its D-channel with, so NFAS would only repeat FAS.
      cheapest.computeIfPresent(
          Signaling.NFAS, (nfas, design) -> design.layout().interfaces() == 1 ? null : design);
    }
    return new DesignSearch(
        order,
        traffic,
        months,
        List.copyOf(cheapest.values()),
        priced,
        unusual != null && unusual.total().compareTo(priced.get(0).total()) < 0 ? unusual : null);
  }

  private static void requireOneNewPri(Order order) {
    Service service = order.services().get(order.services().size() - 1);
    if (order.services().size() > 1 || service.kind() != ServiceKind.PRI) {
      throw new Refusal(
          Fault.DOES_NOT_APPLY,
          "a design is for one PRI service; give any other PRI of the account as `other-interfaces`"
              + " and `other-b-channels`",
          service.place(OrderKey.SERVICE));
    }
    if (!service.agreement().activity().installs()) {
      throw new Refusal(
          Fault.DOES_NOT_APPLY,
          "a design is for new service; use `isdn-quote change` for service in place",
          service.place(OrderKey.ACTIVITY));
    }
  }

  /**
   * Within a discount tier, every further unit costs more. So only the fewest that carry the load,
   * and the first count of each higher tier, can be cheapest.
   */
  private static Set<PriDesign.Layout> layouts(
      Order order, Fields given, DesignOrders orders, Traffic traffic, Worksheet sheet) {
    Set<PriDesign.Layout> layouts = new LinkedHashSet<>();
    List<Integer> channelTiers = tierStarts(PriRoles.B_CHANNEL, order.otherBChannels(), sheet);
    List<Integer> interfaceTiers = tierStarts(PriRoles.INTERFACE, order.otherInterfaces(), sheet);
    for (Signaling signaling :
        given.has(OrderKey.SIGNALING)
            ? List.of(given.get(OrderKey.SIGNALING, Signaling.class))
            : SAFEST_FIRST) {
      for (int channels : counts(given, OrderKey.B_CHANNELS, traffic.channels(), channelTiers)) {
        int fewest =
            signaling == Signaling.NFAS_BACKUP
                ? sheet.inForce().findOrAssume(Rule.NFAS_BACKUP).min()
                : 1;
        while (orders.capacity(signaling, fewest) < channels && fewest <= channels) {
          fewest++;
        }
        for (int interfaces : counts(given, OrderKey.INTERFACES, fewest, interfaceTiers)) {
          layouts.add(new PriDesign.Layout(signaling, interfaces, channels));
        }
      }
    }
    return layouts;
  }

  /**
   * The counts to try for a key: the user's own, or else the fewest and any of the others above it.
   */
  private static List<Integer> counts(
      Fields given, OrderKey key, int fewest, List<Integer> others) {
    Stream<Integer> counts =
        given.has(key)
            ? Stream.of(given.count(key))
            : Stream.concat(Stream.of(fewest), others.stream());
    return counts.filter(count -> count >= fewest).distinct().toList();
  }

  /** The counts at which a tier begins, less what the account has already. */
  private static List<Integer> tierStarts(RoleId family, int already, Worksheet sheet) {
    return sheet.tariff().catalog().roles().values().stream()
        .filter(family::includes)
        .map(Role::discount)
        .filter(Objects::nonNull)
        .distinct()
        .map(sheet.inForce()::find)
        .filter(Objects::nonNull)
        .flatMap(table -> table.tiers().stream())
        .map(tier -> tier.count().from() - already)
        .sorted()
        .toList();
  }

  public PriDesign best() {
    return designs.get(0);
  }

  /** The best design with only the channels needed; null if it has no more than those. */
  public @Nullable PriDesign withoutSpare() {
    PriDesign best = best();
    if (best.layout().bChannels() == traffic.channels()) {
      return null;
    }
    return priced.stream()
        .filter(design -> design.layout().signaling() == best.layout().signaling())
        .filter(design -> design.term() == best.term())
        .filter(design -> design.layout().bChannels() == traffic.channels())
        .findFirst()
        .orElse(null);
  }

  /** The best design's equipment on each other term, cheapest first. */
  public List<PriDesign> onOtherTerms() {
    return priced.stream()
        .filter(design -> design.layout().equals(best().layout()) && design.term() != best().term())
        .toList();
  }

  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    if (cheaperTerm != null) {
      String how = " (`--set term=" + cheaperTerm.term() + "`)";
      notices.add(Comparison.cheaperTermNotice(cheaperTerm.cost(), best().cost(), how));
    }
    notices.addAll(
        PlanCost.notices(
            Stream.concat(designs.stream(), onOtherTerms().stream()).map(PriDesign::cost)));
    return notices;
  }
}
