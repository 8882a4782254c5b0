package isdnquote.audit.finding;

import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.timeline.AccountPricer;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.audit.timeline.InService;
import isdnquote.audit.timeline.Timeline;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.order.OrderKey;
import isdnquote.tariff.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Refuses to guess a term that some rate depends on, and says which plan the bills look like. */
public final class UnstatedTerm {
  private UnstatedTerm() {}

  /** Throws a {@link Refusal} if a row whose rate depends on the plan has none. */
  public static void refuse(Timeline timeline, AccountPricer pricer) {
    Map<String, Integer> votes = new LinkedHashMap<>();
    List<Place> rows = new ArrayList<>();
    for (InService served : timeline.inService()) {
      LedgerEntry entry = served.entry();
      for (CountedRow row : served.counted().charges()) {
        if (row.posting().row().contract().agreement() == null
            && entry.isMonthly()
            && entry.element().cell(Column.MONTHLY) == null
            && entry.element().hasMonthlyRate()
            && !served.counted().believed().isNone()) {
          rows.add(row.posting().row().place());
          KnownRates known =
              new KnownRates(entry.element(), pricer.worksheet(row.days().from()).inForce());
          known.plans(row, known.tiers()).forEach(plan -> votes.merge(plan, 1, Integer::sum));
        }
      }
    }
    if (!rows.isEmpty()) {
      int most = votes.values().stream().max(Integer::compare).orElse(0);
      votes.values().removeIf(count -> count < most);
      String match =
          votes.isEmpty()
              ? "no plan on file"
              : Words.list(votes.keySet(), "or")
                  + " on "
                  + most
                  + " of "
                  + Words.count(rows.size(), "row");
      throw new Refusal(
          Fault.MISSING_KEY,
          "no term was given; the billed rates match "
              + match
              + ". Give the contract's own with --term and --contract-start, a `term` column, or"
              + " --order",
          Collections.min(rows, Comparator.comparingInt(Place::line)).at(OrderKey.TERM.key()));
    }
  }
}
