package isdnquote.pricing.bri;

import isdnquote.core.ServiceKind;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.AddedUnits;
import isdnquote.pricing.AlreadyInstalled;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.ServicePricing;
import isdnquote.pricing.Worksheet;
import java.util.Map;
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
  public boolean checkLimits(Service service, Worksheet sheet) {
    return BriLimits.check((BriService) service, sheet);
  }

  @Override
  public Supplier<String> price(Service service, ServiceCharges charges) {
    return BriPricer.price((BriService) service, charges);
  }

  /** Added lines bring their channels and profiles, unless those are named too. */
  @Override
  public void installAdded(Service service, ServiceCharges charges) {
    BriService bri = (BriService) service;
    long channels = (long) bri.lines() * bri.channelsPerLine();
    AddedUnits added =
        new AddedUnits(
            bri,
            Map.of(
                AddedUnits.Unit.LINES,
                (long) bri.lines(),
                AddedUnits.Unit.B_CHANNELS,
                channels,
                AddedUnits.Unit.PROFILES,
                bri.profiles()),
            charges.sheet());
    int kept = bri.lines() - added.count(AddedUnits.Unit.LINES);
    AlreadyInstalled installed = charges.installBeyond(kept == 0 ? null : bri.withLines(kept));
    if (added.names(AddedUnits.Unit.B_CHANNELS)) {
      installed.set(BriRoles.B_CHANNEL, channels - added.count(AddedUnits.Unit.B_CHANNELS));
    }
    if (added.names(AddedUnits.Unit.PROFILES)) {
      installed.set(BriRoles.PROFILE, bri.profiles() - added.count(AddedUnits.Unit.PROFILES));
    }
  }
}
