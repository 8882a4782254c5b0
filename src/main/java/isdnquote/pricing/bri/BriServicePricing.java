package isdnquote.pricing.bri;

import isdnquote.core.ServiceKind;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.ServicePricing;
import isdnquote.pricing.Worksheet;
import java.util.function.Supplier;

/** ISDN Business Service, as the pricer sees it. */
public final class BriServicePricing implements ServicePricing {
  @Override
  public ServiceKind kind() {
    return ServiceKind.BRI;
  }

  @Override
  public void checkAccount(Order order, Worksheet sheet) {
    BriLimits.checkOnePlan(order, sheet);
  }

  @Override
  public boolean isWithdrawn(Service service, Worksheet sheet) {
    return BriLimits.isClosed((BriService) service, sheet);
  }

  @Override
  public boolean checkLimits(Service service, Worksheet sheet) {
    return BriLimits.check((BriService) service, sheet);
  }

  @Override
  public Supplier<String> price(Service service, ServiceCharges charges) {
    return BriPricer.price((BriService) service, charges);
  }
}
