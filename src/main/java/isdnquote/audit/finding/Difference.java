package isdnquote.audit.finding;

import isdnquote.audit.due.CountedEntry;
import isdnquote.audit.due.CountedRow;
import isdnquote.audit.due.Due;
import isdnquote.audit.due.RightAmounts;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Money;
import java.util.List;

/**
 * What one entry was billed, held against what is due.
 *
 * @param billed net of discounts and of credits for units taken out, and before refunds
 * @param sharedDiscount what other rows of its bills give on its behalf; negative if it gives
 *     theirs
 * @param refunds its credits that repay whatever was wrong with it
 */
public record Difference(
    Due due,
    RightAmounts right,
    Money billed,
    Money expected,
    Money sharedDiscount,
    List<Posting> refunds) {

  /**
   * @throws RateNotOnFile if a rate is missing
   */
  static Difference of(Due due, RightAmounts right, Money sharedDiscount) {
    Money billed = due.counted().amount(row -> !row.isRefund()).minus(sharedDiscount);
    Money expected = right.nearest(billed);
    if (!due.counted().has(CountedRow::isRefund)) {
      return new Difference(due, right, billed, expected, sharedDiscount, List.of());
    }
    List<Posting> refunds =
        due.counted().rows().stream()
            .filter(CountedRow::isRefund)
            .map(CountedRow::posting)
            .toList();
    Money net = billed.plus(Money.sum(refunds, Posting::amount));
    if (right.nearest(net).equals(net)) {
      // A credit that is due, for days not in service or for a fall in rate, is no refund.
      boolean owed = expected.equals(billed) || due.cutShort() != null || right.changesRate();
      return new Difference(
          due, right, owed ? net : billed, net, sharedDiscount, owed ? List.of() : refunds);
    }
    return new Difference(due, right, billed, expected, sharedDiscount, refunds);
  }

  Difference sharing(Money more) {
    return more.isZero() ? this : of(due, right, sharedDiscount.plus(more));
  }

  LedgerEntry entry() {
    return due.entry();
  }

  CountedEntry counted() {
    return due.counted();
  }

  /** Positive when overbilled. */
  Money amount() {
    return billed.minus(expected);
  }
}
