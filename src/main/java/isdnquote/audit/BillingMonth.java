package isdnquote.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.money.ContractMonths;
import isdnquote.pricing.Volume;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** One month of an account's service, and the charges for it on whatever bill. */
final class BillingMonth {
  /** Periods that begin within this many days of each other are the same month. */
  private static final int HALF_MONTH = 14;

  /** A bill in arrears is dated up to about this many days after its month began. */
  private static final int ARREARS_DAYS = 45;

  final LocalDate start;

  /** The bill for this month. Null if the month is known only from back-billing. */
  final @Nullable BillLedger bill;

  /** The full months billed. */
  final List<ChargeGroup> groups = new ArrayList<>();

  /** Part-month charges whose days include this month's first. */
  final List<ChargeGroup> partsAtStart = new ArrayList<>();

  /** Likewise its last. */
  final List<ChargeGroup> partsAtEnd = new ArrayList<>();

  /** Full months that cannot be judged, such as those of circuits that the inventory lacks. */
  final List<ChargeGroup> unjudged = new ArrayList<>();

  /** The sizes that the account may have had, which set its discounts. */
  List<Volume> volumes = List.of();

  private BillingMonth(LocalDate start, @Nullable BillLedger bill) {
    this.start = start;
    this.bill = bill;
  }

  /** The part-month charges that, alone or with a second, are for every day of it. */
  List<ChargeGroup> partsThatFillIt() {
    return partsAtStart.stream()
        .filter(
            first ->
                partsAtEnd.stream()
                    .anyMatch(
                        last ->
                            last.circuitKey.equals(first.circuitKey)
                                && last.usoc().equals(first.usoc())))
        .toList();
  }

  /** An account's months, in the order of its bills. */
  static final class Calendar {
    final List<BillingMonth> months = new ArrayList<>();
    private final NavigableMap<LocalDate, BillingMonth> byStart = new TreeMap<>();
    private final Map<BillLedger, BillingMonth> byBill = new HashMap<>();
    private final Map<BillLedger, BillingMonth> before = new HashMap<>();

    /** The bills are in date order. Each one's own month is the latest that it bills in full. */
    Calendar(List<BillLedger> bills, List<ChargeGroup> groups) {
      Map<BillLedger, LocalDate> latest = new HashMap<>();
      Set<BillLedger> undated = new HashSet<>();
      for (ChargeGroup group : groups) {
        if (group.isMonthly()
            && group.extent == ChargeGroup.Extent.WHOLE
            && !group.charges.isEmpty()) {
          if (group.period == null) {
            undated.add(group.bill);
          } else if (!group.day().isBefore(group.bill.date().minusDays(ARREARS_DAYS))) {
            latest.merge(group.bill, group.day(), BinaryOperator.maxBy(Comparator.naturalOrder()));
          }
        }
      }
      BillingMonth previous = null;
      for (BillLedger bill : bills) {
        LocalDate start = latest.getOrDefault(bill, bill.date());
        boolean billsMonth = latest.containsKey(bill) || undated.contains(bill);
        BillingMonth month = latest.containsKey(bill) || !billsMonth ? near(start) : null;
        if (month == null || (billsMonth && month.bill == null)) {
          month = add(start, billsMonth ? bill : null);
        }
        byBill.put(bill, month);
        before.put(bill, requireNonNullElse(previous, month));
        previous = month;
      }
    }

    private BillingMonth add(LocalDate start, @Nullable BillLedger bill) {
      BillingMonth month = new BillingMonth(start, bill);
      months.add(month);
      byStart.put(start, month);
      return month;
    }

    private @Nullable BillingMonth near(LocalDate day) {
      return byStart
          .subMap(day.minusDays(HALF_MONTH), true, day.plusDays(HALF_MONTH), true)
          .values()
          .stream()
          .min(
              Comparator.comparing((BillingMonth month) -> month.bill == null)
                  .thenComparingLong(month -> Math.abs(ChronoUnit.DAYS.between(month.start, day))))
          .orElse(null);
    }

    /** A bill's own month. */
    BillingMonth of(BillLedger bill) {
      return requireNonNull(byBill.get(bill));
    }

    /** The month of the bill before; for the first bill, its own. */
    BillingMonth before(BillLedger bill) {
      return requireNonNull(before.get(bill));
    }

    /** The month that a day falls in; null if no bill has it. */
    @Nullable BillingMonth including(LocalDate day) {
      Map.Entry<LocalDate, BillingMonth> latest = byStart.floorEntry(day);
      return latest != null && BillingPeriod.monthFrom(latest.getKey()).contains(day)
          ? latest.getValue()
          : null;
    }

    /** The month that a full month's charge is for. */
    BillingMonth of(ChargeGroup group) {
      BillingMonth month = group.period == null ? of(group.bill) : near(group.day());
      return month == null ? add(group.day(), null) : month;
    }

    /** Notes a part-month charge in each month whose first or last day it is for. */
    void addPart(ChargeGroup part) {
      BillingPeriod days = part.days();
      for (BillingMonth month :
          byStart.subMap(days.from().minusMonths(1), true, days.thru(), true).values()) {
        if (days.contains(month.start)) {
          month.partsAtStart.add(part);
        }
        if (days.contains(ContractMonths.lastDay(month.start, 1))) {
          month.partsAtEnd.add(part);
        }
      }
    }
  }
}
