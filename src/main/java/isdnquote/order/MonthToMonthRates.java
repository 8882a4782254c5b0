package isdnquote.order;

import isdnquote.money.ContractMonths;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the customer says of a service's month-to-month rates.
 *
 * @param billed the unit rates on its own bill
 * @param growth null to hold the rates flat
 */
public record MonthToMonthRates(List<ContractRate> billed, @Nullable Growth growth) {
  public static final MonthToMonthRates OF_TARIFF = new MonthToMonthRates(List.of(), null);

  /** A rise by a percentage on each anniversary of a day. */
  public record Growth(BigDecimal percent, LocalDate from) {
    private static final int YEAR = 12;

    public int rises(LocalDate day) {
      return Math.max(0, ContractMonths.completed(from, day) / YEAR);
    }

    public LocalDate nextRise(LocalDate day) {
      return from.plusYears(rises(day) + 1L);
    }

    /** It compounds on the first year's rate, and is rounded once. */
    public BigDecimal grown(BigDecimal firstYear, LocalDate day) {
      return new Money(
              firstYear.multiply(BigDecimal.ONE.add(percent.movePointLeft(2)).pow(rises(day))))
          .amount();
    }
  }

  /** Null if the tariff's rate applies. */
  public @Nullable BigDecimal billedFor(@Nullable String usoc) {
    return ContractRate.among(billed, usoc);
  }
}
