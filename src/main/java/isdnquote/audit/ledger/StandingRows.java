package isdnquote.audit.ledger;

import isdnquote.audit.charge.BillId;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.time.LocalDate;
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
import java.util.function.Consumer;

/**
 * The rows of one circuit and USOC that have not been reversed. They are kept counted, since a bill
 * that names no circuits may have thousands.
 */
final class StandingRows {
  /** How much its month needs a row, the least first. */
  enum Need {
    /** It stands once too often. */
    SURPLUS,
    /** It is no month's ordinary charge. */
    INCIDENTAL,
    /** Another like it begins on the same day. */
    ONE_OF_SEVERAL,
    ONLY_ROW
  }

  /** Rows are counted only with those of their own effect, kind and sign. */
  private record Family(Posting.Effect effect, Line.Kind kind, int sign) {
    static Family of(Posting row) {
      return new Family(row.effect(), row.kind(), row.amount().signum());
    }
  }

  /** What rows may have in common. */
  private sealed interface Likeness {
    record OnBill(Family family, BillId bill) implements Likeness {}

    record UndatedOnBill(Family family, BillId bill) implements Likeness {}

    record FirstDay(Family family, LocalDate day) implements Likeness {}

    record DaysAndAmount(Family family, BillingPeriod days, Money amount) implements Likeness {}

    record ChargeForDays(BillingPeriod days) implements Likeness {}

    record PlainChargeOnBill(BillId bill) implements Likeness {}
  }

  /** Rows of one amount that no reversal could tell apart. */
  private record Lot(
      Family family,
      BillId bill,
      BillingPeriod days,
      boolean dated,
      long quantity,
      boolean counted) {
    static Lot of(Posting row) {
      return new Lot(
          Family.of(row), row.bill(), row.days(), row.isDated(), row.quantity(), row.isCounted());
    }
  }

  private final Set<Posting> standing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Likeness, Integer> counts = new HashMap<>();
  private final Map<Money, Map<Lot, Deque<Posting>>> lots = new HashMap<>();

  /** The rows are in {@link Posting#ORDER}. */
  StandingRows(List<Posting> rows) {
    for (Posting row : rows) {
      standing.add(row);
      tally(row, 1);
      lots.computeIfAbsent(row.amount(), same -> new LinkedHashMap<>())
          .computeIfAbsent(Lot.of(row), same -> new ArrayDeque<>(1))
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

  /** Whether no other row of its family is on its bill. */
  boolean isAloneOnBill(Posting row) {
    return count(new Likeness.OnBill(Family.of(row), row.bill())) == 1;
  }

  /** How many rows of its family a bill has with no period. */
  int undatedLike(Posting row, BillId bill) {
    return count(new Likeness.UndatedOnBill(Family.of(row), bill));
  }

  Need need(Posting row) {
    Family family = Family.of(row);
    // Each of a month's charges needs a discount, even a charge that is there twice.
    int needed = row.isDiscount() ? count(new Likeness.ChargeForDays(row.days())) : 1;
    if (count(new Likeness.DaysAndAmount(family, row.days(), row.amount())) > Math.max(1, needed)) {
      return Need.SURPLUS;
    }
    if (row.mayReverse()
        || !row.isMonthly()
        || count(new Likeness.PlainChargeOnBill(row.bill())) == 0) {
      return Need.INCIDENTAL;
    }
    return count(new Likeness.FirstDay(family, row.days().from())) > 1
        ? Need.ONE_OF_SEVERAL
        : Need.ONLY_ROW;
  }

  private void tally(Posting row, int change) {
    Family family = Family.of(row);
    Consumer<Likeness> note = likeness -> counts.merge(likeness, change, Integer::sum);
    note.accept(new Likeness.OnBill(family, row.bill()));
    note.accept(new Likeness.FirstDay(family, row.days().from()));
    note.accept(new Likeness.DaysAndAmount(family, row.days(), row.amount()));
    if (!row.isDated()) {
      note.accept(new Likeness.UndatedOnBill(family, row.bill()));
    }
    if (row.isCharge()) {
      note.accept(new Likeness.ChargeForDays(row.days()));
    }
    if (row.effect() == Posting.Effect.CHARGE) {
      note.accept(new Likeness.PlainChargeOnBill(row.bill()));
    }
  }

  private int count(Likeness likeness) {
    return counts.getOrDefault(likeness, 0);
  }
}
