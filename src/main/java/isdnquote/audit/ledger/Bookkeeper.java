package isdnquote.audit.ledger;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.BilledContract;
import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.pricing.Line;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Posts one account's rows to its ledger. */
public final class Bookkeeper {
  private Bookkeeper() {}

  /** The bills are in order of date. */
  public static Ledger post(Map<BillId, Bill> bills, BillTiming timing, Tariff tariff) {
    Map<BillId, BillingPeriod> impliedMonths = impliedMonths(bills.keySet(), timing);
    RowJournal journal = RowJournal.of(bills, impliedMonths, tariff);
    BillingCalendar calendar = new BillingCalendar(journal, impliedMonths);
    Map<String, BillingCycle> ownCycles = ownCycles(journal.postings(), calendar.cycle());
    Set<BillId> namingCircuits = new HashSet<>();
    for (Posting posting : journal.postings()) {
      if (!posting.circuitKey().isEmpty()) {
        namingCircuits.add(posting.bill());
      }
    }
    List<LedgerEntry> entries = new ArrayList<>();
    List<Posting> shared = new ArrayList<>();
    List<Posting> loose = new ArrayList<>();

    for (List<Posting> account : Groups.of(journal.postings(), Subaccount::of)) {
      BillingCycle cycle = ownCycles.getOrDefault(account.get(0).circuitKey(), calendar.cycle());
      List<Posting> entered = new ArrayList<>();
      for (List<Posting> ofBill : Groups.of(account, Posting::bill)) {
        boolean alone = ofBill.stream().noneMatch(Posting::isCharge);
        for (Posting posting : DiscountPlacement.place(ofBill, tariff)) {
          if (posting.isDiscount()
              && alone
              && (posting.element() == null
                  || (posting.circuitKey().isEmpty() && namingCircuits.contains(posting.bill())))) {
            shared.add(posting);
          } else {
            (isLoose(posting, cycle) ? loose : entered).add(onCycle(posting, cycle));
          }
        }
      }
      entries.addAll(entries(entered, cycle));
    }
    entries.sort(Ledger.ORDER);
    loose.sort(Posting.ORDER);
    return new Ledger(
        calendar,
        entries,
        shared,
        loose,
        journal.unchecked(),
        Groups.by(journal.unplaced(), item -> item.row().circuitKey()));
  }

  /** What is added up together. Where no circuit tells services apart, their contracts do. */
  private record Subaccount(
      String usoc,
      Line.Kind kind,
      String circuitKey,
      String service,
      @Nullable Agreement agreement,
      @Nullable LocalDate disconnected) {
    static Subaccount of(Posting posting) {
      BillRow row = posting.row();
      BilledContract contract = row.contract();
      return row.circuitKey().isEmpty()
          ? new Subaccount(
              row.usoc(),
              posting.kind(),
              "",
              row.reference().service(),
              contract.agreement(),
              contract.disconnected())
          : new Subaccount(row.usoc(), posting.kind(), row.circuitKey(), "", null, null);
    }
  }

  /** A bill dated on a short month's last day may belong to a cycle on a later day. */
  private static Map<BillId, BillingPeriod> impliedMonths(Set<BillId> bills, BillTiming timing) {
    int latestDay = 0;
    for (BillId bill : bills) {
      latestDay = Math.max(latestDay, bill.date().getDayOfMonth());
    }
    Map<BillId, BillingPeriod> months = new HashMap<>();
    for (BillId bill : bills) {
      LocalDate date = bill.date();
      LocalDate other = date.plusMonths(timing == BillTiming.ADVANCE ? 1 : -1);
      if (date.getDayOfMonth() == date.lengthOfMonth()) {
        other = other.withDayOfMonth(Math.min(latestDay, other.lengthOfMonth()));
      }
      months.put(
          bill,
          timing == BillTiming.ADVANCE
              ? BillingPeriod.until(date, other)
              : BillingPeriod.until(other, date));
    }
    return months;
  }

  /** The cycles of the circuits whose months are not the account's. */
  private static Map<String, BillingCycle> ownCycles(List<Posting> postings, BillingCycle usual) {
    Map<String, List<BillingPeriod>> months = new HashMap<>();
    for (Posting posting : postings) {
      if (posting.isFullMonthCharge()
          && !usual.has(posting.days())
          && !isWithinMonth(posting, usual)) {
        months.put(posting.circuitKey(), new ArrayList<>());
      }
    }
    if (months.isEmpty()) {
      return Map.of();
    }
    for (Posting posting : postings) {
      List<BillingPeriod> own = months.get(posting.circuitKey());
      if (own != null && posting.isFullMonthCharge()) {
        own.add(posting.days());
      }
    }
    return months.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, own -> BillingCycle.of(own.getValue())));
  }

  /** A credit stays with its month if it names one, or if it may be for units taken out. */
  private static boolean isLoose(Posting posting, BillingCycle cycle) {
    if (!posting.isCredit()) {
      return false;
    }
    boolean onlyMoney =
        posting.effect() == Posting.Effect.REFUND
            || (posting.effect() == Posting.Effect.CREDIT && !posting.isCounted());
    return posting.element() == null
        || !posting.isDated()
        || !posting.isMonthly()
        || (onlyMoney && cycle.monthsOf(posting.days()).size() > 1);
  }

  private static Posting onCycle(Posting posting, BillingCycle cycle) {
    if (!posting.isMonthly() || cycle.has(posting.days()) || !posting.days().isOneMonth()) {
      return posting;
    }
    if (isWithinMonth(posting, cycle)) {
      return posting.asPartMonth();
    }
    BillingPeriod month = cycle.nearest(posting.days());
    long drift = Math.abs(ChronoUnit.DAYS.between(month.from(), posting.days().from()));
    return month.isOneMonth()
            && drift <= (posting.isDated() ? BillingCycle.DRIFT_DAYS : BillingCycle.HALF_MONTH)
        ? posting.over(month)
        : posting;
  }

  private static boolean isWithinMonth(Posting posting, BillingCycle cycle) {
    return posting.isDated() && !posting.days().isWholeIn(cycle.monthOf(posting.days().from()));
  }

  private static List<LedgerEntry> entries(List<Posting> postings, BillingCycle cycle) {
    List<LedgerEntry> entries = new ArrayList<>();
    if (!postings.isEmpty() && !postings.get(0).isMonthly()) {
      for (List<Posting> ofBill : Groups.of(postings, Posting::bill)) {
        BillingPeriod day = ofBill.get(0).days();
        entries.add(
            entry(ofBill.stream().map(posting -> posting.over(day)).toList(), List.of(day)));
      }
      return entries;
    }
    if (postings.size() == 1) {
      return List.of(entry(postings, cycle.monthsOf(postings.get(0).days())));
    }
    List<Posting> open = new ArrayList<>();
    NavigableSet<BillingPeriod> months = new TreeSet<>();
    for (Posting posting :
        postings.stream().sorted(Comparator.comparing(each -> each.days().from())).toList()) {
      List<BillingPeriod> own = cycle.monthsOf(posting.days());
      if (!open.isEmpty() && !months.contains(own.get(0))) {
        entries.add(entry(open, List.copyOf(months)));
        open.clear();
        months.clear();
      }
      open.add(posting);
      months.addAll(own);
    }
    if (!open.isEmpty()) {
      entries.add(entry(open, List.copyOf(months)));
    }
    return entries;
  }

  private static LedgerEntry entry(List<Posting> unsorted, List<BillingPeriod> months) {
    List<Posting> postings =
        unsorted.size() == 1
            ? List.of(unsorted.get(0))
            : withRepeats(unsorted.stream().sorted(Posting.ORDER).toList());
    Posting first = postings.get(0);
    return new LedgerEntry(
        first.row().circuit(),
        first.circuitKey(),
        requireNonNull(first.element()),
        first.kind(),
        first.bill(),
        months,
        postings);
  }

  /** How much a row charges for: its days, and its quantity or else its amount. */
  private record Extent(BillingPeriod days, long quantity, @Nullable Money amount) {
    static Extent of(Posting posting) {
      return posting.isCounted()
          ? new Extent(posting.days(), posting.quantity(), null)
          : new Extent(posting.days(), 0, posting.amount());
    }
  }

  /** Rows of one bill may be told apart by their wording. A second bill's are not. */
  private static List<Posting> withRepeats(List<Posting> postings) {
    Map<Extent, List<Posting>> seen = new HashMap<>();
    List<Posting> marked = new ArrayList<>();
    for (Posting posting : postings) {
      boolean repeat = false;
      if (posting.effect() == Posting.Effect.CHARGE && !posting.circuitKey().isEmpty()) {
        BillRow row = posting.row();
        List<Posting> alike = seen.computeIfAbsent(Extent.of(posting), same -> new ArrayList<>(1));
        repeat =
            alike.stream()
                .anyMatch(
                    earlier ->
                        !earlier.bill().equals(posting.bill())
                            || earlier.row().item().description().equals(row.item().description()));
        alike.add(posting);
      }
      marked.add(repeat ? posting.as(Posting.Effect.REPEAT) : posting);
    }
    return List.copyOf(marked);
  }
}
