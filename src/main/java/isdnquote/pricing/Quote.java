package isdnquote.pricing;

import isdnquote.money.Money;
import isdnquote.order.Order;
import java.util.List;

/** The price of an order on its date. */
public record Quote(
    Order order,
    List<PricedService> services,
    List<Line> lines,
    Totals totals,
    List<Notice> notices,
    List<Exclusion> exclusions) {
  /** The one-time charges and the monthly charges of every committed month. Usage is left out. */
  public Money commitment() {
    Money sum = totals.oneTime();
    for (PricedService service : services) {
      sum = sum.plus(service.totals().monthly().times(service.monthsCommitted(order.date())));
    }
    return sum;
  }
}
