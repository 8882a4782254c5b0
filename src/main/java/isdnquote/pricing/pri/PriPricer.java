package isdnquote.pricing.pri;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Choice;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.pricing.OrderedFeatures;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The components of a PRI arrangement and how many of each it takes. */
public final class PriPricer {
  private static final Map<Choice, String> INTERFACES =
      roles("pri.interface.", PriService.Option.values());
  private static final Map<Choice, String> CHANNELS =
      roles("pri.b-channel.", PriService.Option.values());
  private static final Map<Choice, String> CALL_TYPES =
      roles("pri.call-type.", PriService.CallType.values());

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

  /**
   * The roles that every order needs are spelled once; a batch spent a tenth of its pricing on
   * them.
   */
  private static Map<Choice, String> roles(String family, Choice[] choices) {
    Map<Choice, String> roles = new HashMap<>();
    for (Choice choice : choices) {
      roles.put(choice, (family + choice.key()).intern());
    }
    return roles;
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
    pricer.interfacesAndChannels(features.readAdded(pricer.channels.b()));
    pricer.numbers();
    features.price(service.option(), OrderKey.OPTION, pricer.installs);
    PriChanges.price(service, charges);
    InstallationTerms.exclude(service, charges);
    LocalUsage.price(service, pricer.channels.b(), charges);
    return pricer::summary;
  }

  private void transport() {
    boolean own = service.transport() == PriService.Transport.ACCESS_LINE;
    eachInterface(own ? "pri.access-line" : "pri.access-line.other-transport", OrderKey.TRANSPORT);
    if (service.transport() == PriService.Transport.ATM) {
      sheet.exclude(Rule.ATM_CHARGES);
    } else if (!own) {
      sheet.exclude(
          "The other transport service that carries the PRI",
          sheet.limit(Rule.OTHER_TRANSPORT, service.place(OrderKey.TRANSPORT)).citation());
    }
    int miles = service.details().miles();
    if (service.option() == PriService.Option.ERS_DEDICATED) {
      eachInterface("pri.interoffice.ers-dedicated", OrderKey.OPTION);
    } else if (service.details().ansa()) {
      eachInterface("pri.interoffice.ansa", OrderKey.ANSA);
    } else if (miles > 0) {
      eachInterface("pri.interoffice.fixed", OrderKey.MILES);
      long total = (long) interfaces * miles;
      charges.add(
          "pri.interoffice.mile",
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

  private void eachInterface(String role, OrderKey key) {
    charges.add(
        role, interfaces, installsTransport ? interfaces : 0, key, () -> "one for each interface");
  }

  private void interfacesAndChannels(long addedChannels) {
    PriService.Option option = service.option();
    add(requireNonNull(INTERFACES.get(option)), interfaces, OrderKey.OPTION, () -> "as ordered");
    // Combinations that have no rate were reported as limits; they take the plain channel here.
    String variant =
        usageSensitive()
            ? ".usage-sensitive"
            : service.transport() == PriService.Transport.ATM
                    && option == PriService.Option.VOICE_DATA
                ? ".atm"
                : "";
    charges.add(
        requireNonNull(CHANNELS.get(option)).concat(variant),
        channels.b(),
        installs ? channels.b() : addedChannels,
        usageSensitive() ? OrderKey.BILLING : OrderKey.OPTION,
        () ->
            service.bChannels() != null
                ? "as ordered"
                : "all that fit on "
                    + Words.count(interfaces, "interface")
                    + " with "
                    + service.signaling().title());
    add(
        "pri.d-channel",
        channels.d(),
        OrderKey.SIGNALING,
        () ->
            service.signaling() == PriService.Signaling.FAS
                ? "one for each interface"
                : "shared under " + service.signaling().title());
    for (PriService.CallType type : service.callTypes()) {
      add(
          requireNonNull(CALL_TYPES.get(type)),
          channels.groups(),
          OrderKey.CALL_TYPES,
          () -> "one for each signaling group");
    }
  }

  private void numbers() {
    PriService.Numbers numbers = service.numbers();
    if (service.option().isErs()) {
      add(
          "pri.number.remote." + service.option().key(),
          numbers.remote(),
          OrderKey.REMOTE_NUMBERS,
          () -> "as ordered");
      add("pri.number.final", numbers.finalRoute(), OrderKey.FINAL_NUMBERS, () -> "as ordered");
    } else if (service.option().isInward()) {
      Provision rule = sheet.limit(Rule.INWARD_ALLOWANCE, service.place(OrderKey.NUMBERS));
      long allowance = (long) interfaces * rule.max();
      long within = Math.min(numbers.ordinary(), allowance);
      String limit = "the allowance of " + allowance + " (" + rule.paragraph() + ")";
      add("pri.number.within-allowance", within, OrderKey.NUMBERS, () -> "numbers up to " + limit);
      add(
          "pri.number.above-allowance",
          numbers.ordinary() - within,
          OrderKey.NUMBERS,
          () -> "numbers beyond " + limit);
    } else {
      String role = usageSensitive() ? "pri.number.usage-sensitive" : "pri.number.flat";
      add(
          role,
          numbers.ordinary(),
          usageSensitive() ? OrderKey.BILLING : OrderKey.NUMBERS,
          () -> "as ordered, or 1 by default");
      add(
          usageSensitive() ? "pri.number.usage-sensitive.outward" : "pri.number.flat.outward",
          numbers.outward(),
          usageSensitive() ? OrderKey.BILLING : OrderKey.OUTWARD_NUMBERS,
          () -> "as ordered");
    }
  }

  private void add(String role, long quantity, OrderKey key, Supplier<String> why) {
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
