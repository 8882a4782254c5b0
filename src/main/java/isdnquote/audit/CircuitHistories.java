package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Follows each circuit's charges for each USOC through the bills, for days that are not owed. */
record CircuitHistories(
    List<BillLedger> bills, AccountServices services, UnitPrices prices, Refunds refunds) {
  /**
   * The groups that remain to be priced, with a ruling on each that is doubled or comes too late.
   */
  List<ChargeGroup> judge(List<ChargeGroup> groups) {
    return merged(judgePeriods(groups));
  }

  private List<ChargeGroup> judgePeriods(List<ChargeGroup> groups) {
    Map<String, LocalDate> disconnected = new HashMap<>();
    Map<List<Object>, List<ChargeGroup>> histories = new LinkedHashMap<>();
    for (ChargeGroup group : groups) {
      // One row's date holds for all of its circuit's. With no circuit, it holds for that row
      // alone.
      LocalDate own = group.firstRow().contract().disconnected();
      if (own != null && !group.circuitKey.isEmpty()) {
        disconnected.merge(group.circuitKey, own, BinaryOperator.maxBy(Comparator.naturalOrder()));
      }
      histories
          .computeIfAbsent(
              List.of(
                  group.circuitKey,
                  group.usoc(),
                  group.kind,
                  group.circuitKey.isEmpty() ? String.valueOf(own) : ""),
              key -> new ArrayList<>())
          .add(group);
    }
    List<ChargeGroup> judged = new ArrayList<>();
    for (List<ChargeGroup> history : histories.values()) {
      ChargeGroup first = history.get(0);
      if (first.isMonthly()) {
        judgeHistory(
            history,
            first.circuitKey.isEmpty()
                ? first.firstRow().contract().disconnected()
                : disconnected.get(first.circuitKey));
      }
      judged.addAll(history);
    }
    judged.sort(Comparator.comparingInt(group -> group.firstRow().place().line()));
    return judged;
  }

  private void judgeHistory(List<ChargeGroup> history, @Nullable LocalDate disconnectedByBill) {
    DoubleBilling.takeReversals(history)
        .forEach(group -> group.bill.count(group.rows(), group.billed(), group.billed()));
    // Within a bill, a month is charged before any of it is credited and charged again.
    history.sort(
        Comparator.comparing((ChargeGroup group) -> group.bill.date())
            .thenComparing(group -> group.extent != ChargeGroup.Extent.WHOLE)
            .thenComparing(group -> group.extent == ChargeGroup.Extent.PART));
    boolean named = !history.get(0).circuitKey.isEmpty();
    Map<LocalDate, List<ChargeGroup>> byLastDay = new LinkedHashMap<>();
    for (ChargeGroup group : history) {
      byLastDay
          .computeIfAbsent(
              requireNonNullElse(
                  disconnectedByBill != null ? disconnectedByBill : services.disconnected(group),
                  LocalDate.MAX),
              day -> new ArrayList<>())
          .add(group);
    }
    history.clear();
    byLastDay.forEach(
        (day, groups) -> {
          if (!day.equals(LocalDate.MAX)) {
            new Disconnection(groups, day, refunds).judge(bills, prices);
          }
          history.addAll(groups);
        });
    if (named) {
      DoubleBilling.check(history, services);
    }
  }

  /** Joins the whole charges that one bill has for one circuit, USOC and period. */
  private static List<ChargeGroup> merged(List<ChargeGroup> groups) {
    Map<Object, ChargeGroup> merged = new LinkedHashMap<>();
    for (ChargeGroup group : groups) {
      boolean joins = group.extent == ChargeGroup.Extent.WHOLE && group.ruling == null;
      ChargeGroup first =
          merged.putIfAbsent(
              joins
                  ? List.of(
                      group.bill,
                      group.circuitKey,
                      group.usoc(),
                      group.kind,
                      group.isMonthly() ? group.days() : "")
                  : group,
              group);
      if (first != null) {
        first.charges.addAll(group.charges);
        first.credits.addAll(group.credits);
      }
    }
    return new ArrayList<>(merged.values());
  }
}
