package isdnquote.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Choice;
import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.order.BriService;
import isdnquote.order.Item;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The optional features of one service, matched to their roles. */
public final class OrderedFeatures {
  private final ServiceCharges charges;
  private final Worksheet sheet;
  private final Service service;
  private final Map<String, Wanted> wanted = new LinkedHashMap<>();
  private final Map<String, Long> added = new HashMap<>();

  /** A feature, its total for the service, and the reason for that total. */
  public record Wanted(Role role, long quantity, String why) {}

  /**
   * Resolves the service's {@code features}.
   *
   * @param units how many the service has of each thing that a feature may be counted by
   */
  public OrderedFeatures(ServiceCharges charges, Service service, Map<Role.Unit, Long> units) {
    this.charges = charges;
    this.sheet = charges.sheet();
    this.service = service;
    for (Item item : service.details().features()) {
      Role role = resolve(item.name(), OrderKey.FEATURES);
      if (role != null && wanted.containsKey(role.id())) {
        problem(
            Fault.REPEATED_KEY,
            OrderKey.FEATURES,
            Words.quoted(item.name()) + " is listed twice; give it once, with its total quantity");
      } else if (role != null) {
        want(role, item.quantity(), units);
      }
    }
  }

  /** The features that the snapshot offers for a kind of service. */
  public static List<Element> offered(Snapshot snapshot, ServiceKind kind) {
    return snapshot.elements().stream()
        .filter(
            element ->
                element.role().inFamily(Role.Family.FEATURE) && element.role().service() == kind)
        .toList();
  }

  private void want(Role role, @Nullable Integer asked, Map<Role.Unit, Long> units) {
    Role.Unit per = role.per();
    Long most = per == null ? null : units.get(per);
    String unit = per == null ? "" : Spelling.code(per).replace('-', ' ');
    if (asked == null && role.has(Role.Trait.UNLISTED)) {
      sheet.notice(
          Notice.Topic.QUANTITY_UNUSUAL,
          "One "
              + Words.quoted(role.description())
              + " is priced. It is new, so its usual quantity is not known; give the total if"
              + " it is more.");
    }
    if (asked == null) {
      boolean each = most != null && per != Role.Unit.PROFILE;
      wanted.put(
          role.id(),
          new Wanted(
              role,
              each ? requireNonNull(most) : 1,
              each ? "one for each " + unit : "one, as no quantity was given"));
    } else if (asked > 0) {
      wanted.put(role.id(), new Wanted(role, asked, "as ordered"));
      if (most != null && asked > most) {
        sheet.notice(
            Notice.Topic.QUANTITY_UNUSUAL,
            role.description()
                + " is charged per "
                + unit
                + ", and "
                + asked
                + " are ordered for "
                + Words.count(most, unit)
                + ". All are priced.");
      }
    }
  }

  /** Adds features that come with a package. */
  public void include(Role role, long quantity, String why) {
    Wanted extra = wanted.get(role.id());
    wanted.put(
        role.id(),
        extra == null
            ? new Wanted(role, quantity, why)
            : new Wanted(
                role, quantity + extra.quantity, why + ", and " + extra.quantity + " more"));
  }

  public Collection<Wanted> all() {
    return wanted.values();
  }

  public long quantity(String name) {
    return quantityOf(service.kind().key() + ".feature." + name);
  }

  private long quantityOf(String role) {
    Wanted feature = wanted.get(role);
    return feature == null ? 0 : feature.quantity;
  }

  /** Checks the features in the service's {@code added} against their totals. */
  public void readAdded() {
    for (Item item : service.details().added()) {
      Role role =
          AddedUnits.Unit.named(item.name(), service.kind()) == null
              ? resolve(item.name(), OrderKey.ADDED)
              : null;
      if (role != null) {
        long count =
            added.merge(role.id(), (long) requireNonNullElse(item.quantity(), 1), Long::sum);
        AddedUnits.check(service, item, count, quantityOf(role.id()), sheet);
      }
    }
  }

  /**
   * Checks each feature's own conditions and adds its lines.
   *
   * @param setup the PRI option or BRI switch, and {@code setupKey} its key
   */
  public void price(Choice setup, OrderKey setupKey, boolean installAll) {
    for (Wanted feature : wanted.values()) {
      Role role = feature.role;
      Role.FeatureTerms terms = role.terms();
      Element element = charges.rates().require(role, OrderKey.FEATURES);
      Provision rule = terms.rule() == null ? null : sheet.inForce().find(terms.rule());
      Citation citation =
          rule != null ? rule.citation() : element == null ? null : element.citation();
      if (citation != null && !terms.allows(setup.key())) {
        forbid(
            citation,
            role.description() + " is not available with " + setup.title(),
            "remove it or set `" + setupKey.key() + "` to " + Words.list(terms.onlyWith(), "or"));
      }
      if (element == null) {
        continue;
      }
      checkCompanions(role, element);
      if (terms.pricedIn() != null) {
        sheet
            .diagnostics()
            .exclude(
                role.description()
                    + ", "
                    + element.label()
                    + " x "
                    + feature.quantity
                    + " ("
                    + terms.pricedIn()
                    + ")",
                element.citation());
      } else {
        charges.add(
            role,
            feature.quantity,
            installAll ? feature.quantity : added.getOrDefault(role.id(), 0L),
            OrderKey.FEATURES,
            false,
            feature::why);
      }
    }
  }

  private void checkCompanions(Role role, Element element) {
    String needs = role.terms().needs();
    if (needs != null && quantityOf(needs) == 0) {
      String name = charges.role(new RoleId(needs)).name();
      forbid(
          element.citation(),
          Words.quoted(role.name()) + " builds on " + Words.quoted(name),
          "add that feature too");
    }
    if (role.has(Role.Trait.NEEDS_MULTISERV)
        && service instanceof BriService bri
        && bri.multiServ() == BriService.MultiServ.NONE) {
      forbid(
          element.citation(),
          role.description() + " is only for MultiServ lines",
          "remove it or set `multiserv`");
    }
    if (role.has(Role.Trait.EXPECTS_ANSA) && !service.details().ansa()) {
      String paragraph =
          sheet.limit(Rule.INCOMING_CALL_EXTENSION, service.place(OrderKey.FEATURES)).paragraph();
      sheet.notice(
          Notice.Topic.ICE_WITHOUT_ANSA,
          "Incoming Call Extension is for present or former ANSA customers ("
              + paragraph
              + "); this service is not on ANSA.");
    }
    if (role.terms().also() != null) {
      sheet.exclude(role.terms().also());
    }
  }

  private @Nullable Role resolve(String name, OrderKey key) {
    Map<String, Role> known = sheet.tariff().features(service.kind());
    Role role = known.get(Spelling.fold(name));
    if (role != null) {
      return role;
    }
    ServiceKind other = service.kind() == ServiceKind.PRI ? ServiceKind.BRI : ServiceKind.PRI;
    if (sheet.tariff().features(other).containsKey(Spelling.fold(name))) {
      problem(
          Fault.DOES_NOT_APPLY,
          key,
          Words.quoted(name)
              + " is a "
              + other
              + " feature, and the service is "
              + service.kind()
              + "; remove it");
      return null;
    }
    List<String> names = new ArrayList<>();
    for (Role feature : known.values()) {
      names.add(feature.name());
      names.addAll(feature.usocs());
    }
    problem(
        Fault.BAD_VALUE,
        key,
        Words.quoted(name)
            + " is not a "
            + service.kind()
            + " feature; "
            + Spelling.suggest(
                name.replaceAll("[ *]+x? ?\\d+$", ""),
                names,
                "`isdn-quote keys features` lists them")
            + (name.matches(".*[ *]x? ?\\d+") ? " Write a quantity after `=`." : ""));
    return null;
  }

  private void forbid(Citation citation, String wrong, String cure) {
    sheet.forbid(citation, Fault.NOT_COMBINABLE, service.place(OrderKey.FEATURES), wrong, cure);
  }

  private void problem(Fault fault, OrderKey key, String message) {
    sheet.problem(fault, message, service.place(key));
  }
}
