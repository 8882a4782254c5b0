package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.core.Fault;
import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a customer has in service: one order for each billing account. */
public final class Inventory {
  private final List<Order> orders;
  private final Map<String, Order> byId = new HashMap<>();
  private final Map<String, Order> byCircuit = new HashMap<>();

  /**
   * Indexes the orders.
   *
   * @throws Refusal if two have one id, since a bill could not choose between them
   */
  public Inventory(List<Order> orders) {
    this.orders = List.copyOf(orders);
    List<Problem> problems = new ArrayList<>();
    for (Order order : orders) {
      Order same = order.id() == null ? null : byId.putIfAbsent(Spelling.fold(order.id()), order);
      if (same != null) {
        problems.add(
            new Problem(
                Fault.SPLIT_ORDER,
                "this account is also at "
                    + same.places().of(OrderKey.ID)
                    + "; put its services together",
                order.places().of(OrderKey.ID)));
      }
      for (Service service : order.services()) {
        for (String circuit : service.circuits().keys()) {
          Order other = byCircuit.putIfAbsent(circuit, order);
          if (other != null && !other.equals(order) && (other.id() == null || order.id() == null)) {
            problems.add(
                new Problem(
                    Fault.CONTRADICTION,
                    "this circuit is in an earlier order too; give its contracts one `id`, on"
                        + " adjacent rows",
                    service.place(OrderKey.CIRCUIT)));
          }
        }
      }
    }
    Refusal.throwIfAny(problems);
  }

  /** Every circuit ID, as it is written. */
  public List<String> circuits() {
    return orders.stream()
        .flatMap(order -> order.services().stream())
        .flatMap(service -> service.circuits().ids().stream())
        .toList();
  }

  /** The date of a bill that shows none: that of the only order, if there is only one. */
  public @Nullable LocalDate date() {
    return orders.size() == 1 ? orders.get(0).date() : null;
  }

  /** The bills, with each that names no account divided among the accounts of its circuits. */
  public Deque<Bill> withAccounts(Deque<Bill> bills) {
    if (orders.size() == 1) {
      return bills;
    }
    Deque<Bill> named = new ArrayDeque<>();
    while (!bills.isEmpty()) {
      Bill bill = bills.remove();
      if (!bill.account().isEmpty()) {
        named.add(bill);
        continue;
      }
      Groups.by(bill.rows(), this::accountOf)
          .forEach((account, own) -> named.add(bill.with(account, own)));
    }
    return named;
  }

  private String accountOf(BillRow row) {
    Order order = byCircuit.get(row.circuitKey());
    return order == null ? "" : requireNonNullElse(order.id(), "");
  }

  /** The order for one account's bills; null if the inventory lacks it. */
  public @Nullable Order orderFor(List<Bill> bills, boolean severalAccounts) {
    Order named = byId.get(Spelling.fold(bills.get(0).account()));
    if (named != null) {
      return named;
    }
    if (orders.size() == 1
        && byCircuit.isEmpty()
        && orders.get(0).id() == null
        && severalAccounts) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "an order is one account, and the bill has several; give each order its account as its"
              + " `id`",
          Place.of("--order"));
    }
    // An order's id need not be the bill's account, as long as nothing else could be meant.
    boolean alone = orders.size() == 1 && !severalAccounts;
    List<String> circuits =
        bills.stream()
            .flatMap(bill -> bill.rows().stream())
            .map(BillRow::circuit)
            .distinct()
            .toList();
    List<Order> sharing =
        circuits.stream()
            .map(circuit -> byCircuit.get(Circuits.key(circuit)))
            .filter(order -> order != null && (alone || order.id() == null))
            .distinct()
            .toList();
    if (sharing.isEmpty()) {
      boolean namesCircuits = !circuits.stream().allMatch(String::isEmpty);
      return alone && (byCircuit.isEmpty() || !namesCircuits || bills.get(0).account().isEmpty())
          ? orders.get(0)
          : null;
    }
    Order first = sharing.get(0);
    return first.with(
        sharing.stream()
            .filter(order -> order.state() == first.state())
            .flatMap(order -> order.services().stream())
            .toList());
  }
}
