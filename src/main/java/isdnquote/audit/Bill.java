package isdnquote.audit;

import isdnquote.order.Order;
import java.time.LocalDate;
import java.util.List;

/**
 * The rows of one account on one date.
 *
 * @param account empty if the file names none
 */
public record Bill(String account, LocalDate date, List<BillRow> rows) {
  /** The state, date and counts of the account, as its first row gives them. */
  public Order order() {
    return rows.get(0).contract().order();
  }
}
