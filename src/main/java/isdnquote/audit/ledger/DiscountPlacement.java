package isdnquote.audit.ledger;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Tariff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Ties the discounts of one bill to the charges that they reduce. */
final class DiscountPlacement {
  private DiscountPlacement() {}

  /**
   * One bill's postings for one circuit and USOC, with each discount called one and given the days
   * of its charge.
   */
  static List<Posting> place(List<Posting> alike, Tariff tariff) {
    if (alike.size() == 1) {
      return alike;
    }
    List<Posting> charges =
        alike.stream()
            .filter(posting -> posting.sort().isCharge() || posting.sort() == Posting.Sort.REMOVAL)
            .toList();
    boolean named = alike.stream().anyMatch(posting -> posting.sort() == Posting.Sort.DISCOUNT);
    List<Posting> placed = new ArrayList<>();
    for (Posting posting : alike) {
      List<Posting> reduced = posting.sort().isCharge() ? List.of() : reducedBy(posting, charges);
      boolean unnamed =
          posting.sort() == Posting.Sort.CREDIT || posting.row().nature() == BillRow.Nature.CREDIT;
      boolean discount =
          posting.sort() == Posting.Sort.DISCOUNT
              || (unnamed && !named && isTierOf(posting, reduced, tariff));
      placed.add(
          discount && !reduced.isEmpty()
              ? posting.as(Posting.Sort.DISCOUNT).over(reduced.get(0).days())
              : posting);
    }
    return placed;
  }

  /** The charges of its own period, or with none those of the bill's latest full month. */
  private static List<Posting> reducedBy(Posting discount, List<Posting> charges) {
    BillingPeriod days =
        discount.row().period() != null
            ? discount.days()
            : charges.stream()
                .max(Comparator.comparing(Posting::isWhole).thenComparing(Posting::days))
                .map(Posting::days)
                .orElse(null);
    return charges.stream().filter(charge -> charge.days().equals(days)).toList();
  }

  /** A credit that is not called a discount is one if it is a tier's share of its charges. */
  private static boolean isTierOf(Posting credit, List<Posting> charges, Tariff tariff) {
    Rule rule = charges.isEmpty() ? null : requireNonNull(credit.element()).role().discount();
    Provision table = rule == null ? null : tariff.provision(rule, tariff.at(credit.days().from()));
    return table != null
        && Stream.concat(
                Stream.of(Money.sum(charges, Posting::amount)),
                charges.stream().map(Posting::amount))
            .anyMatch(
                gross ->
                    table.tiers().stream()
                        .anyMatch(
                            tier ->
                                Discount.credit(gross, tier.percent())
                                    .equals(credit.amount().negate())));
  }
}
