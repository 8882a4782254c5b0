package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.order.Circuits;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Audits one account's bills together, since a month may be billed, credited or refunded on a later
 * one. The constructor is the order of work.
 */
final class AccountAuditor {
  private final Order account;
  private final UnitPrices prices;
  private final List<BillLedger> bills;
  private final AccountServices services;
  private final Refunds refunds = new Refunds();
  private final Map<BillLedger, List<BillRow>> lumpDiscounts = new HashMap<>();
  private final Set<BillLedger> withUnplacedDiscount = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  /** With an order, what is due comes from it; without, from the bills' own counts. */
  AccountAuditor(List<Bill> given, @Nullable Order order, Pricer pricer, Set<Notice> notices) {
    BillRow first = given.get(0).rows().get(0);
    bills = given.stream().sorted(Comparator.comparing(Bill::date)).map(BillLedger::new).toList();
    account =
        order != null
            ? order
            : new Order(
                null,
                null,
                requireNonNull(first.contract().state()),
                given.get(0).date(),
                0,
                0,
                List.of(),
                new Fields(first.place()));
    prices = new UnitPrices(pricer, account, notices);
    services =
        order == null
            ? new BilledServices(prices, first.place())
            : new InventoryServices(order, prices, bills);
    given.forEach(bill -> requireOneState(bill, order != null));

    List<ChargeGroup> sorted = sortRows();
    BillingMonth.Calendar calendar = new BillingMonth.Calendar(bills, sorted);
    List<ChargeGroup> groups =
        new CircuitHistories(bills, services, prices, refunds).judge(known(sorted, calendar));
    if (services instanceof BilledServices billed) {
      billed.requireTerm(groups);
    }
    expect(groups, calendar);
    spreadCredits(groups, calendar);
    groups.sort(Comparator.comparing(group -> group.bill.date()));
    groups.forEach(this::compare);
    refunds.applyTo(findings);
  }

  List<Finding> findings() {
    return findings;
  }

  List<BillAudit> bills() {
    return bills.stream().map(bill -> bill.result(account.state(), account.customer())).toList();
  }

  private void requireOneState(Bill bill, boolean ordered) {
    for (BillRow row : bill.rows()) {
      if (row.contract().state() != null && row.contract().state() != account.state()) {
        throw new Refusal(
            Fault.CONTRADICTION,
            (ordered ? "the order is" : "the account's first row is")
                + " for "
                + account.state().title()
                + "; correct one of them, or add an `account` column",
            row.place().at(OrderKey.STATE.key()));
      }
    }
  }

  private List<ChargeGroup> sortRows() {
    List<ChargeGroup> groups = new ArrayList<>();
    for (BillLedger bill : bills) {
      RowSorter sorter = new RowSorter(bill, prices.worksheet(bill.date()).tariff());
      groups.addAll(sorter.groups());
      sorter.refunds().forEach(row -> refunds.add(bill, row));
      lumpDiscounts.put(bill, sorter.lumpDiscounts());
    }
    return groups;
  }

  /** Sets aside the charges that cannot be tied to a service, and returns the rest. */
  private List<ChargeGroup> known(List<ChargeGroup> groups, BillingMonth.Calendar calendar) {
    List<ChargeGroup> known = new ArrayList<>();
    for (ChargeGroup group : groups) {
      String reason = services.whyUnknown(group);
      if (reason == null) {
        known.add(group);
        continue;
      }
      group.rows().forEach(row -> group.bill.setAside(row, reason));
      if (group.isFullMonth()) {
        calendar.of(group).unjudged.add(group);
      }
    }
    return known;
  }

  /** Sets what is due for every group, and adds groups for what was not billed. */
  private void expect(List<ChargeGroup> groups, BillingMonth.Calendar calendar) {
    groups.stream()
        .filter(ChargeGroup::isFullMonth)
        .forEach(group -> calendar.of(group).groups.add(group));
    List<ChargeGroup> parts =
        groups.stream()
            .filter(group -> group.extent != ChargeGroup.Extent.WHOLE && !group.owesNothing())
            .toList();
    parts.stream()
        .filter(group -> group.extent == ChargeGroup.Extent.PART)
        .forEach(calendar::addPart);
    calendar.months.forEach(month -> month.volumes = services.volumes(month));
    for (BillingMonth month : calendar.months) {
      if (month.bill == null && !month.groups.isEmpty()) {
        // Back-billing shows only part of its month, so the size of the account at the time is in
        // doubt.
        month.volumes =
            Stream.concat(
                    month.volumes.stream(), calendar.of(month.groups.get(0).bill).volumes.stream())
                .distinct()
                .toList();
      }
    }
    List<ChargeGroup> oneTime = groups.stream().filter(group -> !group.isMonthly()).toList();
    calendar.months.forEach(month -> groups.addAll(services.expectMonth(month)));
    groups.addAll(services.expectOneTime(oneTime));
    PartMonths partMonths = new PartMonths(services, prices, calendar);
    parts.forEach(partMonths::expect);
    calendar.months.stream()
        .flatMap(month -> month.groups.stream())
        .filter(group -> !group.charges.isEmpty() && !AmountDue.isWhatWasBilled(group))
        .forEach(partMonths::allowSplit);
  }

  private void spreadCredits(List<ChargeGroup> groups, BillingMonth.Calendar calendar) {
    groups.stream()
        .filter(ChargeGroup::isMonthly)
        .collect(
            Collectors.groupingBy(
                group -> group.isFullMonth() ? calendar.of(group) : calendar.of(group.bill)))
        .values()
        .forEach(month -> SharedCredits.spread(month, services));
    for (BillLedger bill : bills) {
      for (List<BillRow> lump :
          requireNonNull(lumpDiscounts.get(bill)).stream()
              .collect(Collectors.groupingBy(row -> Circuits.key(row.circuit())))
              .values()) {
        if (SharedCredits.spreadLump(
            lump, groups.stream().filter(group -> group.bill.equals(bill)).toList())) {
          bill.count(lump, BillRow.sum(lump), BillRow.sum(lump));
        } else {
          lump.forEach(row -> bill.setAside(row, "it is a discount that names no USOC"));
          withUnplacedDiscount.add(bill);
          prices.notice(
              Notice.Topic.PARTIAL_BILL,
              "A discount with no USOC could not be placed. It is unchecked, and may explain a"
                  + " missing discount.");
        }
      }
    }
  }

  private void compare(ChargeGroup group) {
    String reason = group.unchecked;
    if (reason != null) {
      // The row of a missing credit is not on the bill.

      if (group.ruling == null || !group.billed().isZero()) {
        group.rows().forEach(row -> group.bill.setAside(row, reason));
      }
      return;
    }
    requireAmounts(group);
    ChargeComparison comparison =
        new ChargeComparison(
            group,
            prices.worksheet(group.day()).inForce(),
            withUnplacedDiscount.contains(group.bill)
                ? "A discount that names no USOC may be this one: confirm that before disputing."
                : null);
    // Credit that was spread counts on the row that really gave it.
    group.bill.count(
        group.rows(),
        group.billed().plus(group.sharedCredit),
        comparison.expected().plus(group.sharedCredit));
    findings.addAll(comparison.findings());
  }

  /** An empty amount is zero only where the tariff charges nothing. */
  private static void requireAmounts(ChargeGroup group) {
    boolean free =
        group.dues.isEmpty()
            ? group.role().has(Role.Trait.NO_CHARGE)
            : group.dues.stream().allMatch(due -> due.rate().signum() == 0);
    for (BillRow row : group.charges) {
      if (row.figures().amount() == null && !free) {
        throw new Refusal(
            Fault.MISSING_KEY,
            group.usoc() + " has neither an amount nor a rate; add one, or 0 if nothing was billed",
            row.place().at("amount"));
      }
    }
  }
}
