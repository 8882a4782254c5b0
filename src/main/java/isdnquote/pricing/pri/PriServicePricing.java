package isdnquote.pricing.pri;

import isdnquote.core.ServiceKind;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.AddedUnits;
import isdnquote.pricing.AlreadyInstalled;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.ServicePricing;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Rule;
import java.util.Map;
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

  /** Added interfaces bring the channels that fit on them, unless the channels are named too. */
  @Override
  public void installAdded(Service service, ServiceCharges charges) {
    PriService pri = (PriService) service;
    Worksheet sheet = charges.sheet();
    ChannelPlan channels = ChannelPlan.of(pri, sheet);
    AddedUnits added =
        new AddedUnits(
            pri,
            Map.of(
                AddedUnits.Unit.INTERFACES,
                (long) pri.interfaces(),
                AddedUnits.Unit.B_CHANNELS,
                channels.b()),
            sheet);
    int kept = pri.interfaces() - added.count(AddedUnits.Unit.INTERFACES);
    PriService before = kept == 0 ? null : pri.withInterfaces(kept);
    long brought =
        channels.capacity() - (before == null ? 0 : ChannelPlan.of(before, sheet).capacity());
    charges
        .installBeyond(before)
        .set(
            PriRoles.B_CHANNEL,
            Math.max(
                0,
                channels.b()
                    - (added.names(AddedUnits.Unit.B_CHANNELS)
                        ? added.count(AddedUnits.Unit.B_CHANNELS)
                        : brought)));
    if (kept < pri.interfaces()) {
      PriTerms.checkOptionIsOpen(pri, pri.place(OrderKey.ADDED), sheet);
    }
  }

  /** In a conversion to another option, the interfaces and channels that stay pay nothing. */
  @Override
  public void installChange(Service before, Service after, ServiceCharges charges) {
    PriService was = (PriService) before;
    PriService is = (PriService) after;
    AlreadyInstalled installed = charges.installBeyond(was);
    if (was.option() != is.option()) {
      charges.sheet().require(Rule.CONVERSION, is.place(OrderKey.OPTION));
      installed.set(PriRoles.INTERFACE, was.interfaces());
      installed.set(PriRoles.B_CHANNEL, ChannelPlan.of(was, charges.sheet()).b());
    }
    if (was.option() != is.option() || is.interfaces() > was.interfaces()) {
      PriTerms.checkOptionIsOpen(
          is,
          is.place(was.option() == is.option() ? OrderKey.INTERFACES : OrderKey.OPTION),
          charges.sheet());
    }
  }
}
