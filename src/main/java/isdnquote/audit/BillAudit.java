package isdnquote.audit;

import isdnquote.core.UsState;
import isdnquote.money.Money;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One bill's result. Unchecked rows stay out of both amounts.
 *
 * @param customer empty if neither the bill nor the inventory names one
 * @param state null for an account that the inventory lacks
 */
public record BillAudit(
    String account,
    String customer,
    @Nullable UsState state,
    LocalDate date,
    Money billed,
    Money expected,
    int checkedRows,
    List<Unchecked> unchecked) {

  /** A row that cannot be judged. */
  public record Unchecked(BillRow row, String reason) {
    public @Nullable Money amount() {
      return row.figures().amount();
    }
  }

  /** Positive when overbilled. */
  public Money difference() {
    return billed.minus(expected);
  }

  public Money uncheckedSum() {
    return Money.sum(unchecked, item -> item.row().billed());
  }
}
