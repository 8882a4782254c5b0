package isdnquote.audit.timeline;

import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Volume;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the tariff charges for one unit on one day.
 *
 * @param doubt why the rate may be wrong; null if it is sound
 * @param tiers the percentages that a bill might take off it, 0 among them
 * @param discountAt the discount that an account of a given size earns; of 0% if none
 */
public record UnitPrice(
    Line.Price price,
    Notice.@Nullable Topic doubt,
    List<BigDecimal> tiers,
    Function<Volume, Discount> discountAt) {
  public BigDecimal rate() {
    return price.rate();
  }
}
