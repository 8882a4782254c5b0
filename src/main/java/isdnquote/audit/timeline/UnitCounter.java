package isdnquote.audit.timeline;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.BillingPeriod;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many units each row of an entry is for. A row that corrects a price is for none. The
 * money is added up either way; the units only give the count where nothing else does, and the
 * cause.
 */
final class UnitCounter {
  private final LedgerEntry entry;
  private final List<ServiceHistory> services;
  private final Ledger ledger;

  /** The rows that could be counted, and those that could not. */
  record Tally(List<CountedRow> rows, List<UncheckedRow> unchecked) {}

  UnitCounter(LedgerEntry entry, List<ServiceHistory> services, Ledger ledger) {
    this.entry = entry;
    this.services = services;
    this.ledger = ledger;
  }

  /**
   * @throws RateNotOnFile if a row cannot be told without a rate that is missing
   */
  Tally count() {
    List<CountedRow> rows = new ArrayList<>(entry.postings().size());
    List<UncheckedRow> unchecked = new ArrayList<>(0);
    for (Posting posting : entry.postings()) {
      if (posting.isCharge()) {
        CountedRow row = withLikelyUnits(asWritten(posting));
        if (row == null) {
          String reason =
              posting.isWhole()
                  ? "it gives no quantity, and its amount is no multiple of the rate"
                  : "it is for part of a month and gives no quantity";
          unchecked.add(posting.unchecked(reason).lacking(UncheckedRow.Lack.QUANTITY));
        } else {
          CountedRow corrected = chargeUnder(row, rows);
          rows.add(corrected != null && isDifference(row, corrected, 1) ? row.times(0) : row);
        }
      }
    }
    for (Posting posting : entry.postings()) {
      if (posting.isCredit()) {
        CountedRow row = asWritten(posting);
        CountedRow charge = chargeUnder(row, rows);
        rows.add(
            charge != null && isFallInRate(row)
                ? new CountedRow(posting.as(Posting.Effect.CORRECTION), 0, row.share())
                : row.times(-unitsRemoved(row, charge)));
      } else if (posting.isDiscount() && reducesAny(posting, unchecked)) {
        unchecked.add(
            posting.unchecked(unchecked.get(0).reason()).lacking(UncheckedRow.Lack.QUANTITY));
      } else if (posting.isDiscount()) {
        rows.add(asWritten(posting).times(0));
      }
    }
    if (correctsAbsentBill(rows)) {
      for (CountedRow row : rows) {
        unchecked.add(row.posting().unchecked("it corrects a charge on a bill that is not here"));
      }
      rows.clear();
    }
    return new Tally(rows, unchecked);
  }

  private static boolean reducesAny(Posting discount, List<UncheckedRow> charges) {
    return charges.stream()
        .filter(charge -> discount.bill().equals(charge.bill()))
        .anyMatch(charge -> Objects.equals(charge.row().period(), discount.row().period()));
  }

  private CountedRow asWritten(Posting posting) {
    return new CountedRow(posting, posting.quantity(), entry.share(posting.days()));
  }

  /** The first charge for some of the same days. */
  private static @Nullable CountedRow chargeUnder(CountedRow row, List<CountedRow> earlier) {
    for (CountedRow charge : earlier) {
      if (charge.isCharge() && charge.days().overlaps(row.days())) {
        return charge;
      }
    }
    return null;
  }

  private List<UnitPrice> prices(CountedRow row) {
    return ServiceHistory.pricesOf(row, entry, services);
  }

  /**
   * A row with no quantity has as many units as its amount pays for, or else the inventory's. Null
   * if nothing settles it.
   */
  private @Nullable CountedRow withLikelyUnits(CountedRow row) {
    BillRow.Figures figures = row.posting().row().figures();
    boolean single = entry.role().has(Role.Trait.ONCE_PER_CIRCUIT);
    if (figures.counted()
        || row.effect() == Posting.Effect.CORRECTION
        || figures.amount() == null
        || entry.role().has(Role.Trait.NO_CHARGE)) {
      return row;
    }
    if (!row.isWhole()) {
      return single ? row : null;
    }
    List<Line> ordered =
        services.stream()
            .flatMap(service -> service.lines(row.days().from()).stream())
            .filter(line -> entry.usoc().equals(line.usoc()))
            .toList();
    if (figures.rate() != null || (single && ordered.isEmpty())) {
      return row;
    }
    for (UnitPrice price : prices(row)) {
      for (BigDecimal percent : price.tiers()) {
        CountedRow multiple = row.times(multiple(row, Discount.net(price.rate().abs(), percent)));
        // A tier is tried only near the inventory's count, since one of them fits almost any
        // amount.
        boolean likely =
            percent.signum() == 0
                || ordered.stream().anyMatch(line -> line.quantity() == multiple.units());
        if (multiple.units() > 0 && likely && multiple.isAt(price.rate(), List.of(percent))) {
          return multiple;
        }
      }
    }
    if (ordered.isEmpty()) {
      return mayBeOneUnit(row) ? row : null;
    }
    if (single && !entry.circuitKey().isEmpty()) {
      return row;
    }
    if (ordered.size() == 1
        && entry.postings().stream()
                .filter(posting -> posting.effect() == Posting.Effect.CHARGE)
                .count()
            == 1) {
      return row.times(ordered.get(0).quantity());
    }
    return single || ordered.get(0).quantity() == 1 ? row : null;
  }

  /**
   * What would pay for two or more is for one only if the element has such a rate under some plan.
   */
  private boolean mayBeOneUnit(CountedRow row) {
    BigDecimal amount = row.amount().abs().amount();
    return prices(row).stream()
            .map(price -> price.rate().abs())
            .allMatch(rate -> rate.signum() == 0 || amount.compareTo(rate.add(rate)) < 0)
        || entry.element().cells().stream()
            .anyMatch(cell -> cell.rate() != null && cell.rate().compareTo(amount) == 0);
  }

  private static long multiple(CountedRow row, BigDecimal rate) {
    return rate.signum() == 0
        ? 0
        : row.times(1).unitRate().divide(rate, 0, RoundingMode.HALF_UP).longValue();
  }

  /** Whether a row charges or credits only the difference between a charge's rate and another. */
  private boolean isDifference(CountedRow row, CountedRow charge, int sign) {
    List<UnitPrice> prices = prices(row);
    if (prices.isEmpty() || row.isAt(charge.unitRate(), prices.get(0).tiers())) {
      return false;
    }
    UnitPrice due = prices.get(0);
    BigDecimal corrected = charge.unitRate().add(row.unitRate().multiply(BigDecimal.valueOf(sign)));
    BigDecimal gap = distance(corrected, due);
    boolean nearer = gap.compareTo(distance(charge.unitRate(), due)) < 0;
    if (sign < 0) {
      return nearer && (row.isWhole() ? gap.signum() == 0 : prices.stream().noneMatch(row::isAt));
    }
    return prices.stream().noneMatch(row::isAt)
        && (row.effect() == Posting.Effect.CORRECTION
            || (nearer && gap.compareTo(distance(row.unitRate(), due)) < 0));
  }

  /** Whether a credit is at just what the rate fell by on its first day. */
  private boolean isFallInRate(CountedRow row) {
    if (row.isWhole() || row.effect() == Posting.Effect.REMOVAL) {
      return false;
    }
    LocalDate day = row.days().from();
    for (ServiceHistory service : services) {
      if (service.hasBegunBy(day.minusDays(1))
          && service.on(day).kind() == entry.role().service()) {
        UnitPrice before = service.price(entry, day.minusDays(1));
        BigDecimal fall = before.rate().subtract(service.price(entry, day).rate());
        BigDecimal shown = row.posting().rate();
        if (fall.signum() > 0
            && (row.isAt(fall, before.tiers())
                || (shown != null && shown.abs().compareTo(fall) == 0))) {
          return true;
        }
      }
    }
    return false;
  }

  private static BigDecimal distance(BigDecimal rate, UnitPrice price) {
    return rate.subtract(price.rate().abs()).abs();
  }

  /** With the month's own bill absent, a correction of its price has no charge to be added to. */
  private boolean correctsAbsentBill(List<CountedRow> rows) {
    if (!entry.isMonthly()) {
      return false;
    }
    for (BillingPeriod month : entry.months()) {
      if (ledger.calendar().hasBillFor(month)) {
        return false;
      }
    }
    if (rows.stream().anyMatch(row -> row.isCharge() && row.isWhole() && !isOnlyRise(row))) {
      return false;
    }
    return rows.stream().allMatch(row -> row.units() == 0)
        || rows.stream()
            .anyMatch(
                row -> row.units() == 0 ? !row.isDiscount() : row.isCharge() && isOnlyRise(row));
  }

  private boolean isOnlyRise(CountedRow row) {
    List<UnitPrice> prices = prices(row);
    if (prices.isEmpty() || prices.stream().anyMatch(row::isAt)) {
      return false;
    }
    UnitPrice due = prices.get(0);
    return row.effect() == Posting.Effect.CORRECTION
        ? row.unitRate().compareTo(due.rate().abs()) < 0
            || (!row.posting().isCounted() && row.posting().rate() == null)
        : prices.stream()
            .anyMatch(earlier -> row.isAt(due.rate().subtract(earlier.rate()), due.tiers()));
  }

  /** A credit takes units out if it says so, is at their rate, or is for service that has gone. */
  private long unitsRemoved(CountedRow row, @Nullable CountedRow charge) {
    Posting posting = row.posting();
    boolean counted = posting.isCounted() || entry.role().has(Role.Trait.ONCE_PER_CIRCUIT);
    List<UnitPrice> prices = prices(row);
    if (row.effect() == Posting.Effect.REMOVAL) {
      return counted || prices.isEmpty()
          ? row.units()
          : Math.max(
              1, multiple(row, charge == null ? prices.get(0).rate().abs() : charge.unitRate()));
    }
    // A refund for a whole month, or of no stated quantity, may equal a rate by chance.
    if (!counted
        || prices.isEmpty()
        || (row.effect() == Posting.Effect.REFUND
            && (posting.rate() == null || !posting.isCounted()))
        || (charge != null && isDifference(row, charge, -1))) {
      return 0;
    }
    boolean atRate =
        prices.stream().anyMatch(row::isAt)
            || (charge != null && row.isAt(charge.unitRate(), prices.get(0).tiers()));
    boolean gone =
        row.effect() == Posting.Effect.CREDIT
            && !posting.isWhole()
            && posting.isCounted()
            && posting.days().thru().equals(entry.days().thru())
            && !ledger.chargesAfter(entry);
    return atRate || gone ? row.units() : 0;
  }
}
