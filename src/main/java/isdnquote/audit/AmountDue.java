package isdnquote.audit;

import isdnquote.money.Money;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a group of charges should come to, where the tariff allows more than one amount. */
final class AmountDue {
  private AmountDue() {}

  static boolean isWhatWasBilled(ChargeGroup group) {
    return of(group).equals(group.billed());
  }

  /** What is due. Where several amounts would be right, it is the nearest to what was billed. */
  static Money of(ChargeGroup group) {
    Money billed = group.billed();
    if (group.ranges.isEmpty()) {
      return isRightByAnyRounding(group)
          ? billed
          : net(group.dues, nearestTierReading(group), DiscountRounding.CREDIT);
    }
    return Collections.min(
        group.ranges.stream().map(range -> range.nearest(billed, group.quantity())).toList(),
        Comparator.comparing(amount -> amount.minus(billed).abs()));
  }

  private static Money net(List<ExpectedCharge> dues, int tierReading, DiscountRounding rounding) {
    return Money.sum(dues, due -> due.net(tierReading, rounding));
  }

  /** Where the account's size is in doubt, the benefit of it goes to the bill. */
  static int nearestTierReading(ChargeGroup group) {
    int readings =
        group.dues.isEmpty() || !group.ranges.isEmpty() ? 1 : group.dues.get(0).discounts().size();
    return readings == 1
        ? 0
        : Collections.min(
            IntStream.range(0, readings).boxed().toList(),
            Comparator.comparing(
                reading ->
                    net(group.dues, reading, DiscountRounding.CREDIT).minus(group.billed()).abs()));
  }

  /** A discount may be worked out for each service, for the USOC as a whole, or for each row. */
  private static boolean isRightByAnyRounding(ChargeGroup group) {
    if (group.dues.isEmpty()) {
      return false;
    }
    int reading = nearestTierReading(group);
    if (net(group.dues, reading, DiscountRounding.CREDIT).equals(group.billed())) {
      return true;
    }
    List<List<ExpectedCharge>> groupings = new ArrayList<>(List.of(group.dues));
    ExpectedCharge first = group.dues.get(0);
    long quantity = group.dues.stream().mapToLong(ExpectedCharge::quantity).sum();
    if (group.hasOneRate()) {
      groupings.add(List.of(first.times(quantity)));
      if (quantity == group.quantity()) {
        groupings.add(group.charges.stream().map(row -> first.times(row.quantity())).toList());
      }
    }
    // A discount on a row of its own was not folded into the rate.
    List<DiscountRounding> roundings =
        group.credits.isEmpty()
            ? List.of(DiscountRounding.values())
            : List.of(DiscountRounding.CREDIT);
    return groupings.stream()
        .anyMatch(
            dues ->
                roundings.stream()
                    .anyMatch(rounding -> net(dues, reading, rounding).equals(group.billed())));
  }
}
