package isdnquote.pricing.pri;

import isdnquote.order.Order;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What the tariff attaches to a new PRI besides its rates. */
public final class InstallationTerms {
  private InstallationTerms() {}

  /** Lists special construction as a charge that the quote leaves out. */
  static void exclude(PriService service, ServiceCharges charges) {
    if (charges.withOneTime() && service.agreement().activity().installs()) {
      charges.sheet().exclude(Rule.SPECIAL_CONSTRUCTION);
    }
  }

  /** The conditions on the order's new PRI, as far as the state has them on file. */
  public static List<Provision> of(Order order, Worksheet sheet) {
    Set<Rule> rules = EnumSet.noneOf(Rule.class);
    for (Service service : order.services()) {
      if (service instanceof PriService pri && pri.agreement().activity().installs()) {
        rules.addAll(
            List.of(
                Rule.CARRIER_HOTEL,
                Rule.LATE_ACCEPTANCE,
                Rule.ORDER_CANCELLATION,
                Rule.INSTALLATION_GUARANTEE,
                Rule.OUTAGE_ALLOWANCE));
        if (pri.option().isErs()) {
          rules.add(Rule.REMOTE_NUMBER_OFFICES);
        }
      }
    }
    return rules.stream().map(sheet.inForce()::find).filter(Objects::nonNull).toList();
  }
}
