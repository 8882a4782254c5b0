package isdnquote.planning;

import isdnquote.money.Money;
import isdnquote.order.Fields;
import isdnquote.order.PriService;
import isdnquote.pricing.Totals;
import java.util.List;

/**
 * One way to carry a load, as an order that can be quoted.
 *
 * @param top the order's own keys
 * @param services one for each signaling group under NFAS, and one in all under FAS
 */
public record PriDesign(Layout layout, int term, Fields top, List<Fields> services, PlanCost cost) {

  /** The equipment, over all its signaling groups. */
  public record Layout(PriService.Signaling signaling, int interfaces, int bChannels) {}

  public Totals firstTotals() {
    return cost.firstMonth().totals();
  }

  public Money total() {
    return cost.total();
  }
}
