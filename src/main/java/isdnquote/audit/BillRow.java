package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Place;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * One charge or credit of a bill. A row of the file with several amount columns gives several.
 *
 * @param period null if the bill gives none
 */
public record BillRow(
    Place place,
    Reference reference,
    Item item,
    @Nullable BillingPeriod period,
    Figures figures,
    BilledContract contract) {

  /**
   * Whose charge it is. Each part is empty if the bill does not give it.
   *
   * @param service in a quote's own CSV, the service whose credit was rounded by itself
   */
  public record Reference(String invoice, String circuit, String service) {}

  /**
   * What it is for.
   *
   * @param usoc empty if it has none
   * @param kind null if the bill does not say
   */
  public record Item(String usoc, String description, Line.@Nullable Kind kind, Nature nature) {}

  /** What the bill calls it. */
  public enum Nature {
    CHARGE,
    PRORATED,
    DISCOUNT,
    /** A refund or an adjustment. */
    ADJUSTMENT,
    TAX,
    /** The part of a row's total that its other amounts do not explain. */
    REMAINDER
  }

  /**
   * Its numbers.
   *
   * @param counted false if the bill gives no quantity, which is then taken as 1
   * @param amount null if neither an amount nor a rate is given
   */
  public record Figures(
      long quantity, boolean counted, @Nullable BigDecimal rate, @Nullable Money amount) {}

  public String usoc() {
    return item.usoc;
  }

  public String circuit() {
    return reference.circuit;
  }

  public long quantity() {
    return figures.quantity;
  }

  public Money billed() {
    return requireNonNullElse(figures.amount, Money.ZERO);
  }

  BillRow with(Figures other) {
    return new BillRow(place, reference, item, period, other, contract);
  }

  BillRow withAmount(Money amount) {
    return with(new Figures(figures.quantity, figures.counted, figures.rate, amount));
  }

  BillRow withUsoc(String usoc) {
    return new BillRow(
        place,
        reference,
        new Item(usoc, item.description, item.kind, item.nature),
        period,
        figures,
        contract);
  }

  /** The amount that its own quantity and rate come to. */
  Money stated() {
    return figures.rate == null ? billed() : Money.of(quantity(), figures.rate);
  }

  /** Its rate, or failing that its amount for each unit. */
  BigDecimal unitRate() {
    return figures.rate != null
        ? figures.rate
        : billed()
            .amount()
            .divide(BigDecimal.valueOf(Math.max(1, quantity())), 2, RoundingMode.HALF_UP);
  }

  /**
   * Whether its rate, or failing that its amount, is this unit rate less one of the percentages.
   */
  boolean shows(BigDecimal unit, Collection<BigDecimal> percents) {
    return percents.stream()
        .anyMatch(
            percent ->
                Arrays.stream(DiscountRounding.values())
                    .anyMatch(way -> way.net(quantity(), unit, percent).equals(stated())));
  }

  static Money sum(Collection<BillRow> rows) {
    return Money.sum(rows, BillRow::billed);
  }
}
