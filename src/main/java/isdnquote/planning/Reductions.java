package isdnquote.planning;

import isdnquote.contract.TerminationPricer.Reduction;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out how much of each service a change gives up, which is what a termination charge is on.
 */
record Reductions(Pricer pricer, Order before, Worksheet sheet) {

  /** Null if the service gives up nothing that carries a charge. */
  @Nullable Reduction of(PricedService priced, @Nullable Service next) {
    if (next == null) {
      return Reduction.all(priced);
    }
    if (priced.service() instanceof BriService bri) {
      int dropped = bri.lines() - ((BriService) next).lines();
      return dropped > 0 ? new Reduction(Money.ZERO, Money.ZERO, dropped) : null;
    }
    PriService was = (PriService) priced.service();
    PriService is = (PriService) next;
    if (was.option() != is.option() && !priced.stage().binds()) {
      // Nothing is due, and the old plan need not have a rate for the new option.
      noteServiceCharge(is);
      return new Reduction(Money.ZERO, Money.ZERO, 0);
    }
    Provision conversion = sheet.inForce().find(Rule.CONVERSION);
    boolean convertsFree =
        was.option() != is.option()
            && conversion != null
            && priced.monthsCommitted(sheet.date()) >= conversion.min();
    // In a free conversion, an interface of one option stands for one of another.
    List<AccountChange.UsocChange> usocs =
        AccountChange.usocs(
            Line.Kind.MONTHLY,
            priced.lines(),
            atTiersHeld(is.with(was.agreement())),
            line ->
                convertsFree && line.inFamily(Role.Family.INTERFACE)
                    ? "interface"
                    : AccountChange.label(line));
    if (usocs.stream().anyMatch(AccountChange.UsocChange::isChanged)) {
      noteServiceCharge(is);
    }
    boolean channelsExempt = sheet.inForce().find(Rule.CHANNEL_TERMINATION) != null;
    Money fall = Money.ZERO;
    for (AccountChange.UsocChange usoc : usocs) {
      if (!(channelsExempt && usoc.line().inFamily(Role.Family.B_CHANNEL))) {
        fall = fall.minus(usoc.change().min(Money.ZERO));
      }
    }
    return fall.isZero() || (convertsFree && is.interfaces() >= was.interfaces())
        ? null
        : new Reduction(fall, Money.ZERO, 0);
  }

  /** What goes with some of a PRI service's interfaces, under the option that it has. */
  @Nullable Reduction ofDropped(PricedService priced, int interfaces) {
    PriService was = (PriService) priced.service();
    return of(priced, was.withInterfaces(was.interfaces() - interfaces));
  }

  /** The pricer's own cure would be to add the interface that is being dropped. */
  void requireRoomForChannels(PriService was, PriService is) {
    ChannelPlan channels = ChannelPlan.of(is, sheet);
    if (is.interfaces() < was.interfaces() && channels.b() > channels.capacity()) {
      Place place = is.place(OrderKey.B_CHANNELS);
      Rule rule = is.signaling() == PriService.Signaling.FAS ? Rule.FAS : Rule.NFAS;
      sheet.forbid(
          sheet.limit(rule, place).citation(),
          Fault.CAPACITY,
          place,
          "the "
              + channels.b()
              + " B-channels do not fit on "
              + Words.count(is.interfaces(), "interface"),
          "lower them in the same change, with `b-channels=" + channels.capacity() + "` or fewer");
    }
  }

  /** A service's lines as if the account's discount tiers had not moved. */
  private List<Line> atTiersHeld(Service service) {
    Order alone = Pricer.volume(before, sheet).around(before.with(List.of(service)), sheet);
    return pricer.recurring(alone, sheet.date()).lines();
  }

  private void noteServiceCharge(PriService service) {
    if (service.changes().isEmpty()) {
      sheet.notice(
          Notice.Topic.SERVICE_CHARGE_POSSIBLE,
          "A service change charge ("
              + sheet.tariff().catalog().role(PriRoles.SERVICE_CHANGE).part().section()
              + ") may apply too. To include one, set `changes`, such as `redesign`.");
    }
  }
}
