package isdnquote.input.printed;

import static isdnquote.input.printed.PrintedItem.all;
import static isdnquote.input.printed.PrintedItem.each;

import isdnquote.audit.charge.BillRow.Nature;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.PrintedItem.Copy;
import isdnquote.input.printed.PrintedItem.Total;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which a bill's lines may be meant. Only its total can choose among them. */
final class OtherReadings {
  private static final Set<Nature> CREDITS =
      Set.of(Nature.DISCOUNT, Nature.CREDIT, Nature.REMOVED, Nature.OUTAGE);

  /**
   * Each is tried by itself, since every further reading makes a total easier to meet by chance.
   */
  static final List<UnaryOperator<List<PrintedItem>>> ALL =
      List.of(
          OtherReadings::atUnitPrices,
          OtherReadings::withCreditsSigned,
          OtherReadings::withoutRepeats,
          OtherReadings::withoutRecap,
          OtherReadings::withoutRemarks);

  private OtherReadings() {}

  private static boolean isCoded(PrintedItem item) {
    return item instanceof Charge charge && charge.isCoded();
  }

  static <K> Map<K, Money> sumsBy(Stream<Charge> charges, Function<Charge, K> key) {
    return charges.collect(Collectors.toMap(key, Charge::amount, Money::plus));
  }

  private static int firstCoded(List<PrintedItem> items) {
    return IntStream.range(0, items.size())
        .filter(i -> isCoded(items.get(i)))
        .findFirst()
        .orElse(0);
  }

  /**
   * Offers and notices, ahead of the first USOC or after the last total, name prices that are not
   * charged.
   */
  private static List<PrintedItem> withoutRemarks(List<PrintedItem> items) {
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
    Set<AsPrinted> seen = new HashSet<>();
    return each(
        items, (at, charge) -> seen.add(AsPrinted.of(charge)) ? charge : new Copy(charge.place()));
  }

  private record AsPrinted(
      String circuit,
      String usoc,
      String description,
      Money amount,
      @Nullable BillingPeriod period) {
    static AsPrinted of(Charge charge) {
      return new AsPrinted(
          charge.circuit(), charge.usoc(), charge.description(), charge.amount(), charge.period());
    }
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
