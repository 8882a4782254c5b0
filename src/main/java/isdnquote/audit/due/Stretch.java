package isdnquote.audit.due;

import static java.util.Objects.requireNonNull;

import isdnquote.money.BillingPeriod;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;

/**
 * So many units for some days of one month.
 *
 * @param units negative for units that were paid for and then taken out
 * @param month the billing month in which the days begin
 * @param rates from the day on which that month was priced, and from each later change up to the
 *     last day
 */
public record Stretch(
    BillingPeriod days, long units, BillingPeriod month, NavigableMap<LocalDate, Rate> rates) {

  /**
   * A unit's monthly rate, and the discounts that it may earn. There are several where the tier is
   * in doubt.
   */
  public record Rate(BigDecimal gross, List<BigDecimal> percents) {}

  Rate rateOn(LocalDate day) {
    return requireNonNull(rates.floorEntry(day)).getValue();
  }

  Rate rateOfMonth() {
    return rates.firstEntry().getValue();
  }
}
