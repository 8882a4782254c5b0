package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Citation;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.pricing.Line;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that one bill has for one circuit, USOC and period, beside what is due for them. */
final class ChargeGroup {
  /** How much of a month the rows are for. */
  enum Extent {
    /** A full month, or a one-time charge. */
    WHOLE,
    /** Any other run of days. */
    PART,
    /** Days that are credited, since the service was removed. */
    REMOVAL
  }

  /** A count that cannot be right, and the paragraph that says so. Units short are negative. */
  record Excess(long units, String why, Citation citation) {}

  /**
   * Why some or all of the days billed are not owed, or more must be credited.
   *
   * @param judged the days that are owed, or to be credited, in place of the rows' own
   */
  record Ruling(
      Finding.Flaw flaw,
      String why,
      List<BillingPeriod> judged,
      @Nullable LocalDate disconnected) {}

  final BillLedger bill;
  final String circuit;
  final String circuitKey;
  final Element element;
  final Line.Kind kind;
  final @Nullable BillingPeriod period;
  final List<BillRow> charges = new ArrayList<>(1);

  /** Its discounts, and negative rows that name no period. */
  final List<BillRow> credits = new ArrayList<>(0);

  final List<ExpectedCharge> dues = new ArrayList<>(1);

  /** Those of the dues that no row bills for. */
  final List<ExpectedCharge> shortfalls = new ArrayList<>(0);

  Extent extent;

  /** For part of a month, the amounts that would be right: one range for each rate and tier. */
  List<Proration.Range> ranges = List.of();

  /** Credit that other rows of the bill give on its behalf; negative if it gives theirs. */
  Money sharedCredit = Money.ZERO;

  @Nullable Excess excess;
  @Nullable Ruling ruling;

  /** Why it cannot be judged after all; null while it can. */
  @Nullable String unchecked;

  ChargeGroup(
      BillLedger bill,
      String circuit,
      Element element,
      Line.Kind kind,
      @Nullable BillingPeriod period,
      Extent extent) {
    this.bill = bill;
    this.circuit = circuit;
    this.circuitKey = Circuits.key(circuit);
    this.element = element;
    this.kind = kind;
    this.period = period;
    this.extent = extent;
  }

  String usoc() {
    return requireNonNull(element.usoc());
  }

  Role role() {
    return element.role();
  }

  /** The day whose rates apply. */
  LocalDate day() {
    return period == null ? bill.date() : period.from();
  }

  /** Its period, or the month from its bill's date. */
  BillingPeriod days() {
    return period == null ? BillingPeriod.monthFrom(bill.date()) : period;
  }

  boolean isMonthly() {
    return kind == Line.Kind.MONTHLY;
  }

  /** Whether it is a full month that may be owed, and so counts toward quantities and tiers. */
  boolean isFullMonth() {
    return isMonthly() && extent == Extent.WHOLE && ruling == null;
  }

  /** Whether a ruling leaves nothing to price. */
  boolean owesNothing() {
    return ruling != null && ruling.judged.isEmpty();
  }

  /** A row to take its contract from. A group with no rows has none. */
  BillRow firstRow() {
    return charges.isEmpty() ? credits.get(0) : charges.get(0);
  }

  /** Units of service billed. Credits are not more service. */
  long quantity() {
    long quantity = 0;
    for (BillRow row : charges) {
      quantity += row.quantity();
    }
    return quantity;
  }

  long allowed() {
    return quantity() - (excess == null ? 0 : excess.units);
  }

  boolean hasOneRate() {
    return dues.stream().allMatch(due -> due.rate().compareTo(dues.get(0).rate()) == 0);
  }

  List<BillRow> rows() {
    return Stream.concat(charges.stream(), credits.stream())
        .sorted(Comparator.comparingInt(row -> row.place().line()))
        .toList();
  }

  Money billed() {
    return BillRow.sum(charges).plus(BillRow.sum(credits)).minus(sharedCredit);
  }

  /** Adds units at a price, to those already due at it if it is the last one added. */
  void expect(ExpectedCharge due, boolean sameLine) {
    ExpectedCharge last = dues.isEmpty() ? null : dues.get(dues.size() - 1);
    if (last != null && sameLine && last.times(0).equals(due.times(0))) {
      dues.set(dues.size() - 1, last.times(last.quantity() + due.quantity()));
    } else {
      dues.add(due);
    }
  }

  void addExcess(long units, String why, Citation citation) {
    excess = new Excess(units + (excess == null ? 0 : excess.units), why, citation);
  }
}
