package isdnquote.audit.finding;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.due.CountedRow;
import isdnquote.audit.due.Due;
import isdnquote.audit.due.ServiceHistory;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A bill may give one volume credit for several charges: for a month and a part month together, for
 * all of a service's circuits, or for the whole account. This spreads it back over them.
 */
final class SharedDiscounts {
  private static final int PART_MONTH_TIERS = 3;

  private final List<Difference> all;
  private final List<UncheckedRow> unchecked;
  private final Money[] shares;

  private SharedDiscounts(Differences differences) {
    all = differences.all();
    unchecked = new ArrayList<>(differences.unchecked());
    shares = new Money[all.size()];
    Arrays.fill(shares, Money.ZERO);
  }

  static Differences spread(Differences differences, List<Posting> shared) {
    if (shared.isEmpty()
        && differences.all().stream()
            .allMatch(each -> each.amount().isZero() || each.entry().role().discount() == null)) {
      return differences;
    }
    SharedDiscounts spreading = new SharedDiscounts(differences);
    Map<BillId, List<Integer>> byBill = spreading.eligibleByBill();
    byBill.forEach(spreading::balanceServices);
    // Those that name a USOC or a circuit go first, since they have fewer charges to choose from.
    shared.stream()
        .sorted(
            Comparator.comparing((Posting posting) -> posting.usoc().isEmpty())
                .thenComparing(posting -> posting.circuitKey().isEmpty()))
        .collect(
            Collectors.groupingBy(
                posting ->
                    List.of(
                        posting.bill(),
                        posting.circuitKey(),
                        posting.usoc(),
                        Optional.ofNullable(posting.row().item().family())),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            alike -> spreading.share(alike, byBill.getOrDefault(alike.get(0).bill(), List.of())));
    return new Differences(
        IntStream.range(0, spreading.all.size())
            .mapToObj(i -> spreading.all.get(i).sharing(spreading.shares[i]))
            .toList(),
        spreading.unchecked);
  }

  /**
   * The positions of the entries that can earn a volume credit, under each bill that has a row of
   * theirs.
   */
  private Map<BillId, List<Integer>> eligibleByBill() {
    Map<BillId, List<Integer>> byBill = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      Due due = all.get(i).due();
      if (due.entry().isMonthly()
          && due.entry().role().discount() != null
          && !due.holdings().isEmpty()) {
        for (BillId bill :
            due.counted().rows().stream().map(row -> row.posting().bill()).distinct().toList()) {
          byBill.computeIfAbsent(bill, same -> new ArrayList<>()).add(i);
        }
      }
    }
    return byBill;
  }

  /** Moves credit among one service's charges for one USOC, if that makes them all right. */
  private void balanceServices(BillId bill, List<Integer> eligible) {
    eligible.stream()
        .collect(
            Collectors.groupingBy(
                i -> serviceOf(all.get(i)), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(set -> set.size() > 1 && set.stream().anyMatch(i -> !all.get(i).amount().isZero()))
        .forEach(set -> balance(set, bill, Money.ZERO));
  }

  private static List<Object> serviceOf(Difference difference) {
    LedgerEntry entry = difference.entry();
    ServiceHistory service = difference.due().holdings().get(0).service();
    return List.of(
        entry.usoc(),
        service.hasCircuits() && !entry.circuitKey().isEmpty() ? service : entry.circuitKey());
  }

  private void share(List<Posting> alike, List<Integer> eligible) {
    Posting first = alike.get(0);
    Role.Family family = first.usoc().isEmpty() ? first.row().item().family() : null;
    List<Integer> set =
        eligible.stream()
            .filter(
                i -> {
                  LedgerEntry entry = all.get(i).entry();
                  return (first.circuitKey().isEmpty()
                          || first.circuitKey().equals(entry.circuitKey()))
                      && (first.usoc().isEmpty() || first.usoc().equals(entry.usoc()))
                      && (family == null || entry.role().inFamily(family));
                })
            .toList();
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
  private boolean balance(List<Integer> set, BillId bill, Money extra) {
    return IntStream.rangeClosed(0, PART_MONTH_TIERS)
        .anyMatch(reading -> balance(lacking(set, bill, reading), extra));
  }

  private boolean balance(Map<Integer, Money> lacking, Money extra) {
    Money odd = Money.sum(lacking.values(), each -> each).minus(extra);
    if (lacking.size() < (extra.isZero() ? 2 : 1)
        || odd.abs().amount().movePointRight(2).longValue() >= lacking.size()) {
      return false;
    }
    lacking.forEach((i, amount) -> shares[i] = shares[i].plus(amount));
    return true;
  }

  /**
   * A discount of the wrong size is shared by what each charge lacks. What is left is an
   * undercharge if it can be for only one USOC. Returns how much was shared.
   */
  private Money shareInProportion(List<Integer> set, BillId bill, Money given) {
    Map<Integer, Money> weights = lacking(set, bill, 0);
    weights.values().removeIf(amount -> amount.signum() < 0);
    boolean oneUsoc = set.stream().map(i -> all.get(i).entry().usoc()).distinct().count() == 1;
    Money shared = oneUsoc ? given : given.min(Money.sum(weights.values(), each -> each));
    if (weights.isEmpty() && oneUsoc) {
      weights.put(set.get(0), given);
    }
    Money weight = Money.sum(weights.values(), each -> each);
    Money left = shared;
    for (Map.Entry<Integer, Money> each : weights.entrySet()) {
      Money share =
          new Money(
              left.amount()
                  .multiply(each.getValue().amount())
                  .divide(weight.amount(), 2, RoundingMode.HALF_UP));
      shares[each.getKey()] = shares[each.getKey()].plus(share);
      left = left.minus(share);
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
  private Map<Integer, Money> lacking(List<Integer> set, BillId bill, int reading) {
    Map<Integer, Money> lacking = new LinkedHashMap<>();
    for (int i : set) {
      Difference difference = all.get(i).sharing(shares[i]);
      Due.Holding holding = difference.due().holdings().get(0);
      Money amount = Money.ZERO;
      boolean part = false;
      for (CountedRow row : difference.due().counted().rows()) {
        Posting posting = row.posting();
        if (posting.bill().equals(bill) && row.isDiscount()) {
          amount = amount.plus(posting.amount());
        } else if (posting.bill().equals(bill)
            && row.units() != 0
            && holding.service().hasBegunBy(posting.days().from())) {
          List<Discount> tiers = difference.right().discounts(holding, posting.days());
          BigDecimal percent =
              tiers
                  .get(posting.isWhole() ? 0 : Math.max(0, Math.min(reading, tiers.size()) - 1))
                  .percent();
          boolean folded =
              posting.isWhole()
                  && row.isAt(
                      holding.price(difference.entry(), posting.days().from()).rate(),
                      List.of(percent));
          amount = folded ? amount : amount.plus(Discount.credit(posting.amount(), percent));
          part |= !posting.isWhole();
        }
      }
      // What other bills have shared out was for their own rows.
      amount =
          amount.minus(
              difference.entry().postings().stream()
                      .allMatch(posting -> posting.bill().equals(bill))
                  ? shares[i]
                  : Money.ZERO);
      if (!amount.isZero() && (!difference.amount().isZero() || (part && reading > 0))) {
        lacking.put(i, amount);
      }
    }
    return lacking;
  }
}
