package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.due.DailyCount;
import isdnquote.money.BillingPeriod;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One entry's draw on the inventory's counts, for one run of days or one piece of work. */
final class UnitDraw {
  /**
   * A count that the entry may draw on.
   *
   * @param pricedOn for a one-time charge, the day of the work
   */
  record Source(ServiceHistory service, OrderedUnits units, @Nullable LocalDate pricedOn) {}

  /** What shows a row to be for a service, where no circuit says which. */
  private enum Fit {
    RATE_AND_COUNT,
    RATE,
    OPEN_COUNT_AT_RATE,
    ROOM,
    OPEN_COUNT,
    /** Only a count that is this circuit's alone shows that a repeated row was meant. */
    MEANT_TWICE
  }

  /** A row, and how many of its units no count has yet accounted for. */
  private static final class Want {
    final CountedRow row;
    long left;

    Want(CountedRow row, long left) {
      this.row = row;
      this.left = left;
    }
  }

  final CountedEntry counted;
  final List<Source> sources;
  private final LocalDate day;
  private final List<Want> wants = new ArrayList<>();
  private final long[] taken;

  /** Draws for the rows that charge for the day, less what other rows credit. */
  UnitDraw(CountedEntry counted, List<Source> sources, LocalDate day) {
    this.counted = counted;
    this.sources = sources;
    this.day = day;
    this.taken = new long[sources.size()];
    long net = counted.net().on(day);
    boolean exact = true;
    for (Source source : sources) {
      exact &= source.units.certainty == Certainty.EXACT;
    }
    long believed = exact ? net : counted.believed().on(day);
    boolean gone = counted.entry().isMonthly() && counted.isGoneOn(day);
    for (CountedRow row : gone ? List.<CountedRow>of() : creditedLast(counted)) {
      if (row.days().contains(day)) {
        boolean repeat = isRepeat(row);
        long units = Math.max(0, Math.min(row.units(), repeat ? net : Math.min(net, believed)));
        wants.add(new Want(row, units));
        net -= units;
        believed -= repeat ? 0 : units;
      }
    }
  }

  private boolean isRepeat(CountedRow row) {
    return row.isRepeat() && counted.entry().isMonthly();
  }

  /** A credit takes its units from a repeated row first, and then from one at its own rate. */
  private static List<CountedRow> creditedLast(CountedEntry counted) {
    List<CountedRow> charges = counted.charges();
    return charges.size() < 2
        ? charges
        : charges.stream()
            .sorted(
                Comparator.comparing(CountedRow::isRepeat)
                    .thenComparing(row -> counted.has(credit -> isCreditFor(credit, row))))
            .toList();
  }

  private static boolean isCreditFor(CountedRow credit, CountedRow charge) {
    return credit.isRemoval() && credit.isAt(charge.unitRate(), List.of(BigDecimal.ZERO));
  }

  /**
   * Gives each row its units, the best fits first. Entries with fewer services to choose from
   * should come first.
   */
  static void settle(List<UnitDraw> draws) {
    for (Fit fit : Fit.values()) {
      for (UnitDraw draw : draws) {
        for (Want want : draw.wants) {
          for (int i = 0; i < draw.taken.length && want.left > 0; i++) {
            if (draw.fits(fit, want, draw.sources.get(i))) {
              want.left -= draw.take(i, want.left);
            }
          }
        }
      }
    }
  }

  private boolean fits(Fit fit, Want want, Source source) {
    OrderedUnits units = source.units;
    boolean open = units.certainty == Certainty.UNKNOWN;
    if (isRepeat(want.row) != (fit == Fit.MEANT_TWICE)) {
      return false;
    }
    return switch (fit) {
      case RATE_AND_COUNT -> units.left() == want.left && isAtRate(want, source);
      case RATE -> units.left() > 0 && isAtRate(want, source);
      case OPEN_COUNT_AT_RATE -> open && isAtRate(want, source);
      case ROOM -> units.left() > 0;
      case OPEN_COUNT -> open;
      case MEANT_TWICE -> !open && units.service.circuits().ids().size() == 1;
    };
  }

  private boolean isAtRate(Want want, Source source) {
    LocalDate from = want.row.days().from();
    LocalDate priced =
        requireNonNullElse(source.pricedOn, source.service.hasBegunBy(from) ? from : day);
    return sources.size() == 1 || want.row.isAt(source.service.price(counted.entry(), priced));
  }

  void take(OrderedUnits from, long units) {
    take(indexOf(from), units);
  }

  private long take(int source, long units) {
    long got = sources.get(source).units.take(units);
    taken[source] += got;
    return got;
  }

  /** The position of a count among its sources; -1 if it is none of them. */
  private int indexOf(OrderedUnits units) {
    return IntStream.range(0, taken.length)
        .filter(i -> sources.get(i).units.equals(units))
        .findFirst()
        .orElse(-1);
  }

  /**
   * The draw that lacks what is left of a count: one with no rows at all, or else the last that
   * took any, or else the first. A count that the inventory does not give is short only if it is
   * wholly absent.
   */
  static @Nullable UnitDraw lacking(List<UnitDraw> draws, OrderedUnits units) {
    List<UnitDraw> drawing = draws.stream().filter(draw -> draw.indexOf(units) >= 0).toList();
    Optional<UnitDraw> unbilled =
        drawing.stream().filter(draw -> draw.counted.entry().postings().isEmpty()).findFirst();
    if (units.certainty != Certainty.EXACT) {
      return units.left() == units.quantity ? unbilled.orElse(null) : null;
    }
    return unbilled
        .or(
            () ->
                drawing.stream()
                    .filter(draw -> draw.taken[draw.indexOf(units)] > 0)
                    .reduce((first, later) -> later))
        .or(() -> drawing.stream().findFirst())
        .orElse(null);
  }

  List<InService.Holding> holdings(BillingPeriod days) {
    List<InService.Holding> holdings = new ArrayList<>(taken.length);
    for (int i = 0; i < taken.length; i++) {
      Source source = sources.get(i);
      holdings.add(
          new InService.Holding(source.service, DailyCount.of(days, taken[i]), source.pricedOn));
    }
    return holdings;
  }
}
