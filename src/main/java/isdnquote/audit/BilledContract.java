package isdnquote.audit;

import isdnquote.core.ServiceKind;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.List;

/**
 * What is known of the contract behind a row of a bill.
 *
 * @param order the state, date and account, with one stand-in service of each kind, PRI first
 * @param termKnown false if nothing gave the term
 * @param startKnown false if the term is taken to be running because nothing gave its start
 */
public record BilledContract(Order order, boolean termKnown, boolean startKnown) {
  /**
   * The service whose rates apply. BRI takes the term only if a Rate Stability Plan could be
   * running.
   */
  Service service(ServiceKind kind, Worksheet sheet) {
    Service service = order.services().get(kind == ServiceKind.PRI ? 0 : 1);
    Agreement agreement = service.agreement();
    Provision plans =
        kind == ServiceKind.BRI && agreement.hasTerm()
            ? sheet.inForce().find(Rule.RATE_STABILITY)
            : null;
    if (plans == null) {
      return service;
    }
    LocalDate start = startKnown ? agreement.termStart() : plans.from().minusDays(1);
    int term = plans.appliesOn(start) ? 0 : agreement.term();
    return service.with(new Agreement(term, Activity.EXISTING, start, List.of(), false, 0));
  }
}
