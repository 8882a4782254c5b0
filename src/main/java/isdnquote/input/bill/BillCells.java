package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.format.Dates;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row of a bill, by column. A bad one is a refusal that names its column.
 *
 * @param given what the rows above have given, which an empty cell takes
 */
record BillCells(RowSource table, Row row, Map<String, String> given, Layout layout) {
  /**
   * Where a period's two dates meet. A hyphen divides them only if neither has hyphens of its own.
   */
  private static final Pattern PERIOD_DIVIDER =
      Pattern.compile(
          "(?i)\\s+(?:-+|to|thru|through)\\s+|\\s*[–—]\\s*|^(?<first>[^-]+)-(?=[^-]+$)");

  boolean has(String column) {
    return table.column(column) >= 0;
  }

  String text(String column) {
    String own = own(column);
    return own.isEmpty() ? given.getOrDefault(column, "") : own;
  }

  /** What the row itself has in a column. */
  String own(String column) {
    String text = row.text(table.column(column));
    // A ditto mark says what an empty cell does.
    return text.length() == 1 && "\"”〃".contains(text) ? "" : text;
  }

  /** Null if the cell is empty. */
  private <T> @Nullable T read(String column, BiFunction<BillCells, Node.Scalar, T> reader) {
    String text = text(column);
    if (text.isEmpty()) {
      return null;
    }
    try {
      return reader.apply(
          this,
          given.containsKey(column)
              ? new Node.Scalar(text, row.place())
              : row.scalar(table.column(column)));
    } catch (Refusal refusal) {
      throw new Refusal(Scalars.under(column.replace(BillColumns.TAX, ""), refusal));
    }
  }

  @Nullable BigDecimal decimal(String column) {
    return read(column, BillCells::figure);
  }

  private BigDecimal figure(Node.Scalar value) {
    return !Numbers.hasDigit(value.text()) && layout.words(Wording.NO_CHARGE).include(value.text())
        ? BigDecimal.ZERO
        : Numbers.signed(value, table.dialect());
  }

  @Nullable Money money(String column) {
    BigDecimal amount = decimal(column);
    return amount == null ? null : new Money(amount);
  }

  Money moneyOrZero(String column) {
    return requireNonNullElse(money(column), Money.ZERO);
  }

  /** Whether the row has a figure in any column of money. */
  boolean hasFigures() {
    return table.columns().keySet().stream()
            .anyMatch(column -> BillColumns.holdsAmounts(column) && !text(column).isEmpty())
        || !text(BillColumns.RATE).isEmpty();
  }

  /** The size of the row's discount, since exports give it either sign. */
  Money discount() {
    return moneyOrZero(BillColumns.DISCOUNT).abs();
  }

  /** A credit may carry its sign on the quantity. */
  @Nullable Long quantity(long limit) {
    return read(BillColumns.QUANTITY, (cells, value) -> signedCount(value, limit));
  }

  private long signedCount(Node.Scalar value, long limit) {
    if (value.text().startsWith("-") && value.text().length() > 1) {
      Node.Scalar size = new Node.Scalar(value.text().substring(1), value.place(), value.exact());
      return -Numbers.count(size, table.dialect(), limit);
    }
    return Numbers.count(value, table.dialect(), limit);
  }

  /** The row's first and last days, either of which may be missing. */
  record Days(@Nullable LocalDate from, @Nullable LocalDate thru) {
    static final Days NONE = new Days(null, null);
  }

  Days days() {
    Days both = read(BillColumns.PERIOD, BillCells::period);
    String first =
        has(BillColumns.FROM) || !has(BillColumns.THRU) ? BillColumns.FROM : BillColumns.START;
    LocalDate from = read(first, BillCells::date);
    LocalDate thru = read(BillColumns.THRU, BillCells::date);
    Days days = both != null && from == null && thru == null ? both : new Days(from, thru);
    if (days.from != null && days.thru != null && days.thru.isBefore(days.from)) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the period ends on "
              + days.thru
              + ", before it begins on "
              + days.from
              + "; correct one of the dates",
          row.place());
    }
    return days;
  }

  private Days period(Node.Scalar value) {
    // A month alone does not say on which day the period begins.
    if (Dates.findMonth(value.text()) != null) {
      return Days.NONE;
    }
    Matcher divider = PERIOD_DIVIDER.matcher(value.text());
    if (!divider.find()) {
      return new Days(date(value), null);
    }
    String first =
        requireNonNullElse(divider.group("first"), value.text().substring(0, divider.start()));
    String last = value.text().substring(divider.end());
    return new Days(
        date(new Node.Scalar(first.strip(), value.place())),
        date(new Node.Scalar(last.strip(), value.place())));
  }

  private LocalDate date(Node.Scalar value) {
    return Dates.parse(value, table.dialect());
  }
}
