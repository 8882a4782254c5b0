package isdnquote.planning;

import isdnquote.contract.ContractTimeline;
import isdnquote.contract.NamedService;
import isdnquote.contract.OutlookNotices;
import isdnquote.core.Refusal;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the best plan for each of an account's services in turn, with the others left alone. */
final class AccountAdviser {
  private final Pricer pricer;
  private final LocalDate day;
  private final PlanRequest request;
  private final Worksheet sheet;
  private final Order order;
  private final Volume account;

  /** The services whose counts are about to change. */
  private final List<Service> changing;

  private final List<Service> advisable;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private final AccountPlan asIs = new AccountPlan();
  private final AccountPlan advised = new AccountPlan();

  AccountAdviser(Pricer pricer, Order given, LocalDate day, PlanRequest request) {
    this.pricer = pricer;
    this.day = day;
    this.request = request;
    sheet = pricer.worksheet(given.on(day));
    order = ContractTimeline.inPlace(given, sheet).on(day);
    account = Pricer.volume(order, sheet);
    advisable = new ArrayList<>(order.services());
    changing =
        order.services().stream()
            .filter(
                service ->
                    !service.circuits().continues()
                        || service.circuits().replacedOn() != null
                        || !service.hasBegunBy(day))
            .toList();
  }

  AccountOutlook outlook() {
    Quote now = pricer.recurring(order, day);
    notices.addAll(ContractTimeline.notices(List.of(now)));
    List<ContractOutlook> contracts = new ArrayList<>();
    for (PricedService priced : now.services()) {
      contracts.add(outlook(priced));
    }
    notices.removeIf(notice -> notice.topic() == Notice.Topic.NOT_IN_SERVICE);
    Order planned = account.around(order.with(advisable), sheet);
    return new AccountOutlook(
        order.customer(),
        contracts,
        asIs.spending(pricer, planned, request.waiver(), request.months()),
        advised.spending(pricer, planned, request.waiver(), request.months()),
        order.contractCount() - contracts.size(),
        List.copyOf(notices));
  }

  private ContractOutlook outlook(PricedService priced) {
    Service service = priced.service();
    Order part = partFor(service);
    PlannedDisconnection.notice(pricer, part, service, Notice.Subject.of(order, priced.number()))
        .ifPresent(notices::add);
    ContractOutlook.Position position = position(priced, sheet);
    Money monthly = priced.totals().monthly();
    Money after = null;
    ContractOutlook.Advice advice = null;
    String message = null;
    try {
      if (!priced.stage().hasKnownEnd()) {
        throw new Refusal(List.of(service.agreement().lengthMissing(service.place(OrderKey.TERM))));
      }
      LocalDate ends = position.ends();
      after =
          position.isRunning() && ends != null
              ? monthlyOf(
                  service, new ContractTimeline(part, Map.of()).on(ends.plusDays(1), pricer))
              : monthly;
      PlanCandidates candidates =
          PlanCandidates.of(part, sheet, row -> row.sharesContractWith(service));
      DepartureSearch leaving =
          DepartureSearch.of(pricer, candidates, service, request.waiver(), request.months());
      PlanRanking plans = PlanRanking.of(pricer, candidates, request.months(), leaving);
      PlanCost stay = plans.baseline();
      if (stay == null) {
        throw new Refusal(plans.closed().get(0).problems());
      }
      PlanCost best = plans.best();
      advice =
          new ContractOutlook.Advice(
              best.plan(),
              stay.total().minus(best.total()),
              best.signableFrom(),
              best.departure(),
              PlanStep.of(best, 0, pricer));
      if (position.missed() != null) {
        message =
            position.missed().whenMissed("It", day)
                + plans.gainFromTimelyNotice(pricer, candidates, request.months(), leaving);
      }
      keepNotices(best, part, priced.number());
      OutlookNotices.growth(stay.monthsOnIsdn(), sheet.tariff()).ifPresent(notices::add);
      if (leaving == null) {
        OutlookNotices.discontinuance(service, sheet.tariff(), day.plusMonths(request.months()))
            .ifPresent(notices::add);
      }
      asIs.add(stay);
      advised.add(best);
    } catch (Refusal refusal) {
      message = refusal.problems().get(0).message();
      advisable.removeIf(NamedService.withItsContracts(order, service));
    }
    return new ContractOutlook(identity(order, priced), position, monthly, after, advice, message);
  }

  /**
   * An order that begins with one service. Of the rest of the account only the counts matter,
   * except where they are about to change, or would lose a discount by its leaving.
   */
  private Order partFor(Service service) {
    boolean takesDiscount =
        order.services().size() > 1
            && DepartureSearch.replacement(order, service) != null
            && losesTier(account, order, service, sheet);
    Stream<Service> others =
        (takesDiscount
                ? order.services().stream().filter(other -> other.agreement().range() == null)
                : changing.stream())
            .filter(other -> !other.equals(service));
    return account.around(order.with(Stream.concat(Stream.of(service), others).toList()), sheet);
  }

  /** The part numbers its services afresh, so its notices are named again. */
  private void keepNotices(PlanCost plan, Order part, int number) {
    List<Notice.Subject> own = Notice.Subject.of(part, 1);
    ContractTimeline.notices(plan.monthsOnIsdn()).stream()
        .filter(notice -> notice.subjects().isEmpty() || notice.subjects().equals(own))
        .forEach(notice -> notices.add(notice.about(Notice.Subject.of(order, number))));
  }

  private static ContractOutlook.Identity identity(Order order, PricedService priced) {
    List<String> ids = priced.service().circuits().ids();
    return new ContractOutlook.Identity(
        order.id(),
        priced.number(),
        priced.service().details().name(),
        ids.isEmpty() ? null : String.join("; ", ids));
  }

  private static boolean losesTier(Volume account, Order order, Service service, Worksheet sheet) {
    Volume own = Pricer.volume(order.withOtherPri(0, 0).with(List.of(service)), sheet);
    return account.changesTier(
        new Volume(account.interfaces() - own.interfaces(), account.bChannels() - own.bChannels()),
        sheet);
  }

  /**
   * The monthly charge of the first service of a quote, or of the contract that has succeeded it.
   */
  private static Money monthlyOf(Service service, Quote quote) {
    if (quote.order().services().size() == 1) {
      return quote.totals().monthly();
    }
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

  private static ContractOutlook.Position position(PricedService priced, Worksheet sheet) {
    Service service = priced.service();
    Agreement agreement = service.agreement();
    Stage stage = priced.stage();
    ContractOutlook.Standing standing =
        switch (stage.kind()) {
          case MONTH_TO_MONTH -> ContractOutlook.Standing.MONTH_TO_MONTH;
          case TERM -> ContractOutlook.Standing.IN_TERM;
          case EXTENSION -> ContractOutlook.Standing.EXTENDED;
          case RENEWAL_YEAR -> ContractOutlook.Standing.AUTO_RENEWING;
          case MONTHLY_EXTENSION, EXPIRED -> ContractOutlook.Standing.EXPIRED;
        };
    LocalDate ends = null;
    LocalDate decideBy = null;
    AutoRenewal missed = null;
    if (agreement.range() == null && stage.inContract()) {
      AutoRenewal renewal = AutoRenewal.next(agreement, stage, sheet);
      ends = ContractTimeline.lastDay(agreement, stage);
      decideBy =
          !service.circuits().continues() ? null : renewal == null ? ends : renewal.deadline();
      missed = AutoRenewal.missed(service, stage, sheet, sheet.date());
    } else if (agreement.range() == null && agreement.hasTerm()) {
      ends = stage.lastDay(agreement);
    }
    return new ContractOutlook.Position(
        standing, ends, decideBy, missed, service.circuits(), priced.planCitation());
  }
}
