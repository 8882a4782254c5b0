package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BilledContract;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.format.Node;
import isdnquote.format.table.Table;
import isdnquote.input.Draft;
import isdnquote.input.Overrides;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.ContractDates;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Volume;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the date and contract behind each row of a bill, from its columns and the flags. */
final class BillContracts {
  /** The keys that hold for the rows below until another value is given. */
  private static final Set<OrderKey> CARRIED = EnumSet.of(OrderKey.STATE, OrderKey.DATE);

  /**
   * What the columns and flags say of a row.
   *
   * @param date null if nothing gives the bill's date
   * @param dateKey what tells one bill's date from another's, even where a flag replaces both
   */
  record Stated(BilledContract contract, @Nullable LocalDate date, Object dateKey) {}

  private final Table table;
  private final Overrides overrides;
  private final boolean hasInventory;
  private final List<OrderKey> keys;
  private final Map<List<String>, Stated> known = new HashMap<>();
  private final Map<List<String>, Map<OrderKey, String>> termsByCircuit = new HashMap<>();
  private final Map<OrderKey, String> carried = new EnumMap<>(OrderKey.class);
  private Map<OrderKey, String> terms = Map.of();

  BillContracts(Table table, Overrides overrides, boolean hasInventory) {
    this.table = table;
    this.overrides = overrides;
    this.hasInventory = hasInventory;
    this.keys = BillColumns.CONTRACT.stream().filter(key -> table.column(key.key()) >= 0).toList();
  }

  /**
   * A bill often states these once, above the rows that share them. An empty state or date repeats
   * the row above. A row with no contract at all takes its circuit's, or else the one above it in
   * the same account.
   */
  void follow(BillCells cells, String account, boolean sameAccount) {
    Map<OrderKey, String> own = new EnumMap<>(OrderKey.class);
    for (OrderKey key : keys) {
      String text = cells.text(key.key());
      if (!text.isEmpty() && key != OrderKey.DISCONNECTED) {
        (CARRIED.contains(key) ? carried : own).put(key, text);
      }
    }
    String circuit = cells.text(BillColumns.CIRCUIT);
    if (!own.isEmpty()) {
      terms = own;
      termsByCircuit.put(List.of(account, circuit), own);
    } else if (!circuit.isEmpty() && termsByCircuit.containsKey(List.of(account, circuit))) {
      terms = requireNonNull(termsByCircuit.get(List.of(account, circuit)));
    } else if (!sameAccount) {
      terms = own;
    } else if (!circuit.isEmpty()
        && !terms.isEmpty()
        && !hasInventory
        && termsByCircuit.size() > 1) {
      table.warn(
          cells.row(), "this circuit has no contract of its own, so the one above it is used");
    }
  }

  /** The row must have been followed. */
  Stated of(BillCells cells) {
    List<String> texts = new ArrayList<>();
    for (OrderKey key : keys) {
      texts.add(
          key == OrderKey.DISCONNECTED
              ? cells.text(key.key())
              : (CARRIED.contains(key) ? carried : terms).getOrDefault(key, ""));
    }
    texts.add(cells.text(BillColumns.CONTRACT_RATE));
    Stated stated = known.get(texts);
    if (stated == null) {
      stated = read(texts, cells);
      known.put(texts, stated);
    }
    return stated;
  }

  private Stated read(List<String> texts, BillCells cells) {
    Place place = cells.row().place();
    Draft draft = Draft.blank(place);
    for (int i = 0; i < keys.size(); i++) {
      OrderKey key = keys.get(i);
      // An inventory gives the contract, so the bill's own words for it need not make sense.
      if (!hasInventory || CARRIED.contains(key) || key == OrderKey.DISCONNECTED) {
        (key.scope() == OrderKey.Scope.ORDER ? draft.top() : draft.services().get(0))
            .put(key, new Node.Scalar(texts.get(i), place));
      }
    }
    List<Problem> problems = new ArrayList<>(overrides.applyTo(draft));
    Fields top = draft.top().read(table.dialect(), problems, key -> {});
    Fields service = draft.services().get(0).read(table.dialect(), problems, key -> {});
    Refusal.throwIfAny(problems);
    if (!hasInventory && !top.has(OrderKey.STATE)) {
      throw new Refusal(
          Fault.MISSING_KEY,
          "the state is missing; add --state, a `state` column, or --order",
          Place.of(place.source()));
    }
    ContractDates.complete(service);
    LocalDate date = top.find(OrderKey.DATE, LocalDate.class);
    BigDecimal contractRate = cells.decimal(BillColumns.CONTRACT_RATE);
    contractRate = contractRate == null || contractRate.signum() == 0 ? null : contractRate.abs();
    if (!hasInventory
        && (contractRate != null || service.says(OrderKey.CONTRACT_RATES))
        && service.count(OrderKey.TERM) == 0) {
      throw new Refusal(
          Fault.DOES_NOT_APPLY,
          "a negotiated rate needs a term; add `term`, or remove the rate",
          place.at(BillColumns.CONTRACT_RATE));
    }
    BilledContract contract =
        new BilledContract(
            top.find(OrderKey.STATE, UsState.class),
            new Volume(top.count(OrderKey.OTHER_INTERFACES), top.count(OrderKey.OTHER_B_CHANNELS)),
            service.has(OrderKey.TERM) ? agreement(service) : null,
            service.flag(OrderKey.SUSPENDED),
            service.find(OrderKey.DISCONNECTED, LocalDate.class),
            contractRate);
    return new Stated(
        contract,
        date,
        date == null || overrides.sets(OrderKey.DATE)
            ? carried.getOrDefault(OrderKey.DATE, "")
            : date);
  }

  private static Agreement agreement(Fields service) {
    return Agreement.of(
        service,
        service.has(OrderKey.ACTIVITY) ? service.activity() : Activity.EXISTING,
        service.find(OrderKey.CONTRACT_START, LocalDate.class));
  }
}
