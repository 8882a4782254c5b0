package isdnquote.input.printed;

import isdnquote.format.Limits;
import isdnquote.input.bill.BillColumns;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a charge's figures is its rate, and which its amounts.
 *
 * @param amounts by the kind of charge that their columns give, which is empty for a plain one
 */
record ChargeFigures(
    @Nullable Long quantity, @Nullable BigDecimal rate, Map<String, Money> amounts) {

  private static final String TAX_KIND = "tax";

  private static ChargeFigures plain(
      @Nullable Long quantity, @Nullable BigDecimal rate, BigDecimal amount) {
    return new ChargeFigures(quantity, rate, Map.of("", new Money(amount)));
  }

  /**
   * @param counts the numbers that could be its quantity, the likeliest first
   */
  static ChargeFigures of(List<SortedLine> lines, List<Long> counts) {
    List<BigDecimal> plain = new ArrayList<>();
    Map<String, Money> split = new LinkedHashMap<>();
    BigDecimal headedRate = null;
    boolean taxed =
        lines.stream()
            .flatMap(line -> line.parts().figureColumns().stream())
            .anyMatch(column -> column.startsWith(BillColumns.TAX));
    for (SortedLine line : lines) {
      List<String> columns = line.parts().figureColumns();
      boolean splits =
          taxed
              || line.parts().headings().columns().stream()
                  .anyMatch(column -> BillColumns.FURTHER_AMOUNTS.contains(column.name()));
      List<BigDecimal> figures = line.parts().figures();
      if (taxed
          && columns.contains(BillColumns.RATE)
          && columns.contains(BillColumns.TOTAL)
          && columns.stream().allMatch(ChargeFigures::isPriceTaxOrTotal)) {
        return ofPriceAndTax(columns, figures, counts.isEmpty() ? null : counts.get(0));
      }
      for (int i = 0; i < figures.size(); i++) {
        String column = columns.isEmpty() ? BillColumns.AMOUNT : columns.get(i);
        if (column.equals(BillColumns.RATE) && figures.size() > 1) {
          headedRate = figures.get(i);
        } else if (!splits || columns.isEmpty()) {
          plain.add(figures.get(i));
        } else if (!column.equals(BillColumns.TOTAL) || figures.size() == 1) {
          Money amount = new Money(figures.get(i));
          boolean credit = column.equals(BillColumns.DISCOUNT) || column.equals(BillColumns.CREDIT);
          split.merge(kind(column), credit ? amount.abs().negate() : amount, Money::plus);
        }
      }
    }
    Long quantity = counts.isEmpty() ? null : counts.get(0);
    if (plain.isEmpty()) {
      if (split.values().stream().anyMatch(amount -> !amount.isZero())) {
        split.values().removeIf(Money::isZero);
      }
      return new ChargeFigures(quantity, headedRate, split);
    }
    BigDecimal last = plain.get(plain.size() - 1);
    BigDecimal other =
        headedRate != null ? headedRate : plain.size() > 1 ? plain.get(plain.size() - 2) : null;
    // Half a month of two units costs half of one's rate, and so multiplies out backwards.
    boolean partMonth =
        lines.stream()
            .map(line -> line.parts().period())
            .anyMatch(period -> period != null && !period.isOneMonth());
    return other == null
        ? plain(quantity, null, last)
        : priced(other, last, counts, headedRate != null, partMonth);
  }

  private static boolean isPriceTaxOrTotal(String column) {
    return column.equals(BillColumns.RATE)
        || column.equals(BillColumns.TOTAL)
        || column.startsWith(BillColumns.TAX);
  }

  /** The price is the charge, or else that of one unit, and the line's own total says which. */
  private static ChargeFigures ofPriceAndTax(
      List<String> columns, List<BigDecimal> figures, @Nullable Long quantity) {
    BigDecimal price = figures.get(columns.indexOf(BillColumns.RATE));
    Money tax =
        Money.sum(
            IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).startsWith(BillColumns.TAX))
                .boxed()
                .toList(),
            i -> new Money(figures.get(i)));
    Money untaxed = new Money(figures.get(columns.indexOf(BillColumns.TOTAL))).minus(tax);
    boolean perUnit = quantity != null && Money.of(quantity, price).equals(untaxed);
    Map<String, Money> amounts =
        new LinkedHashMap<>(Map.of("", perUnit ? untaxed : new Money(price)));
    if (!tax.isZero()) {
      amounts.put(TAX_KIND, tax);
    }
    return new ChargeFigures(quantity, perUnit ? price : null, amounts);
  }

  /** With no heading over it, a figure is a rate only if it multiplies out, or could. */
  private static ChargeFigures priced(
      BigDecimal first, BigDecimal last, List<Long> counts, boolean headed, boolean partMonth) {
    for (long count : counts) {
      if (Money.of(count, first.abs()).equals(new Money(last.abs()))) {
        return plain(count, first, last);
      }
      if (!headed && !partMonth && Money.of(count, last.abs()).equals(new Money(first.abs()))) {
        return plain(count, last, first);
      }
    }
    if (!counts.isEmpty()) {
      return plain(counts.get(0), headed ? first : null, last);
    }
    if (first.signum() == 0 || last.signum() == 0 || last.remainder(first).signum() != 0) {
      return plain(null, null, last);
    }
    long units = last.divideToIntegralValue(first).abs().longValue();
    return units <= Limits.COUNT ? plain(units, first, last) : plain(null, null, last);
  }

  private static String kind(String column) {
    if (column.equals(BillColumns.MONTHLY) || BillColumns.FURTHER_AMOUNTS.contains(column)) {
      return column;
    }
    return column.startsWith(BillColumns.TAX) ? TAX_KIND : "";
  }
}
