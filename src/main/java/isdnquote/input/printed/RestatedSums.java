package isdnquote.input.printed;

import isdnquote.input.bill.HeadingSums;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.PrintedItem.Total;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A sum is not a charge, whatever it is called. This goes by the lines alone, before any total is
 * tried, so a line that it takes wrongly fails the bill's proof and makes no claim.
 */
final class RestatedSums {
  private RestatedSums() {}

  /** The same items, with each line that has no USOC and only sums up others as a total. */
  static List<PrintedItem> asTotals(List<PrintedItem> items) {
    return ofSummary(overTheirLines(underTheirLines(items)));
  }

  /** An amount with no words is the sum of the charges just above it, if they come to that. */
  private static List<PrintedItem> underTheirLines(List<PrintedItem> items) {
    List<PrintedItem> read = new ArrayList<>();
    Set<Money> starts = new HashSet<>();
    Money sum = Money.ZERO;
    for (PrintedItem item : items) {
      if (!(item instanceof Charge charge)) {
        read.add(item);
      } else if (!charge.isCoded()
          && charge.description().isEmpty()
          && starts.contains(sum.minus(charge.amount()))) {
        read.add(charge.asTotal(SumWording.SECTION));
      } else if (!read.isEmpty()
          && read.get(read.size() - 1) instanceof Charge unit
          && extendsUnitPrice(charge, unit)) {
        read.set(read.size() - 1, unit.costing(charge.amount()));
        read.add(charge.asTotal(SumWording.SECTION));
        sum = sum.minus(unit.amount()).plus(charge.amount());
      } else {
        read.add(charge);
        starts.add(sum);
        sum = sum.plus(charge.amount());
      }
    }
    return read;
  }

  /** From the bottom up, so that a site's sum is not counted again in that of its region. */
  private static List<PrintedItem> overTheirLines(List<PrintedItem> items) {
    List<PrintedItem> read = new ArrayList<>(items);
    Deque<Money> below = new ArrayDeque<>();
    for (int at = read.size() - 1; at >= 0; at--) {
      if (read.get(at) instanceof Charge charge) {
        if (!charge.isCoded()
            && charge.quantity() == null
            && !charge.wording().nature().isOutside()
            && HeadingSums.heads(charge.amount(), below.iterator())) {
          read.set(at, charge.asTotal(SumWording.PART));
        } else {
          below.push(charge.amount());
        }
      }
    }
    return read;
  }

  /**
   * A summary stands ahead of the first USOC or count, and its own total ends it. Each of its lines
   * is a sum if the rest of the bill has that sum: as a total, or as all its charges of one sort or
   * circuit.
   */
  private static List<PrintedItem> ofSummary(List<PrintedItem> items) {
    int at = 0;
    for (boolean begun = false;
        at < items.size()
            && !isItemized(items.get(at))
            && !(begun && items.get(at) instanceof Total);
        at++) {
      begun |= items.get(at) instanceof Charge charge && !charge.amount().isZero();
    }
    int end = at;
    List<PrintedItem> detail =
        items.subList(end, items.size()).stream()
            .dropWhile(item -> !(item instanceof Charge))
            .toList();
    List<Charge> charges = PrintedItem.all(detail, Charge.class).toList();
    List<Function<Charge, Object>> sorts =
        List.of(
            charge -> "",
            Charge::isCoded,
            Charge::circuit,
            charge -> charge.wording().nature(),
            charge -> charge.wording().nature().isOutside(),
            charge -> charge.amount().signum(),
            charge -> List.of(charge.isCoded(), charge.wording().kind() == Line.Kind.ONE_TIME));
    Set<Money> sums = new HashSet<>();
    sorts.forEach(sort -> sums.addAll(OtherReadings.sumsBy(charges.stream(), sort).values()));
    PrintedItem.all(detail, Total.class)
        .filter(total -> total.scope() != SumWording.DUE)
        .forEach(total -> sums.addAll(total.figures()));
    return PrintedItem.each(
        items,
        (i, charge) ->
            i < end && sums.contains(charge.amount())
                ? charge.asTotal(SumWording.SECTION)
                : charge);
  }

  private static boolean isItemized(PrintedItem item) {
    return item instanceof Charge charge && (charge.isCoded() || charge.quantity() != null);
  }

  /** Whether a bare amount is the count of the line above times the figure that it shows. */
  private static boolean extendsUnitPrice(Charge bare, Charge unit) {
    return !bare.isCoded()
        && bare.description().isEmpty()
        && unit.quantity() != null
        && unit.amount().times(unit.quantity()).equals(bare.amount());
  }
}
