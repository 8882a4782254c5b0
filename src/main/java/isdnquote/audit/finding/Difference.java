package isdnquote.audit.finding;

import isdnquote.audit.due.DueRange;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.audit.timeline.AccountSizes;
import isdnquote.audit.timeline.CountedEntry;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.audit.timeline.InService;
import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one entry was billed, held against what is due.
 *
 * @param billed net of discounts and of credits for units taken out, and before refunds
 * @param sharedDiscount what other rows of its bills give on its behalf; negative if it gives
 *     theirs
 * @param refunds its credits that repay whatever was wrong with it
 */
public record Difference(
    InService served,
    DueRange due,
    AccountSizes sizes,
    Money billed,
    Money expected,
    Money sharedDiscount,
    List<Posting> refunds) {

  static Difference of(InService served, DueRange due, AccountSizes sizes, Money sharedDiscount) {
    CountedEntry counted = served.counted();
    Money billed = counted.amount(row -> !row.isRefund()).minus(sharedDiscount);
    Money expected =
        due.allows(billed)
            ? billed
            : withoutRepeats(counted, billed)
                .filter(due::allows)
                .findFirst()
                .orElse(due.nearest(billed));
    List<Posting> refunds =
        counted.has(CountedRow::isRefund)
            ? counted.rows().stream().filter(CountedRow::isRefund).map(CountedRow::posting).toList()
            : List.of();
    Money net = billed.plus(Money.sum(refunds, Posting::amount));
    if (refunds.isEmpty() || !due.allows(net)) {
      return new Difference(served, due, sizes, billed, expected, sharedDiscount, refunds);
    }
    // A credit that is due, for days not in service or for a fall in rate, is no refund.
    boolean owed = expected.equals(billed) || served.cutShort() != null;
    return new Difference(
        served, due, sizes, owed ? net : billed, net, sharedDiscount, owed ? List.of() : refunds);
  }

  /**
   * What is billed apart from repeated rows, which are claimed whole however near to an end of the
   * range the others come. A repeat may have come with a discount of its own, or without.
   */
  private static Stream<Money> withoutRepeats(CountedEntry counted, Money billed) {
    Money once = billed.minus(counted.amount(CountedRow::isRepeat));
    List<CountedRow> discounts = counted.rows().stream().filter(CountedRow::isDiscount).toList();
    Money repeatedDiscounts =
        Money.sum(
            Groups.of(discounts, row -> List.of(row.days(), row.amount())),
            alike -> alike.get(0).amount().times(alike.size() - 1));
    return counted.has(CountedRow::isRepeat)
        ? Stream.of(once.minus(repeatedDiscounts), once)
        : Stream.empty();
  }

  Difference sharing(Money more) {
    return more.isZero() ? this : of(served, due, sizes, sharedDiscount.plus(more));
  }

  /** The discounts that a holding may earn for some days, the likeliest first. */
  List<Discount> discounts(InService.Holding holding, BillingPeriod days) {
    return sizes.discounts(entry(), holding, days);
  }

  LedgerEntry entry() {
    return served.entry();
  }

  CountedEntry counted() {
    return served.counted();
  }

  /** Positive when overbilled. */
  Money amount() {
    return billed.minus(expected);
  }
}
