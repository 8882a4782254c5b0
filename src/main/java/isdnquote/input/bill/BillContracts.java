package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.BilledContract;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.format.Node;
import isdnquote.format.table.Row;
import isdnquote.format.table.Table;
import isdnquote.input.Draft;
import isdnquote.input.Overrides;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderAssembler;
import isdnquote.order.OrderKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the contract behind each row of a bill, from its columns, the flags and any order. */
final class BillContracts {
  private final Table table;
  private final Overrides overrides;
  private final @Nullable Order order;
  private final LocalDate today;
  private final Map<List<String>, BilledContract> known = new HashMap<>();
  private final List<String> previous =
      new ArrayList<>(Collections.nCopies(BillColumns.CONTRACT.size(), ""));

  BillContracts(Table table, Overrides overrides, @Nullable Order order, LocalDate today) {
    this.table = table;
    this.overrides = overrides;
    this.order = order;
    this.today = today;
  }

  /**
   * A bill often states these once, above the rows that share them. An empty state or date repeats
   * the row above; so does the rest, within one account, if all of it is empty.
   */
  void note(Row row, boolean sameAccount) {
    List<String> cells = new ArrayList<>();
    for (OrderKey key : BillColumns.CONTRACT) {
      cells.add(row.text(table.column(key.key())));
    }
    boolean repeats =
        sameAccount && cells.subList(2, cells.size()).stream().allMatch(String::isEmpty);
    for (int i = 0; i < cells.size(); i++) {
      previous.set(
          i, cells.get(i).isEmpty() && (i < 2 || repeats) ? previous.get(i) : cells.get(i));
    }
  }

  BilledContract of(Row row, boolean sameAccount) {
    note(row, sameAccount);
    BilledContract contract = known.get(previous);
    if (contract == null) {
      contract = read(row.place());
      known.put(List.copyOf(previous), contract);
    }
    return contract;
  }

  /**
   * What tells one month's bill from another's. A date given by flag does not merge those that the
   * file dates apart.
   */
  Object billingDay(Order account) {
    return overrides.sets(OrderKey.DATE)
        ? previous.get(BillColumns.CONTRACT.indexOf(OrderKey.DATE))
        : account.date();
  }

  private BilledContract read(Place place) {
    Draft draft = Draft.blank(place);
    for (int i = 0; i < previous.size(); i++) {
      OrderKey key = BillColumns.CONTRACT.get(i);
      (key.scope() == OrderKey.Scope.ORDER ? draft.top() : draft.services().get(0))
          .put(key, new Node.Scalar(previous.get(i), place));
    }
    List<Problem> problems = new ArrayList<>(overrides.applyTo(draft));
    Fields top = draft.top().read(table.dialect(), problems, key -> {});
    Fields terms = draft.services().get(0).read(table.dialect(), problems, key -> {});
    Refusal.throwIfAny(problems);
    LocalDate date =
        requireNonNullElse(
            top.find(OrderKey.DATE, LocalDate.class), order == null ? today : order.date());
    return order == null ? standIn(top, terms, date) : ordered(order, top, date);
  }

  private static BilledContract ordered(Order order, Fields top, LocalDate date) {
    if (top.has(OrderKey.STATE) && top.get(OrderKey.STATE) != order.state()) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the order is for " + order.state().title() + "; correct one of them",
          top.of(OrderKey.STATE));
    }
    order.services().forEach(service -> requireBegun(service.agreement(), date, top));
    return new BilledContract(order.on(date), true, true);
  }

  private static void requireBegun(Agreement agreement, LocalDate date, Fields top) {
    if (agreement.hasTerm() && agreement.termStart().isAfter(date)) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "the bill of "
              + date
              + " is from before the term began, on "
              + agreement.start()
              + "; audit it under the contract it had then",
          top.of(OrderKey.DATE));
    }
  }

  private static BilledContract standIn(Fields top, Fields terms, LocalDate date) {
    LocalDate start = terms.find(OrderKey.CONTRACT_START, LocalDate.class);
    Activity activity = terms.has(OrderKey.ACTIVITY) ? terms.activity() : Activity.EXISTING;
    Agreement agreement =
        new Agreement(
            terms.count(OrderKey.TERM),
            activity,
            requireNonNullElse(start, date),
            terms.list(OrderKey.EXTENSIONS, Integer.class),
            terms.flag(OrderKey.AUTO_RENEW),
            terms.count(OrderKey.PRIOR_MONTHS));
    requireBegun(agreement, date, top);
    Fields bri = new Fields(terms.of(OrderKey.SERVICE));
    bri.put(OrderKey.SERVICE, ServiceKind.BRI, terms.of(OrderKey.SERVICE));
    bri.put(OrderKey.ACTIVITY, Activity.EXISTING, terms.of(OrderKey.ACTIVITY));
    bri.take(OrderKey.SUSPENDED, terms);
    List<Problem> problems = new ArrayList<>();
    Order order =
        OrderAssembler.assemble(
            top, List.of(new Fields(terms.of(OrderKey.SERVICE)), bri), date, problems);
    if (order == null) {
      throw new Refusal(
          Fault.MISSING_KEY,
          "the state is missing; add --state, a `state` column, or --order",
          Place.of(top.of(OrderKey.STATE).source()));
    }
    Refusal.throwIfAny(problems);
    return new BilledContract(
        order.with(order.services().stream().map(service -> service.with(agreement)).toList()),
        terms.has(OrderKey.TERM),
        start != null || activity != Activity.EXISTING);
  }
}
