package isdnquote.pricing.pri;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.util.List;

/** What the tariff allows a PRI arrangement to be. */
public final class PriLimits {
  private final PriService service;
  private final Worksheet sheet;

  private PriLimits(PriService service, Worksheet sheet) {
    this.service = service;
    this.sheet = sheet;
  }

  /** Reports every limit that the service breaks. False if its term has no rates to look up. */
  public static boolean check(PriService service, Worksheet sheet) {
    PriLimits limits = new PriLimits(service, sheet);
    limits.channels();
    limits.option();
    limits.numbers();
    return PriTerms.check(service, sheet);
  }

  private void channels() {
    ChannelPlan channels = ChannelPlan.of(service, sheet);
    int n = service.interfaces();
    Place signaling = service.place(OrderKey.SIGNALING);
    if (service.signaling() == PriService.Signaling.FAS) {
      Provision fas = sheet.limit(Rule.FAS, signaling);
      if (channels.b() > channels.capacity()) {
        capacity(
            fas,
            OrderKey.B_CHANNELS,
            "FAS carries at most " + fas.max() + " B-channels per interface",
            "lower `b-channels` to "
                + channels.capacity()
                + " or fewer, or leave it out for all that fit; "
                + (channels.b()
                        <= ChannelPlan.capacity(PriService.Signaling.NFAS, n, sheet, signaling)
                    ? "`signaling: nfas` would carry them all"
                    : "to keep them all, `interfaces` must be higher"));
      } else if (channels.b() < n) {
        capacity(
            fas,
            OrderKey.B_CHANNELS,
            "FAS needs a B-channel on each interface",
            "order at least " + n);
      }
      return;
    }
    Provision nfas = sheet.limit(Rule.NFAS, signaling);
    Provision rule = channels.d() == 1 ? nfas : sheet.limit(Rule.NFAS_BACKUP, signaling);
    if (n > nfas.max()) {
      capacity(
          nfas,
          OrderKey.SIGNALING,
          "one NFAS group holds at most " + nfas.max() + " interfaces",
          "split them into several services");
    }
    if (channels.d() > 1 && n < rule.min()) {
      capacity(
          rule,
          OrderKey.SIGNALING,
          "a backup D-channel needs at least " + rule.min() + " interfaces",
          "add one or use `signaling: nfas`");
    }
    if (channels.b() < 1 || channels.b() > channels.capacity()) {
      capacity(
          rule,
          OrderKey.B_CHANNELS,
          service.signaling().title()
              + " on "
              + Words.count(n, "interface")
              + " carries 1 to "
              + channels.capacity()
              + " B-channels",
          "order that many or change `interfaces`");
    }
  }

  private void capacity(Provision rule, OrderKey key, String wrong, String cure) {
    sheet.forbid(rule.citation(), Fault.CAPACITY, service.place(key), wrong, cure);
  }

  private void option() {
    PriService.Option option = service.option();
    boolean flat = service.billing() == PriService.Billing.FLAT;
    if (service.transport() == PriService.Transport.ATM
        && !(flat && option == PriService.Option.VOICE_DATA)) {
      forbid(
          Rule.OTHER_TRANSPORT,
          OrderKey.TRANSPORT,
          "ATM carries only flat-rate Voice/Data",
          "use another `transport`");
    }
    if (option.isErs() && service.details().ansa()) {
      forbid(
          Rule.ANSA,
          OrderKey.ANSA,
          "ANSA does not apply to Extended Reach Service",
          "remove `ansa`");
    }
    if (option.isInward() && !flat) {
      forbid(
          Rule.INWARD_FLAT_RATE,
          OrderKey.BILLING,
          option.title() + " is flat rate only",
          "remove `billing`");
    }
    List<PriService.CallType> types = service.callTypes();
    if (option.isInward() && (types.size() > 1 || types.get(0) != PriService.CallType.INWARD)) {
      forbid(
          Rule.INWARD_ONLY,
          OrderKey.CALL_TYPES,
          option.title() + " takes inward calls only",
          "use `call-types: inward`");
    }
    if (option == PriService.Option.DIGITAL_DATA_ONLY
        && types.size() > 1
        && types.contains(PriService.CallType.TWO_WAY)) {
      forbid(
          Rule.DATA_CALL_TYPES,
          OrderKey.CALL_TYPES,
          option.title() + " does not mix 2-way with one-way call types",
          "use `two-way` alone, or `inward` and `outward`");
    }
  }

  private void numbers() {
    PriService.Option option = service.option();
    PriService.Numbers numbers = service.numbers();
    if (option.isInward() && numbers.outward() > 0) {
      forbid(
          Rule.INWARD_ONLY,
          OrderKey.OUTWARD_NUMBERS,
          option.title() + " places no calls",
          "remove `outward-numbers`");
    }
    if (!option.isErs() && numbers.ordinary() == 0 && numbers.outward() == 0) {
      require(Rule.REQUIRED_COMPONENTS, OrderKey.NUMBERS, "a PRI service needs a telephone number");
    }
    if (option.isErs() && numbers.remote() == 0) {
      require(
          Rule.ERS_NUMBERS,
          OrderKey.REMOTE_NUMBERS,
          "Extended Reach Service needs a remote number");
    }
    if (option == PriService.Option.ERS_FINAL && numbers.finalRoute() == 0) {
      require(Rule.ERS_NUMBERS, OrderKey.FINAL_NUMBERS, "a final route needs a final number");
    }
  }

  private void require(Rule rule, OrderKey key, String wrong) {
    sheet.forbid(rule, Fault.COMPONENT_REQUIRED, service.place(key), wrong, "order at least 1");
  }

  private void forbid(Rule rule, OrderKey key, String wrong, String cure) {
    sheet.forbid(rule, Fault.NOT_COMBINABLE, service.place(key), wrong, cure);
  }
}
