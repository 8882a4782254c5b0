package isdnquote.planning;

import static java.util.Objects.requireNonNullElse;

import isdnquote.contract.FreeDays;
import isdnquote.contract.ServiceTermination;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What it costs to go from one order to another.
 *
 * @param before the account's month on the first day of the change, without it
 * @param after the same month with it, and the one-time charges of making it
 * @param terminations for each service that is reduced or removed
 * @param free the next days on which it has no termination charge; null if there are none
 * @param paybackMonth the first month whose savings so far cover the cost; null if none does
 */
public record AccountChange(
    Quote before,
    Quote after,
    List<ServiceTermination> terminations,
    @Nullable FreeDays free,
    @Nullable Integer paybackMonth,
    List<Notice> notices) {

  /** One USOC over the whole account. Amounts are net of credits. */
  public record UsocChange(
      Line line, long quantityBefore, long quantityAfter, Money before, Money after) {
    public Money change() {
      return after.minus(before);
    }

    public boolean isChanged() {
      return quantityBefore != quantityAfter || !before.equals(after);
    }
  }

  public LocalDate on() {
    return after.order().date();
  }

  /** The monthly charges, and then the usage. */
  public List<UsocChange> usocs() {
    return Stream.of(Line.Kind.MONTHLY, Line.Kind.USAGE)
        .flatMap(kind -> usocs(kind, before.lines(), after.lines(), AccountChange::label).stream())
        .toList();
  }

  static String label(Line line) {
    return requireNonNullElse(line.usoc(), line.description());
  }

  /** Both sides' lines of one kind, summed by a key. */
  static List<UsocChange> usocs(
      Line.Kind kind, List<Line> before, List<Line> after, Function<Line, String> key) {
    Map<String, UsocChange> changes = new LinkedHashMap<>();
    for (boolean old : new boolean[] {true, false}) {
      for (Line line : old ? before : after) {
        long units = line.discount() == null ? line.quantity() : 0;
        if (line.kind() == kind) {
          changes.merge(
              key.apply(line),
              old
                  ? new UsocChange(line, units, 0, line.amount(), Money.ZERO)
                  : new UsocChange(line, 0, units, Money.ZERO, line.amount()),
              (a, b) ->
                  new UsocChange(
                      a.line,
                      a.quantityBefore + b.quantityBefore,
                      a.quantityAfter + b.quantityAfter,
                      a.before.plus(b.before),
                      a.after.plus(b.after)));
        }
      }
    }
    return List.copyOf(changes.values());
  }

  public List<Line> oneTimeLines() {
    return after.lines().stream().filter(line -> line.kind() == Line.Kind.ONE_TIME).toList();
  }

  public List<Line> terminationLines() {
    return terminations.stream().flatMap(each -> each.lines().stream()).toList();
  }

  public Money oneTime() {
    return after.totals().oneTime();
  }

  public Money termination() {
    return Totals.of(terminationLines()).all();
  }

  public Money monthlyChange() {
    return after.totals().monthly().minus(before.totals().monthly());
  }

  /** What making the change costs, once. */
  public Money cost() {
    return oneTime().plus(termination());
  }

  /** A month's bill without the change, usage included. */
  public Money billBefore() {
    return before.totals().all();
  }

  public Money billAfter() {
    return after.totals().all().minus(oneTime());
  }
}
