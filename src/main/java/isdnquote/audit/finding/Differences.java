package isdnquote.audit.finding;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.due.AccountPricer;
import isdnquote.audit.due.CountedRow;
import isdnquote.audit.due.Due;
import isdnquote.audit.due.Dues;
import isdnquote.audit.due.RateNotOnFile;
import isdnquote.audit.due.RightAmounts;
import isdnquote.audit.ledger.Ledger;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import isdnquote.tariff.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Every entry of a ledger, held against what is due.
 *
 * @param unchecked the rows whose rates are not on file, and discounts that fit no charge
 */
public record Differences(List<Difference> all, List<UncheckedRow> unchecked) {
  public static Differences of(Ledger ledger, Dues dues, AccountPricer pricer) {
    List<Difference> all = new ArrayList<>();
    List<UncheckedRow> unchecked = new ArrayList<>();
    boolean prorated = false;
    for (Due due : dues.dues()) {
      try {
        requireAmounts(due);
        Difference difference = Difference.of(due, new RightAmounts(due, dues.sizes()), Money.ZERO);
        prorated =
            prorated || difference.right().isProrated(difference.billed(), difference.expected());
        all.add(difference);
      } catch (RateNotOnFile missing) {
        unchecked.addAll(due.counted().unchecked(missing.reason()));
      }
    }
    if (prorated) {
      pricer.notice(
          Notice.Topic.PRORATION_ASSUMED,
          "The carrier's proration rule (A2) is not on file. A part month is taken as right if any"
              + " usual way of counting days gives it, to a cent a unit.");
    }
    return SharedDiscounts.spread(new Differences(all, unchecked), ledger.sharedDiscounts());
  }

  /** An empty amount is zero only where the tariff charges nothing. */
  private static void requireAmounts(Due due) {
    for (CountedRow counted : due.counted().rows()) {
      BillRow row = counted.posting().row();
      LocalDate day = counted.days().from();
      if (row.figures().amount() == null
          && !due.entry().role().has(Role.Trait.NO_CHARGE)
          && (due.holdings().isEmpty()
              || due.holdings().get(0).price(due.entry(), day).rate().signum() != 0)) {
        throw new Refusal(
            Fault.MISSING_KEY,
            row.usoc() + " has neither an amount nor a rate; add one, or 0 if nothing was billed",
            row.place().at("amount"));
      }
    }
  }
}
