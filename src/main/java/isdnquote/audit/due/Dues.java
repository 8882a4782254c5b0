package isdnquote.audit.due;

import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.ledger.Ledger;
import isdnquote.order.Order;
import java.util.ArrayList;
import java.util.List;

/** What was in service for each of a ledger's entries, and for what its bills leave out. */
public record Dues(List<Due> dues, AccountSizes sizes, List<UncheckedRow> unchecked) {
  /** How the reason begins for a row that is older than its service. */
  public static final String BEFORE_CONTRACT = "it is from before the term began";

  /** By the inventory's contracts and counts, or with none by the bills' own. */
  public static Dues of(Ledger ledger, Order account, AccountPricers pricers) {
    return account.services().isEmpty()
        ? stated(ledger, pricers.statedIn(account), pricers.of(account))
        : ordered(ledger, pricers.of(account));
  }

  private static Dues ordered(Ledger ledger, AccountPricer pricer) {
    InventoryContracts contracts = new InventoryContracts(pricer);
    CountedLedger counted = CountedLedger.of(ledger, contracts, pricer);
    List<UncheckedRow> unchecked = new ArrayList<>(counted.unchecked());
    List<Due> dues =
        new ArrayList<>(MonthlyAllotment.of(counted, ledger, contracts, pricer, unchecked));
    dues.addAll(OrderedWork.of(counted, ledger, contracts, pricer, unchecked));
    CountChanges.in(dues, ledger.calendar()).forEach(pricer.notices());
    return new Dues(
        dues, AccountSizes.ordered(dues, counted.unjudged(), ledger, pricer), unchecked);
  }

  /** The bills' counts stand as far as the tariff allows them. */
  private static Dues stated(Ledger ledger, StatedContracts contracts, AccountPricer pricer) {
    CountedLedger counted = CountedLedger.of(ledger, contracts, pricer);
    List<Due> dues = CapacityLimits.apply(counted, ledger.calendar(), pricer);
    return new Dues(
        dues,
        AccountSizes.billed(dues, counted.unjudged(), ledger.calendar()),
        counted.unchecked());
  }
}
