package isdnquote.tariff;

import static java.util.Objects.requireNonNull;

import isdnquote.money.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a rate rose from its first filing on file to its last.
 *
 * @param whole in percent
 * @param yearly the percentage that compounds to that; null over less than a year
 */
public record RateRise(
    Element element,
    Column column,
    LocalDate from,
    LocalDate to,
    BigDecimal whole,
    @Nullable BigDecimal yearly) {
  private static final int YEAR = 12;

  /** Of one element's rows, oldest first; null unless two of them have a figure in the column. */
  public static @Nullable RateRise of(List<Element> rows, Column column) {
    List<Cell> cells =
        rows.stream()
            .flatMap(row -> Stream.ofNullable(row.cell(column)))
            .filter(cell -> cell.rate() != null && cell.rate().signum() > 0)
            .toList();
    if (cells.size() < 2) {
      return null;
    }
    Cell first = cells.get(0);
    Cell last = cells.get(cells.size() - 1);
    LocalDate from = first.citation().onFileFrom();
    LocalDate to = last.citation().onFileFrom();
    BigDecimal ratio =
        requireNonNull(last.rate()).divide(requireNonNull(first.rate()), MathContext.DECIMAL64);
    long months = ChronoUnit.MONTHS.between(from, to);
    return new RateRise(
        rows.get(rows.size() - 1),
        column,
        from,
        to,
        percent(ratio),
        months < YEAR
            ? null
            : percent(BigDecimal.valueOf(Math.pow(ratio.doubleValue(), (double) YEAR / months))));
  }

  private static BigDecimal percent(BigDecimal ratio) {
    return ratio.subtract(BigDecimal.ONE).movePointRight(2).setScale(1, RoundingMode.HALF_UP);
  }

  /** For example "rose 52.1% from 2014-05-01 to 2018-11-01, or 9.8% a year". */
  public String sentence() {
    return (whole.signum() < 0 ? "fell " : "rose ")
        + Decimals.percent(whole.abs())
        + " from "
        + from
        + " to "
        + to
        + (yearly == null ? "" : ", or " + Decimals.percent(yearly.abs()) + " a year");
  }
}
