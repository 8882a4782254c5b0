package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BilledContract;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.BriService;
import isdnquote.order.ContractRate;
import isdnquote.order.Fields;
import isdnquote.order.OrderAssembler;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.order.TermRange;
import isdnquote.pricing.Notice;
import isdnquote.tariff.Band;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The services that a bill's columns, or the flags in their place, describe. */
final class StatedContracts implements AccountContracts {

  private final AccountPricer pricer;

  /** The rows that state one contract share one copy of it, which is slow to hash. */
  private final IdentityHashMap<BilledContract, Map<ServiceKind, List<ServiceHistory>>> known =
      new IdentityHashMap<>();

  StatedContracts(AccountPricer pricer) {
    this.pricer = pricer;
  }

  @Override
  public List<ServiceHistory> of(LedgerEntry entry) {
    BilledContract contract = entry.lead().row().contract();
    return known
        .computeIfAbsent(contract, same -> new EnumMap<>(ServiceKind.class))
        .computeIfAbsent(entry.role().service(), kind -> history(contract, kind));
  }

  private List<ServiceHistory> history(BilledContract contract, ServiceKind kind) {
    Place place = pricer.account().places().of(OrderKey.SERVICE);
    Fields fields = new Fields(place);
    fields.put(OrderKey.SERVICE, kind, place);
    Service plain = OrderAssembler.service(fields, LocalDate.MIN);
    Service blank =
        plain instanceof BriService bri && contract.suspended() ? bri.asSuspended() : plain;
    return List.of(new ServiceHistory(pricer, day -> service(blank, contract.agreement(), day)));
  }

  private Service service(Service blank, @Nullable Agreement given, LocalDate day) {
    if (given == null || !given.hasTerm()) {
      return given == null || given.start() == null ? blank : blank.with(given);
    }
    LocalDate start = given.start();
    TermRange range = given.range();
    if (range != null) {
      // The BRI on a bill of PRI is not on the PRI's term.
      Band column = new Band(range.shortest(), range.longest());
      boolean applies =
          blank.kind() == ServiceKind.PRI
              || pricer.worksheet(day).snapshot().termColumns(ServiceKind.BRI).contains(column);
      return applies ? blank.with(given) : blank;
    }
    if (blank.kind() == ServiceKind.PRI) {
      if (start == null && given.activity() == Activity.EXISTING) {
        pricer.notice(
            Notice.Topic.CONTRACT_START_UNKNOWN,
            "No contract start was given, so the term is taken to be running, at the rates of the"
                + " bill's date.");
      }
      return blank.with(given.as(given.activity(), requireNonNullElse(start, day)));
    }
    // A BRI line takes the term only if a Rate Stability Plan could be running.
    Provision plans = pricer.worksheet(day).inForce().find(Rule.RATE_STABILITY);
    LocalDate began =
        start != null
            ? start
            : plans == null || given.activity() != Activity.EXISTING
                ? day
                : plans.from().minusDays(1);
    if (plans != null && plans.appliesOn(began)) {
      return blank.with(new Agreement(0, Activity.EXISTING, start, List.of(), false, 0));
    }
    List<ContractRate> rates = given.contractRates();
    return blank.with(
        new Agreement(given.term(), null, Activity.EXISTING, began, List.of(), false, 0, rates));
  }
}
