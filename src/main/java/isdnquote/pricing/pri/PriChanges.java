package isdnquote.pricing.pri;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.pricing.Notice;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One-time charges for upgrades, moves and other work on a PRI service. */
final class PriChanges {

  private PriChanges() {}

  static void price(PriService service, ServiceCharges charges) {
    if (!charges.withOneTime()) {
      return;
    }
    Activity activity = service.agreement().activity();
    if (activity == Activity.CONVERSION) {
      charges.sheet().require(Rule.CONVERSION, service.place(OrderKey.ACTIVITY));
    } else if (activity == Activity.MEGALINK_UPGRADE) {
      Provision rule =
          charges.sheet().require(Rule.MEGALINK_UPGRADE, service.place(OrderKey.ACTIVITY));
      charges.once(
          PriRoles.SERVICE_CHANGE,
          service.interfaces(),
          OrderKey.ACTIVITY,
          because("one for each line upgraded from MegaLink", rule));
    }
    for (Map.Entry<PriService.Change, Integer> change : service.changes().entrySet()) {
      if (change.getValue() > 0) {
        price(service, change.getKey(), change.getValue(), charges);
      }
    }
  }

  private static void price(
      PriService service, PriService.Change change, int count, ServiceCharges charges) {
    Worksheet sheet = charges.sheet();
    Place place = service.place(OrderKey.CHANGES);
    switch (change) {
      case INSIDE_MOVE -> {
        Provision rule = sheet.require(Rule.INSIDE_MOVE, place);
        charges.once(
            PriRoles.SERVICE_CHANGE,
            count,
            OrderKey.CHANGES,
            because("one for each line moved inside the building", rule));
        charges.once(
            PriRoles.PREMISES_VISIT,
            1,
            OrderKey.CHANGES,
            because("one visit for all the lines moved", rule));
      }
      case PREMISES_MOVE -> {
        Provision rule = sheet.require(Rule.PREMISES_MOVE, place);
        if (service.transport() == PriService.Transport.ACCESS_LINE) {
          charges.once(
              PriRoles.ACCESS_LINE,
              count,
              OrderKey.CHANGES,
              because("one for each line moved to other premises", rule));
        } else {
          sheet.notice(
              Notice.Topic.NO_ACCESS_LINE_TO_MOVE,
              "A premises move is charged per access line, and this service has none. Moving"
                  + " its transport is priced elsewhere.");
        }
      }
      // Its charges are the service's own one-time lines.
      case OFFICE_MOVE -> sheet.require(Rule.OFFICE_MOVE, place);
      case DUE_DATE_CHANGE -> {
        Provision rule = sheet.require(Rule.FREE_DUE_DATE_CHANGES, place);
        int free = rule == null ? 0 : Math.min(count, rule.max());
        charges.once(
            PriRoles.CHANGE.variant(change),
            count - free,
            OrderKey.CHANGES,
            because(Words.count(count, "request") + ", less " + free + " at no charge", rule));
      }
      default ->
          charges.once(
              PriRoles.CHANGE.variant(change), count, OrderKey.CHANGES, () -> "as ordered");
    }
  }

  private static Supplier<String> because(String reason, @Nullable Provision rule) {
    return () -> rule == null ? reason : reason + " (" + rule.paragraph() + ")";
  }
}
