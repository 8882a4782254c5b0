package isdnquote.audit;

import isdnquote.order.Service;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Volume;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what is due for charges and credits that are not one plain month. */
final class PartMonths {
  private final AccountServices services;
  private final UnitPrices prices;
  private final BillingMonth.Calendar calendar;

  PartMonths(AccountServices services, UnitPrices prices, BillingMonth.Calendar calendar) {
    this.services = services;
    this.prices = prices;
    this.calendar = calendar;
  }

  /** The volume credit may be that of the group's own bill, of the one before, or of its days. */
  void expect(ChargeGroup group) {
    if (!group.firstRow().figures().counted() && !group.role().has(Role.Trait.ONCE_PER_CIRCUIT)) {
      group.unchecked = "it is for part of a month and gives no quantity";
      return;
    }
    List<Volume> volumes =
        Stream.of(
                calendar.of(group.bill),
                calendar.before(group.bill),
                calendar.including(group.day()))
            .filter(Objects::nonNull)
            .flatMap(month -> month.volumes.stream())
            .distinct()
            .toList();
    List<BillingPeriod> judged =
        group.ruling == null ? List.of(group.days()) : group.ruling.judged();
    List<Proration.Range> ranges = new ArrayList<>();
    for (Service service : services.candidates(group, group.day())) {
      if (service.kind() != group.role().service()) {
        continue;
      }
      price(group, service, group.day(), volumes)
          .ifPresent(
              unit -> {
                ExpectedCharge due = unit.times(group.quantity());
                Proration proration = proration(group, service, unit.rate());
                Proration.Range gross =
                    judged.stream()
                        .map(
                            group.extent == ChargeGroup.Extent.REMOVAL
                                ? proration::credit
                                : proration::of)
                        .reduce(Proration.Range.ZERO, Proration.Range::plus);
                group.dues.add(due);
                due.discounts().forEach(discount -> ranges.add(net(gross, due, discount)));
              });
    }
    group.ranges = ranges;
    if (group.unchecked == null && !ranges.isEmpty()) {
      noteAssumption();
    }
  }

  /** Lets a full month stand that was split by days where its rate changed. */
  void allowSplit(ChargeGroup month) {
    List<Service> candidates = services.candidates(month, month.day());
    if (month.period == null
        || month.dues.size() != 1
        || month.excess != null
        || candidates.size() != 1) {
      return;
    }
    ExpectedCharge due = month.dues.get(0);
    proration(month, candidates.get(0), due.rate())
        .splitAtRateChange(month.period)
        .ifPresent(
            gross -> {
              List<Proration.Range> ranges =
                  due.discounts().stream().map(discount -> net(gross, due, discount)).toList();
              if (ranges.stream()
                  .anyMatch(
                      range ->
                          range.nearest(month.billed(), due.quantity()).equals(month.billed()))) {
                month.ranges = ranges;
                noteAssumption();
              }
            });
  }

  private static Proration.Range net(Proration.Range gross, ExpectedCharge due, Discount discount) {
    return gross.times(
        BigDecimal.valueOf(due.quantity())
            .multiply(BigDecimal.ONE.subtract(discount.percent().movePointLeft(2))));
  }

  /** Follows the circuit into its next contract, if one begins within the days. */
  private Proration proration(ChargeGroup group, Service service, BigDecimal firstRate) {
    return new Proration(
        calendar.of(group.bill).start,
        day -> {
          List<Service> then = services.candidates(group, day);
          Service contract = then.size() == 1 ? then.get(0) : service;
          return contract.hasBegunBy(day)
              ? price(group, contract, day, List.of()).map(ExpectedCharge::rate).orElse(firstRate)
              : firstRate;
        });
  }

  private Optional<ExpectedCharge> price(
      ChargeGroup group, Service service, LocalDate day, List<Volume> volumes) {
    return prices.of(
        group, group.firstRow().contract().applyTo(service, group.usoc()), day, volumes);
  }

  private void noteAssumption() {
    prices.notice(
        Notice.Topic.PRORATION_ASSUMED,
        "The carrier's proration rule (A2) is not on file. A part month is taken as right if any"
            + " usual way of counting days gives it, to a cent a unit.");
  }
}
