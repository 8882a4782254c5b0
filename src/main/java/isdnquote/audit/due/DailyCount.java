package isdnquote.audit.due;

import isdnquote.money.BillingPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;

/**
 * A number of units for each day.
 *
 * @param runs in order and apart; none is of 0 units, and neighbours differ
 */
public record DailyCount(List<Run> runs) {
  public static final DailyCount NONE = new DailyCount(List.of());

  /** So many units for these days. Units that are credited are negative. */
  public record Run(BillingPeriod days, long units) {}

  public static DailyCount of(BillingPeriod days, long units) {
    return units == 0 ? NONE : new DailyCount(List.of(new Run(days, units)));
  }

  public static <T> DailyCount sum(Collection<T> items, Function<T, DailyCount> count) {
    DailyCount sum = NONE;
    for (T item : items) {
      sum = sum.plus(count.apply(item));
    }
    return sum;
  }

  public boolean isNone() {
    return runs.isEmpty();
  }

  public long on(LocalDate day) {
    for (Run run : runs) {
      if (run.days.contains(day)) {
        return run.units;
      }
    }
    return 0;
  }

  /** The days on which it may differ from the day before. */
  public List<LocalDate> steps() {
    List<LocalDate> steps = new ArrayList<>(2 * runs.size());
    for (Run run : runs) {
      steps.add(run.days.from());
      steps.add(run.days.end());
    }
    return steps;
  }

  /** From its first day to its last. It must have one. */
  public BillingPeriod span() {
    BillingPeriod first = runs.get(0).days;
    return runs.size() == 1 ? first : first.spanning(runs.get(runs.size() - 1).days);
  }

  public long leastIn(BillingPeriod days) {
    return runs.size() == 1 && runs.get(0).days.equals(days)
        ? runs.get(0).units
        : days.cutAt(steps()).stream().mapToLong(piece -> on(piece.from())).min().orElseThrow();
  }

  public DailyCount plus(DailyCount other) {
    return isNone() ? other : other.isNone() ? this : with(other, Long::sum);
  }

  public DailyCount minus(DailyCount other) {
    return other.isNone() ? this : with(other, (a, b) -> a - b);
  }

  public DailyCount min(DailyCount other) {
    return with(other, Math::min);
  }

  /** The same without its negative days. */
  public DailyCount positive() {
    return with(NONE, Math::max);
  }

  public DailyCount within(BillingPeriod days) {
    return with(of(days, 1), (units, inside) -> units * inside);
  }

  public DailyCount from(LocalDate day) {
    return isNone() || day.isAfter(span().thru())
        ? NONE
        : within(new BillingPeriod(day, span().thru()));
  }

  /** Joins two counts day by day. The operator must give 0 for two zeros. */
  private DailyCount with(DailyCount other, LongBinaryOperator operator) {
    if (runs.size() == 1
        && other.runs.size() <= 1
        && (other.isNone() || other.span().equals(span()))) {
      return of(span(), operator.applyAsLong(runs.get(0).units, other.on(span().from())));
    }
    NavigableSet<LocalDate> steps = new TreeSet<>(steps());
    steps.addAll(other.steps());
    List<Run> joined = new ArrayList<>();
    LocalDate from = null;
    long units = 0;
    for (LocalDate day : steps) {
      long next = operator.applyAsLong(on(day), other.on(day));
      if (next != units) {
        if (from != null && units != 0) {
          joined.add(new Run(BillingPeriod.until(from, day), units));
        }
        from = day;
        units = next;
      }
    }
    return new DailyCount(List.copyOf(joined));
  }

  /**
   * As a month billed in advance has it: the first day's count, and each change from its day to the
   * end.
   */
  public List<Run> asChangesIn(BillingPeriod month) {
    List<Run> changes = new ArrayList<>();
    long before = 0;
    for (BillingPeriod days : month.cutAt(steps())) {
      long units = on(days.from());
      if (units != before) {
        changes.add(new Run(new BillingPeriod(days.from(), month.thru()), units - before));
      }
      before = units;
    }
    return changes;
  }
}
