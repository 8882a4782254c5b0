package isdnquote.audit.ledger;

import isdnquote.audit.charge.BillId;
import isdnquote.money.Money;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rows of one circuit and USOC that have not been reversed. They are kept counted, since a bill
 * that names no circuits may have thousands.
 */
final class StandingRows {
  /** What rows may have in common. */
  private enum Likeness {
    BILL,
    UNDATED_ON_BILL,
    FIRST_DAY,
    DAYS_AND_AMOUNT,
    CHARGE_FOR_DAYS,
    PLAIN_CHARGE_ON_BILL
  }

  private final Set<Posting> standing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<List<Object>, Integer> counts = new HashMap<>();

  /** By amount, the lots of rows that no reversal could tell apart. */
  private final Map<Money, Map<List<Object>, Deque<Posting>>> lots = new HashMap<>();

  /** The rows are in {@link Posting#ORDER}. */
  StandingRows(List<Posting> rows) {
    for (Posting row : rows) {
      standing.add(row);
      tally(row, 1);
      List<Object> lot =
          List.of(
              row.bill(),
              row.days(),
              row.sort(),
              row.kind(),
              row.isDated(),
              row.quantity(),
              row.isCounted());
      lots.computeIfAbsent(row.amount(), same -> new LinkedHashMap<>())
          .computeIfAbsent(lot, same -> new ArrayDeque<>(1))
          .add(row);
    }
  }

  boolean contains(Posting row) {
    return standing.contains(row);
  }

  void remove(Posting row) {
    standing.remove(row);
    tally(row, -1);
  }

  /** The last row of each lot with this amount. */
  List<Posting> costing(Money amount) {
    List<Posting> rows = new ArrayList<>();
    for (Deque<Posting> lot : lots.getOrDefault(amount, Map.of()).values()) {
      while (!lot.isEmpty() && !contains(lot.getLast())) {
        lot.removeLast();
      }
      if (!lot.isEmpty()) {
        rows.add(lot.getLast());
      }
    }
    return rows;
  }

  /** Whether no other row of its sort and sign is on its bill. */
  boolean isAloneOnBill(Posting row) {
    return count(like(row, Likeness.BILL, row.bill())) == 1;
  }

  /** How many rows of its sort and sign a bill has with no period. */
  int undatedLike(Posting row, BillId bill) {
    return count(like(row, Likeness.UNDATED_ON_BILL, bill));
  }

  /** How much its month needs a row: from 0, for one that stands once too often, to 3. */
  int need(Posting row) {
    // Each of a month's charges needs a discount, even a charge that is there twice.
    int needed = row.isDiscount() ? count(List.of(Likeness.CHARGE_FOR_DAYS, row.days())) : 1;
    if (count(like(row, Likeness.DAYS_AND_AMOUNT, List.of(row.days(), row.amount())))
        > Math.max(1, needed)) {
      return 0;
    }
    if (row.mayReverse()
        || !row.isMonthly()
        || count(List.of(Likeness.PLAIN_CHARGE_ON_BILL, row.bill())) == 0) {
      return 1;
    }
    return count(like(row, Likeness.FIRST_DAY, row.days().from())) > 1 ? 2 : 3;
  }

  private void tally(Posting row, int change) {
    counts.merge(like(row, Likeness.BILL, row.bill()), change, Integer::sum);
    counts.merge(like(row, Likeness.FIRST_DAY, row.days().from()), change, Integer::sum);
    counts.merge(
        like(row, Likeness.DAYS_AND_AMOUNT, List.of(row.days(), row.amount())),
        change,
        Integer::sum);
    if (!row.isDated()) {
      counts.merge(like(row, Likeness.UNDATED_ON_BILL, row.bill()), change, Integer::sum);
    }
    if (row.isCharge()) {
      counts.merge(List.of(Likeness.CHARGE_FOR_DAYS, row.days()), change, Integer::sum);
    }
    if (row.sort() == Posting.Sort.CHARGE) {
      counts.merge(List.of(Likeness.PLAIN_CHARGE_ON_BILL, row.bill()), change, Integer::sum);
    }
  }

  private int count(List<Object> key) {
    return counts.getOrDefault(key, 0);
  }

  /** The key of the rows of the same sort, kind and sign that have this in common too. */
  private static List<Object> like(Posting row, Likeness likeness, Object shared) {
    return List.of(likeness, shared, row.sort(), row.kind(), row.amount().signum());
  }
}
