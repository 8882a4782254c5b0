package isdnquote.input;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Choice;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.order.Item;
import isdnquote.order.OrderKey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Turns what was written under an order key into its typed value. A bad one is a {@link Refusal}.
 */
public final class Values {
  private static final Map<OrderKey, Map<String, Choice>> SPELLINGS = new EnumMap<>(OrderKey.class);

  static {
    for (OrderKey key : OrderKey.values()) {
      SPELLINGS.put(key, spellings(key.choices()));
    }
  }

  private Values() {}

  static Object of(OrderKey key, Node node, Dialect dialect) {
    Object value = read(key, node, dialect);
    if (value instanceof List<?> list && list.size() > Limits.ITEMS) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "this lists over "
              + Words.count(Limits.ITEMS, "value")
              + "; give each once, with its quantity",
          node.place());
    }
    return value;
  }

  private static Object read(OrderKey key, Node node, Dialect dialect) {
    return switch (key.shape()) {
      case TEXT -> scalar(node).text();
      case CHOICE -> choice(key, scalar(node));
      case COUNT -> count(node, dialect);
      case MINUTES -> Numbers.count(scalar(node), dialect, Limits.MINUTES);
      case DECIMAL ->
          Numbers.decimal(
              scalar(node), dialect, key == OrderKey.MILES ? Limits.COUNT : Limits.DOLLARS);
      case FLAG -> flag(node);
      case DATE -> Dates.parse(scalar(node), dialect);
      case TERM -> term(scalar(node), dialect);
      case COUNTS -> counts(node, dialect);
      case CALL_TYPES ->
          list(node).stream().map(item -> choice(key, scalar(item))).distinct().toList();
      case ITEMS -> items(node, dialect);
      case CHANGES -> changes(node, dialect);
    };
  }

  /** Whether the value is a way of writing "nothing" under a key that has no such choice. */
  static boolean meansAbsent(OrderKey key, Node node) {
    if (!(node instanceof Node.Scalar scalar)) {
      return node instanceof Node.Sequence sequence
          && sequence.items().isEmpty()
          && key.shape() != OrderKey.Shape.CALL_TYPES;
    }
    boolean optional =
        key == OrderKey.PACKAGE
            || key.shape() == OrderKey.Shape.ITEMS
            || key.shape() == OrderKey.Shape.CHANGES
            || key.shape() == OrderKey.Shape.COUNTS;
    return scalar.text().isEmpty() || (optional && scalar.text().equalsIgnoreCase("none"));
  }

  /** Typed text without the spaces and marks that a person cannot see. */
  public static String tidy(String text) {
    return Lines.tidy(text);
  }

  public static UsState state(String text, Place place) {
    return (UsState) choice(OrderKey.STATE, new Node.Scalar(text, place));
  }

  static Node.Scalar scalar(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar;
    }
    throw new Refusal(
        Fault.BAD_VALUE,
        "this is a " + (node instanceof Node.Sequence ? "list" : "map") + "; write a single value",
        node.place());
  }

  static int count(Node node, Dialect dialect) {
    return (int) Numbers.count(scalar(node), dialect, Limits.COUNT);
  }

  static List<Integer> counts(Node node, Dialect dialect) {
    List<Integer> counts = new ArrayList<>();
    for (Node item : list(node)) {
      Node.Scalar scalar = scalar(item);
      for (String word : scalar.text().split(" ", -1)) {
        if (!word.isEmpty()) {
          counts.add(count(new Node.Scalar(word, item.place(), scalar.exact()), dialect));
        }
      }
    }
    return List.copyOf(counts);
  }

  static boolean flag(Node node) {
    Node.Scalar value = scalar(node);
    return switch (value.text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "t", "on", "1", "1.0", "x" -> true;
      case "false", "no", "n", "f", "off", "0", "0.0" -> false;
      default -> throw bad(value, "is neither yes nor no; write `true` or `false`");
    };
  }

  static Map<String, Choice> spellings(List<? extends Choice> choices) {
    Map<String, Choice> spellings = new HashMap<>();
    for (Choice choice : choices) {
      spellings.put(Spelling.fold(choice.key()), choice);
      spellings.put(Spelling.fold(choice.title()), choice);
      for (String alias : choice.aliases()) {
        spellings.put(Spelling.fold(alias), choice);
      }
    }
    return spellings;
  }

  private static Choice choice(OrderKey key, Node.Scalar value) {
    Choice choice = requireNonNull(SPELLINGS.get(key)).get(Spelling.fold(value.text()));
    if (choice != null) {
      return choice;
    }
    if (key == OrderKey.STATE) {
      throw bad(
          value,
          "is not a US state; "
              + Spelling.suggest(
                  value.text(),
                  key.choices().stream().map(Choice::title).toList(),
                  "write its two-letter code or its name"));
    }
    List<String> names = key.choices().stream().map(Choice::key).toList();
    throw bad(
        value,
        "is not a choice here; "
            + Spelling.suggest(value.text(), names, "use " + Words.list(names, "or")));
  }

  public static int term(String text, Place place) {
    return term(new Node.Scalar(text, place), new Dialect());
  }

  private static int term(Node.Scalar value, Dialect dialect) {
    String text = value.text();
    if (Numbers.isPlain(text)) {
      return count(value, dialect);
    }
    int unit = 0;
    while (unit < text.length() && !Character.isLetter(text.charAt(unit))) {
      unit++;
    }
    String number = text.substring(0, unit).strip();
    String word = Spelling.fold(text.substring(unit));
    if (number.isEmpty() && Set.of("monthtomonth", "mtm", "m2m", "monthly").contains(word)) {
      return 0;
    }
    int months =
        switch (word) {
          case "", "m", "mo", "mos", "month", "months" -> 1;
          case "y", "yr", "yrs", "year", "years" -> 12;
          default -> 0;
        };
    if (months == 0 || number.isEmpty() || (number.indexOf('-') > 0 && !number.endsWith("-"))) {
      throw bad(
          value, "is not a term; write `month-to-month`, or a length such as `36` or `3 years`");
    }
    Node.Scalar length =
        new Node.Scalar(
            !word.isEmpty() && number.endsWith("-")
                ? number.substring(0, number.length() - 1)
                : number,
            value.place(),
            value.exact());
    if (months == 1) {
      return count(length, dialect);
    }
    BigDecimal total =
        Numbers.decimal(length, dialect, Limits.COUNT).multiply(BigDecimal.valueOf(months));
    if (!Numbers.isWhole(total)) {
      throw bad(value, "is not a whole number of months; write the months, such as `18`");
    }
    return total.intValueExact();
  }

  /** The items of a list, or of a cell that separates them with semicolons or commas. */
  static List<Node> list(Node node) {
    if (node instanceof Node.Sequence sequence) {
      if (sequence.items().isEmpty()) {
        throw new Refusal(
            Fault.BAD_VALUE, "the list is empty; add a value or remove the key", node.place());
      }
      return sequence.items();
    }
    if (!(node instanceof Node.Scalar scalar)) {
      throw new Refusal(
          Fault.BAD_VALUE, "this is a map; write a list, such as [a, b]", node.place());
    }
    List<Node> items = new ArrayList<>();
    String text = scalar.text();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      // In "PR7SN=1,000" the comma is part of the quantity.
      boolean ends =
          i == text.length()
              || (";,|\n[]{}".indexOf(text.charAt(i)) >= 0 && !isThousands(text, start, i));
      if (ends && !text.substring(start, i).isBlank()) {
        items.add(new Node.Scalar(text.substring(start, i).strip(), node.place(), scalar.exact()));
      }
      start = ends ? i + 1 : start;
    }
    if (items.isEmpty()) {
      throw bad(scalar, "lists nothing; add a value or remove it");
    }
    return items;
  }

  private static boolean isThousands(String text, int start, int at) {
    return text.charAt(at) == ','
        && at + 3 < text.length()
        && Numbers.isPlain(text.substring(at + 1, at + 4))
        && text.lastIndexOf('=', at) >= start;
  }

  static List<Item> items(Node node, Dialect dialect) {
    List<Item> items = new ArrayList<>();
    for (Node each : node instanceof Node.Mapping ? List.of(node) : list(node)) {
      if (each instanceof Node.Mapping mapping) {
        for (Node.Entry entry : mapping.entries()) {
          items.add(
              new Item(
                  entry.key(), entry.value().isBlank() ? null : count(entry.value(), dialect)));
        }
      } else {
        String text = scalar(each).text();
        int sign = text.replace(':', '=').indexOf('=');
        items.add(
            sign < 0
                ? new Item(text, null)
                : new Item(
                    text.substring(0, sign).strip(),
                    count(
                        new Node.Scalar(text.substring(sign + 1).strip(), each.place()), dialect)));
      }
    }
    return List.copyOf(items);
  }

  private static List<Item> changes(Node node, Dialect dialect) {
    Map<String, Item> changes = new LinkedHashMap<>();
    for (Item item : items(node, dialect)) {
      String name = choice(OrderKey.CHANGES, new Node.Scalar(item.name(), node.place())).key();
      if (changes.put(name, new Item(name, item.quantity())) != null) {
        throw new Refusal(
            Fault.REPEATED_KEY,
            Words.quoted(name) + " is listed twice; give it once, with its total count",
            node.place());
      }
    }
    return changes.values().stream()
        .filter(item -> !Integer.valueOf(0).equals(item.quantity()))
        .toList();
  }

  static Refusal bad(Node.Scalar value, String complaint) {
    return new Refusal(
        Fault.BAD_VALUE, Words.quoted(value.text()) + " " + complaint, value.place());
  }

  /** A refusal's problems, placed under a key. */
  static List<Problem> under(String key, Refusal refusal) {
    return refusal.problems().stream()
        .map(problem -> new Problem(problem.fault(), problem.message(), problem.where().at(key)))
        .toList();
  }
}
