package isdnquote.audit.charge;

import static java.util.Objects.requireNonNullElse;

import isdnquote.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * A row, or what is left of a credit, that cannot be judged.
 *
 * @param amount null if the row gives none
 * @param lack what would let it be judged
 */
public record UncheckedRow(
    BillId bill, BillRow row, @Nullable Money amount, String reason, Lack lack) {
  /** What the user could supply. */
  public enum Lack {
    QUANTITY,
    EARLIER_CONTRACT,
    OTHER
  }

  public UncheckedRow(BillId bill, BillRow row, String reason) {
    this(bill, row, row.figures().amount(), reason, Lack.OTHER);
  }

  public UncheckedRow lacking(Lack other) {
    return new UncheckedRow(bill, row, amount, reason, other);
  }

  /** Only this much of the row. */
  public UncheckedRow forAmount(Money part) {
    return new UncheckedRow(bill, row, part, reason, lack);
  }

  public UncheckedRow because(String other) {
    return new UncheckedRow(bill, row, amount, other, Lack.OTHER);
  }

  public Money sum() {
    return requireNonNullElse(amount, Money.ZERO);
  }
}
