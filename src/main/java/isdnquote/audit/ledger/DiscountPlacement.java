package isdnquote.audit.ledger;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Tariff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
            .filter(posting -> posting.isCharge() || posting.effect() == Posting.Effect.REMOVAL)
            .toList();
    boolean named = alike.stream().anyMatch(Posting::isDiscount);
    Map<BillingPeriod, List<Posting>> byDays = Groups.by(charges, Posting::days);
    // A discount with no period is on the bill's latest full month.
    BillingPeriod latest =
        charges.stream()
            .max(Comparator.comparing(Posting::isWhole).thenComparing(Posting::days))
            .map(Posting::days)
            .orElse(null);
    Map<BillingPeriod, Set<Money>> tiers = new HashMap<>();
    List<Posting> placed = new ArrayList<>();
    for (Posting posting : alike) {
      BillingPeriod days = posting.isDated() ? posting.days() : latest;
      List<Posting> reduced = byDays.get(days);
      if (days == null || reduced == null || posting.isCharge()) {
        placed.add(posting);
        continue;
      }
      boolean unnamed =
          posting.effect() == Posting.Effect.CREDIT
              || posting.row().nature() == BillRow.Nature.CREDIT;
      boolean discount =
          posting.isDiscount()
              || (unnamed
                  && !named
                  && tiers
                      .computeIfAbsent(days, same -> tierShares(reduced, tariff))
                      .contains(posting.amount().negate()));
      placed.add(discount ? posting.as(Posting.Effect.DISCOUNT).over(days) : posting);
    }
    return placed;
  }

  /**
   * A credit that is not called a discount is one if it is a tier's share of these, or of one of
   * them.
   */
  private static Set<Money> tierShares(List<Posting> charges, Tariff tariff) {
    Posting first = charges.get(0);
    Rule rule = first.role().discount();
    Provision table = rule == null ? null : tariff.provision(rule, tariff.at(first.days().from()));
    return table == null
        ? Set.of()
        : Stream.concat(
                Stream.of(Money.sum(charges, Posting::amount)),
                charges.stream().map(Posting::amount))
            .flatMap(
                gross -> table.tiers().stream().map(tier -> Discount.credit(gross, tier.percent())))
            .collect(Collectors.toSet());
  }
}
