package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BilledContract;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.format.Dates;
import isdnquote.format.Node;
import isdnquote.format.table.RowSource;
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
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the date and contract behind each row of a bill, from its columns and the flags. */
final class BillContracts {
  /** The keys that are no part of a contract's terms, and that an inventory does not replace. */
  private static final Set<OrderKey> OF_THE_BILL =
      EnumSet.of(OrderKey.STATE, OrderKey.DATE, OrderKey.DISCONNECTED);

  /**
   * What the columns and flags say of a row.
   *
   * @param date null if nothing gives the bill's date
   * @param dateKey what tells one bill's date from another's, even where a flag replaces both
   */
  record Stated(BilledContract contract, @Nullable LocalDate date, BillKey dateKey) {}

  private record AccountCircuit(String account, String circuit) {}

  private final RowSource table;
  private final PaperSettings settings;
  private final YearlessDates dates;
  private final List<OrderKey> keys = new ArrayList<>();
  private final Map<List<String>, Stated> known = new HashMap<>();
  private final Map<AccountCircuit, Map<OrderKey, String>> termsByCircuit = new HashMap<>();

  private Map<OrderKey, String> terms = Map.of();

  /** What the row before said, which most rows say again. */
  private List<String> latestTexts = List.of();

  private @Nullable Stated latest;

  BillContracts(RowSource table, PaperSettings settings) {
    this.table = table;
    this.settings = settings;
    this.dates = new YearlessDates(table);
    notice(table.columns().keySet());
  }

  /** Begins to look for the contract's keys among these columns. */
  void notice(Set<String> columns) {
    for (OrderKey key : BillColumns.CONTRACT) {
      boolean byMonth = key == OrderKey.DATE && columns.contains(BillColumns.AS_OF);
      if ((byMonth || columns.contains(key.key())) && !keys.contains(key)) {
        keys.add(key);
      }
    }
  }

  /**
   * A bill often states a contract once, above the rows that share it. A row with none takes its
   * circuit's, or else the one above it in the same account.
   */
  void follow(BillCells cells, String account, boolean sameAccount) {
    Map<OrderKey, String> own = new HashMap<>(0);
    for (OrderKey key : keys) {
      if (!OF_THE_BILL.contains(key) && !cells.text(key.key()).isEmpty()) {
        own.put(key, cells.text(key.key()));
      }
    }
    String circuit = cells.text(BillColumns.CIRCUIT);
    if (!own.isEmpty()) {
      terms = own;
      termsByCircuit.put(new AccountCircuit(account, circuit), own);
    } else if (!circuit.isEmpty()
        && termsByCircuit.containsKey(new AccountCircuit(account, circuit))) {
      terms = requireNonNull(termsByCircuit.get(new AccountCircuit(account, circuit)));
    } else if (!sameAccount || table.statesEachContract()) {
      terms = own;
    } else if (!circuit.isEmpty()
        && !terms.isEmpty()
        && !settings.hasInventory()
        && termsByCircuit.size() > 1) {
      table.warn(
          cells.row().place(),
          "this circuit has no contract of its own, so the one above it is used");
    }
  }

  /** The row must have been followed. */
  Stated of(BillCells cells) {
    List<String> texts = new ArrayList<>();
    for (OrderKey key : keys) {
      texts.add(
          key == OrderKey.DATE
              ? dates.of(cells)
              : OF_THE_BILL.contains(key) ? cells.text(key.key()) : terms.getOrDefault(key, ""));
    }
    texts.add(cells.text(BillColumns.CONTRACT_RATE));
    if (latest == null || !texts.equals(latestTexts)) {
      latest = known.computeIfAbsent(texts, unseen -> read(unseen, cells));
      latestTexts = texts;
    }
    return latest;
  }

  private Stated read(List<String> texts, BillCells cells) {
    Place place = cells.row().place();
    Draft draft = Draft.blank(place);
    Overrides overrides = settings.overrides();
    boolean hasInventory = settings.hasInventory();
    String dateText = dates.of(cells);
    YearMonth month = Dates.findMonth(dateText);
    Map<String, String> written = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      OrderKey key = keys.get(i);
      // An inventory gives the contract, so the bill's own words for it need not make sense.
      if (!hasInventory || OF_THE_BILL.contains(key)) {
        written.put(key.key(), texts.get(i));
        String text =
            key == OrderKey.DATE && month != null ? month.atDay(1).toString() : texts.get(i);
        (key.scope() == OrderKey.Scope.ORDER ? draft.top() : draft.services().get(0))
            .put(key, new Node.Scalar(text, place));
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
    written.put(BillColumns.CONTRACT_RATE, cells.text(BillColumns.CONTRACT_RATE));
    written.remove(BillColumns.DATE);
    settings.contractCells().putIfAbsent(contract, written);
    return new Stated(
        contract,
        date,
        date == null || overrides.sets(OrderKey.DATE)
            ? new BillKey.Written(dateText)
            : month != null ? new BillKey.Month(month) : new BillKey.Day(date));
  }

  private static Agreement agreement(Fields service) {
    return Agreement.of(
        service,
        service.has(OrderKey.ACTIVITY) ? service.activity() : Activity.EXISTING,
        service.find(OrderKey.CONTRACT_START, LocalDate.class));
  }
}
