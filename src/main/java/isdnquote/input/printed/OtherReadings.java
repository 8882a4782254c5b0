package isdnquote.input.printed;

import static isdnquote.input.printed.PrintedItem.all;
import static isdnquote.input.printed.PrintedItem.each;
import static isdnquote.input.printed.PrintedItem.sum;

import isdnquote.audit.charge.BillRow.Nature;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.PrintedItem.Copy;
import isdnquote.input.printed.PrintedItem.Total;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which a bill's lines may be meant. Only its total can choose among them. */
final class OtherReadings {
  private static final Set<Nature> CREDITS =
      Set.of(Nature.DISCOUNT, Nature.CREDIT, Nature.REMOVED, Nature.OUTAGE);

  /** The ways to read the figures, the plainest first. */
  static final List<UnaryOperator<List<PrintedItem>>> OF_FIGURES =
      List.of(
          same -> same,
          OtherReadings::atUnitPrices,
          OtherReadings::withCreditsSigned,
          OtherReadings::withoutRepeats,
          OtherReadings::withoutRecap);

  /** The ways to tell a sum that is not called one from a charge. */
  static final List<UnaryOperator<List<PrintedItem>>> OF_SUMS =
      List.of(
          same -> same,
          OtherReadings::withoutRestatements,
          OtherReadings::withoutSummary,
          items -> withoutRestatements(withoutSummary(items)));

  private OtherReadings() {}

  private static boolean isCoded(PrintedItem item) {
    return item instanceof Charge charge && charge.isCoded();
  }

  private static <K> Map<K, Money> sumsBy(Stream<Charge> charges, Function<Charge, K> key) {
    return charges.collect(Collectors.toMap(key, Charge::amount, Money::plus));
  }

  /**
   * A summary, ahead of the first total or USOC, gives again in a few sums what the rest lists. A
   * credit that only the summary shows is still a credit.
   */
  private static List<PrintedItem> withoutSummary(List<PrintedItem> items) {
    int at = 0;
    boolean begun = false;
    while (at < items.size()
        && !isCoded(items.get(at))
        && !(begun && items.get(at) instanceof Total)) {
      begun |= items.get(at++) instanceof Charge;
    }
    int end = at;
    List<PrintedItem> detail = items.subList(end, items.size());
    if (all(detail, Charge.class).findAny().isEmpty()) {
      return items;
    }

    Set<Money> restated =
        new HashSet<>(
            sumsBy(all(detail, Charge.class), charge -> charge.wording().nature()).values());
    restated.add(sum(all(detail, Charge.class).filter(charge -> charge.amount().signum() < 0)));
    all(detail, Total.class).forEach(total -> restated.addAll(total.figures()));
    return each(
        items,
        (i, charge) ->
            i < end && (charge.amount().signum() >= 0 || restated.contains(charge.amount()))
                ? charge.asTotal(SumWording.SECTION)
                : charge);
  }

  /** A line with no USOC may only give the sum of others, though it is not called a total. */
  private static List<PrintedItem> withoutRestatements(List<PrintedItem> items) {
    List<Charge> coded = all(items, Charge.class).filter(Charge::isCoded).toList();
    Set<Money> sums = new HashSet<>(Set.of(sum(coded.stream())));
    sums.addAll(
        sumsBy(coded.stream(), charge -> charge.wording().kind() == Line.Kind.ONE_TIME).values());
    sums.addAll(sumsBy(coded.stream(), Charge::circuit).values());
    List<PrintedItem> read = new ArrayList<>(withoutBareSums(items));
    Map<Nature, Money> later = new EnumMap<>(Nature.class);
    Set<Money> totals = new HashSet<>();
    for (int at = read.size() - 1; at >= 0; at--) {
      if (read.get(at) instanceof Total total && total.scope() != SumWording.DUE) {
        totals.addAll(total.figures());
      } else if (read.get(at) instanceof Charge charge) {
        Nature nature = charge.wording().nature();
        if (!charge.isCoded()
            && !charge.amount().isZero()
            && (sums.contains(charge.amount()) || charge.amount().equals(later.get(nature)))) {
          read.set(at, charge.asTotal(SumWording.SECTION));
        } else if (!charge.isCoded()) {
          later.merge(nature, charge.amount(), Money::plus);
        }
        // A total counts only once a charge stands between it and the line that restates it.
        sums.addAll(totals);
        totals.clear();
      }
    }
    return read;
  }

  /**
   * Ahead of the first USOC, a line that restates others is a sum whether or not the bill adds up.
   */
  static List<PrintedItem> withoutRestatedSummary(List<PrintedItem> items) {
    List<PrintedItem> restated = withoutRestatements(items);
    int first = firstCoded(items);
    return each(items, (at, charge) -> at < first ? restated.get(at) : charge);
  }

  private static int firstCoded(List<PrintedItem> items) {
    return IntStream.range(0, items.size())
        .filter(i -> isCoded(items.get(i)))
        .findFirst()
        .orElse(0);
  }

  /** An amount with no words may be the sum of the charges just above it. */
  private static List<PrintedItem> withoutBareSums(List<PrintedItem> items) {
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
      } else {
        read.add(charge);
        starts.add(sum);
        sum = sum.plus(charge.amount());
      }
    }
    return read;
  }

  /**
   * Offers and notices, ahead of the first USOC or after the last total, name prices that are not
   * charged.
   */
  static List<PrintedItem> withoutRemarks(List<PrintedItem> items) {
    int first = firstCoded(items);
    int last =
        IntStream.range(0, items.size())
            .filter(
                i ->
                    isCoded(items.get(i))
                        || (items.get(i) instanceof Total total && total.scope() != SumWording.DUE))
            .max()
            .orElse(items.size());
    return each(
        items,
        (at, charge) ->
            (at < first || at > last) && charge.amount().signum() > 0
                ? charge.asTotal(SumWording.REMARK)
                : charge);
  }

  /** A service record may print the rate for one, and leave the reader to multiply. */
  private static List<PrintedItem> atUnitPrices(List<PrintedItem> items) {
    return each(
        items,
        (at, charge) ->
            charge.rate() == null && charge.quantity() != null
                ? charge.costing(charge.amount().times(charge.quantity()))
                : charge);
  }

  private static List<PrintedItem> withCreditsSigned(List<PrintedItem> items) {
    return each(
        items,
        (at, charge) ->
            charge.amount().signum() > 0 && CREDITS.contains(charge.wording().nature())
                ? charge.costing(charge.amount().negate())
                : charge);
  }

  /** A page, or the whole bill, may be in the file twice. */
  private static List<PrintedItem> withoutRepeats(List<PrintedItem> items) {
    Set<List<Object>> seen = new HashSet<>();
    return each(
        items, (at, charge) -> seen.add(asPrinted(charge)) ? charge : new Copy(charge.place()));
  }

  private static List<Object> asPrinted(Charge charge) {
    String period = String.valueOf(charge.period());
    return List.of(charge.circuit(), charge.usoc(), charge.description(), charge.amount(), period);
  }

  /** A record may begin or end with one line for each USOC, which sums it over all the circuits. */
  private static List<PrintedItem> withoutRecap(List<PrintedItem> items) {
    List<Charge> coded =
        all(items, Charge.class)
            .filter(charge -> charge.isCoded() && !charge.amount().isZero())
            .toList();
    int usocs = (int) coded.stream().map(Charge::usoc).distinct().count();
    for (int start : List.of(coded.size() - usocs, 0)) {
      Set<Charge> recap = Set.copyOf(coded.subList(start, start + usocs));
      Stream<Charge> others = coded.stream().filter(charge -> !recap.contains(charge));
      // Two circuits that are alike are not one and its recap.
      if (sumsBy(recap.stream(), Charge::usoc).equals(sumsBy(others, Charge::usoc))
          && (coded.size() > 2 * usocs
              || recap.stream().allMatch(charge -> charge.circuit().isEmpty())
              || coded.stream().map(Charge::circuit).distinct().count() == 1)) {
        return each(
            items,
            (at, charge) -> recap.contains(charge) ? charge.asTotal(SumWording.REMARK) : charge);
      }
    }
    return items;
  }
}
