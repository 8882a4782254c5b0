package isdnquote.input.printed;

import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.format.Dialect;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.format.table.TableRow;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.RoleTally;
import isdnquote.input.bill.RoleTally.Role;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Circuits;
import isdnquote.order.OrderKey;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A printed bill's items as the rows of a table, so that one reader takes both. */
record PrintedRows(
    Place place,
    Dialect dialect,
    Queue<TableRow> rows,
    PaperSettings settings,
    boolean statesEachContract)
    implements RowSource {
  private static final List<String> COLUMNS =
      List.of(
          BillColumns.USOC,
          BillColumns.DESCRIPTION,
          BillColumns.KIND,
          BillColumns.CIRCUIT,
          BillColumns.FROM,
          BillColumns.THRU,
          BillColumns.QUANTITY,
          BillColumns.RATE,
          BillColumns.AMOUNT,
          OrderKey.TERM.key(),
          OrderKey.CONTRACT_START.key());
  private static final Map<String, Integer> POSITIONS =
      COLUMNS.stream().collect(Collectors.toMap(name -> name, COLUMNS::indexOf));

  /** Lines of other roles are only counted, since the proof has already weighed them. */
  static PrintedRows of(
      Map<String, String> identity,
      List<PrintedItem> items,
      RoleTally tally,
      PaperSettings settings) {
    Place place = items.get(0).place();
    // A contract that is stated once holds for the whole bill, wherever it is printed.
    Map<String, String> opening = new LinkedHashMap<>(identity);
    List<Map.Entry<String, String>> values =
        PrintedItem.all(items, PrintedItem.Heading.class)
            .flatMap(heading -> heading.values().entrySet().stream())
            .toList();
    Groups.of(values, Map.Entry::getKey).stream()
        .filter(stated -> stated.size() == 1)
        .forEach(stated -> opening.put(stated.get(0).getKey(), stated.get(0).getValue()));
    Map<String, List<PrintedItem.Contract>> contracts =
        Groups.by(
            PrintedItem.all(items, PrintedItem.Contract.class).toList(),
            contract -> Circuits.key(contract.circuit()));
    Queue<TableRow> rows = new ArrayDeque<>();
    rows.add(new TableRow.Heading(Row.of(Place.of(place.source()), List.of()), opening));
    for (PrintedItem item : items) {
      if (item instanceof PrintedItem.Charge charge) {
        rows.add(
            new TableRow.Entry(
                row(
                    charge,
                    contract(
                        charge,
                        contracts.getOrDefault(Circuits.key(charge.circuit()), List.of())))));
      } else if (item instanceof PrintedItem.Heading heading) {
        rows.add(new TableRow.Heading(Row.of(heading.place(), List.of()), heading.values()));
      } else if (item instanceof PrintedItem.Total) {
        tally.mark(Role.TOTAL, item.place());
      } else {
        tally.mark(item instanceof PrintedItem.Copy ? Role.CHARGE : Role.OTHER, item.place());
      }
    }
    return new PrintedRows(place, new Dialect(), rows, settings, !contracts.isEmpty());
  }

  /** A charge has the contract on its own lines, or else the only one that its circuit has. */
  private static Map<String, String> contract(
      PrintedItem.Charge charge, List<PrintedItem.Contract> ofCircuit) {
    List<Map<String, String>> stated =
        ofCircuit.stream().map(PrintedItem.Contract::values).distinct().toList();
    return stated.size() == 1
        ? stated.get(0)
        : ofCircuit.stream()
            .filter(contract -> contract.place().equals(charge.place()))
            .map(PrintedItem.Contract::values)
            .findFirst()
            .orElse(Map.of());
  }

  private static Row row(PrintedItem.Charge charge, Map<String, String> contract) {
    BillingPeriod period = charge.period();
    return Row.of(
        charge.place(),
        Stream.of(
                charge.usoc(),
                charge.description(),
                charge.kind(),
                charge.circuit(),
                period == null ? null : period.from(),
                period == null ? null : period.thru(),
                charge.quantity(),
                charge.rate() == null ? null : charge.rate().toPlainString(),
                charge.amount(),
                contract.get(OrderKey.TERM.key()),
                contract.get(OrderKey.CONTRACT_START.key()))
            .map(value -> Objects.toString(value, ""))
            .toList());
  }

  @Override
  public Map<String, Integer> columns() {
    return POSITIONS;
  }

  @Override
  public List<Row> sample() {
    return List.of();
  }

  @Override
  public @Nullable TableRow next() {
    return rows.poll();
  }

  @Override
  public void warn(Place where, String message) {
    settings.warn(where, message);
  }
}
