package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.Citation;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was in service for one ledger entry.
 *
 * @param holdings the units under each service; none if the USOC was not ordered
 * @param shrank the first of its days on which the inventory has fewer units than the day before
 */
public record InService(
    CountedEntry counted, List<Holding> holdings, Basis basis, @Nullable LocalDate shrank) {
  /**
   * Units of one service.
   *
   * @param pricedOn for a one-time charge, the day of the work
   */
  public record Holding(ServiceHistory service, DailyCount units, @Nullable LocalDate pricedOn) {
    /** Its price on a day. Throws {@link RateNotOnFile} if there is none. */
    public UnitPrice price(LedgerEntry entry, LocalDate day) {
      return service.price(entry, requireNonNullElse(pricedOn, day));
    }
  }

  /**
   * Why the count is what it is.
   *
   * @param limit the paragraph that sets it, if one does
   */
  public record Basis(String why, @Nullable Citation limit) {
    static final Basis INVENTORY = new Basis("that is the order's count", null);
    static final Basis BILLS =
        new Basis("that is the count of the full months before and after", null);
  }

  /** The bills' own count, under the first service that the entry may be for. */
  static InService asBelieved(CountedEntry counted, DailyCount units, Basis basis) {
    return new InService(
        counted, List.of(new Holding(counted.services().get(0), units, null)), basis, null);
  }

  public LedgerEntry entry() {
    return counted.entry();
  }

  public DailyCount units() {
    return DailyCount.sum(holdings, Holding::units);
  }

  /** The first of its days on which service ended or shrank, or a row says so; null if none. */
  public @Nullable LocalDate cutShort() {
    if (counted.disconnected() == null && shrank == null && !counted.has(CountedRow::isRemoval)) {
      return null;
    }
    Stream<LocalDate> removals =
        counted.rows().stream()
            .filter(
                row ->
                    row.isRemoval()
                        && units().on(row.days().from())
                            < units().on(row.days().from().minusDays(1)))
            .map(row -> row.days().from());
    return Stream.concat(
            Stream.of(counted.disconnected(), shrank).filter(Objects::nonNull), removals)
        .filter(day -> day.isAfter(entry().days().from()) && entry().days().contains(day))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }
}
