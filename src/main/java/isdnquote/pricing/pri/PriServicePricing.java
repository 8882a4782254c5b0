package isdnquote.pricing.pri;

import isdnquote.core.ServiceKind;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.ServicePricing;
import isdnquote.pricing.Worksheet;
import java.util.function.Supplier;

/** Primary Rate ISDN, as the pricer sees it. */
public final class PriServicePricing implements ServicePricing {
  @Override
  public ServiceKind kind() {
    return ServiceKind.PRI;
  }

  @Override
  public boolean checkLimits(Service service, Worksheet sheet) {
    return PriLimits.check((PriService) service, sheet);
  }

  @Override
  public Supplier<String> price(Service service, ServiceCharges charges) {
    return PriPricer.price((PriService) service, charges);
  }
}
