package isdnquote.input.printed;

import isdnquote.core.Place;
import isdnquote.input.bill.ChargeWording;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of a printed bill in its role, or the several lines of one charge. */
sealed interface PrintedItem {
  Place place();

  /** Its values are by column, and column headings and the like have none. */
  record Heading(Place place, Map<String, String> values) implements PrintedItem {}

  /** It has more than one figure where there are several columns of amounts. */
  record Total(Place place, String label, SumWording scope, List<Money> figures)
      implements PrintedItem {
    /** Its figures, and their sum unless the last of them already is that of the others. */
    Stream<Money> readings() {
      Money sum = Money.sum(figures, figure -> figure);
      boolean crossFooted =
          figures.size() > 2 && figures.get(figures.size() - 1).times(2).equals(sum);
      return crossFooted ? figures.stream() : Stream.concat(figures.stream(), Stream.of(sum));
    }

    Money largest() {
      return Collections.max(figures, Comparator.comparing(Money::abs));
    }
  }

  /** A previous balance, or a payment, which is negative. */
  record Balance(Place place, Money amount) implements PrintedItem {}

  record Other(Place place, String text) implements PrintedItem {}

  /**
   * The term and first day, by column, that a record's fields give to a circuit, or else to their
   * own line.
   */
  record Contract(Place place, String circuit, Map<String, String> values) implements PrintedItem {}

  /** A charge that the file prints a second time. */
  record Copy(Place place) implements PrintedItem {}

  /**
   * One amount. A line with several columns of amounts gives several.
   *
   * @param kind as a table's column would give it
   */
  record Charge(
      Place place,
      String usoc,
      String description,
      String kind,
      ChargeWording wording,
      String circuit,
      @Nullable BillingPeriod period,
      @Nullable Long quantity,
      @Nullable BigDecimal rate,
      Money amount)
      implements PrintedItem {
    boolean isCoded() {
      return !usoc.isEmpty();
    }

    Charge costing(Money other) {
      return new Charge(
          place, usoc, description, kind, wording, circuit, period, quantity, rate, other);
    }

    Charge during(BillingPeriod other) {
      return new Charge(
          place, usoc, description, kind, wording, circuit, other, quantity, rate, amount);
    }

    Total asTotal(SumWording scope) {
      return new Total(place, description, scope, List.of(amount));
    }
  }

  static <T extends PrintedItem> Stream<T> all(List<PrintedItem> items, Class<T> role) {
    return items.stream().filter(role::isInstance).map(role::cast);
  }

  static Money sum(Stream<Charge> charges) {
    return charges.map(Charge::amount).reduce(Money.ZERO, Money::plus);
  }

  /** The same items, with each charge changed. It is given with its position. */
  static List<PrintedItem> each(
      List<PrintedItem> items, BiFunction<Integer, Charge, PrintedItem> change) {
    return IntStream.range(0, items.size())
        .mapToObj(
            i -> items.get(i) instanceof Charge charge ? change.apply(i, charge) : items.get(i))
        .toList();
  }
}
