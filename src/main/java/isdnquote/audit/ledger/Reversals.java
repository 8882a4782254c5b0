package isdnquote.audit.ledger;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes each row and its exact reversal out of the ledger, so that neither counts for anything. */
final class Reversals {
  private record Charge(String circuitKey, String usoc) {
    static Charge of(Posting posting) {
      return new Charge(posting.circuitKey(), posting.usoc());
    }
  }

  private Reversals() {}

  /** The postings that stand, in the order given, which must be that of billing. */
  static List<Posting> without(List<Posting> postings) {
    Map<Charge, List<Posting>> disturbed = new HashMap<>();
    postings.stream()
        .filter(Reversals::mayReverse)
        .forEach(posting -> disturbed.put(Charge.of(posting), new ArrayList<>()));
    if (disturbed.isEmpty()) {
      return postings;
    }
    List<Posting> standing = new ArrayList<>();
    postings.forEach(posting -> disturbed.getOrDefault(Charge.of(posting), standing).add(posting));
    disturbed.values().forEach(alike -> standing.addAll(cancel(alike)));
    standing.sort(Posting.ORDER);
    return standing;
  }

  /** An ordinary charge or discount reverses nothing: it is what every bill has. */
  private static boolean mayReverse(Posting posting) {
    return posting.sort() == Posting.Sort.DISCOUNT
        ? posting.amount().signum() > 0 || posting.row().figures().counted()
        : posting.sort() != Posting.Sort.CHARGE && !posting.amount().isZero();
  }

  private static List<Posting> cancel(List<Posting> alike) {
    Set<Posting> standing = Collections.newSetFromMap(new IdentityHashMap<>());
    standing.addAll(alike);
    Map<Money, List<Posting>> byAmount =
        alike.stream().collect(Collectors.groupingBy(Posting::amount));
    // What a reversing bill charges anew is for the work that the first one charged for.
    Map<BillId, BillingPeriod> workDays = new HashMap<>();
    for (Posting reversal :
        alike.stream()
            .filter(posting -> mayReverse(posting) && !posting.amount().isZero())
            .sorted(Comparator.comparing(posting -> !isDated(posting)))
            .toList()) {
      List<Posting> matches =
          byAmount.getOrDefault(reversal.amount().negate(), List.of()).stream()
              .filter(row -> standing.contains(row) && isAlike(row, reversal))
              .toList();
      Posting row =
          standing.contains(reversal) ? reversed(reversal, matches, standing).orElse(null) : null;
      if (row != null) {
        standing.remove(row);
        standing.remove(reversal);
        if (row.kind() == Line.Kind.ONE_TIME) {
          workDays.putIfAbsent(reversal.bill(), row.days());
        }
      }
    }
    return alike.stream()
        .filter(standing::contains)
        .map(
            each ->
                each.kind() == Line.Kind.ONE_TIME && !isDated(each)
                    ? each.over(workDays.getOrDefault(each.bill(), each.days()))
                    : each)
        .toList();
  }

  /** A refund that gives no quantity is money back, whatever it happens to equal. */
  private static boolean isAlike(Posting row, Posting reversal) {
    if (row.kind() != reversal.kind() && reversal.row().item().kind() != null) {
      return false;
    }
    return row.row().figures().counted() == reversal.row().figures().counted()
        ? row.row().quantity() == reversal.row().quantity()
        : reversal.sort() != Posting.Sort.REFUND;
  }

  private static Optional<Posting> reversed(
      Posting reversal, List<Posting> matches, Set<Posting> standing) {
    if (isDated(reversal)) {
      return matches.stream()
          .filter(row -> row.kind() != Line.Kind.MONTHLY || row.days().equals(reversal.days()))
          .max(
              Comparator.comparing(
                      (Posting row) -> row.days().from().equals(reversal.days().from()))
                  .thenComparing(Reversals::isDated)
                  .thenComparing(Posting.ORDER));
    }
    // Only a discount may stand on a later bill than what reverses it, since it may be the
    // reversal.
    Predicate<Posting> earlier = row -> row.bill().compareTo(reversal.bill()) <= 0;
    Map<Boolean, List<Posting>> byDated =
        matches.stream()
            .filter(earlier.or(row -> row.sort() == Posting.Sort.DISCOUNT))
            .collect(Collectors.partitioningBy(Reversals::isDated));
    return Stream.of(false, true)
        .map(byDated::get)
        .flatMap(rows -> undated(reversal, rows, earlier, standing).stream())
        .findFirst();
  }

  /**
   * With no period, a reversal could be of any month's row. It takes one that its month can spare,
   * or the only one there is. Otherwise it stays a credit, which comes to the same money.
   */
  private static Optional<Posting> undated(
      Posting reversal, List<Posting> rows, Predicate<Posting> earlier, Set<Posting> standing) {
    boolean onlyOne = rows.stream().map(Posting::bill).distinct().count() == 1;
    // A month's only row is needed if the reversal's bill has its rebill, which names no month
    // either.
    Predicate<Posting> rebilled =
        row ->
            count(standing, row, each -> each.bill().equals(row.bill())) == 1
                && count(
                        standing,
                        row,
                        each -> each.bill().equals(reversal.bill()) && !isDated(each))
                    > 1;
    // Rows of one bill and month are needed alike, so one of them is weighed for all.
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> List.of(row.bill(), row.days(), row.sort(), row.kind(), mayReverse(row)),
                row -> row,
                BinaryOperator.maxBy(Posting.ORDER)))
        .values()
        .stream()
        .filter(row -> need(row, standing) < 3 || (onlyOne && !rebilled.test(row)))
        .max(
            Comparator.comparing((Posting row) -> -need(row, standing))
                .thenComparing(earlier::test)
                .thenComparing(Posting.ORDER));
  }

  /** How much its month needs a row: from 0, for one that stands once too often, to 3. */
  private static int need(Posting row, Set<Posting> standing) {
    // Each of a month's charges needs a discount, even a charge that is there twice.
    long needed =
        row.sort() != Posting.Sort.DISCOUNT
            ? 1
            : standing.stream()
                .filter(each -> each.sort().isCharge() && each.days().equals(row.days()))
                .count();
    if (count(
            standing,
            row,
            each -> each.days().equals(row.days()) && each.amount().equals(row.amount()))
        > Math.max(1, needed)) {
      return 0;
    }
    if (mayReverse(row)
        || row.kind() != Line.Kind.MONTHLY
        || standing.stream()
            .noneMatch(
                each -> each.sort() == Posting.Sort.CHARGE && each.bill().equals(row.bill()))) {
      return 1;
    }
    return count(standing, row, each -> each.days().from().equals(row.days().from())) > 1 ? 2 : 3;
  }

  /** How many rows of the same sort and sign pass a test. */
  private static long count(Set<Posting> standing, Posting like, Predicate<Posting> test) {
    return standing.stream()
        .filter(
            each ->
                each.sort() == like.sort()
                    && each.kind() == like.kind()
                    && each.amount().signum() == like.amount().signum()
                    && test.test(each))
        .count();
  }

  private static boolean isDated(Posting posting) {
    return posting.row().period() != null;
  }
}
