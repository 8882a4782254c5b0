package isdnquote.audit.ledger;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.due.AmountRange;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.due.Proration;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Circuits;
import isdnquote.pricing.Line;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * Everything billed for one circuit and USOC in one billing month, on whatever bills. A row whose
 * period runs over several months makes one entry of them. One-time charges have an entry a bill.
 *
 * @param circuit as the bill spells it; empty if it names none
 * @param bill the first bill that has it, or for one with no postings the bill that should
 * @param months the circuit's billing months that it covers; one day for a one-time charge
 */
public record LedgerEntry(
    String circuit,
    String circuitKey,
    Element element,
    Line.Kind kind,
    BillId bill,
    List<BillingPeriod> months,
    List<Posting> postings) {

  /** An entry for something that the bills leave out. */
  public static LedgerEntry empty(
      String circuit, Element element, Line.Kind kind, BillId bill, BillingPeriod days) {
    return new LedgerEntry(
        circuit, Circuits.key(circuit), element, kind, bill, List.of(days), List.of());
  }

  public String usoc() {
    return requireNonNull(element.usoc());
  }

  public Role role() {
    return element.role();
  }

  /** What it shares with the same charge's entries of other months. */
  public CircuitUsoc circuitAndUsoc() {
    return new CircuitUsoc(circuitKey, usoc());
  }

  public boolean isMonthly() {
    return kind == Line.Kind.MONTHLY;
  }

  /** Whether no row of it is for part of a month. */
  public boolean isWhole() {
    for (Posting posting : postings) {
      if (!posting.isWhole()) {
        return false;
      }
    }
    return true;
  }

  /** Its months, or none for a one-time charge. */
  public List<BillingPeriod> recurringMonths() {
    return isMonthly() ? months : List.of();
  }

  public BillingPeriod days() {
    return months.size() == 1
        ? months.get(0)
        : months.get(0).spanning(months.get(months.size() - 1));
  }

  /** The billing month that holds a day, or failing that the first. */
  public BillingPeriod monthOf(LocalDate day) {
    return Proration.monthOf(day, months);
  }

  /** The share of a month that some of its days are. A one-time charge is whole. */
  public AmountRange share(BillingPeriod days) {
    return isProrated(days) ? Proration.share(days, months) : Proration.WHOLE;
  }

  /** A run's units times its months, at the least share that any convention gives. */
  public BigDecimal leastUnitMonths(DailyCount.Run run) {
    return share(run.days()).low().multiply(BigDecimal.valueOf(run.units()));
  }

  /** Whether its month is known only by name, and may have begun on any day of that. */
  public boolean lacksDay() {
    return isMonthly() && !bill.dayKnown() && postings.stream().noneMatch(Posting::isDated);
  }

  /** Whether some of its days are no full month. */
  public boolean isProrated(BillingPeriod days) {
    return isMonthly() && !days.isWholeIn(monthOf(days.from()));
  }

  /** Whether the account's size may earn it a discount. */
  public boolean hasVolumeDiscount() {
    return isMonthly() && role().discount() != null;
  }

  /** The row that stands for it: its first charge, or else its first row. It must have one. */
  public Posting lead() {
    for (Posting posting : postings) {
      if (posting.isCharge()) {
        return posting;
      }
    }
    return postings.get(0);
  }
}
