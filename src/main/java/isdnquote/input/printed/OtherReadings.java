package isdnquote.input.printed;

import isdnquote.audit.charge.BillRow;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.PrintedItem.Total;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which a bill's lines may be meant. Only its total can choose among them. */
final class OtherReadings {
  private OtherReadings() {}

  /** The plainest first. */
  static List<Supplier<List<PrintedItem>>> of(List<PrintedItem> items) {
    List<UnaryOperator<List<PrintedItem>>> sums =
        List.of(same -> same, OtherReadings::withoutRestatements, OtherReadings::withoutSummary);
    List<UnaryOperator<List<PrintedItem>>> figures =
        List.of(
            same -> same,
            OtherReadings::atUnitPrices,
            OtherReadings::withCreditsSigned,
            OtherReadings::withoutRepeats);
    return figures.stream()
        .flatMap(
            first ->
                sums.stream()
                    .<Supplier<List<PrintedItem>>>map(
                        second -> () -> second.apply(first.apply(items))))
        .toList();
  }

  private static List<PrintedItem> each(
      List<PrintedItem> items, BiFunction<Integer, Charge, PrintedItem> change) {
    return IntStream.range(0, items.size())
        .mapToObj(
            i -> items.get(i) instanceof Charge charge ? change.apply(i, charge) : items.get(i))
        .toList();
  }

  static Stream<Charge> charges(List<PrintedItem> items) {
    return items.stream().filter(Charge.class::isInstance).map(Charge.class::cast);
  }

  static Money sum(Stream<Charge> charges) {
    return Money.sum(charges.toList(), Charge::billed);
  }

  private static Total asTotal(Charge charge) {
    return new Total(charge.place(), charge.description(), List.of(charge.billed()));
  }

  /** A summary, ahead of the first total or USOC, gives again in a few sums what the rest lists. */
  private static List<PrintedItem> withoutSummary(List<PrintedItem> items) {
    int end = 0;
    boolean begun = false;
    while (end < items.size()
        && !(items.get(end) instanceof Charge charge
            ? !charge.usoc().isEmpty()
            : begun && items.get(end) instanceof Total)) {
      begun |= items.get(end++) instanceof Charge;
    }
    int summaryEnd = charges(items.subList(end, items.size())).findAny().isPresent() ? end : 0;
    return each(items, (at, charge) -> at < summaryEnd ? asTotal(charge) : charge);
  }

  /** A line with no USOC may only give the sum of others, though it is not called a total. */
  private static List<PrintedItem> withoutRestatements(List<PrintedItem> items) {
    List<Charge> coded = charges(items).filter(charge -> !charge.usoc().isEmpty()).toList();
    Set<Money> sums = new HashSet<>(Set.of(sum(coded.stream())));
    coded.stream()
        .collect(Collectors.groupingBy(charge -> charge.wording().kind() == Line.Kind.ONE_TIME))
        .values()
        .forEach(kind -> sums.add(sum(kind.stream())));
    coded.stream()
        .collect(Collectors.groupingBy(Charge::circuit))
        .values()
        .forEach(circuit -> sums.add(sum(circuit.stream())));
    List<PrintedItem> read = new ArrayList<>(items);
    for (int at = 0; at < items.size(); at++) {
      if (items.get(at) instanceof Charge charge
          && charge.usoc().isEmpty()
          && !charge.billed().isZero()
          && (sums.contains(charge.billed())
              || sumsWhatFollows(charge, items.subList(at + 1, items.size()))
              || (charge.description().isEmpty()
                  && TotalProof.endsWithRun(read.subList(0, at), charge.billed())))) {
        read.set(at, asTotal(charge));
      }
    }
    return read;
  }

  private static boolean sumsWhatFollows(Charge charge, List<PrintedItem> later) {
    BillRow.Nature nature = charge.wording().nature();
    if (sum(charges(later)
            .filter(other -> other.usoc().isEmpty() && other.wording().nature() == nature))
        .equals(charge.billed())) {
      return true;
    }
    return later.stream()
        .dropWhile(item -> !(item instanceof Charge))
        .anyMatch(
            item ->
                item instanceof Total total
                    && !total.isDue()
                    && total.figures().contains(charge.billed()));
  }

  /** A service record may print the rate for one, and leave the reader to multiply. */
  private static List<PrintedItem> atUnitPrices(List<PrintedItem> items) {
    return each(
        items,
        (at, charge) ->
            charge.rate() == null && charge.quantity() != null && charge.amount() != null
                ? charge.costing(charge.billed().times(charge.quantity()))
                : charge);
  }

  private static List<PrintedItem> withCreditsSigned(List<PrintedItem> items) {
    Set<BillRow.Nature> credits =
        Set.of(
            BillRow.Nature.DISCOUNT,
            BillRow.Nature.CREDIT,
            BillRow.Nature.REMOVED,
            BillRow.Nature.OUTAGE);
    return each(
        items,
        (at, charge) ->
            charge.billed().signum() > 0 && credits.contains(charge.wording().nature())
                ? charge.costing(charge.billed().negate())
                : charge);
  }

  /** A page, or the whole bill, may be in the file twice. */
  private static List<PrintedItem> withoutRepeats(List<PrintedItem> items) {
    Set<List<Object>> seen = new HashSet<>();
    return each(
        items,
        (at, charge) ->
            seen.add(
                    List.of(
                        charge.circuit(),
                        charge.usoc(),
                        charge.description(),
                        charge.billed(),
                        String.valueOf(charge.period())))
                ? charge
                : new PrintedItem.Copy(charge.place()));
  }
}
