package isdnquote.audit.timeline;

import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.audit.ledger.Ledger;
import isdnquote.order.Order;
import java.util.ArrayList;
import java.util.List;

/** What was in service for each of a ledger's entries, and for what its bills leave out. */
public record Timeline(
    List<InService> inService, AccountSizes sizes, List<UncheckedRow> unchecked) {
  /** By the inventory's contracts and counts, or with none by the bills' own. */
  public static Timeline of(Ledger ledger, Order account, AccountPricers pricers) {
    return account.services().isEmpty()
        ? stated(ledger, pricers.statedIn(account), pricers.of(account))
        : ordered(ledger, pricers.of(account).withMinimumPeriods());
  }

  private static Timeline ordered(Ledger ledger, AccountPricer pricer) {
    InventoryContracts contracts = new InventoryContracts(pricer);
    CountedLedger counted = CountedLedger.of(ledger, contracts, pricer);
    List<UncheckedRow> unchecked = new ArrayList<>(counted.unchecked());
    BillingCalendar calendar = ledger.calendar();
    UnbilledServices unbilled = new UnbilledServices(ledger, contracts, pricer);
    List<CountedEntry> monthly =
        counted.entries().stream().filter(each -> each.entry().isMonthly()).toList();
    List<CountedEntry> oneTime =
        counted.entries().stream().filter(each -> !each.entry().isMonthly()).toList();
    List<InService> inService =
        new MonthlyAllotment(calendar, contracts, unbilled).inService(monthly, unchecked);
    if (!oneTime.isEmpty()) {
      inService.addAll(
          new OrderedWork(monthly, calendar, contracts, unbilled, pricer)
              .inService(oneTime, unchecked));
    }
    CountChanges.notice(inService, calendar, pricer);
    return new Timeline(
        inService, AccountSizes.ordered(inService, counted.unjudged(), ledger, pricer), unchecked);
  }

  /** The bills' counts stand as far as the tariff allows them. */
  private static Timeline stated(Ledger ledger, StatedContracts contracts, AccountPricer pricer) {
    CountedLedger counted = CountedLedger.of(ledger, contracts, pricer);
    List<InService> inService = CapacityLimits.apply(counted, ledger.calendar(), pricer);
    return new Timeline(
        inService,
        AccountSizes.billed(inService, counted.unjudged(), ledger.calendar()),
        counted.unchecked());
  }
}
