package isdnquote.audit.ledger;

import isdnquote.audit.charge.BillId;
import isdnquote.money.BillingPeriod;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes each row and its exact reversal out of the ledger, so that neither counts for anything. */
final class Reversals {
  private record ReversedMonth(Posting.Effect effect, BillingPeriod days) {}

  private Reversals() {}

  /** The postings that stand, in the order given, which must be that of billing. */
  static List<Posting> without(List<Posting> postings) {
    Map<CircuitUsoc, List<Posting>> disturbed = new HashMap<>();
    for (Posting posting : postings) {
      if (posting.mayReverse()) {
        disturbed.put(posting.circuitAndUsoc(), new ArrayList<>());
      }
    }
    if (disturbed.isEmpty()) {
      return postings;
    }
    List<Posting> standing = new ArrayList<>();
    postings.forEach(
        posting -> disturbed.getOrDefault(posting.circuitAndUsoc(), standing).add(posting));
    disturbed.values().forEach(alike -> standing.addAll(cancel(alike)));
    standing.sort(Posting.ORDER);
    return standing;
  }

  private static List<Posting> cancel(List<Posting> alike) {
    StandingRows standing = new StandingRows(alike);
    // What a reversing bill charges anew is for the work that the first one charged for.
    Map<BillId, BillingPeriod> workDays = new HashMap<>();

    Map<BillId, List<Posting>> reversedBy = new TreeMap<>();
    for (Posting reversal :
        alike.stream()
            .filter(posting -> posting.mayReverse() && !posting.amount().isZero())
            .sorted(Comparator.comparing(posting -> !posting.isDated()))
            .toList()) {
      Posting row = standing.contains(reversal) ? reversed(reversal, standing).orElse(null) : null;
      if (row != null) {
        standing.remove(row);
        standing.remove(reversal);
        if (row.kind() == Line.Kind.ONE_TIME) {
          workDays.putIfAbsent(reversal.bill(), row.days());
        } else if (row.bill().compareTo(reversal.bill()) < 0 && row.isWhole()) {
          reversedBy.computeIfAbsent(reversal.bill(), same -> new ArrayList<>()).add(row);
        }
      }
    }
    List<Posting> left = new ArrayList<>(alike.stream().filter(standing::contains).toList());
    left.replaceAll(
        each ->
            each.kind() == Line.Kind.ONE_TIME && !each.isDated()
                ? each.over(workDays.getOrDefault(each.bill(), each.days()))
                : each);
    reversedBy.forEach((bill, rows) -> dateRebills(bill, rows, left));
    return left;
  }

  /**
   * A row with no period is a rebill if its own month has another like it, and its bill has
   * reversed the only such row of an earlier month.
   */
  private static void dateRebills(BillId bill, List<Posting> reversed, List<Posting> rows) {
    Set<ReversedMonth> tried = new HashSet<>();
    for (Posting gone : reversed) {
      if (!tried.add(new ReversedMonth(gone.effect(), gone.days()))) {
        continue;
      }
      List<Posting> like =
          rows.stream()
              .filter(
                  row ->
                      row.effect() == gone.effect() && row.kind() == gone.kind() && row.isWhole())
              .toList();
      List<Posting> onBill = like.stream().filter(row -> row.bill().equals(bill)).toList();
      if (like.stream().noneMatch(row -> row.days().overlaps(gone.days()))) {
        onBill.stream()
            .filter(row -> !row.isDated() && sharesDays(row, onBill))
            .max(
                Comparator.comparing((Posting row) -> row.quantity() == gone.quantity())
                    .thenComparing(Posting.ORDER))
            .ifPresent(rebill -> rows.set(rows.indexOf(rebill), rebill.dated(gone.days())));
      }
    }
  }

  /** Whether another of the rows, which it is among, has some of its days. */
  private static boolean sharesDays(Posting row, List<Posting> rows) {
    return rows.stream().filter(other -> other.days().overlaps(row.days())).limit(2).count() > 1;
  }

  /** A refund that gives no quantity is money back, whatever it happens to equal. */
  private static boolean isAlike(Posting row, Posting reversal) {
    if (row.kind() != reversal.kind() && reversal.row().item().kind() != null) {
      return false;
    }
    boolean refund = reversal.effect() == Posting.Effect.REFUND;
    return row.isCounted() == reversal.isCounted()
        ? row.quantity() == reversal.quantity() && !(refund && row.isDiscount())
        : !refund;
  }

  private static Optional<Posting> reversed(Posting reversal, StandingRows standing) {
    Stream<Posting> matches =
        standing.costing(reversal.amount().negate()).stream().filter(row -> isAlike(row, reversal));
    if (reversal.isDated()) {
      return matches
          .filter(row -> mayBeFor(reversal, row))
          .max(
              Comparator.comparing(
                      (Posting row) -> row.days().from().equals(reversal.days().from()))
                  .thenComparing(Posting::isDated)
                  .thenComparing(Posting.ORDER));
    }
    // Only a discount may stand on a later bill than what reverses it, since it may be the
    // reversal.
    Predicate<Posting> earlier = row -> row.bill().compareTo(reversal.bill()) <= 0;
    Map<Boolean, List<Posting>> byDated =
        matches
            .filter(earlier.or(Posting::isDiscount))
            .collect(Collectors.partitioningBy(Posting::isDated));
    return Stream.of(false, true)
        .map(byDated::get)
        .flatMap(rows -> undated(reversal, rows, earlier, standing).stream())
        .findFirst();
  }

  /** A credit for part of a month may equal an installation charge by chance. */
  private static boolean mayBeFor(Posting dated, Posting row) {
    return row.isMonthly()
        ? row.days().equals(dated.days())
        : dated.isWhole() || dated.days().days() == 1 || dated.days().equals(row.row().period());
  }

  /**
   * With no period, a reversal could be of any month's row. It takes one that its month can spare,
   * or the only one there is. Otherwise it stays a credit, which comes to the same money.
   */
  private static Optional<Posting> undated(
      Posting reversal, List<Posting> rows, Predicate<Posting> earlier, StandingRows standing) {
    boolean onlyOne = rows.stream().map(Posting::bill).distinct().count() == 1;
    // A month's only row is needed if the reversal's bill has its rebill, which is undated too.
    Predicate<Posting> rebilled =
        row -> standing.isAloneOnBill(row) && standing.undatedLike(row, reversal.bill()) > 1;
    return rows.stream()
        .filter(
            row ->
                standing.need(row) != StandingRows.Need.ONLY_ROW
                    || (onlyOne && !rebilled.test(row)))
        .max(
            Comparator.comparing(standing::need, Comparator.reverseOrder())
                .thenComparing(earlier::test)
                .thenComparing(Posting.ORDER));
  }
}
