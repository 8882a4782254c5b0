package isdnquote.audit.ledger;

import static isdnquote.audit.ledger.BillingCycle.HALF_MONTH;
import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillId;
import isdnquote.money.BillingPeriod;
import isdnquote.money.ContractMonths;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An account's billing months, and which of their bills are at hand. */
public final class BillingCalendar {
  /** A bill in arrears is dated up to about this many days after its month began. */
  private static final int ARREARS_DAYS = 45;

  /** The credit for days billed in advance is due within this many more bills. */
  private static final int BILLS_TO_CREDIT = 2;

  private final BillingCycle cycle;
  private final NavigableMap<BillId, BillingPeriod> monthOfBill = new TreeMap<>();
  private final NavigableMap<BillingPeriod, BillId> billOfMonth = new TreeMap<>();
  private final NavigableSet<LocalDate> billDates = new TreeSet<>();
  private final Map<BillingPeriod, Integer> ownCharges = new HashMap<>();
  private final Map<BillingPeriod, Integer> fullCharges = new HashMap<>();

  /**
   * A bill with no row for service is no evidence of anything. One that was reversed whole is at
   * hand, and is no month's own.
   */
  BillingCalendar(RowJournal journal, Map<BillId, BillingPeriod> impliedMonths) {
    List<Posting> postings = journal.postings();
    List<BillingPeriod> full = new ArrayList<>();
    for (Posting posting : postings) {
      if (posting.isFullMonthCharge()) {
        full.add(posting.days());
      }
    }
    cycle = BillingCycle.of(full.isEmpty() ? List.copyOf(impliedMonths.values()) : full);
    Map<BillId, Map<BillingPeriod, Integer>> charged = new TreeMap<>();
    journal.itemized().forEach(bill -> charged.put(bill, new TreeMap<>(Comparator.reverseOrder())));
    for (Posting posting : postings) {
      Map<BillingPeriod, Integer> months =
          charged.computeIfAbsent(posting.bill(), bill -> new TreeMap<>(Comparator.reverseOrder()));
      if (posting.isFullMonthCharge()) {
        months.merge(cycle.nearest(posting.days()), 1, Integer::sum);
      }
    }
    charged.forEach((bill, months) -> enter(bill, months, requireNonNull(impliedMonths.get(bill))));
    for (Posting posting : postings) {
      if (posting.isCharge() && !posting.isWhole()) {
        countMonthsWithin(posting.days());
      }
    }
  }

  /** A row for several months, as on a quarterly bill, leaves no gap in them. */
  private void countMonthsWithin(BillingPeriod days) {
    for (BillingPeriod month : cycle.monthsOf(days)) {
      if (days.spanning(month).equals(days)) {
        fullCharges.merge(month, 1, Integer::sum);
      }
    }
  }

  /**
   * A bill's own month is the recent one that it charges most for, unless an earlier bill has half
   * as many rows for it.
   */
  private void enter(BillId bill, Map<BillingPeriod, Integer> months, BillingPeriod implied) {
    months.forEach((month, rows) -> fullCharges.merge(month, rows, Integer::sum));
    BillingPeriod own = null;
    int most = 0;
    for (Map.Entry<BillingPeriod, Integer> charged : months.entrySet()) {
      BillingPeriod month = charged.getKey();
      int rows = charged.getValue();
      // A few rows that are dated between two bills are no month's whole bill.
      boolean whole = cycle.has(month) || rows * 2 > Collections.max(fullCharges.values());
      boolean recent = !month.from().isBefore(bill.date().minusDays(ARREARS_DAYS));
      if (rows > most && whole && recent && rows > 2 * ownCharges.getOrDefault(month, 0)) {
        own = month;
        most = rows;
      }
    }
    if (own != null) {
      billOfMonth.put(own, bill);
      ownCharges.put(own, most);
    }
    monthOfBill.put(bill, own != null ? own : cycle.nearest(implied));
    billDates.add(bill.date());
  }

  BillingCycle cycle() {
    return cycle;
  }

  /** The account's month that a circuit's month mostly lies in. */
  public BillingPeriod accountMonth(BillingPeriod month) {
    return cycle.nearest(month);
  }

  /** The account's month in which an entry begins. */
  public BillingPeriod firstMonthOf(LedgerEntry entry) {
    return accountMonth(entry.months().get(0));
  }

  /** The account's month so many after this one, or before it. */
  public BillingPeriod shifted(BillingPeriod month, int months) {
    return cycle.monthOf(month.from().plusMonths(months).plusDays(HALF_MONTH));
  }

  /** The months whose own bills are at hand, in order. */
  public NavigableMap<BillingPeriod, BillId> billedMonths() {
    return Collections.unmodifiableNavigableMap(billOfMonth);
  }

  public boolean hasBillFor(BillingPeriod month) {
    return billOfMonth.containsKey(accountMonth(month));
  }

  public BillingPeriod monthOf(BillId bill) {
    return requireNonNull(monthOfBill.get(bill));
  }

  /** How many months' own bills are dated from one day up to another, which is left out. */
  public long billsBetween(LocalDate from, LocalDate end) {
    return billOfMonth.values().stream()
        .filter(bill -> !bill.date().isBefore(from) && bill.date().isBefore(end))
        .count();
  }

  /** Whether every bill is at hand that could credit what this one charged from a day on. */
  public boolean hasBillsThatCredit(BillId charging, LocalDate day) {
    int first = Math.max(1, ContractMonths.begunBefore(charging.date(), day));
    return IntStream.range(first, first + BILLS_TO_CREDIT)
        .mapToObj(charging.date()::plusMonths)
        .allMatch(
            due ->
                !billDates.subSet(due.minusDays(HALF_MONTH), due.plusDays(HALF_MONTH)).isEmpty());
  }

  /** The dates of the bills on either side of each gap that back-billing has not filled. */
  public List<BillingPeriod> gaps() {
    List<BillingPeriod> gaps = new ArrayList<>();
    for (BillId bill : monthOfBill.keySet()) {
      BillId next = monthOfBill.higherKey(bill);
      if (next != null
          && next.date().isAfter(bill.date().plusDays(ARREARS_DAYS))
          && !isFilled(monthOf(bill), monthOf(next))) {
        gaps.add(new BillingPeriod(bill.date(), next.date()));
      }
    }
    return gaps;
  }

  private boolean isFilled(BillingPeriod before, BillingPeriod after) {
    int usual =
        Math.max(
            1, Math.min(fullCharges.getOrDefault(before, 0), fullCharges.getOrDefault(after, 0)));
    return cycle
        .monthsOf(BillingPeriod.until(/* from= */ before.end(), /* end= */ after.from()))
        .stream()
        .filter(month -> month.days() > HALF_MONTH)
        .allMatch(month -> fullCharges.getOrDefault(month, 0) >= usual);
  }

  /** Whether the month that holds a day has its own bill at hand. */
  public boolean hasBillOn(LocalDate day) {
    return billOfMonth.containsKey(cycle.monthOf(day));
  }

  public boolean beginsMonth(LocalDate day) {
    return cycle.monthOf(day).from().equals(day);
  }
}
