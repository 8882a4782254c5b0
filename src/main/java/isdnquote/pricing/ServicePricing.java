package isdnquote.pricing;

import isdnquote.core.ServiceKind;
import isdnquote.order.Order;
import isdnquote.order.Service;
import java.util.function.Supplier;

/**
 * The limits and components of one kind of service. The {@code pri} and {@code bri} packages build
 * on this one, so the {@link Pricer} finds them as services and does not import them.
 */
public interface ServicePricing {
  ServiceKind kind();

  /** Reports limits that concern all the order's services of this kind together. */
  default void checkAccount(Order order, Worksheet sheet) {}

  /** Reports every limit that the service breaks. False if its term has no rates to look up. */
  boolean checkLimits(Service service, Worksheet sheet);

  /** Has the charges install whatever the service's {@code added} names. */
  void installAdded(Service service, ServiceCharges charges);

  /** Has the charges install whatever a service has that it did not have before. */
  default void installChange(Service before, Service after, ServiceCharges charges) {
    charges.installBeyond(before);
  }

  /** Adds the service's lines, and returns its one-line summary. */
  Supplier<String> price(Service service, ServiceCharges charges);
}
