package isdnquote.planning;

import isdnquote.contract.ContractTimeline;
import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Termination;
import isdnquote.contract.TerminationPricer;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.money.Money;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prices a change to service in place, by quoting the account before it and after. */
public final class ChangePricer {
  /** How far ahead a payback is looked for. */
  private static final int PAYBACK_MONTHS = 120;

  private final Pricer pricer;
  private final Worksheet sheet;
  private final WaiverRequest waiver;
  private final LocalDate on;
  private final LocalDate placed;
  private final Order before;

  /** The change takes effect on {@code on}. An order that is not existing began on its own date. */
  public ChangePricer(Pricer pricer, Order order, LocalDate on, WaiverRequest waiver) {
    this.pricer = pricer;
    this.sheet = pricer.worksheet(order.on(on));
    this.waiver = waiver;
    this.on = on;
    this.placed = order.date();
    this.before = ContractTimeline.inPlace(order, sheet).on(on);
    Termination.requireBegun(before, on, service -> true);
  }

  public AccountChange to(Order wanted) {
    if (wanted.state() != before.state()) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the first order is for " + before.state().title() + "; a change stays in one state",
          wanted.places().of(OrderKey.STATE));
    }
    Order dated = wanted.placedOn(on);
    Map<Integer, Integer> pairs = ServicePairs.of(before, dated);
    List<Service> services = new ArrayList<>(dated.services());
    Map<Integer, Optional<Service>> earlier = new HashMap<>();
    for (int i = 0; i < services.size(); i++) {
      Integer was = pairs.get(i);
      if (was != null) {
        earlier.put(i, Optional.of(before.services().get(was)));
        services.set(i, underRunningContract(services.get(i), before.services().get(was)));
      } else if (services.get(i).agreement().activity() == Activity.EXISTING) {
        earlier.put(i, Optional.empty());
      }
    }
    Order after = dated.with(services);
    Quote old = pricer.recurring(before, on);
    Quote changed = pricer.change(after, earlier);
    sheet.diagnostics().keep(old.notices());
    sheet.diagnostics().keep(changed.notices());

    Map<Integer, Service> becomes = new HashMap<>();
    pairs.forEach((is, was) -> becomes.put(was, services.get(is)));
    List<ServiceTermination> terminations = new ArrayList<>();
    for (PricedService priced : old.services()) {
      Service next = becomes.get(priced.number() - 1);
      TerminationPricer.Reduction reduction =
          next == null ? TerminationPricer.Reduction.all(priced) : reduction(priced, next);
      if (reduction != null) {
        terminations.add(TerminationPricer.of(priced, reduction, placed, waiver, sheet));
      }
    }
    Refusal.throwIfAny(sheet.diagnostics().takeProblems());
    if (before.otherInterfaces() > 0 || before.otherBChannels() > 0) {
      sheet
          .diagnostics()
          .notice(
              Notice.Topic.OTHER_SERVICE_UNPRICED,
              "The account's other PRI may change discount tier. It is not priced here.");
    }
    AccountChange change =
        new AccountChange(old, changed, terminations, null, sheet.diagnostics().notices());
    if (change.usocs().stream().noneMatch(AccountChange.UsocChange::isChanged)
        && changed.totals().equals(old.totals())
        && terminations.isEmpty()) {
      throw new Refusal(
          Fault.USAGE,
          "this changes nothing that is billed; give the new order as a second file, or its keys"
              + " with --set",
          Place.of("change"));
    }
    return new AccountChange(
        old,
        changed,
        terminations,
        payback(after, change.oneTime().plus(change.termination())),
        change.notices());
  }

  private Service underRunningContract(Service wanted, Service running) {
    Agreement asked = wanted.agreement();
    Agreement own = running.agreement();
    boolean sameStart =
        asked.activity() == Activity.EXISTING
            ? Objects.equals(asked.start(), own.start())
            : placed.equals(own.start()) || !own.hasTerm();
    boolean sameTerm = asked.title().equals(own.title());
    if (!sameTerm || !sameStart) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "a service that stays keeps its running contract; use `isdn-quote compare` to price"
              + " another",
          wanted.place(sameTerm ? OrderKey.CONTRACT_START : OrderKey.TERM));
    }
    return wanted.with(
        new Agreement(
            own.term(),
            own.range(),
            Activity.EXISTING,
            own.start(),
            asked.extensions(),
            asked.autoRenew(),
            own.priorMonths(),
            asked.contractRates()));
  }

  /** What a service that stays gives up; null if nothing that carries a charge. */
  private TerminationPricer.@Nullable Reduction reduction(PricedService priced, Service next) {
    if (priced.service() instanceof BriService bri) {
      int dropped = bri.lines() - ((BriService) next).lines();
      return dropped > 0 ? new TerminationPricer.Reduction(Money.ZERO, Money.ZERO, dropped) : null;
    }
    PriService was = (PriService) priced.service();
    PriService is = (PriService) next;
    Provision conversion = sheet.inForce().find(Rule.CONVERSION);
    boolean convertsFree =
        was.option() != is.option()
            && conversion != null
            && priced.monthsCommitted(on) >= conversion.min();
    // In a free conversion, an interface of one option stands for one of another.
    List<AccountChange.UsocChange> usocs =
        AccountChange.usocs(
            priced.lines(),
            atTiersHeld(is.with(was.agreement())),
            line ->
                convertsFree && line.inFamily(Role.Family.INTERFACE)
                    ? "interface"
                    : AccountChange.label(line));
    noteServiceCharge(is, usocs);
    boolean channelsExempt = sheet.inForce().find(Rule.CHANNEL_TERMINATION) != null;
    Money fall =
        Money.sum(
            usocs.stream()
                .filter(
                    usoc ->
                        !(channelsExempt && usoc.line().inFamily(Role.Family.B_CHANNEL))
                            && usoc.before().compareTo(usoc.after()) > 0)
                .toList(),
            usoc -> usoc.before().minus(usoc.after()));
    return fall.isZero() || (convertsFree && is.interfaces() >= was.interfaces())
        ? null
        : new TerminationPricer.Reduction(fall, Money.ZERO, 0);
  }

  /** A service's lines as if the account's discount tiers had not moved. */
  private List<Line> atTiersHeld(Service service) {
    return pricer
        .recurring(Pricer.volume(before, sheet).around(before.with(List.of(service)), sheet), on)
        .lines();
  }

  private void noteServiceCharge(PriService service, List<AccountChange.UsocChange> usocs) {
    if (service.changes().isEmpty()
        && usocs.stream().anyMatch(AccountChange.UsocChange::isChanged)) {
      sheet
          .diagnostics()
          .notice(
              Notice.Topic.SERVICE_CHARGE_POSSIBLE,
              "A service change charge ("
                  + sheet.tariff().catalog().role(PriRoles.SERVICE_CHANGE).part().section()
                  + ") may apply too. To include one, set `changes`, such as `redesign`.");
    }
  }

  private @Nullable Integer payback(Order after, Money cost) {
    Money saved = Money.ZERO;
    for (int month = 1; month <= PAYBACK_MONTHS; month++) {
      LocalDate day = on.plusMonths(month - 1L);
      try {
        saved =
            saved
                .plus(pricer.recurring(before, day).totals().monthly())
                .minus(pricer.recurring(after, day).totals().monthly());
      } catch (Refusal notOnFile) {
        return null;
      }
      if (saved.signum() > 0 && saved.compareTo(cost) >= 0) {
        return month;
      }
    }
    return null;
  }
}
