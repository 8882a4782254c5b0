package isdnquote.audit.charge;

import static java.util.Objects.requireNonNullElse;

import isdnquote.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * A row, or what is left of a credit, that cannot be judged.
 *
 * @param amount null if the row gives none
 */
public record UncheckedRow(BillId bill, BillRow row, @Nullable Money amount, String reason) {
  public UncheckedRow(BillId bill, BillRow row, String reason) {
    this(bill, row, row.figures().amount(), reason);
  }

  public Money sum() {
    return requireNonNullElse(amount, Money.ZERO);
  }
}
