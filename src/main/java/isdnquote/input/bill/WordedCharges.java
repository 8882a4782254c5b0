package isdnquote.input.bill;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Groups;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Settles what a table's rows are where their wording alone cannot, once all of them are read. */
final class WordedCharges {
  private record Slot(List<BillRow> bill, int index) {
    BillRow row() {
      return bill.get(index);
    }

    void set(BillRow row) {
      bill.set(index, row);
    }
  }

  private record Charge(String circuitKey, String usoc) {
    static Charge of(BillRow row) {
      return new Charge(row.circuitKey(), row.usoc());
    }
  }

  private record Worded(Charge charge, String description) {
    static Worded of(BillRow row) {
      return new Worded(Charge.of(row), row.item().description());
    }
  }

  /** Rows with a USOC that only their descriptions set aside. */
  private final List<Slot> described = new ArrayList<>();

  /** Rows of the kind `discount` that were written with no minus. */
  private final List<Slot> unsigned = new ArrayList<>();

  private boolean signsDiscounts;

  /** Notes the bill's last row, whose description calls it a tax, a payment or a discount. */
  void addDescribed(List<BillRow> bill) {
    described.add(new Slot(bill, bill.size() - 1));
  }

  /** Notes the bill's last row, whose kind is `discount`. */
  void addDiscount(List<BillRow> bill, Money written) {
    signsDiscounts |= written.signum() < 0;
    if (written.signum() > 0) {
      unsigned.add(new Slot(bill, bill.size() - 1));
    }
  }

  void settle() {
    IdentityHashMap<List<BillRow>, Map<Charge, List<BillRow>>> bills = new IdentityHashMap<>();
    Function<Slot, List<BillRow>> beside =
        slot ->
            bills
                .computeIfAbsent(slot.bill, rows -> Groups.by(rows, Charge::of))
                .getOrDefault(Charge.of(slot.row()), List.of())
                .stream()
                .filter(other -> isForSameDays(slot.row(), other))
                .toList();
    Set<Worded> charges = new HashSet<>();
    for (Slot slot : described) {
      BillRow row = slot.row();
      // Of a charge and its tax that both read as taxes, the charge is the larger.
      if (row.billed().signum() > 0
          && beside.apply(slot).stream().noneMatch(other -> explains(other, row))) {
        charges.add(Worded.of(row));
      }
    }
    for (Slot slot : described) {
      if (charges.contains(Worded.of(slot.row()))) {
        slot.set(slot.row().as(BillRow.Nature.CHARGE));
      }
    }
    // Where discounts have their minus, one without it beside a credit is given back with that.
    for (Slot slot : signsDiscounts ? unsigned : List.<Slot>of()) {
      if (beside.apply(slot).stream().anyMatch(WordedCharges::isCredit)) {
        slot.set(slot.row().costing(slot.row().billed().abs()));
      }
    }
  }

  /** Whether a row shows that another beside it is what its description says. */
  private static boolean explains(BillRow other, BillRow row) {
    boolean plain = other.nature().isForService() && other.billed().signum() > 0;
    return plain
        || other.billed().compareTo(row.billed()) > 0
        || (row.nature() == BillRow.Nature.DISCOUNT && isCredit(other));
  }

  private static boolean isCredit(BillRow row) {
    return row.billed().signum() < 0
        && row.nature() != BillRow.Nature.DISCOUNT
        && !row.nature().isOutside();
  }

  private static boolean isForSameDays(BillRow one, BillRow other) {
    return (one.item().kind() == Line.Kind.ONE_TIME) == (other.item().kind() == Line.Kind.ONE_TIME)
        && (one.period() == null || other.period() == null || one.period().equals(other.period()));
  }
}
