package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.core.ServiceKind;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Volume;
import isdnquote.pricing.pri.PriRoles;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The sizes that an account may have had in each month, which set its discounts. */
public final class AccountSizes {
  private static final Volume NOTHING = new Volume(0, 0);

  private final BillingCalendar calendar;
  private final Function<BillingPeriod, List<Volume>> readings;
  private final Map<BillingPeriod, List<Volume>> known = new HashMap<>();
  private final boolean given;

  private AccountSizes(
      BillingCalendar calendar, boolean given, Function<BillingPeriod, List<Volume>> readings) {
    this.calendar = calendar;
    this.given = given;
    this.readings = readings;
  }

  /** By the full months that are billed, and the other PRI that the bills' columns declare. */
  static AccountSizes billed(
      List<InService> inService, List<LedgerEntry> unjudged, BillingCalendar calendar) {
    Map<BillingPeriod, Volume> billed =
        volumes(inService, unjudged, calendar, AccountSizes::fullUnits);
    Map<BillingPeriod, Volume> other = new HashMap<>();
    for (InService served : inService) {
      LedgerEntry entry = served.entry();
      other.putIfAbsent(calendar.firstMonthOf(entry), entry.lead().row().contract().otherPri());
    }
    return new AccountSizes(
        calendar,
        false,
        month ->
            List.of(sum(billed.getOrDefault(month, NOTHING), other.getOrDefault(month, NOTHING))));
  }

  /** By the inventory, and by the bills too where it may not tell the whole story. */
  static AccountSizes ordered(
      List<InService> inService, List<LedgerEntry> unjudged, Ledger ledger, AccountPricer pricer) {
    BillingCalendar calendar = ledger.calendar();
    Order order = pricer.account();
    Map<BillingPeriod, Volume> billed =
        volumes(inService, unjudged, calendar, AccountSizes::fullUnits);
    Map<BillingPeriod, Volume> atStart =
        volumes(
            inService,
            unjudged,
            calendar,
            (served, month) -> Math.max(0, served.units().on(month.from())));
    Set<BillingPeriod> inDoubt = new HashSet<>();
    unjudged.forEach(stranger -> inDoubt.add(calendar.firstMonthOf(stranger)));
    for (InService served : inService) {
      if (endsWithPartMonth(served)) {
        inDoubt.add(calendar.firstMonthOf(served.entry()));
      }
    }
    boolean disconnectedByBill = !ledger.statedDisconnections().isEmpty();
    boolean interfaces = allPriGive(order, OrderKey.INTERFACES);
    boolean channels = allPriGive(order, OrderKey.B_CHANNELS);
    return new AccountSizes(
        calendar,
        interfaces && channels,
        month -> {
          Volume ordered = Pricer.volume(order.on(month.from()), pricer.worksheet(month.from()));
          if (!billed.containsKey(month)) {
            return List.of(ordered);
          }
          boolean whole = !inDoubt.contains(month) && !disconnectedByBill;
          Set<Volume> readings = new LinkedHashSet<>();
          for (Volume own : List.of(billed.get(month), requireNonNull(atStart.get(month)))) {
            Volume seen = sum(own, new Volume(order.otherInterfaces(), order.otherBChannels()));
            readings.add(
                new Volume(
                    (interfaces ? ordered : seen).interfaces(),
                    (channels ? ordered : seen).bChannels()));
            if (!whole) {
              readings.add(seen);
            }
          }
          return List.copyOf(readings);
        });
  }

  /**
   * Whether its last days are charged as a part month. That counts toward no tier, though the
   * inventory has its units on the first day. A month that is split where its rate changes is no
   * such thing, nor is one that was charged past the disconnection.
   */
  private static boolean endsWithPartMonth(InService served) {
    CountedEntry counted = served.counted();
    if (!served.entry().hasVolumeDiscount() || !counted.has(CountedRow::isPartCharge)) {
      return false;
    }
    BillingPeriod month = served.entry().months().get(0);
    DailyCount charged = counted.count(CountedRow::isCharge);
    LocalDate gone = counted.disconnected();
    return charged.leastIn(month) < charged.on(month.from())
        && (gone == null || charged.on(gone) == 0);
  }

  private static boolean allPriGive(Order order, OrderKey key) {
    return order.services().stream()
        .allMatch(
            service -> service.kind() != ServiceKind.PRI || service.details().places().has(key));
  }

  private static Map<BillingPeriod, Volume> volumes(
      List<InService> inService,
      List<LedgerEntry> unjudged,
      BillingCalendar calendar,
      BiFunction<InService, BillingPeriod, Long> units) {
    Map<BillingPeriod, Volume> volumes = new HashMap<>();
    for (InService served : inService) {
      if (served.entry().hasVolumeDiscount()) {
        for (BillingPeriod month : served.entry().months()) {
          Volume own = volume(served.entry(), units.apply(served, month));
          volumes.merge(calendar.accountMonth(month), own, AccountSizes::sum);
        }
      }
    }
    for (LedgerEntry entry : unjudged) {
      volumes.merge(
          calendar.firstMonthOf(entry), volume(entry, fullUnits(entry)), AccountSizes::sum);
    }
    return volumes;
  }

  /** The units that are charged for the whole month, in one row or in several. */
  private static long fullUnits(InService served, BillingPeriod month) {
    DailyCount charged =
        served
            .counted()
            .count(row -> row.isCharge() && (!row.isRepeat() || !served.holdings().isEmpty()));
    long inService =
        (served.holdings().isEmpty() ? served.counted().believed() : served.units())
            .on(month.from());
    return Math.max(0, Math.min(charged.leastIn(month), inService));
  }

  static long fullUnits(LedgerEntry entry) {
    return entry.postings().stream()
        .filter(posting -> posting.isFullMonthCharge() && posting.effect() == Posting.Effect.CHARGE)
        .mapToLong(Posting::quantity)
        .sum();
  }

  private static Volume volume(LedgerEntry entry, long units) {
    return new Volume(
        PriRoles.INTERFACE.includes(entry.role()) ? units : 0,
        PriRoles.B_CHANNEL.includes(entry.role()) ? units : 0);
  }

  private static Volume sum(Volume one, Volume other) {
    return new Volume(one.interfaces() + other.interfaces(), one.bChannels() + other.bChannels());
  }

  private List<Volume> in(BillingPeriod accountMonth) {
    return known.computeIfAbsent(accountMonth, readings);
  }

  /**
   * The sizes that may set the discount for some of an entry's days, the likeliest first. A part
   * month, or a month whose own bill is absent, may take that of a bill it is on or of the one
   * before.
   */
  List<Volume> of(LedgerEntry entry, BillingPeriod days) {
    if (!entry.hasVolumeDiscount()) {
      return List.of(NOTHING);
    }
    BillingPeriod month = calendar.accountMonth(entry.monthOf(days.from()));
    if (!entry.isProrated(days) && calendar.hasBillFor(month)) {
      return in(month);
    }
    Set<Volume> volumes = new LinkedHashSet<>(in(month));
    for (Posting posting : entry.postings()) {
      if (!posting.isWhole() || !entry.isProrated(days)) {
        BillingPeriod own = calendar.monthOf(posting.bill());
        BillingPeriod before = calendar.shifted(own, -1);
        volumes.addAll(in(own));
        if (!posting.isWhole() && isKnown(before)) {
          volumes.addAll(in(before));
        }
        // A bill in arrears is for the month that it prorates, and its own date may set the tier.
        if (!posting.isWhole() && given && own.equals(month)) {
          volumes.addAll(in(calendar.shifted(own, 1)));
        }
      }
    }
    return List.copyOf(volumes);
  }

  /** Whether the size is known for sure, as it is not from a few rows of a bill that is absent. */
  boolean isKnown(BillingPeriod month) {
    return given || calendar.hasBillFor(month);
  }

  /** The discounts that a holding may earn for some days, the likeliest first. */
  public List<Discount> discounts(
      LedgerEntry entry, InService.Holding holding, BillingPeriod days) {
    return of(entry, days).stream().map(holding.price(entry, days.from()).discountAt()).toList();
  }
}
