package isdnquote.input.printed;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.core.Place;
import isdnquote.input.bill.ChargeWording;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of a printed bill in its role, or the several lines of one charge. */
sealed interface PrintedItem {
  Place place();

  /** Its values are by column, and column headings and the like have none. */
  record Heading(Place place, Map<String, String> values) implements PrintedItem {}

  /** It has more than one figure where there are several columns of amounts. */
  record Total(Place place, String label, List<Money> figures) implements PrintedItem {
    private static final Pattern DUE =
        Pattern.compile("(?i)\\b(due|balance|owed?|pay|paid|payable|enclosed)\\b");

    /** Whether it is what the customer owes, which has earlier bills in it. */
    boolean isDue() {
      return DUE.matcher(label).find();
    }

    /** Its figures, and their sum. */
    List<Money> readings() {
      return Stream.concat(figures.stream(), Stream.of(Money.sum(figures, figure -> figure)))
          .toList();
    }

    Money largest() {
      return Collections.max(figures, Comparator.comparing(Money::abs));
    }
  }

  /** A previous balance, or a payment, which is negative. */
  record Balance(Place place, Money amount) implements PrintedItem {}

  record Other(Place place, String text) implements PrintedItem {}

  /** A charge that the file prints a second time. */
  record Copy(Place place) implements PrintedItem {}

  /**
   * One amount. A line with several columns of amounts gives several.
   *
   * @param kind as a table's column would give it
   * @param amount null if none is printed
   */
  record Charge(
      Place place,
      String usoc,
      String description,
      String kind,
      String circuit,
      @Nullable BillingPeriod period,
      @Nullable Long quantity,
      @Nullable BigDecimal rate,
      @Nullable Money amount)
      implements PrintedItem {
    Money billed() {
      return requireNonNullElse(amount, Money.ZERO);
    }

    ChargeWording wording() {
      return requireNonNull(ChargeWording.of(kind, description, !usoc.isEmpty()));
    }

    Charge costing(Money other) {
      return new Charge(place, usoc, description, kind, circuit, period, quantity, rate, other);
    }
  }
}
