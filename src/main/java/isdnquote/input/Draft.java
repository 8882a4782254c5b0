package isdnquote.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Scalars;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.order.OrderKeyMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
  static final String BLANK_TERM =
      "the term is empty, so this service is month-to-month while others of its order have a term;"
          + " write its term, or `month-to-month`";

  private static final String SERVICES = "services";
  private static final int CHARACTERS_PER_WEIGHT = 1000;

  /** The values at the top of an order, or those of one service. */
  public static final class Level {
    private final Place place;
    private final OrderKeyMap<Node> values = new OrderKeyMap<>();
    private final Set<OrderKey> overridden = EnumSet.noneOf(OrderKey.class);
    private int size;
    private @Nullable String ignoredColumns;

    public Level(Place place) {
      this.place = place;
    }

    public Place place() {
      return place;
    }

    /** A copy of the keys, so that values may be changed while going through it. */
    public List<OrderKey> keys() {
      return List.of(values.keys());
    }

    public @Nullable Node get(OrderKey key) {
      return values.get(key);
    }

    public void put(OrderKey key, Node value) {
      values.put(key, value);
      size += value.size();
    }

    /** Sets a value that is meant to prevail over what the order had. */
    public void override(OrderKey key, Node value) {
      put(key, value);
      overridden.add(key);
    }

    void noteIgnoredColumns(@Nullable String sentence) {
      ignoredColumns = sentence;
    }

    public void remove(OrderKey key) {
      values.remove(key);
    }

    public Level copy() {
      Level copy = new Level(place);
      copy.ignoredColumns = ignoredColumns;
      for (OrderKey key : values.keys()) {
        copy.put(key, requireNonNull(get(key)));
      }
      return copy;
    }

    /** The typed values. Each that cannot be read is reported, and its key passed on. */
    public Fields read(Dialect dialect, List<Problem> problems, Consumer<OrderKey> unreadable) {
      Fields fields = new Fields(place, ignoredColumns);
      for (OrderKey key : values.keys()) {
        Node node = requireNonNull(get(key));
        try {
          if (!OrderValues.meansAbsent(key, node)) {
            fields.put(
                key,
                OrderValues.of(key, node, dialect),
                node.place(),
                overridden.contains(key) ? Fields.Origin.OVERRIDE : Fields.Origin.WRITTEN);
          } else if (key == OrderKey.EXTENSIONS && !node.isBlank()) {
            // An empty list on a service turns off the order's default.
            fields.put(key, List.of(), node.place());
          }
        } catch (Refusal refusal) {
          problems.addAll(Scalars.under(key.key(), refusal));
          unreadable.accept(key);
        }
      }
      return fields;
    }

    /** The kind of service; PRI if it is absent or unreadable. */
    public ServiceKind kind() {
      return OrderValues.kind(values.get(OrderKey.SERVICE));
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
      if (entry.key().equals(Node.SCHEMA)) {
        continue;
      }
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
    for (OrderKey key : top.keys()) {
      (key.scope() == OrderKey.Scope.ORDER ? service : top).remove(key);
    }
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
    Node first = level.get(key);
    if (first == null) {
      level.put(key, entry.value());
    } else {
      problems.add(
          new Problem(
              Fault.REPEATED_KEY,
              "this key is already on line " + first.place().line() + "; keep one",
              entry.place().at(key.key())));
    }
  }

  /**
   * The services with no term beside others that have one. BRI terms are closed, so a BRI service
   * that merely leaves the key out of a YAML or JSON order is not among them.
   */
  List<Place> blankTerms() {
    if (services.size() < 2 || hasTerm(top) || services.stream().noneMatch(Draft::hasTerm)) {
      return List.of();
    }
    return services.stream()
        .filter(service -> !hasTerm(service))
        .filter(service -> service.place.table() || service.kind() == ServiceKind.PRI)
        .map(Level::place)
        .toList();
  }

  private static boolean hasTerm(Level level) {
    return gives(level, OrderKey.TERM) || gives(level, OrderKey.CONTRACT_END);
  }

  private static boolean gives(Level level, OrderKey key) {
    Node value = level.get(key);
    return value != null && !value.isBlank();
  }

  /**
   * A rough measure of the memory that pricing it takes: 1 for an ordinary service, more for a long
   * text or list.
   */
  public int weight() {
    int weight = problems.size() + top.size / CHARACTERS_PER_WEIGHT;
    for (Level service : services) {
      weight += 1 + service.size / CHARACTERS_PER_WEIGHT;
    }
    return weight;
  }

  public Draft copy() {
    List<Level> copies = new ArrayList<>();
    services.forEach(service -> copies.add(service.copy()));
    return new Draft(
        top.copy(), copies, dialect, new ArrayList<>(problems), new ArrayList<>(misspelt));
  }
}
