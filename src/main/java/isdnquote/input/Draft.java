package isdnquote.input;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An order as written: its values sorted under their keys, but not yet read.
 *
 * @param problems what was wrong with its keys or layout
 * @param misspelt the keys that an unknown word probably stood for
 */
public record Draft(
    Level top,
    List<Level> services,
    Dialect dialect,
    List<Problem> problems,
    List<OrderKey> misspelt) {
  private static final String SERVICES = "services";

  /** The values at the top of an order, or those of one service. */
  public static final class Level {
    private final Place place;
    private final Map<OrderKey, Node> values = new EnumMap<>(OrderKey.class);

    public Level(Place place) {
      this.place = place;
    }

    public Place place() {
      return place;
    }

    public Map<OrderKey, Node> values() {
      return Collections.unmodifiableMap(values);
    }

    public @Nullable Node get(OrderKey key) {
      return values.get(key);
    }

    public void put(OrderKey key, Node value) {
      values.put(key, value);
    }

    public void remove(OrderKey key) {
      values.remove(key);
    }

    public Level copy() {
      Level copy = new Level(place);
      copy.values.putAll(values);
      return copy;
    }

    /** The typed values. Each that cannot be read is reported, and its key passed on. */
    Fields read(Dialect dialect, List<Problem> problems, Consumer<OrderKey> unreadable) {
      Fields fields = new Fields(place);
      for (Map.Entry<OrderKey, Node> entry : values.entrySet()) {
        OrderKey key = entry.getKey();
        Node node = entry.getValue();
        try {
          if (!Values.meansAbsent(key, node)) {
            fields.put(key, Values.of(key, node, dialect), node.place());
          } else if (key == OrderKey.EXTENSIONS && !node.isBlank()) {
            // An empty list on a service turns off the order's default.
            fields.put(key, List.of(), node.place());
          }
        } catch (Refusal refusal) {
          problems.addAll(Values.under(key.key(), refusal));
          unreadable.accept(key);
        }
      }
      return fields;
    }

    /** The kind of service; PRI if it is absent or unreadable. */
    public ServiceKind kind() {
      Node node = values.get(OrderKey.SERVICE);
      try {
        return node == null
            ? ServiceKind.PRI
            : (ServiceKind) Values.of(OrderKey.SERVICE, node, new Dialect());
      } catch (Refusal reportedOnReading) {
        return ServiceKind.PRI;
      }
    }
  }

  /** An order with no services yet. */
  static Draft at(Place place, Dialect dialect) {
    return new Draft(
        new Level(place), new ArrayList<>(), dialect, new ArrayList<>(), new ArrayList<>());
  }

  /** An order of one service with no values. */
  public static Draft blank(Place place) {
    Draft draft = at(place, new Dialect());
    draft.services.add(new Level(place));
    return draft;
  }

  /** Stands for an order that could not be read at all. */
  static Draft unreadable(List<Problem> problems) {
    Draft draft = at(problems.get(0).where(), new Dialect());
    draft.problems.addAll(problems);
    return draft;
  }

  /** Sorts a YAML or JSON document. */
  static Draft of(Node document) {
    if (!(document instanceof Node.Mapping mapping)) {
      return unreadable(
          List.of(
              new Problem(
                  Fault.UNREADABLE,
                  "an order is a set of keys and values, such as `state: KY`, or a table with a"
                      + " header row",
                  document.place())));
    }
    Draft draft = at(document.place(), new Dialect());
    Node services = null;
    for (Node.Entry entry : mapping.entries()) {
      if (!Spelling.fold(entry.key()).equals(SERVICES)) {
        draft.sort(entry, draft.top);
      } else if (services == null) {
        services = entry.value();
      } else {
        draft.problems.add(
            new Problem(
                Fault.REPEATED_KEY,
                "this key is given twice; put all the services in one list",
                entry.place().at(SERVICES)));
      }
    }
    if (services == null) {
      draft.splitSingleService();
    } else {
      draft.sortServices(services);
    }
    return draft;
  }

  private void splitSingleService() {
    Level service = top.copy();
    service.values.keySet().removeIf(key -> key.scope() == OrderKey.Scope.ORDER);
    top.values.keySet().removeAll(service.values.keySet());
    services.add(service);
  }

  private void sortServices(Node list) {
    List<Node> items = list instanceof Node.Sequence sequence ? sequence.items() : List.of();
    if (items.isEmpty()) {
      problems.add(
          new Problem(
              Fault.BAD_VALUE,
              "this must list at least one service, each begun with `- `",
              list.place().at(SERVICES)));
    }
    for (Node item : items) {
      Level service = new Level(item.place());
      services.add(service);
      if (item instanceof Node.Mapping mapping) {
        for (Node.Entry entry : mapping.entries()) {
          sort(entry, service);
        }
      } else {
        problems.add(
            new Problem(
                Fault.BAD_VALUE,
                "a service is a set of keys and values, such as `- interfaces: 2`",
                item.place().at(SERVICES)));
      }
    }
  }

  private void sort(Node.Entry entry, Level level) {
    OrderKey key = KeyNames.find(entry.key());
    if (key == null) {
      List<String> known = new ArrayList<>(KeyNames.all());
      known.add(SERVICES);
      problems.add(
          KeyNames.unknown(entry.key(), known, entry.place().at(Words.shortened(entry.key()))));
      OrderKey meant = KeyNames.find(requireNonNullElse(Spelling.nearest(entry.key(), known), ""));
      if (meant != null) {
        misspelt.add(meant);
      }
      return;
    }
    Node first = level.values.putIfAbsent(key, entry.value());
    if (first != null) {
      problems.add(
          new Problem(
              Fault.REPEATED_KEY,
              "this key is already on line " + first.place().line() + "; keep one",
              entry.place().at(key.key())));
    }
  }

  public Draft copy() {
    List<Level> copies = new ArrayList<>();
    services.forEach(service -> copies.add(service.copy()));
    return new Draft(
        top.copy(), copies, dialect, new ArrayList<>(problems), new ArrayList<>(misspelt));
  }
}
