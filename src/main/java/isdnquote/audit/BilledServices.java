package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.BriService;
import isdnquote.order.Fields;
import isdnquote.order.OrderAssembler;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Column;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account's services as its bills alone show them: their counts, under the contract given. */
final class BilledServices implements AccountServices {
  private final UnitPrices prices;

  /** Services with nothing but defaults, which take each row's contract to find its rates. */
  private final Service anyPri;

  private final Service anyBri;

  BilledServices(UnitPrices prices, Place place) {
    this.prices = prices;
    this.anyPri = blank(ServiceKind.PRI, place);
    this.anyBri = blank(ServiceKind.BRI, place);
  }

  private static Service blank(ServiceKind kind, Place place) {
    Fields fields = new Fields(place);
    fields.put(OrderKey.SERVICE, kind, place);
    return OrderAssembler.service(fields, LocalDate.MIN);
  }

  /** Refuses to guess a term that some rate depends on, and says which plan the bill looks like. */
  void requireTerm(List<ChargeGroup> groups) {
    Map<String, Integer> votes = new LinkedHashMap<>();
    List<BillRow> rows = new ArrayList<>();
    for (ChargeGroup group : groups) {
      boolean byPlan =
          group.isMonthly()
              && !group.owesNothing()
              && group.element.hasMonthlyRate()
              && group.element.cell(Column.MONTHLY) == null;
      for (BillRow row : group.charges) {
        if (byPlan && row.contract().agreement() == null) {
          rows.add(row);
          new KnownRates(group, prices.worksheet(group.day()).inForce())
              .plans(row)
              .forEach(plan -> votes.merge(plan, 1, Integer::sum));
        }
      }
    }
    if (!rows.isEmpty()) {
      int most = votes.values().stream().max(Integer::compare).orElse(0);
      List<String> plans =
          votes.keySet().stream().filter(plan -> votes.getOrDefault(plan, 0) == most).toList();
      String match =
          plans.isEmpty()
              ? "the billed rates match no plan on file"
              : "the billed rates match "
                  + Words.list(plans, "or")
                  + " on "
                  + most
                  + " of "
                  + Words.count(rows.size(), "row");
      throw new Refusal(
          Fault.MISSING_KEY,
          "no term was given; "
              + match
              + ". Give the contract's own with --term and --contract-start, a `term` column, or"
              + " --order",
          rows.get(0).place().at(OrderKey.TERM.key()));
    }
  }

  @Override
  public @Nullable String whyUnknown(ChargeGroup group) {
    Agreement agreement = group.firstRow().contract().agreement();
    LocalDate start = agreement == null ? null : agreement.start();
    return start != null && group.day().isBefore(start) && group.isMonthly()
        ? BEFORE_CONTRACT + ", on " + start
        : null;
  }

  @Override
  public @Nullable LocalDate disconnected(ChargeGroup group) {
    return null;
  }

  @Override
  public List<Service> candidates(ChargeGroup group, LocalDate day) {
    return List.of(service(group.firstRow().contract(), group.role().service(), day));
  }

  private Service service(BilledContract contract, ServiceKind kind, LocalDate day) {
    Agreement given = contract.agreement();
    Service service =
        kind == ServiceKind.PRI
            ? anyPri
            : contract.suspended() ? ((BriService) anyBri).asSuspended() : anyBri;
    if (given == null || !given.hasTerm()) {
      return service;
    }
    LocalDate start = given.start();
    if (kind == ServiceKind.PRI) {
      if (start == null && given.activity() == Activity.EXISTING) {
        prices.notice(
            Notice.Topic.CONTRACT_START_UNKNOWN,
            "No contract start was given, so the term is taken to be running, at the rates of the"
                + " bill's date.");
      }
      return service.with(given.as(given.activity(), requireNonNullElse(start, day)));
    }
    // A BRI line takes the term only if a Rate Stability Plan could be running.
    Provision plans = prices.worksheet(day).inForce().find(Rule.RATE_STABILITY);
    LocalDate began =
        start != null
            ? start
            : plans == null || given.activity() != Activity.EXISTING
                ? day
                : plans.from().minusDays(1);
    return plans != null && plans.appliesOn(began)
        ? service
        : service.with(
            new Agreement(
                given.term(),
                Activity.EXISTING,
                began,
                List.of(),
                false,
                0,
                given.contractRates()));
  }

  @Override
  public boolean confirms(ChargeGroup group, long units) {
    return false;
  }

  @Override
  public Object serviceOf(ChargeGroup group) {
    return group.circuitKey;
  }

  @Override
  public List<Volume> volumes(BillingMonth month) {
    List<ChargeGroup> groups =
        Stream.concat(month.groups.stream(), month.partsAtStart.stream()).toList();
    if (groups.isEmpty()) {
      return List.of();
    }
    BillRow first = groups.get(0).firstRow();
    if (month.bill != null) {
      Worksheet sheet = prices.worksheet(month.start);
      BilledCountLimits.check(month, sheet, first.place());
      Refusal.throwIfAny(sheet.diagnostics().takeProblems());
      prices.keep(sheet.diagnostics().notices());
    }
    return List.of(AccountServices.billedVolume(month, first.contract().otherPri()));
  }

  @Override
  public List<ChargeGroup> expectMonth(BillingMonth month) {
    month.groups.forEach(group -> expect(group, month.volumes));
    return List.of();
  }

  @Override
  public List<ChargeGroup> expectOneTime(List<ChargeGroup> groups) {
    groups.forEach(group -> expect(group, List.of()));
    return List.of();
  }

  private void expect(ChargeGroup group, List<Volume> volumes) {
    long left = group.allowed();
    BillRow previous = null;
    for (BillRow row : group.charges.isEmpty() ? List.of(group.firstRow()) : group.charges) {
      long quantity = group.charges.isEmpty() ? 0 : Math.min(left, row.quantity());
      left -= quantity;
      // Rows of one contract and service are one line, as in a quote.
      boolean sameLine =
          previous != null && previous.reference().service().equals(row.reference().service());
      Service service =
          row.contract()
              .applyTo(service(row.contract(), group.role().service(), group.day()), group.usoc());
      prices
          .of(group, service, group.day(), volumes)
          .ifPresent(due -> group.expect(due.times(quantity), sameLine));
      previous = row;
    }
  }
}
