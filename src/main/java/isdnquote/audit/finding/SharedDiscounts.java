package isdnquote.audit.finding;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.audit.timeline.InService;
import isdnquote.audit.timeline.ServiceHistory;
import isdnquote.core.Groups;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bill may give one volume credit for several charges: for a month and a part month together, for
 * all of a service's circuits, or for the whole account. This spreads it back over them.
 */
final class SharedDiscounts {
  private static final int PART_MONTH_TIERS = 3;

  /** A difference, and the credit that has been moved to it so far. */
  private static final class Share {
    final Difference difference;
    Money moved = Money.ZERO;

    Share(Difference difference) {
      this.difference = difference;
    }

    LedgerEntry entry() {
      return difference.entry();
    }

    void add(Money amount) {
      moved = moved.plus(amount);
    }

    Difference result() {
      return difference.sharing(moved);
    }
  }

  private SharedDiscounts() {}

  static Differences spread(Differences differences, List<Posting> shared) {
    if (shared.isEmpty() && !mayMisplaceCredit(differences)) {
      return differences;
    }
    List<Share> all = differences.all().stream().map(Share::new).toList();
    Map<BillId, List<Share>> byBill = eligibleByBill(all);
    byBill.forEach(SharedDiscounts::balanceServices);
    List<UncheckedRow> unchecked = new ArrayList<>(differences.unchecked());
    // Those that name a USOC or a circuit go first, since they have fewer charges to choose from.
    List<Posting> sorted = new ArrayList<>(shared);
    sorted.sort(
        Comparator.comparing((Posting posting) -> posting.usoc().isEmpty())
            .thenComparing(posting -> posting.circuitKey().isEmpty()));
    for (List<Posting> alike : Groups.of(sorted, Scope::of)) {
      share(alike, byBill.getOrDefault(alike.get(0).bill(), List.of()), unchecked);
    }
    return new Differences(all.stream().map(Share::result).toList(), unchecked);
  }

  private static boolean mayMisplaceCredit(Differences differences) {
    for (Difference each : differences.all()) {
      if (each.entry().role().discount() != null && !each.amount().isZero()) {
        return true;
      }
    }
    return false;
  }

  /** All that a discount says of what it is on. */
  private record Scope(BillId bill, String circuitKey, String usoc, Role.@Nullable Family family) {
    static Scope of(Posting discount) {
      return new Scope(
          discount.bill(), discount.circuitKey(), discount.usoc(), discount.row().item().family());
    }
  }

  /** The entries that can earn a volume credit, under each bill that has a row of theirs. */
  private static Map<BillId, List<Share>> eligibleByBill(List<Share> all) {
    Map<BillId, List<Share>> byBill = new TreeMap<>();
    for (Share share : all) {
      InService served = share.difference.served();
      if (served.entry().hasVolumeDiscount() && !served.holdings().isEmpty()) {
        for (BillId bill :
            served.counted().rows().stream().map(row -> row.posting().bill()).distinct().toList()) {
          byBill.computeIfAbsent(bill, same -> new ArrayList<>()).add(share);
        }
      }
    }
    return byBill;
  }

  /** Moves credit among one service's charges for one USOC, if that makes them all right. */
  private static void balanceServices(BillId bill, List<Share> eligible) {
    for (List<Share> set : Groups.of(eligible, share -> ServiceCharge.of(share.difference))) {
      if (set.size() > 1 && set.stream().anyMatch(share -> !share.difference.amount().isZero())) {
        balance(set, bill, Money.ZERO);
      }
    }
  }

  /**
   * A USOC of one service. Where the inventory names no circuits, the bill's circuit is the
   * service.
   */
  private record ServiceCharge(String usoc, @Nullable ServiceHistory service, String circuitKey) {
    static ServiceCharge of(Difference difference) {
      LedgerEntry entry = difference.entry();
      ServiceHistory service = difference.served().holdings().get(0).service();
      return service.hasCircuits() && !entry.circuitKey().isEmpty()
          ? new ServiceCharge(entry.usoc(), service, "")
          : new ServiceCharge(entry.usoc(), null, entry.circuitKey());
    }
  }

  /** Whether a discount may be on an entry, by all that it names. */
  private static boolean mayBeOn(Posting discount, LedgerEntry entry) {
    Role.Family family = discount.usoc().isEmpty() ? discount.row().item().family() : null;
    return (discount.circuitKey().isEmpty() || discount.circuitKey().equals(entry.circuitKey()))
        && (discount.usoc().isEmpty() || discount.usoc().equals(entry.usoc()))
        && (family == null || entry.role().inFamily(family));
  }

  private static void share(
      List<Posting> alike, List<Share> eligible, List<UncheckedRow> unchecked) {
    Posting first = alike.get(0);
    List<Share> set = eligible.stream().filter(share -> mayBeOn(first, share.entry())).toList();
    Money given = Money.sum(alike, Posting::amount).negate();
    if (!given.isZero() && !balance(set, first.bill(), given)) {
      Money left = given.minus(shareInProportion(set, first.bill(), given));
      for (Posting posting : alike) {
        Money rest = left.signum() < 0 ? left : left.min(posting.amount().abs());
        if (!rest.isZero()) {
          unchecked.add(
              posting
                  .unchecked("it is a discount beyond what its bill's charges earn")
                  .forAmount(rest.negate()));
        }
        left = left.minus(rest);
      }
    }
  }

  /** A part month may look right with its discount or without, and may take either bill's. */
  private static boolean balance(List<Share> set, BillId bill, Money extra) {
    return IntStream.rangeClosed(0, PART_MONTH_TIERS)
        .anyMatch(reading -> balance(lacking(set, bill, reading), extra));
  }

  private static boolean balance(Map<Share, Money> lacking, Money extra) {
    Money odd = Money.sum(lacking.values(), each -> each).minus(extra);
    if (lacking.size() < (extra.isZero() ? 2 : 1)
        || odd.abs().amount().movePointRight(2).longValue() >= lacking.size()) {
      return false;
    }
    lacking.forEach(Share::add);
    return true;
  }

  /**
   * A discount of the wrong size is shared by what each charge lacks. What is left is an
   * undercharge if it can be for only one USOC. Returns how much was shared.
   */
  private static Money shareInProportion(List<Share> set, BillId bill, Money given) {
    Map<Share, Money> weights = lacking(set, bill, 0);
    weights.values().removeIf(amount -> amount.signum() < 0);
    boolean oneUsoc = set.stream().map(share -> share.entry().usoc()).distinct().count() == 1;
    Money shared = oneUsoc ? given : given.min(Money.sum(weights.values(), each -> each));
    if (weights.isEmpty() && oneUsoc) {
      weights.put(set.get(0), given);
    }
    Money weight = Money.sum(weights.values(), each -> each);
    Money left = shared;
    for (Map.Entry<Share, Money> each : weights.entrySet()) {
      BigDecimal weighted = left.amount().multiply(each.getValue().amount());
      Money part = new Money(weighted.divide(weight.amount(), 2, RoundingMode.HALF_UP));
      each.getKey().add(part);
      left = left.minus(part);
      weight = weight.minus(each.getValue());
    }
    return shared.minus(left);
  }

  /**
   * The credit that each entry's rows on a bill earn and have not had; negative if they had too
   * much.
   *
   * @param reading 0 to take a part month that looks right as it is, or else which of its tiers to
   *     try
   */
  private static Map<Share, Money> lacking(List<Share> set, BillId bill, int reading) {
    Map<Share, Money> lacking = new LinkedHashMap<>();
    for (Share share : set) {
      Difference difference = share.result();
      InService.Holding holding = difference.served().holdings().get(0);
      Money amount = Money.ZERO;
      boolean part = false;
      for (CountedRow row : difference.counted().rows()) {
        Posting posting = row.posting();
        if (posting.bill().equals(bill) && row.isDiscount()) {
          amount = amount.plus(posting.amount());
        } else if (posting.bill().equals(bill)
            && row.units() != 0
            && holding.service().hasBegunBy(posting.days().from())) {
          List<Discount> tiers = difference.discounts(holding, posting.days());
          int tier = posting.isWhole() ? 0 : Math.max(0, Math.min(reading, tiers.size()) - 1);
          BigDecimal percent = tiers.get(tier).percent();
          boolean folded =
              posting.isWhole()
                  && row.isAt(
                      holding.price(share.entry(), row.days().from()).rate(), List.of(percent));
          amount = folded ? amount : amount.plus(Discount.credit(posting.amount(), percent));
          part |= !posting.isWhole();
        }
      }
      // What other bills have shared out was for their own rows.
      if (share.entry().postings().stream().allMatch(posting -> posting.bill().equals(bill))) {
        amount = amount.minus(share.moved);
      }
      if (!amount.isZero() && (!difference.amount().isZero() || (part && reading > 0))) {
        lacking.put(share, amount);
      }
    }
    return lacking;
  }
}
