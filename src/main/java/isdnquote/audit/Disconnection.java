package isdnquote.audit;

import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;

/** Judges one circuit's charges for one USOC against the day that it was disconnected. */
final class Disconnection {
  /** The credit for a month billed in advance is due within this many more bills. */
  private static final int BILLS_TO_CREDIT = 2;

  private final List<ChargeGroup> groups;
  private final LocalDate day;
  private final Refunds refunds;
  private final String since;

  /** The groups are in order of billing. A missing credit joins them, and a refund leaves them. */
  Disconnection(List<ChargeGroup> groups, LocalDate day, Refunds refunds) {
    this.groups = groups;
    this.day = day;
    this.refunds = refunds;
    this.since = "The service was disconnected from " + day;
  }

  void judge(List<BillLedger> bills, UnitPrices prices) {
    ChargeGroup cutShort = null;
    for (ChargeGroup group : groups) {
      if (group.extent == ChargeGroup.Extent.REMOVAL
          || group.days().thru().isBefore(day)
          || group.ruling != null) {
        continue;
      }
      if (!group.day().isBefore(day)) {
        rule(group, Finding.Flaw.AFTER_DISCONNECT, ", so nothing is due.", List.of());
      } else if (!group.charges.isEmpty()
          && group.extent == ChargeGroup.Extent.WHOLE
          && cutShort == null) {
        cutShort = group;
      } else if (group.extent == ChargeGroup.Extent.PART && group.bill.date().isAfter(day)) {
        chargeOnlyDaysBefore(group);
      }
    }
    List.copyOf(groups).forEach(this::refundLaterMonths);
    if (cutShort != null) {
      requireCredit(cutShort, bills, prices);
    }
  }

  private void rule(
      ChargeGroup group, Finding.Flaw flaw, String consequence, List<BillingPeriod> judged) {
    group.ruling = new ChargeGroup.Ruling(flaw, since + consequence, judged, day);
  }

  private void chargeOnlyDaysBefore(ChargeGroup group) {
    group.extent = ChargeGroup.Extent.PART;
    rule(
        group,
        Finding.Flaw.AFTER_DISCONNECT,
        ", so only the days before then are due.",
        List.of(new BillingPeriod(group.day(), day.minusDays(1))));
  }

  /** A credit for months that should never have been billed is a refund of them. */
  private void refundLaterMonths(ChargeGroup credit) {
    if (credit.charges.isEmpty() && credit.owesNothing()) {
      // A credit with no charge beside it cannot be a discount once the service is gone.
      groups.remove(credit);
      credit.credits.forEach(row -> refunds.add(credit.bill, row));
    }
    List<ChargeGroup> wronglyBilled =
        groups.stream()
            .filter(
                group ->
                    credit.extent == ChargeGroup.Extent.REMOVAL
                        && group.owesNothing()
                        && group.days().overlaps(credit.days()))
            .toList();
    if (wronglyBilled.isEmpty()) {
      return;
    }
    BillRow row = credit.firstRow();
    LocalDate first = Collections.min(wronglyBilled.stream().map(ChargeGroup::day).toList());
    Money refund = credit.billed();
    groups.remove(credit);
    if (credit.day().isBefore(first)) {
      refund = Money.sum(wronglyBilled, ChargeGroup::billed).min(credit.billed().abs()).negate();
      ChargeGroup rest =
          new ChargeGroup(
              credit.bill,
              credit.circuit,
              credit.element,
              credit.kind,
              new BillingPeriod(credit.day(), first.minusDays(1)),
              credit.extent);
      rest.charges.add(row.withAmount(credit.billed().minus(refund)));
      groups.add(rest);
    }
    refunds.add(credit.bill, row.withAmount(refund));
  }

  private void requireCredit(ChargeGroup month, List<BillLedger> bills, UnitPrices prices) {
    BillingPeriod unused = new BillingPeriod(day, month.days().thru());
    List<ChargeGroup> credits =
        groups.stream()
            .filter(
                group ->
                    group.extent == ChargeGroup.Extent.REMOVAL
                        && group.days().overlaps(month.days()))
            .toList();
    if (!credits.isEmpty()) {
      ChargeGroup credit = credits.get(0);
      if (credits.size() == 1 && credit.day().isAfter(day)) {
        rule(
            credit,
            Finding.Flaw.MISSING_CREDIT,
            ", and the credit begins only on " + credit.day() + ".",
            List.of(new BillingPeriod(day, credit.days().thru())));
      }
      return;
    }
    if (month.period != null && month.bill.date().isAfter(month.period.thru())) {
      chargeOnlyDaysBefore(month);
      return;
    }
    List<BillLedger> later =
        bills.stream()
            .filter(bill -> bill.date().isAfter(month.bill.date()) && !bill.date().isBefore(day))
            .toList();
    // With no periods on the bill, the days that it paid for and those credited are both unknown.
    boolean mayBeCredited =
        later.stream().anyMatch(bill -> bill.hasSetAside(month.circuitKey, month.usoc(), -1))
            || (month.period == null && refunds.hasAny(month));
    if (later.size() < BILLS_TO_CREDIT || mayBeCredited) {
      prices.notice(
          Notice.Topic.CREDIT_PENDING,
          (month.circuit.isEmpty() ? "The service" : "Circuit " + month.circuit)
              + " is owed a credit for "
              + unused
              + (mayBeCredited
                  ? ", which may be among the unchecked rows."
                  : ", by the second bill after its disconnection."));
      return;
    }
    ChargeGroup missing =
        new ChargeGroup(
            month.bill,
            month.circuit,
            month.element,
            month.kind,
            unused,
            ChargeGroup.Extent.REMOVAL);
    missing.charges.add(
        month
            .firstRow()
            .with(
                new BillRow.Figures(
                    month.quantity(), month.firstRow().figures().counted(), null, Money.ZERO)));
    rule(
        missing,
        Finding.Flaw.MISSING_CREDIT,
        ", and the rest of the month billed in advance was not credited on the next two bills.",
        List.of(unused));
    groups.add(missing);
  }
}
