package isdnquote.audit.timeline;

import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.charge.UncheckedRow.Lack;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.core.Words;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A ledger's entries, tied to their services and counted.
 *
 * @param unjudged entries that cannot be tied to a service. Their units still make the account
 *     larger.
 */
record CountedLedger(
    List<CountedEntry> entries, List<LedgerEntry> unjudged, List<UncheckedRow> unchecked) {
  static CountedLedger of(Ledger ledger, AccountContracts contracts, AccountPricer pricer) {
    Map<String, LocalDate> disconnected = ledger.statedDisconnections();
    List<CountedEntry> entries = new ArrayList<>();
    List<LedgerEntry> unjudged = new ArrayList<>();
    List<UncheckedRow> unchecked = new ArrayList<>();
    for (LedgerEntry entry : ledger.entries()) {
      List<ServiceHistory> services = contracts.of(entry);
      String reason = whyUnknown(entry, services, pricer);
      Lack lack = reason == null || services.isEmpty() ? Lack.OTHER : Lack.EARLIER_CONTRACT;
      try {
        if (reason == null) {
          UnitCounter.Tally tally = new UnitCounter(entry, services, ledger).count();
          unchecked.addAll(tally.unchecked());
          LocalDate stated =
              entry.circuitKey().isEmpty()
                  ? entry.lead().row().contract().disconnected()
                  : disconnected.get(entry.circuitKey());
          LocalDate gone =
              stated != null
                  ? pricer.paidUntil(services.get(0).on(stated), stated)
                  : disconnection(entry, services);
          boolean incomplete = !tally.unchecked().isEmpty() || ledger.mayHaveUnplacedCharge(entry);
          CountedEntry counted =
              new CountedEntry(entry, services, tally.rows(), gone, incomplete, DailyCount.NONE);
          DailyCount billed = counted.count(row -> !row.isRepeat() || !entry.isMonthly());
          entries.add(
              counted.believing(counted.whileConnected(billed.minus(counted.billedAgain()))));
          continue;
        }
      } catch (RateNotOnFile missing) {
        reason = missing.reason();
      }
      unjudged.add(entry);
      for (Posting posting : entry.postings()) {
        unchecked.add(posting.unchecked(reason).lacking(lack));
      }
    }
    return new CountedLedger(
        NeighbouringMonths.hold(entries, ledger.calendar()), unjudged, unchecked);
  }

  /**
   * The day on which the last of the services ends, unless a later contract follows in the entry.
   */
  private static @Nullable LocalDate disconnection(
      LedgerEntry entry, List<ServiceHistory> services) {
    LocalDate last = null;
    for (ServiceHistory service : services) {
      Service row = service.on(entry.days().thru());
      // A later row of the same contract may leave this circuit out.
      LocalDate day =
          row.circuits().isReplacedOn(entry.days().thru())
              ? row.circuits().replacedOn()
              : row.circuits().disconnected();
      if (day == null) {
        return null;
      }
      last = last == null || day.isAfter(last) ? day : last;
    }
    return last;
  }

  private static @Nullable String whyUnknown(
      LedgerEntry entry, List<ServiceHistory> services, AccountPricer pricer) {
    if (services.isEmpty()) {
      String account = pricer.account().id();
      String reason =
          "the inventory has no circuit "
              + Words.quoted(entry.circuit())
              + (account == null ? "" : " on account " + Words.quoted(account));
      pricer.notice(
          Notice.Topic.NOT_IN_INVENTORY, "Some rows are unchecked, since " + reason + ".");
      return reason;
    }
    LocalDate day =
        entry.lacksDay()
            ? entry.days().thru()
            : entry.isMonthly() ? entry.lead().days().from() : entry.bill().date();
    for (ServiceHistory service : services) {
      if (service.hasBegunBy(day) || (!entry.isMonthly() && service.services().isEmpty())) {
        return null;
      }
    }
    return "it is from before the term began, on "
        + Collections.min(
            services.stream().map(service -> ServiceHistory.firstDay(service.on(day))).toList());
  }
}
