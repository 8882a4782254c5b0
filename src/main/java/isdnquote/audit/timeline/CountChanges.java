package isdnquote.audit.timeline;

import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.audit.ledger.CircuitUsoc;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.Words;
import isdnquote.pricing.Notice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Notices a count that may have changed, where the inventory gives only what it became. */
final class CountChanges {
  private CountChanges() {}

  static void notice(List<InService> inService, BillingCalendar calendar, AccountPricer pricer) {
    Map<CircuitUsoc, List<InService>> histories = new LinkedHashMap<>();
    for (InService served : inService) {
      LedgerEntry entry = served.entry();
      if (entry.isMonthly()
          && served.basis().equals(InService.Basis.INVENTORY)
          && calendar.hasBillFor(entry.months().get(0))) {
        histories.computeIfAbsent(entry.circuitAndUsoc(), same -> new ArrayList<>()).add(served);
      }
    }
    Map<String, List<String>> changed = new LinkedHashMap<>();
    for (List<InService> months : histories.values()) {
      months.sort(Comparator.comparing(served -> served.entry().days()));
      InService first = months.get(0);
      int agreed = months.size();
      while (agreed > 0 && billed(months.get(agreed - 1)) == ordered(months.get(agreed - 1))) {
        agreed--;
      }
      if (agreed > 0
          && agreed < months.size()
          && billed(first) != ordered(first)
          && billed(months.get(agreed - 1)) != billed(months.get(agreed))
          && ordered(first) == ordered(months.get(agreed))) {
        LedgerEntry entry = months.get(agreed).entry();
        String change =
            (entry.circuit().isEmpty() ? "The account" : "Circuit " + entry.circuit())
                + " is billed for the inventory's count only from "
                + entry.days().from();
        changed.computeIfAbsent(change, same -> new ArrayList<>()).add(entry.usoc());
      }
    }
    changed.forEach(
        (change, usocs) ->
            pricer.notice(
                Notice.Topic.COUNT_CHANGED,
                change
                    + " ("
                    + Words.list(usocs, "and")
                    + "). Did the count change then? If so, give the inventory a row for the"
                    + " earlier count, and `since` on the later one."));
  }

  private static long billed(InService served) {
    return served.counted().count(row -> !row.isRepeat()).on(served.entry().days().from());
  }

  private static long ordered(InService served) {
    return served.units().on(served.entry().days().from());
  }
}
