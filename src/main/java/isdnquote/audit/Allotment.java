package isdnquote.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.money.Decimals;
import isdnquote.order.Circuits;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Volume;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Shares out the counts that an inventory gives among the rows that bill for them. */
final class Allotment {
  private static final String ORDERS_COUNT = "that is the order's count";

  private final UnitPrices prices;
  private final LocalDate day;
  private final List<Volume> volumes;
  private final IdentityHashMap<Service, List<OrderedCount>> counts = new IdentityHashMap<>();
  private final Map<OrderedCount, ChargeGroup> lastTaker = new HashMap<>();
  private final IdentityHashMap<Service, String> whyUnpriced = new IdentityHashMap<>();
  private final Map<List<String>, ChargeGroup> billed = new HashMap<>();
  private final List<Share> shares = new ArrayList<>();

  /** A row, the counts that it may draw on, and how many of its units are not yet accounted for. */
  private static final class Share {
    final ChargeGroup group;
    final Map<OrderedCount, ExpectedCharge> sources;
    BillRow row;
    long left;

    Share(ChargeGroup group, BillRow row, Map<OrderedCount, ExpectedCharge> sources) {
      this.group = group;
      this.row = row;
      this.sources = sources;
      this.left = row.quantity();
    }

    boolean showsRateOf(ExpectedCharge due) {
      return row.shows(due.rate(), List.of(BigDecimal.ZERO, due.discount(0).percent()));
    }
  }

  Allotment(UnitPrices prices, LocalDate day, List<Volume> volumes) {
    this.prices = prices;
    this.day = day;
    this.volumes = volumes;
  }

  /** Adds a service's counts, once. Returns why they are not on file; null if they are. */
  @Nullable String addService(
      Service service, Service pricedAs, LocalDate pricedOn, Line.Kind kind) {
    if (!has(service)) {
      List<Line> lines = List.of();
      try {
        lines = prices.lines(pricedAs, pricedOn, kind);
      } catch (Refusal refusal) {
        Problem first = refusal.problems().get(0);
        if (refusal.status() != Status.NOT_ON_FILE || first.fault() == Fault.UNCERTAIN_RATE) {
          throw refusal;
        }
        whyUnpriced.put(service, first.message());
      }
      counts.put(service, lines.stream().map(line -> new OrderedCount(service, line)).toList());
    }
    return whyUnpriced.get(service);
  }

  boolean has(Service service) {
    return counts.containsKey(service);
  }

  /** Adds a group that may be for any of these services. Groups with fewer should come first. */
  void addGroup(
      ChargeGroup group, List<Service> services, LocalDate pricedOn, boolean anyCountWillDo) {
    billed.put(List.of(group.circuitKey, group.usoc()), group);
    Map<OrderedCount, ExpectedCharge> sources = new LinkedHashMap<>();
    for (OrderedCount count : countsFor(group, services)) {
      price(group, count.service, pricedOn).ifPresent(due -> sources.put(count, due));
    }
    if (sources.isEmpty()) {
      services.stream()
          .filter(service -> anyCountWillDo || OrderedCount.isOpenQuestion(service, group.role()))
          .findFirst()
          .flatMap(service -> price(group, service, pricedOn))
          .ifPresent(due -> group.expect(due.times(group.quantity()), false));
      return;
    }
    group.charges.replaceAll(row -> withLikelyQuantity(row, group, sources));
    group.charges.forEach(row -> shares.add(new Share(group, row, sources)));
    if (group.charges.isEmpty()) {
      group.expect(sources.values().iterator().next().times(0), false);
    }
  }

  /** Takes off the units that a part-month charge stands in for. */
  void addPart(ChargeGroup part, List<Service> services) {
    long left =
        part.charges.stream().allMatch(row -> row.figures().counted())
            ? part.quantity()
            : Long.MAX_VALUE;
    for (OrderedCount count : countsFor(part, services)) {
      left -= count.take(Math.min(left, Math.max(0, count.left)));
    }
  }

  private List<OrderedCount> countsFor(ChargeGroup group, List<Service> services) {
    return services.stream()
        .flatMap(service -> counts.getOrDefault(service, List.of()).stream())
        .filter(count -> group.usoc().equals(count.line.usoc()))
        .toList();
  }

  private Optional<ExpectedCharge> price(ChargeGroup group, Service service, LocalDate pricedOn) {
    return prices.of(
        group,
        group.charges.isEmpty()
            ? service
            : group.firstRow().contract().applyTo(service, group.usoc()),
        pricedOn,
        volumes);
  }

  /** A row with no quantity has as many units as its amount pays for, or else the inventory's. */
  private static BillRow withLikelyQuantity(
      BillRow row, ChargeGroup group, Map<OrderedCount, ExpectedCharge> sources) {
    if (row.figures().counted() || row.figures().rate() != null) {
      return row;
    }
    for (ExpectedCharge due : sources.values()) {
      for (BigDecimal percent : List.of(BigDecimal.ZERO, due.discount(0).percent())) {
        BigDecimal net = due.rate().subtract(Decimals.percentOf(due.rate(), percent));
        long units =
            net.signum() == 0
                ? 0
                : row.billed().amount().divide(net, 0, RoundingMode.HALF_UP).longValue();
        BillRow counted = row.with(new BillRow.Figures(units, false, null, row.figures().amount()));
        if (units > 0 && counted.shows(due.rate(), List.of(percent))) {
          return counted;
        }
      }
    }
    boolean onlyRow =
        group.charges.size() == 1
            && sources.size() == 1
            && !(group.role().has(Role.Trait.ONCE_PER_CIRCUIT) && !group.circuit.isEmpty());
    long ordered = sources.keySet().iterator().next().line.quantity();
    if (onlyRow) {
      return row.with(new BillRow.Figures(ordered, false, null, row.figures().amount()));
    }
    if (ordered > 1 && !group.role().has(Role.Trait.ONCE_PER_CIRCUIT)) {
      group.unchecked = "a row gives no quantity, and its amount is no multiple of the rate";
    }
    return row;
  }

  /**
   * Gives each row its units: first where rate and count both fit, then the rate, then anywhere.
   */
  void allot() {
    allot(
        (share, source) ->
            share.showsRateOf(source.getValue()) && share.left == source.getKey().left);
    allot((share, source) -> share.showsRateOf(source.getValue()) && source.getKey().left > 0);
    allot((share, source) -> source.getKey().left > 0);
    allot((share, source) -> share.showsRateOf(source.getValue()));
    allot((share, source) -> true);
    for (Share share : shares) {
      ExpectedCharge first = share.sources.values().iterator().next();
      if (share.group.dues.isEmpty()) {
        share.group.expect(first.times(0), false);
      }
      if (share.left > 0) {
        share.group.addExcess(share.left, ORDERS_COUNT, first.price().citation());
      }
    }
  }

  private void allot(BiPredicate<Share, Map.Entry<OrderedCount, ExpectedCharge>> fits) {
    for (Share share : shares) {
      for (Map.Entry<OrderedCount, ExpectedCharge> source : share.sources.entrySet()) {
        long taken =
            share.left > 0 && fits.test(share, source) ? source.getKey().take(share.left) : 0;
        if (taken > 0) {
          share.left -= taken;
          share.group.expect(
              source.getValue().times(taken),
              share.group.equals(lastTaker.put(source.getKey(), share.group)));
        }
      }
    }
  }

  /**
   * Adds what a service has and the bill lacks: to the group that billed the rest, or to a new one.
   *
   * @param circuits the service's circuits that the bill should name, as it spells them
   * @return the new groups
   */
  List<ChargeGroup> shortfalls(
      Service service, List<String> circuits, BillLedger bill, @Nullable BillingPeriod period) {
    List<ChargeGroup> unbilled = new ArrayList<>();
    for (OrderedCount count : counts.getOrDefault(service, List.of())) {
      String usoc = requireNonNull(count.line.usoc());
      long units = count.shortfall();
      if (count.line.inFamily(Role.Family.NUMBER)
          && count.certainty == OrderedCount.Certainty.EXACT
          && count.left == count.line.quantity()) {
        prices.notice(
            Notice.Topic.PARTIAL_BILL,
            "The order's telephone numbers are not on the bill, and are left out of what is"
                + " expected.");
      }
      Element element = prices.worksheet(day).snapshot().billedAs(usoc);
      if (units <= 0 || count.line.amount().isZero() || element == null) {
        continue;
      }
      // A circuit with no row at all for the USOC is the likeliest to be what is missing.
      String circuit =
          circuits.stream()
              .filter(each -> !billed.containsKey(List.of(Circuits.key(each), usoc)))
              .findFirst()
              .filter(each -> !lastTaker.containsKey(count) || circuits.size() > 1)
              .orElse(null);
      ChargeGroup group =
          circuit == null ? lastTaker.getOrDefault(count, billed.get(List.of("", usoc))) : null;
      if (group == null) {
        group =
            new ChargeGroup(
                bill,
                requireNonNullElse(circuit, ""),
                element,
                count.line.kind(),
                period,
                ChargeGroup.Extent.WHOLE);
        if (bill.hasSetAside(group.circuitKey, usoc, 1)) {
          continue;
        }
        billed.put(List.of(group.circuitKey, usoc), group);
        unbilled.add(group);
      }
      ChargeGroup lacking = group;
      price(lacking, service, day)
          .ifPresent(
              due -> {
                lacking.expect(due.times(units), lacking.equals(lastTaker.get(count)));
                lacking.shortfalls.add(due.times(units));
                lacking.addExcess(-units, ORDERS_COUNT, due.price().citation());
              });
    }
    return unbilled;
  }
}
