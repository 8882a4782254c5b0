package isdnquote.audit.finding;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.due.DueRange;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.timeline.AccountPricer;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.audit.timeline.InService;
import isdnquote.audit.timeline.RateNotOnFile;
import isdnquote.audit.timeline.Stretches;
import isdnquote.audit.timeline.Timeline;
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
  public static Differences of(Ledger ledger, Timeline timeline, AccountPricer pricer) {
    List<Difference> all = new ArrayList<>();
    List<UncheckedRow> unchecked = new ArrayList<>();
    boolean prorated = false;
    for (InService served : timeline.inService()) {
      try {
        requireAmounts(served);
        DueRange due =
            awaitsCredit(served)
                ? Stretches.afterCredit(served, timeline.sizes())
                : Stretches.due(served, timeline.sizes());
        prorated |= due.prorated() && !served.entry().lacksDay();
        all.add(Difference.of(served, due, timeline.sizes(), Money.ZERO));
      } catch (RateNotOnFile missing) {
        unchecked.addAll(served.counted().unchecked(missing.reason()));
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
  private static void requireAmounts(InService served) {
    for (CountedRow counted : served.counted().rows()) {
      BillRow row = counted.posting().row();
      LocalDate day = counted.days().from();
      if (row.figures().amount() == null
          && !served.entry().role().has(Role.Trait.NO_CHARGE)
          && (served.holdings().isEmpty()
              || served.holdings().get(0).price(served.entry(), day).rate().signum() != 0)) {
        throw new Refusal(
            Fault.MISSING_KEY,
            row.usoc() + " has neither an amount nor a rate; add one, or 0 if nothing was billed",
            row.place().at("amount"));
      }
    }
  }

  /**
   * Whether a month was charged in advance at its rates, and then only shrank. Its credit is at
   * those rates.
   */
  private static boolean awaitsCredit(InService served) {
    LedgerEntry entry = served.entry();
    if (served.holdings().size() != 1 || entry.lacksDay() || served.cutShort() == null) {
      return false;
    }
    InService.Holding holding = served.holdings().get(0);
    DailyCount charged = served.counted().count(CountedRow::isCharge);
    return charged.runs().size() == 1
        && charged.span().equals(entry.days())
        && (served.counted().has(Differences::givesBack) || entry.isWhole())
        && served.counted().rows().stream()
            .allMatch(
                row ->
                    row.isCharge()
                        ? row.posting().isBilledInAdvance()
                            && row.isAt(holding.price(entry, row.days().from()))
                        : givesBack(row) || row.isDiscount());
  }

  private static boolean givesBack(CountedRow row) {
    return row.isRemoval() || row.posting().isCredit();
  }
}
