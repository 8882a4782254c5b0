package isdnquote.inventory;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.finding.KnownRates.Plan;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.order.ContractRate;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.order.TermRange;
import isdnquote.pricing.Diagnostics;
import isdnquote.pricing.Notice;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows that stand for one billed service.
 *
 * @param plan the plan that its rates match
 * @param obstacle why it has no row; null if it has one
 */
record FoundService(
    BilledService billed, Plan plan, List<Fields> rows, @Nullable Problem obstacle) {
  static FoundService of(
      BilledService billed, OrderSearch search, BilledRates rates, Diagnostics diagnostics) {
    Plan plan = rates.plan(billed);
    BilledUnits units = BilledUnits.of(billed, plan, rates);
    if (!units.has(role -> BilledService.isLine(role) || PriRoles.B_CHANNEL.includes(role))) {
      String why =
          "no interface or line is billed with these charges; give them the circuit of the"
              + " service that they belong to";
      Place first = billed.postings().get(0).row().place();
      return new FoundService(billed, plan, List.of(), new Problem(Fault.MISSING_KEY, why, first));
    }
    Fields stated = ContractKeys.stated(billed, rates.inForce());
    Problem misfit = null;
    List<Fields> rows = List.of();
    try {
      rows = stated == null ? rows : search.services(units, stated);
    } catch (Refusal refusal) {
      misfit = refusal.problems().get(0);
    }
    try {
      rows = rows.isEmpty() ? search.services(units, ContractKeys.of(billed, plan)) : rows;
    } catch (Refusal refusal) {
      return new FoundService(billed, plan, List.of(), refusal.problems().get(0));
    }
    if (misfit != null) {
      diagnostics.notice(
          Notice.Topic.CONTRACT_NOT_USED,
          "The contract given is not written for "
              + (billed.circuits().isEmpty()
                  ? "the " + billed.kind()
                  : Words.list(billed.circuits(), "and"))
              + ", whose term is taken from its rates: "
              + misfit.message()
              + ".");
    }
    List<ContractRate> higher = rates.aboveStaleRates(billed);
    if (!higher.isEmpty() && rows.size() == 1 && rows.get(0).count(OrderKey.TERM) == 0) {
      rows.get(0).put(OrderKey.BILLED_RATES, higher, billed.lead().place());
    }
    LocalDate disconnected = billed.lead().contract().disconnected();
    if (disconnected != null) {
      rows.forEach(row -> row.put(OrderKey.DISCONNECTED, disconnected, billed.lead().place()));
    }
    return new FoundService(billed, plan, rows, null);
  }

  /** This service, or if one of the problems is with it, the same without its rows. */
  FoundService unless(List<Problem> problems) {
    Place own = billed.lead().place().at("");
    return problems.stream()
        .filter(problem -> problem.where().at("").equals(own))
        .findFirst()
        .map(problem -> new FoundService(billed, plan, List.of(), problem))
        .orElse(this);
  }

  Set<Need> needs(BilledRates rates) {
    Set<Need> needs = EnumSet.noneOf(Need.class);
    for (Fields row : rows) {
      boolean pri = row.service() == ServiceKind.PRI;
      boolean onTerm = row.count(OrderKey.TERM) > 0;
      TermRange range = row.termRange();
      boolean expired = range != null && range.expired();
      if (range != null) {
        needs.add(expired ? Need.EXPIRED_CONTRACT : Need.CONTRACT);
      } else if (pri && !onTerm && billed.lead().contract().agreement() == null) {
        needs.add(Need.POSSIBLE_CONTRACT);
      } else if (!pri
          && !row.has(OrderKey.CONTRACT_START)
          && rates.inForce().find(Rule.BRI_MINIMUM_PERIOD) != null) {
        needs.add(Need.SERVICE_START);
      }
      if (pri
          && onTerm
          && !expired
          && !row.has(OrderKey.EXTENSIONS)
          && !row.has(OrderKey.AUTO_RENEW)) {
        needs.add(Need.RENEWALS);
      }
      if (row.says(OrderKey.BILLING) || row.says(OrderKey.PLAN)) {
        needs.add(pri ? Need.PRI_USAGE : Need.BRI_USAGE);
      }
      if (!row.has(OrderKey.CONTRACT_RATES)
          && !row.has(OrderKey.BILLED_RATES)
          && billed.charges().stream()
              .anyMatch(charge -> !charge.amount().isZero() && rates.matches(charge).isEmpty())) {
        needs.add(Need.NEGOTIATED_RATES);
      }
    }
    return needs;
  }

  /**
   * The same with a row for each change of count, and its end; empty if some change fits no one
   * row.
   */
  Optional<FoundService> through(CountHistory.@Nullable Changes changes, OrderSearch search) {
    if (changes == null || rows.size() != 1) {
      return Optional.empty();
    }
    Fields latest = rows.get(0);
    Place place = billed.lead().place();
    LocalDate start =
        requireNonNullElse(latest.find(OrderKey.CONTRACT_START, LocalDate.class), LocalDate.MIN);
    // What was billed before the contract began was under another, which the paper does not give.
    LocalDate first =
        requireNonNullElse(changes.counts().floorKey(start), changes.counts().firstKey());
    List<Fields> history = new ArrayList<>();
    for (Map.Entry<LocalDate, BilledUnits> change : changes.counts().tailMap(first).entrySet()) {
      List<Fields> found =
          changes.counts().size() == 1
              ? List.of(latest.copy(key -> true))
              : search.rowsOrNone(change.getValue(), latest.copy(ContractKeys.KEYS::contains));
      if (found.size() != 1) {
        return Optional.empty();
      }
      if (change.getKey().isAfter(start) && (changes.isNew() || !history.isEmpty())) {
        found.get(0).put(OrderKey.SINCE, change.getKey(), place);
      }
      LocalDate end =
          latest.has(OrderKey.DISCONNECTED)
              ? latest.find(OrderKey.DISCONNECTED, LocalDate.class)
              : changes.end();
      if (end != null) {
        found.get(0).put(OrderKey.DISCONNECTED, end, place);
      }
      history.add(found.get(0));
    }
    return Optional.of(new FoundService(billed, plan, history, null));
  }
}
