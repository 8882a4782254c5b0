package isdnquote.pricing.bri;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;

/** What the tariff allows a BRI service to be. */
public final class BriLimits {
  private final BriService service;
  private final Worksheet sheet;

  private BriLimits(BriService service, Worksheet sheet) {
    this.service = service;
    this.sheet = sheet;
  }

  public static void checkOnePlan(Order order, Worksheet sheet) {
    BriService.Plan first = null;
    for (Service service : order.services()) {
      if (service instanceof BriService bri && bri.isInServiceOn(sheet.date())) {
        first = first == null ? bri.plan() : first;
        if (bri.plan() != first && sheet.tariff().newestFor(ServiceKind.BRI) != null) {
          new BriLimits(bri, sheet)
              .forbid(
                  Rule.ONE_PLAN,
                  OrderKey.PLAN,
                  "all BRI lines of an account share one plan",
                  "use `plan: " + first.key() + "` or a separate order");
        }
      }
    }
  }

  /** Reports every limit that the service breaks. False if its term has no rates to look up. */
  public static boolean check(BriService service, Worksheet sheet) {
    BriLimits limits = new BriLimits(service, sheet);
    limits.within(
        Rule.BRI_CHANNELS, OrderKey.B_CHANNELS_PER_LINE, service.channelsPerLine(), "B channels");
    limits.within(
        Rule.BRI_PROFILES, OrderKey.PROFILES_PER_LINE, service.profilesPerLine(), "user profiles");
    limits.plan();
    limits.featurePackage();
    return limits.term();
  }

  private void within(Rule rule, OrderKey key, int count, String things) {
    Provision limit = sheet.limit(rule, service.place(key));
    if (count < limit.min() || count > limit.max()) {
      sheet.forbid(
          limit.citation(),
          Fault.CAPACITY,
          service.place(key),
          "a BRI line has " + limit.min() + " to " + limit.max() + " " + things,
          "order that many, or change `lines`");
    }
  }

  private void plan() {
    if (service.plan().isUsageOption() && service.isdnType() != BriService.IsdnType.NATIONAL) {
      forbid(
          Rule.USAGE_PLANS_NATIONAL,
          OrderKey.ISDN_TYPE,
          "the usage plans need National ISDN",
          "use `isdn-type: national` or `plan: flat`");
    }
    if (service.plan().isUsageOption() && service.multiServ() == BriService.MultiServ.PLUS) {
      forbid(
          Rule.NETWORK_ACCESS_REGISTERS,
          OrderKey.MULTISERV,
          "MultiServ PLUS has no B channel for the usage plans",
          "use `plan: flat`");
    }
    if (service.suspended() && service.multiServ() == BriService.MultiServ.NONE) {
      forbid(
          Rule.SUSPENSION,
          OrderKey.SUSPENDED,
          "only MultiServ lines may be suspended",
          "remove `suspended` or set `multiserv`");
    }
    if (service.agreement().activity() == Activity.RESIDENCE_TRANSFER) {
      sheet.require(Rule.RESIDENCE_TRANSFER, service.place(OrderKey.ACTIVITY));
    }
  }

  private void featurePackage() {
    if (service.featurePackage() == null) {
      return;
    }
    Provision rule = sheet.require(Rule.PACKAGES, service.place(OrderKey.PACKAGE));
    if (rule == null) {
      return;
    }
    int channels = rule.count(Setting.CHANNELS);
    int profiles = rule.count(Setting.PROFILES);
    if (service.channelsPerLine() != channels || service.profilesPerLine() != profiles) {
      forbid(
          Rule.PACKAGES,
          OrderKey.PACKAGE,
          "a package has " + channels + " B channels and " + profiles + " profiles on each line",
          "order those or remove `package`");
    }
    if (service.isdnType() != BriService.IsdnType.NATIONAL) {
      forbid(
          Rule.PACKAGES,
          OrderKey.PACKAGE,
          "packages need National ISDN",
          "use `isdn-type: national` or remove `package`");
    }
    if (service.multiServ() != BriService.MultiServ.NONE) {
      forbid(
          Rule.PACKAGES,
          OrderKey.PACKAGE,
          "packages are not sold on MultiServ lines",
          "remove `package` or `multiserv`");
    }
  }

  private boolean term() {
    Agreement agreement = service.agreement();
    if (!agreement.hasTerm() && !agreement.activity().recommits()) {
      return true;
    }
    Place place = service.place(OrderKey.TERM);
    Provision plans = sheet.limit(Rule.RATE_STABILITY, place);
    if (agreement.activity() != Activity.EXISTING
        || (agreement.start() != null && plans.appliesOn(agreement.start()))) {
      sheet.forbid(
          plans.citation(),
          Fault.CLOSED,
          agreement.activity().recommits() ? service.place(OrderKey.ACTIVITY) : place,
          "no Rate Stability Plan may begin on or after " + plans.from(),
          "order month-to-month service");
      return agreement.term() >= plans.min() && agreement.term() <= plans.max();
    }
    if (agreement.term() < plans.min() || agreement.term() > plans.max()) {
      sheet.forbid(
          plans.citation(),
          Fault.TERM_LENGTH,
          place,
          "Rate Stability Plans run " + plans.min() + " to " + plans.max() + " months",
          "correct the term");
      return false;
    }
    Provision shortest =
        service.multiServ() == BriService.MultiServ.NONE
            ? null
            : sheet.restriction(Rule.MULTISERV_TERM, place);
    int longest = agreement.range() == null ? agreement.term() : agreement.range().longest();
    if (shortest != null && longest < shortest.min()) {
      sheet.forbid(
          shortest.citation(),
          Fault.TERM_LENGTH,
          place,
          "a MultiServ line's term is at least " + shortest.min() + " months",
          "correct the term");
    }
    return true;
  }

  private void forbid(Rule rule, OrderKey key, String wrong, String cure) {
    sheet.forbid(rule, Fault.NOT_COMBINABLE, service.place(key), wrong, cure);
  }
}
