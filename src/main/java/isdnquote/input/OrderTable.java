package isdnquote.input;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.Scalars;
import isdnquote.format.table.Row;
import isdnquote.format.table.Table;
import isdnquote.format.table.TableRow;
import isdnquote.order.OrderKey;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Groups a table's rows into orders: a row is a service, and adjacent rows with one id are one
 * order.
 */
final class OrderTable {
  private final Table table;
  private final List<Map.Entry<OrderKey, Integer>> columns = new ArrayList<>();
  private final SeenIds seen;

  /** What heading rows have given, which an empty cell takes. */
  private final Map<OrderKey, Node.Scalar> given = new EnumMap<>(OrderKey.class);

  private boolean circuitJustGiven;
  private final Overrides overrides;
  private final @Nullable String ignoredColumns;

  /**
   * @throws Refusal if its columns are in doubt
   */
  OrderTable(Table table, SeenIds seen, OrderSettings settings) {
    Refusal.throwIfAny(table.problems());
    this.seen = seen;
    this.table = table;
    this.overrides = settings.overrides();
    this.ignoredColumns = table.ignoredColumns();
    if (ignoredColumns != null) {
      settings.ignoredColumns().accept(ignoredColumns);
    }
    table
        .columns()
        .forEach(
            (name, column) -> {
              if (!name.equals(OrderColumns.QUANTITY)) {
                columns.add(Map.entry(requireNonNull(KeyNames.find(name)), column));
              }
            });
  }

  void read(Consumer<Draft> found) {
    Draft draft = null;
    String id = "";
    long size = 0;
    for (Row row = nextService(); row != null; row = nextService()) {
      String own = Spelling.identity(id(row).text());
      if (draft == null || id.isEmpty() || !id.equals(own)) {
        if (draft != null) {
          finish(draft, found);
        }
        id = own;
        draft = begin(id(row).text(), own, row.place());
        size = 0;
      }
      boolean fitted = size <= Limits.RECORD_SIZE;
      size += row.size();
      if (size <= Limits.RECORD_SIZE) {
        add(row, draft);
      } else if (fitted) {
        draft.problems().add(Limits.tooLarge("this order", draft.top().place()));
        draft.services().clear();
      }
    }
    if (draft != null) {
      finish(draft, found);
    }
  }

  private Node.Scalar id(Row row) {
    Node.Scalar own = row.scalar(table.column(OrderKey.ID.key()));
    return own.text().isEmpty() ? given.getOrDefault(OrderKey.ID, own) : own;
  }

  private @Nullable Row nextService() {
    for (TableRow next = table.next(); next != null; next = table.next()) {
      Row row = next.row();
      if (next instanceof TableRow.Entry) {
        circuitJustGiven = false;
        return row;
      } else if (next instanceof TableRow.Heading heading) {
        heading
            .values()
            .forEach(
                (name, value) ->
                    give(KeyNames.require(name, row.place()), new Node.Scalar(value, row.place())));
      } else if (next instanceof TableRow.Total) {
        table.warn(row.place(), "skipped as a total row");
      } else if (row.filledCells() > 1 || row.problem() != null) {
        table.warn(row.place(), "skipped as a title above the header");
      }
    }
    return null;
  }

  private void give(OrderKey key, Node.Scalar value) {
    Node.Scalar earlier = given.put(key, value);
    circuitJustGiven |= key == OrderKey.CIRCUIT;
    if (key == OrderKey.ID
        && !circuitJustGiven
        && (earlier == null
            || !Spelling.identity(earlier.text()).equals(Spelling.identity(value.text())))) {
      given.remove(OrderKey.CIRCUIT);
    }
  }

  private void finish(Draft draft, Consumer<Draft> found) {
    for (Place place : draft.blankTerms()) {
      table.warn(place, Draft.BLANK_TERM);
    }
    found.accept(draft);
  }

  private Draft begin(String id, String identity, Place place) {
    // Its own copy, since orders are read on several threads and none may depend on another's
    // timing.
    Draft draft = Draft.at(place, table.dialect().copy());
    draft.top().noteIgnoredColumns(ignoredColumns);
    if (!id.isEmpty() && !seen.add(identity)) {
      draft
          .problems()
          .add(
              new Problem(
                  Fault.SPLIT_ORDER,
                  Words.quoted(id)
                      + " came earlier, before other rows, so neither part has the whole account's"
                      + " discount; put its rows together, or give this one another id",
                  place.at(OrderKey.ID.key())));
    }
    return draft;
  }

  private void add(Row row, Draft draft) {
    if (row.problem() != null) {
      draft.problems().add(row.problem());
      draft.misspelt().add(OrderKey.STATE);
      draft.top().put(OrderKey.ID, id(row));
      return;
    }

    Draft.Level service = new Draft.Level(row.place());
    draft.services().add(service);
    for (Map.Entry<OrderKey, Integer> column : columns) {
      if (!row.text(column.getValue()).isEmpty()) {
        put(column.getKey(), row.scalar(column.getValue()), service, draft);
      }
    }
    given.forEach(
        (key, value) -> {
          if (row.text(table.column(key.key())).isEmpty()) {
            put(key, value, service, draft);
          }
        });
    Node.Scalar count = row.scalar(table.column(OrderColumns.QUANTITY));
    if (!count.isBlank()) {
      putCount(count, service, draft);
    }
  }

  private void putCount(Node.Scalar count, Draft.Level service, Draft draft) {
    String set = overrides.text(OrderKey.SERVICE);
    ServiceKind kind =
        set == null ? service.kind() : OrderValues.kind(new Node.Scalar(set, count.place()));
    OrderKey key = kind == ServiceKind.PRI ? OrderKey.INTERFACES : OrderKey.LINES;
    Node own = service.get(key);
    if (own == null) {
      service.put(key, count);
    } else if (!same(key, own, count)) {
      draft
          .problems()
          .add(
              new Problem(
                  Fault.AMBIGUOUS,
                  "this and the row's quantity differ; make them agree, or add --ignore "
                      + (table.column(OrderColumns.QUANTITY) + 1),
                  count.place().at(key.key())));
    }
  }

  private void put(OrderKey key, Node.Scalar value, Draft.Level service, Draft draft) {
    Node earlier = draft.top().get(key);
    if (key.scope() != OrderKey.Scope.ORDER) {
      service.put(key, value);
    } else if (earlier == null) {
      draft.top().put(key, value);
    } else if (!same(key, earlier, value)) {
      draft
          .problems()
          .add(
              new Problem(
                  Fault.CONTRADICTION,
                  Words.quoted(value.text())
                      + " differs from row "
                      + earlier.place().line()
                      + " of the same order; make them agree, or give this row its own id",
                  value.place().at(key.key())));
    }
  }

  private boolean same(OrderKey key, Node a, Node.Scalar b) {
    try {
      // The rows of one order have one id, however each spells it.
      return key == OrderKey.ID
          || Scalars.scalar(a).text().equals(b.text())
          || OrderValues.of(key, a, table.dialect().copy())
              .equals(OrderValues.of(key, b, table.dialect().copy()));
    } catch (Refusal unreadable) {
      return false;
    }
  }
}
