package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Place;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * One row of a bill.
 *
 * @param usoc empty if it has none
 * @param kind null if the bill does not say
 * @param amount null if neither an amount nor a rate is given
 * @param circuit empty if the bill names none
 * @param service in a quote's own CSV, the service whose credit was rounded by itself; else empty
 */
public record BillRow(
    Place place,
    String usoc,
    String description,
    Line.@Nullable Kind kind,
    long quantity,
    @Nullable BigDecimal rate,
    @Nullable Money amount,
    String circuit,
    String service,
    BilledContract contract) {

  Money billed() {
    return requireNonNullElse(amount, Money.ZERO);
  }

  /** The amount that its own quantity and rate come to. */
  Money stated() {
    return rate == null ? billed() : Money.of(quantity, rate);
  }

  /**
   * Whether its rate, or failing that its amount, is this unit rate less one of the percentages.
   */
  boolean shows(BigDecimal unit, Collection<BigDecimal> percents) {
    return percents.stream()
        .anyMatch(percent -> ExpectedCharge.roundings(quantity, unit, percent).contains(stated()));
  }
}
