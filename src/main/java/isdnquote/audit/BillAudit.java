package isdnquote.audit;

import isdnquote.core.UsState;
import isdnquote.money.Money;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One bill's result. Unchecked rows stay out of both amounts. */
public record BillAudit(
    String account,
    UsState state,
    LocalDate date,
    Money billed,
    Money expected,
    int checkedRows,
    List<Finding> findings,
    List<Unchecked> unchecked) {

  /** A row that the tariff on file says nothing about. */
  public record Unchecked(BillRow row, String reason) {
    public @Nullable Money amount() {
      return row.amount();
    }
  }

  /** Positive when overbilled. */
  public Money difference() {
    return billed.minus(expected);
  }

  public Money uncheckedSum() {
    return UsocCharges.sum(unchecked.stream().map(Unchecked::row).toList());
  }
}
