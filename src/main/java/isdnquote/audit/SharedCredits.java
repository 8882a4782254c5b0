package isdnquote.audit;

import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.pricing.Discount;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A bill may give one volume credit for several charges: for a month and a part month together, for
 * all of a service's circuits, or for the whole account. This spreads it back over them.
 */
final class SharedCredits {
  private SharedCredits() {}

  /** Spreads the credits among one month's groups. */
  static void spread(List<ChargeGroup> groups, AccountServices services) {
    List<ChargeGroup> eligible = groups.stream().filter(SharedCredits::mayShare).toList();
    if (eligible.stream().allMatch(group -> group.credits.isEmpty())) {
      return;
    }
    by(eligible, group -> List.of(group.usoc(), group.circuitKey))
        .forEach(set -> balance(set, Money.ZERO));
    by(eligible, group -> List.of(group.usoc(), services.serviceOf(group)))
        .forEach(set -> balance(set, Money.ZERO));
    by(eligible, ChargeGroup::usoc).forEach(SharedCredits::spreadAccountCredit);
  }

  /** Spreads discounts that name no USOC, and says whether they are just what the groups lack. */
  static boolean spreadLump(List<BillRow> lump, List<ChargeGroup> groups) {
    String circuit = Circuits.key(lump.get(0).circuit());
    return balance(
        groups.stream()
            .filter(SharedCredits::mayShare)
            .filter(group -> circuit.isEmpty() || group.circuitKey.equals(circuit))
            .toList(),
        BillRow.sum(lump).negate());
  }

  private static boolean mayShare(ChargeGroup group) {
    return group.isMonthly()
        && group.role().discount() != null
        && group.ruling == null
        && group.unchecked == null
        && !group.rows().isEmpty();
  }

  private static Collection<List<ChargeGroup>> by(
      List<ChargeGroup> groups, Function<ChargeGroup, Object> key) {
    return groups.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The credit that a group is owed and has not had; negative if it has had too much. */
  private static Money lacking(ChargeGroup group, boolean partsAreGross) {
    Money given = group.sharedCredit.minus(BillRow.sum(group.credits));
    if (group.charges.isEmpty() || group.dues.isEmpty()) {
      return given.negate();
    }
    boolean gross = partsAreGross && group.extent != ChargeGroup.Extent.WHOLE;
    if (!gross && AmountDue.isWhatWasBilled(group)) {
      return Money.ZERO;
    }
    Money owed =
        group.extent == ChargeGroup.Extent.WHOLE
            ? Money.sum(group.dues, due -> due.gross().minus(due.net(0, DiscountRounding.CREDIT)))
            : Discount.credit(BillRow.sum(group.charges), group.dues.get(0).discount(0).percent());
    return owed.minus(given);
  }

  /**
   * Moves credit within a set if that, with any extra, makes it all right to a cent a group. A part
   * month may look right with its discount or without, so both are tried.
   */
  private static boolean balance(List<ChargeGroup> set, Money extra) {
    return balance(set, extra, false) || balance(set, extra, true);
  }

  private static boolean balance(List<ChargeGroup> set, Money extra, boolean partsAreGross) {
    List<ChargeGroup> uneven =
        set.stream().filter(group -> !lacking(group, partsAreGross).isZero()).toList();
    Money odd = Money.sum(uneven, group -> lacking(group, partsAreGross)).minus(extra);
    if (uneven.size() < (extra.isZero() ? 2 : 1)
        || odd.abs().amount().movePointRight(2).longValue() >= uneven.size()) {
      return false;
    }
    uneven.forEach(
        group -> group.sharedCredit = group.sharedCredit.plus(lacking(group, partsAreGross)));
    return true;
  }

  /** A credit that names no circuit is for all of them, even when it is the wrong amount. */
  private static void spreadAccountCredit(List<ChargeGroup> set) {
    ChargeGroup whole =
        set.stream()
            .filter(group -> group.circuitKey.isEmpty() && group.charges.isEmpty())
            .findFirst()
            .orElse(null);
    if (whole == null || balance(set, Money.ZERO)) {
      return;
    }
    for (ChargeGroup group : set) {
      Money share =
          group.equals(whole) || !group.credits.isEmpty() ? Money.ZERO : lacking(group, false);
      group.sharedCredit = group.sharedCredit.plus(share);
      whole.sharedCredit = whole.sharedCredit.minus(share);
    }
  }
}
