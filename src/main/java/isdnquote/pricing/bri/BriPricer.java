package isdnquote.pricing.bri;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.order.BriService;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Notice;
import isdnquote.pricing.OrderedFeatures;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The components of BRI lines and how many of each they take. */
public final class BriPricer {
  private final BriService service;
  private final ServiceCharges charges;
  private final Worksheet sheet;
  private final int lines;
  private final boolean installs;

  private BriPricer(BriService service, ServiceCharges charges) {
    this.service = service;
    this.charges = charges;
    this.sheet = charges.sheet();
    this.lines = service.lines();
    this.installs = service.agreement().activity().installs();
  }

  /** Adds the service's lines, and returns its one-line summary. */
  public static Supplier<String> price(BriService service, ServiceCharges charges) {
    BriPricer pricer = new BriPricer(service, charges);
    pricer.linesAndChannels();
    pricer.profiles();
    pricer.mileage();
    pricer.features();
    pricer.usage();
    pricer.exclusions();
    return pricer::summary;
  }

  private void linesAndChannels() {
    add(BriRoles.line(service), lines, OrderKey.PLAN, () -> "one for each line");
    add(
        BriRoles.channel(service),
        (long) lines * service.channelsPerLine(),
        OrderKey.PLAN,
        () -> onEachLine(service.channelsPerLine()));
  }

  private void profiles() {
    for (RoleId each : BriRoles.profile(service)) {
      add(each, service.profiles(), OrderKey.PLAN, () -> onEachLine(service.profilesPerLine()));
    }
  }

  private void mileage() {
    int miles = service.details().miles();
    if (miles == 0 || (service.details().ansa() && mileageWaived())) {
      return;
    }
    Place place = service.place(OrderKey.MILES);
    Provision rule = sheet.limit(Rule.BRI_MILEAGE, place);
    String doubt = rule.text(Setting.INFERRED);
    if (doubt != null) {
      sheet
          .diagnostics()
          .doubt(
              Notice.Topic.INFERRED_RATE,
              "How BRI mileage is counted is inferred: " + doubt + ".",
              place);
    }
    long further = (long) lines * Math.max(0, miles - rule.max());
    charges.add(
        charges.role(BriRoles.INTEROFFICE_CIRCUIT),
        lines,
        installs ? lines : 0,
        OrderKey.MILES,
        doubt != null,
        () -> "one for each line");
    charges.add(
        charges.role(BriRoles.INTEROFFICE_MILE),
        further,
        installs ? further : 0,
        OrderKey.MILES,
        doubt != null,
        () ->
            Words.count(lines, "line")
                + " x "
                + Words.count(miles, "mile")
                + ", less the "
                + rule.max()
                + " included in each");
  }

  private boolean mileageWaived() {
    Provision rule = sheet.require(Rule.BRI_ANSA, service.place(OrderKey.ANSA));
    if (rule == null
        || (service.multiServ() != BriService.MultiServ.NONE
            && sheet.inForce().find(Rule.MULTISERV_MILEAGE) != null)) {
      return false;
    }
    if (rule.has(Setting.CAVEAT)) {
      sheet.notice(
          Notice.Topic.ANSA_ASSUMED, rule.text(Setting.CAVEAT) + " (" + rule.paragraph() + ").");
    }
    return true;
  }

  private void features() {
    OrderedFeatures features =
        new OrderedFeatures(charges, service, Map.of(Role.Unit.PROFILE, service.profiles()));
    BriService.FeaturePackage chosen = service.featurePackage();
    Element credit =
        chosen == null
            ? null
            : charges
                .rates()
                .require(charges.role(BriRoles.PACKAGE.variant(chosen)), OrderKey.PACKAGE);
    if (credit != null) {
      credit
          .role()
          .terms()
          .includes()
          .forEach(
              (name, count) -> {
                Role role = charges.role(BriRoles.FEATURE.variant(name));
                String substitute =
                    role.terms().allows(service.officeSwitch().key())
                        ? null
                        : role.terms().substitute();
                features.include(
                    substitute == null ? role : charges.role(new RoleId(substitute)),
                    (long) lines * count,
                    onEachLine(count) + " in package " + chosen);
              });
    }
    features.readAdded();
    FeatureLimits.check(service, features, sheet);
    features.price(service.officeSwitch(), OrderKey.SWITCH, installs);
    if (credit != null) {
      add(new RoleId(credit.role().id()), lines, OrderKey.PACKAGE, () -> "one for each line");
    }
  }

  private void usage() {
    RoleId role = BriRoles.USAGE.variant(service.plan());
    long minutes = service.minutesPerLine();
    switch (service.plan()) {
      case FLAT -> {
        Provision threshold =
            sheet.restriction(Rule.THRESHOLD, service.place(OrderKey.MINUTES_PER_LINE));
        if (threshold != null && minutes > threshold.max()) {
          long over = minutes - sheet.use(threshold).max();
          charges.minutes(
              role,
              over * lines,
              OrderKey.MINUTES_PER_LINE,
              () ->
                  onEachLine(over)
                      + " above the "
                      + Words.count(threshold.max(), "minute")
                      + " included ("
                      + threshold.paragraph()
                      + ")");
        }
      }
      case USAGE_A, MEASURED ->
          charges.minutes(
              role, minutes * lines, OrderKey.MINUTES_PER_LINE, () -> onEachLine(minutes));
      case USAGE_B ->
          charges.minutes(role, service.tollMinutes(), OrderKey.TOLL_MINUTES, () -> "as ordered");
    }
  }

  private void exclusions() {
    sheet.exclude(Rule.SERVICE_CHARGES);
    sheet.exclude(Rule.FEDERAL_LINE_CHARGES);
    if (service.multiServ() != BriService.MultiServ.NONE) {
      sheet.exclude(Rule.MULTISERV_CHARGES);
    }
    if (service.multiServ() == BriService.MultiServ.PLUS) {
      sheet.exclude(Rule.NETWORK_ACCESS_REGISTERS);
    }
    if (service.plan() == BriService.Plan.MEASURED) {
      sheet.exclude(Rule.REGIONSERV_USAGE);
    } else if (service.plan() == BriService.Plan.USAGE_A && service.minutesPerLine() == 0) {
      sheet.diagnostics().exclude("Plan A minutes, since no `minutes-per-line` was given", null);
    } else if (service.plan() == BriService.Plan.USAGE_B && service.tollMinutes() == 0) {
      sheet.diagnostics().exclude("Plan B toll minutes, since no `toll-minutes` was given", null);
    }
  }

  private void add(RoleId role, long quantity, OrderKey key, Supplier<String> why) {
    charges.add(role, quantity, installs ? quantity : 0, key, why);
  }

  private String onEachLine(long count) {
    return Words.grouped(Long.toString(count)) + " on each of " + Words.count(lines, "line");
  }

  private String summary() {
    List<String> parts =
        new ArrayList<>(
            List.of(
                Words.count(lines, "BRI line"),
                service.channelsPerLine() + "B+D",
                Words.count(service.profilesPerLine(), "profile"),
                service.plan().title(),
                service.officeSwitch().title(),
                service.isdnType().title(),
                charges.rates().stage().describe(service.agreement())));
    if (service.featurePackage() != null) {
      parts.add("package " + service.featurePackage());
    }
    if (service.multiServ() != BriService.MultiServ.NONE) {
      parts.add(service.multiServ().title());
    }
    if (service.suspended()) {
      parts.add("suspended");
    }
    parts.addAll(service.details().particulars());
    return String.join(", ", parts);
  }
}
