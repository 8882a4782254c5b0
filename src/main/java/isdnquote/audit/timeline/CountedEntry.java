package isdnquote.audit.timeline;

import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A ledger entry, with the units that each of its rows is for.
 *
 * @param services those that it may be for
 * @param disconnected the first day without service, if that is known
 * @param incomplete whether some of its rows are unchecked, so that no shortfall can be shown
 * @param believed the count by the bills' own word, which stands where an inventory gives none
 */
public record CountedEntry(
    LedgerEntry entry,
    List<ServiceHistory> services,
    List<CountedRow> rows,
    @Nullable LocalDate disconnected,
    boolean incomplete,
    DailyCount believed) {

  /** The units of the rows that pass a test, net of those that they credit. */
  public DailyCount count(Predicate<CountedRow> test) {
    DailyCount sum = DailyCount.NONE;
    for (CountedRow row : rows) {
      sum = test.test(row) ? sum.plus(row.count()) : sum;
    }
    return sum;
  }

  /** The units of all its rows. */
  public DailyCount net() {
    return DailyCount.sum(rows, CountedRow::count);
  }

  public boolean has(Predicate<CountedRow> test) {
    for (CountedRow row : rows) {
      if (test.test(row)) {
        return true;
      }
    }
    return false;
  }

  public List<UncheckedRow> unchecked(String reason) {
    return rows.stream().map(row -> row.posting().unchecked(reason)).toList();
  }

  public Money amount(Predicate<CountedRow> test) {
    Money sum = Money.ZERO;
    for (CountedRow row : rows) {
      sum = test.test(row) ? sum.plus(row.amount()) : sum;
    }
    return sum;
  }

  /** The rows that charge for units. */
  public List<CountedRow> charges() {
    return rows.size() == 1 && rows.get(0).units() > 0
        ? rows
        : rows.stream().filter(CountedRow::isCharge).toList();
  }

  /**
   * What a row charges for a unit's month. A part month with no rate of its own shows that only if
   * a rate of its service gives its amount; otherwise this is null.
   */
  public @Nullable BigDecimal billedRate(CountedRow row) {
    if (row.isWhole() || row.posting().rate() != null) {
      return row.unitRate();
    }
    try {
      for (UnitPrice price : ServiceHistory.pricesOf(row, entry, services)) {
        for (BigDecimal percent : price.tiers()) {
          if (row.isAt(price.rate(), List.of(percent))) {
            return new Money(Discount.net(price.rate().abs(), percent)).amount();
          }
        }
      }
      return null;
    } catch (RateNotOnFile unknown) {
      return null;
    }
  }

  /** A count without what it charges for the days after the disconnection. */
  public DailyCount whileConnected(DailyCount count) {
    return disconnected == null ? count : count.minus(count.from(disconnected).positive());
  }

  boolean isGoneOn(LocalDate day) {
    return disconnected != null && !day.isBefore(disconnected);
  }

  CountedEntry believing(DailyCount other) {
    return new CountedEntry(entry, services, rows, disconnected, incomplete, other);
  }

  /**
   * The days that a circuit's month has in common with an earlier bill's month of as many units.
   */
  DailyCount billedAgain() {
    if (rows.size() < 2 || entry.circuitKey().isEmpty() || !entry.isMonthly()) {
      return DailyCount.NONE;
    }
    List<CountedRow> months =
        rows.stream()
            .filter(row -> row.isCharge() && row.effect() == Posting.Effect.CHARGE && row.isWhole())
            .toList();
    return DailyCount.sum(
        months,
        row ->
            row.count()
                .min(
                    DailyCount.sum(
                        months,
                        other ->
                            other.units() == row.units()
                                    && other.posting().bill().compareTo(row.posting().bill()) < 0
                                ? other.count()
                                : DailyCount.NONE)));
  }
}
