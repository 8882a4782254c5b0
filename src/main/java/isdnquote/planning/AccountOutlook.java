package isdnquote.planning;

import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outlook for each of one order's services.
 *
 * @param asIs what the services that have advice cost over the horizon if nothing is done
 * @param advised the same if each service takes its best plan
 * @param notInService how many of its services are disconnected, replaced or not yet begun
 */
public record AccountOutlook(
    @Nullable String customer,
    List<ContractOutlook> contracts,
    Spending asIs,
    Spending advised,
    int notInService,
    List<Notice> notices) {

  /** An order that is not existing began on its own date. */
  public static AccountOutlook of(Pricer pricer, Order given, LocalDate day, PlanRequest request) {
    return new AccountAdviser(pricer, given, day, request).outlook();
  }

  Money saving() {
    return asIs.total().minus(advised.total());
  }
}
