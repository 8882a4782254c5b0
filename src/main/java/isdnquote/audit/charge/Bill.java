package isdnquote.audit.charge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.UsState;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.pricing.Line;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The rows of one account on one date.
 *
 * @param account empty if the file names none
 * @param customer empty if the file names none
 * @param dayKnown false if only its month is given, and the date is then that month's first day
 */
public record Bill(
    String account, String customer, LocalDate date, boolean dayKnown, List<BillRow> rows) {
  public Bill(String account, String customer, LocalDate date, List<BillRow> rows) {
    this(account, customer, date, true, rows);
  }

  public Bill with(String otherAccount, List<BillRow> otherRows) {
    return new Bill(otherAccount, customer, date, dayKnown, otherRows);
  }

  /**
   * Its account with no services, which is enough to look up the rates of its first row's state.
   */
  public Order emptyOrder() {
    BillRow first = rows.get(0);
    UsState state = requireNonNull(first.contract().state());
    return new Order(null, null, state, date, 0, 0, List.of(), new Fields(first.place()));
  }

  /** Its invoice number, or the lowest if it has several; empty if it has none. */
  public String invoice() {
    return rows.stream()
        .map(row -> row.reference().invoice())
        .filter(number -> !number.isEmpty())
        .min(Comparator.naturalOrder())
        .orElse("");
  }

  /** Whether no monthly charge of it is left to be dated by the bill. */
  public boolean datesEveryMonth() {
    return rows.stream()
        .noneMatch(
            row ->
                row.period() == null
                    && row.nature() == BillRow.Nature.CHARGE
                    && !row.usoc().isEmpty()
                    && requireNonNullElse(row.item().kind(), Line.Kind.MONTHLY)
                        == Line.Kind.MONTHLY);
  }

  public boolean hasRow(Predicate<BillRow> test) {
    for (BillRow row : rows) {
      if (test.test(row)) {
        return true;
      }
    }
    return false;
  }

  public boolean givesPeriods() {
    return hasRow(row -> row.period() != null);
  }
}
