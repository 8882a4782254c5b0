package isdnquote.pricing.pri;

import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.OrderedFeatures;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The components of a PRI arrangement and how many of each it takes. */
public final class PriPricer {

  private final PriService service;
  private final ServiceCharges charges;
  private final Worksheet sheet;
  private final ChannelPlan channels;
  private final int interfaces;

  /** Whether everything is being installed. */
  private final boolean installs;

  /** Whether access lines and interoffice channels are; a MegaLink upgrade keeps the old ones. */
  private final boolean installsTransport;

  private PriPricer(PriService service, ServiceCharges charges) {
    this.service = service;
    this.charges = charges;
    this.sheet = charges.sheet();
    this.channels = ChannelPlan.of(service, sheet);
    this.interfaces = service.interfaces();
    boolean moves = service.changes().getOrDefault(PriService.Change.OFFICE_MOVE, 0) > 0;
    this.installs = moves || service.agreement().activity().installs();
    this.installsTransport = moves || service.agreement().activity() == Activity.NEW;
  }

  /** Adds the service's lines, and returns its one-line summary. */
  public static Supplier<String> price(PriService service, ServiceCharges charges) {
    PriPricer pricer = new PriPricer(service, charges);
    OrderedFeatures features =
        new OrderedFeatures(
            charges,
            service,
            Map.of(
                Role.Unit.INTERFACE,
                (long) service.interfaces(),
                Role.Unit.REMOTE_NUMBER,
                (long) service.numbers().remote()));
    pricer.transport();
    features.readAdded();
    pricer.interfacesAndChannels();
    pricer.numbers();
    features.price(service.option(), OrderKey.OPTION, pricer.installs);
    PriChanges.price(service, charges);
    InstallationTerms.exclude(service, charges);
    LocalUsage.price(service, pricer.channels.b(), charges);
    return pricer::summary;
  }

  private void transport() {
    boolean own = service.transport() == PriService.Transport.ACCESS_LINE;
    eachInterface(own ? PriRoles.ACCESS_LINE : PriRoles.OTHER_TRANSPORT, OrderKey.TRANSPORT);
    if (service.transport() == PriService.Transport.ATM) {
      sheet.exclude(Rule.ATM_CHARGES);
    } else if (!own) {
      sheet
          .diagnostics()
          .exclude(
              "The other transport service that carries the PRI",
              sheet.limit(Rule.OTHER_TRANSPORT, service.place(OrderKey.TRANSPORT)).citation());
    }
    int miles = service.details().miles();
    if (service.option() == PriService.Option.ERS_DEDICATED) {
      eachInterface(PriRoles.ERS_INTEROFFICE_CHANNEL, OrderKey.OPTION);
    } else if (service.details().ansa()) {
      eachInterface(PriRoles.ANSA_INTEROFFICE_CHANNEL, OrderKey.ANSA);
    } else if (miles > 0) {
      eachInterface(PriRoles.INTEROFFICE_CHANNEL, OrderKey.MILES);
      long total = (long) interfaces * miles;
      charges.add(
          PriRoles.INTEROFFICE_MILE,
          total,
          installsTransport ? total : 0,
          OrderKey.MILES,
          () ->
              Words.count(interfaces, "channel")
                  + " x "
                  + Words.count(miles, "mile")
                  + ", rounded up");
    }
  }

  private void eachInterface(RoleId role, OrderKey key) {
    charges.add(
        role, interfaces, installsTransport ? interfaces : 0, key, () -> "one for each interface");
  }

  private void interfacesAndChannels() {
    PriService.Option option = service.option();
    add(PriRoles.interfaceFor(option), interfaces, OrderKey.OPTION, () -> "as ordered");
    // Combinations that have no rate were reported as limits; they take the plain channel here.
    RoleId channel = PriRoles.channelFor(option);
    if (usageSensitive()) {
      channel = channel.variant(service.billing());
    } else if (service.transport() == PriService.Transport.ATM
        && option == PriService.Option.VOICE_DATA) {
      channel = channel.variant(service.transport());
    }
    charges.add(
        channel,
        channels.b(),
        installs ? channels.b() : 0,
        usageSensitive() ? OrderKey.BILLING : OrderKey.OPTION,
        service.bChannels() != null
            ? () -> "as ordered"
            : () ->
                "all that fit on "
                    + Words.count(interfaces, "interface")
                    + " with "
                    + service.signaling().title());
    add(
        PriRoles.D_CHANNEL,
        channels.d(),
        OrderKey.SIGNALING,
        service.signaling() == PriService.Signaling.FAS
            ? () -> "one for each interface"
            : () -> "shared under " + service.signaling().title());
    for (PriService.CallType type : service.callTypes()) {
      add(
          PriRoles.callType(type),
          channels.groups(),
          OrderKey.CALL_TYPES,
          () -> "one for each signaling group");
    }
  }

  private void numbers() {
    PriService.Numbers numbers = service.numbers();
    if (service.option().isErs()) {
      add(
          PriRoles.REMOTE_NUMBER.variant(service.option()),
          numbers.remote(),
          OrderKey.REMOTE_NUMBERS,
          () -> "as ordered");
      add(PriRoles.FINAL_NUMBER, numbers.finalRoute(), OrderKey.FINAL_NUMBERS, () -> "as ordered");
    } else if (service.option().isInward()) {
      Provision rule = sheet.limit(Rule.INWARD_ALLOWANCE, service.place(OrderKey.NUMBERS));
      long allowance = (long) interfaces * rule.max();
      long within = Math.min(numbers.ordinary(), allowance);
      String limit = "the allowance of " + allowance + " (" + rule.paragraph() + ")";
      add(
          PriRoles.NUMBER_WITHIN_ALLOWANCE,
          within,
          OrderKey.NUMBERS,
          () -> "numbers up to " + limit);
      add(
          PriRoles.NUMBER_ABOVE_ALLOWANCE,
          numbers.ordinary() - within,
          OrderKey.NUMBERS,
          () -> "numbers beyond " + limit);
    } else {
      RoleId role = usageSensitive() ? PriRoles.USAGE_SENSITIVE_NUMBER : PriRoles.FLAT_RATE_NUMBER;
      add(
          role,
          numbers.ordinary(),
          usageSensitive() ? OrderKey.BILLING : OrderKey.NUMBERS,
          () -> "as ordered, or 1 by default");
      add(
          usageSensitive()
              ? PriRoles.USAGE_SENSITIVE_OUTWARD_NUMBER
              : PriRoles.FLAT_RATE_OUTWARD_NUMBER,
          numbers.outward(),
          usageSensitive() ? OrderKey.BILLING : OrderKey.OUTWARD_NUMBERS,
          () -> "as ordered");
    }
  }

  private void add(RoleId role, long quantity, OrderKey key, Supplier<String> why) {
    charges.add(role, quantity, installs ? quantity : 0, key, why);
  }

  private boolean usageSensitive() {
    return service.billing() == PriService.Billing.USAGE_SENSITIVE && !service.option().isInward();
  }

  private String summary() {
    List<String> parts =
        new ArrayList<>(
            List.of(
                interfaces + " " + service.option().title() + " PRI",
                channels.toString(),
                service.signaling().title(),
                charges.rates().stage().describe(service.agreement()),
                service.billing().title()));
    if (service.transport() != PriService.Transport.ACCESS_LINE) {
      parts.add(service.transport() == PriService.Transport.ATM ? "over ATM" : "other transport");
    }
    parts.addAll(service.details().particulars());
    return String.join(", ", parts);
  }
}
