package isdnquote.planning;

import isdnquote.contract.ContractTimeline;
import isdnquote.core.Citation;
import isdnquote.core.Refusal;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outlook for each of one order's services.
 *
 * @param asIs the account's monthly bill over the horizon if nothing is done
 * @param advised the same if each service takes its best plan
 * @param notInService how many of its services are disconnected, replaced or not yet begun
 */
public record AccountOutlook(
    List<ContractOutlook> contracts,
    List<Money> asIs,
    List<Money> advised,
    int notInService,
    List<Notice> notices) {

  /** An order that is not existing began on its own date. */
  public static AccountOutlook of(Pricer pricer, Order given, LocalDate day, int months) {
    Worksheet sheet = pricer.worksheet(given.on(day));
    Order order = ContractTimeline.inPlace(given, sheet).on(day);
    Quote now = pricer.recurring(order, day);
    Set<Notice> notices = new LinkedHashSet<>(ContractTimeline.notices(List.of(now)));
    List<Money> asIs = new ArrayList<>(Collections.nCopies(months, Money.ZERO));
    List<Money> advised = new ArrayList<>(asIs);
    List<ContractOutlook> contracts = new ArrayList<>();
    Volume account = Pricer.volume(order, sheet);
    List<Service> ending =
        order.services().stream()
            .filter(
                service ->
                    !service.circuits().continues()
                        || service.circuits().replacedOn() != null
                        || !service.hasBegunBy(day))
            .toList();
    for (PricedService priced : now.services()) {
      Service service = priced.service();
      // Of the rest of the account only its counts matter, except where they are about to change.
      Order part =
          account.around(
              order.with(
                  Stream.concat(
                          Stream.of(service),
                          ending.stream().filter(other -> !other.equals(service)))
                      .toList()),
              sheet);

      ContractOutlook.Status status = status(priced, sheet);
      Money monthly = priced.totals().monthly();
      Money after = null;
      ContractOutlook.Advice advice = null;
      String message = null;
      try {
        if (!priced.stage().hasKnownEnd()) {
          throw new Refusal(
              List.of(service.agreement().lengthMissing(service.place(OrderKey.TERM))));
        }
        LocalDate ends = status.ends();
        after =
            status.decideBy() == null || ends == null
                ? monthly
                : monthlyOf(service, pricer.recurring(part, ends.plusDays(1)));
        List<Integer> rows =
            IntStream.range(0, part.services().size())
                .filter(i -> part.services().get(i).sharesContractWith(service))
                .boxed()
                .toList();
        Comparison plans =
            Comparison.of(pricer, part, new PlanCandidates(part, sheet, rows), months, false);
        Comparison.Outlay stay = plans.baseline();
        if (stay == null) {
          throw new Refusal(plans.closed().get(0).problems());
        }
        Comparison.Outlay best = plans.open().get(0);
        advice =
            new ContractOutlook.Advice(
                best.plan(), stay.total().minus(best.total()), best.signableFrom());
        notices.addAll(ContractTimeline.notices(best.months()));
        for (int month = 0; month < months; month++) {
          asIs.set(month, asIs.get(month).plus(monthlyOf(service, stay.months().get(month))));
          advised.set(month, advised.get(month).plus(monthlyOf(service, best.months().get(month))));
        }
      } catch (Refusal refusal) {
        message = refusal.problems().get(0).message();
      }
      contracts.add(
          new ContractOutlook(
              new ContractOutlook.Identity(
                  order.id(), priced.number(), service.details().name(), service.circuits().ids()),
              status,
              monthly,
              after,
              advice,
              message));
    }
    notices.removeIf(notice -> notice.topic() == Notice.Topic.NOT_IN_SERVICE);
    return new AccountOutlook(
        contracts, asIs, advised, order.contractCount() - contracts.size(), List.copyOf(notices));
  }

  /**
   * The monthly charge of the first service of a quote, or of the contract that has succeeded it.
   */
  private static Money monthlyOf(Service service, Quote quote) {
    return Money.sum(
        quote.services().stream()
            .filter(
                priced ->
                    priced.number() == 1
                        || priced.service().sharesContractWith(service)
                        || !Collections.disjoint(
                            priced.service().circuits().keys(), service.circuits().keys()))
            .toList(),
        priced -> priced.totals().monthly());
  }

  private static ContractOutlook.Status status(PricedService priced, Worksheet sheet) {
    Agreement agreement = priced.service().agreement();
    Stage stage = priced.stage();
    ContractOutlook.Standing standing =
        switch (stage.kind()) {
          case MONTH_TO_MONTH -> ContractOutlook.Standing.MONTH_TO_MONTH;
          case TERM -> ContractOutlook.Standing.IN_TERM;
          case EXTENSION -> ContractOutlook.Standing.EXTENDED;
          case RENEWAL_YEAR -> ContractOutlook.Standing.AUTO_RENEWING;
          case MONTHLY_EXTENSION, EXPIRED -> ContractOutlook.Standing.EXPIRED;
        };
    Citation citation = priced.planCitation();
    if (agreement.range() != null) {
      return new ContractOutlook.Status(standing, null, null, citation);
    }
    LocalDate last = ContractTimeline.lastDay(agreement, stage);
    if (last == null) {
      return new ContractOutlook.Status(
          standing, agreement.hasTerm() ? stage.lastDay(agreement) : null, null, citation);
    }
    Provision renewal = agreement.autoRenew() ? sheet.inForce().find(Rule.AUTO_RENEWAL) : null;
    return new ContractOutlook.Status(
        standing,
        last,
        renewal == null ? last : last.minusDays(renewal.count(Setting.NOTICE_DAYS)),
        citation);
  }
}
