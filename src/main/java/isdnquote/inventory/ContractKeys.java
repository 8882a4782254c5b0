package isdnquote.inventory;

import isdnquote.audit.finding.KnownRates.Plan;
import isdnquote.audit.ledger.Posting;
import isdnquote.contract.ContractTimeline;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.ContractRate;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.order.TermRange;
import isdnquote.pricing.TariffInForce;
import isdnquote.tariff.Band;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys that give a service's contract: from the paper's own words, or else from its rates. */
final class ContractKeys {
  static final Set<OrderKey> KEYS =
      Set.of(
          OrderKey.SERVICE,
          OrderKey.TERM,
          OrderKey.ACTIVITY,
          OrderKey.SUSPENDED,
          OrderKey.CONTRACT_START,
          OrderKey.CONTRACT_RATES,
          OrderKey.BILLED_RATES,
          OrderKey.EXTENSIONS,
          OrderKey.AUTO_RENEW,
          OrderKey.PRIOR_MONTHS);

  private ContractKeys() {}

  /** A service that is in place, on a column's term. */
  static Fields of(BilledService service, Plan plan) {
    Place place = service.lead().place();

    Band term = plan.column().term();
    Fields keys = new Fields(place);
    keys.put(OrderKey.SERVICE, service.kind(), place);
    keys.put(
        OrderKey.TERM,
        term == null ? (Object) 0 : new TermRange(term.from(), term.to(), plan.extended()),
        place);
    keys.put(OrderKey.ACTIVITY, Activity.EXISTING, place);
    if (service.lead().contract().suspended() && service.kind() == ServiceKind.BRI) {
      keys.put(OrderKey.SUSPENDED, true, place);
    }
    return keys;
  }

  /** The contract that the paper or a flag states; null if they state none for this service. */
  static @Nullable Fields stated(BilledService service, TariffInForce inForce) {
    Agreement agreement = service.lead().contract().agreement();
    if (agreement == null) {
      return null;
    }
    // A quote of a new term is dated on that term's first day.
    LocalDate start =
        agreement.activity() == Activity.EXISTING || !agreement.hasTerm()
            ? agreement.start()
            : inForce.date();
    Fields keys = of(service, Plan.MONTH_TO_MONTH);
    Place place = service.lead().place();
    if (start != null) {
      keys.put(OrderKey.CONTRACT_START, start, place);
    }
    if (!agreement.hasTerm()) {
      return keys;
    }
    Object term =
        agreement.range() != null
            ? agreement.range()
            : start != null
                ? (Object) agreement.term()
                : range(agreement.term(), service.kind(), inForce);
    if (term == null) {
      return null;
    }
    keys.put(OrderKey.TERM, term, place);
    keys.put(OrderKey.CONTRACT_RATES, negotiated(service, agreement), place);
    if (service.kind() == ServiceKind.PRI) {

      keys.put(OrderKey.EXTENSIONS, agreement.extensions(), place);
      keys.put(OrderKey.AUTO_RENEW, agreement.autoRenew(), place);
      keys.put(
          OrderKey.PRIOR_MONTHS, ContractTimeline.inPlace(agreement, inForce).priorMonths(), place);
    }
    return keys.copy(key -> keys.says(key) || key == OrderKey.SERVICE || key == OrderKey.ACTIVITY);
  }

  /**
   * A length with no date is written as its column. BRI terms are closed, so it is meant for PRI.
   */
  private static @Nullable TermRange range(int months, ServiceKind kind, TariffInForce inForce) {
    return inForce.snapshot().termColumns(kind).stream()
        .filter(column -> kind == ServiceKind.PRI && column.contains(months))
        .findFirst()
        .map(column -> new TermRange(column.from(), column.to(), false))
        .orElse(null);
  }

  /** Only rates that the paper itself calls negotiated. */
  private static List<ContractRate> negotiated(BilledService service, Agreement agreement) {
    Map<String, ContractRate> rates = new LinkedHashMap<>();
    for (Posting charge : service.charges()) {
      BigDecimal rate = charge.row().contract().contractRate();
      rate = rate == null ? agreement.contractRate(charge.usoc()) : rate;
      if (rate != null) {
        rates.put(charge.usoc(), new ContractRate(charge.usoc(), rate));
      }
    }
    return List.copyOf(rates.values());
  }
}
