package isdnquote.input;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Choice;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.order.ContractRate;
import isdnquote.order.Item;
import isdnquote.order.OrderKey;
import isdnquote.order.TermRange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns what was written under an order key into its typed value. A bad one is a {@link Refusal}.
 */
public final class OrderValues {
  private static final Map<OrderKey, Map<String, Choice>> SPELLINGS = new EnumMap<>(OrderKey.class);

  static {
    for (OrderKey key : OrderKey.values()) {
      if (key != OrderKey.STATE) {
        SPELLINGS.put(key, Scalars.spellings(key.choices()));
      }
    }
  }

  private static final class Patterns {
    static final Pattern RANGE =
        Pattern.compile(
            "(?i)(\\d{1,3}) ?(?:[-\u2013]|to) ?(\\d{1,3}) ?(?:m|mos?|months?)?(,? expired)?");
  }

  private OrderValues() {}

  public static Object of(OrderKey key, Node node, Dialect dialect) {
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
      case TEXT -> Scalars.scalar(node).text();
      case CHOICE -> choice(key, Scalars.scalar(node));
      case COUNT -> Scalars.count(node, dialect);
      case MINUTES -> Numbers.count(Scalars.scalar(node), dialect, Limits.MINUTES);
      case DECIMAL ->
          key == OrderKey.MILES
              ? miles(Scalars.scalar(node), dialect)
              : Numbers.decimal(Scalars.scalar(node), dialect, Limits.DOLLARS);
      case FLAG -> Scalars.flag(node);
      case DATE -> Dates.parse(Scalars.scalar(node), dialect);
      case TERM -> termOrRange(Scalars.scalar(node), dialect);
      case COUNTS -> Scalars.counts(node, dialect);
      case CALL_TYPES ->
          Scalars.list(node).stream()
              .map(item -> choice(key, Scalars.scalar(item)))
              .distinct()
              .toList();
      case ITEMS -> items(node, dialect);
      case CHANGES -> changes(node, dialect);
      case TEXTS -> texts(node);
      case RATES -> contractRates(node, dialect);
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
            || key.shape() == OrderKey.Shape.RATES
            || key.shape() == OrderKey.Shape.COUNTS;
    return scalar.text().isEmpty() || (optional && scalar.text().equalsIgnoreCase("none"));
  }

  private static Choice choice(OrderKey key, Node.Scalar value) {
    if (key == OrderKey.STATE) {
      return Scalars.state(value);
    }
    Choice choice = requireNonNull(SPELLINGS.get(key)).get(Spelling.fold(value.text()));
    if (choice != null) {
      return choice;
    }

    List<String> names = key.choices().stream().map(Choice::key).toList();
    throw Scalars.bad(
        value,
        "is not a choice here; "
            + Spelling.suggest(value.text(), names, "use " + Words.list(names, "or")));
  }

  /** PRI if it is absent or unreadable, which is reported when the order is read. */
  static ServiceKind kind(@Nullable Node service) {
    try {
      return service == null || service.isBlank()
          ? ServiceKind.PRI
          : (ServiceKind) of(OrderKey.SERVICE, service, new Dialect());
    } catch (Refusal unreadable) {
      return ServiceKind.PRI;
    }
  }

  private static BigDecimal miles(Node.Scalar value, Dialect dialect) {
    String text = value.text();
    String number = text.indexOf('m') < 0 ? text : text.replaceFirst(" ?mi(les?|\\.)?$", "");
    return Numbers.decimal(
        new Node.Scalar(number, value.place(), value.exact()), dialect, Limits.COUNT);
  }

  public static int term(String text, Place place) {
    return term(new Node.Scalar(text, place), new Dialect());
  }

  private static Object termOrRange(Node.Scalar value, Dialect dialect) {
    if (!Numbers.isPlain(value.text())) {
      Matcher ends = Patterns.RANGE.matcher(value.text());
      if (ends.matches()) {
        TermRange range =
            new TermRange(
                Integer.parseInt(ends.group(1)),
                Integer.parseInt(ends.group(2)),
                ends.group(3) != null);
        if (range.shortest() > 0 && range.shortest() < range.longest()) {
          return range;
        }
      }
    }
    return term(value, dialect);
  }

  private static int term(Node.Scalar value, Dialect dialect) {
    String text = value.text();
    if (Numbers.isPlain(text)) {
      return Scalars.count(value, dialect);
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
      throw Scalars.bad(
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
      return Scalars.count(length, dialect);
    }
    BigDecimal total =
        Numbers.decimal(length, dialect, Limits.COUNT).multiply(BigDecimal.valueOf(months));
    if (!Numbers.isWhole(total)) {
      throw Scalars.bad(value, "is not a whole number of months; write the months, such as `18`");
    }
    return total.intValueExact();
  }

  private static List<Item> items(Node node, Dialect dialect) {
    List<Item> items = new ArrayList<>();
    for (Pair pair : pairs(node)) {
      items.add(
          new Item(pair.name, pair.value == null ? null : Scalars.count(pair.value, dialect)));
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

  /** Only a semicolon or a line end divides them, since an ID may hold any other mark. */
  private static List<String> texts(Node node) {
    return (node instanceof Node.Sequence list ? list.items() : List.of(node))
        .stream()
            .flatMap(item -> Arrays.stream(Scalars.scalar(item).text().split("[;\n]", -1)))
            .map(String::strip)
            .filter(text -> !Spelling.fold(text).isEmpty())
            .toList();
  }

  private static List<ContractRate> contractRates(Node node, Dialect dialect) {
    Map<String, ContractRate> rates = new LinkedHashMap<>();
    for (Pair pair : pairs(node)) {
      if (pair.value == null) {
        throw Scalars.bad(
            new Node.Scalar(pair.name, pair.place),
            "is not a USOC and its rate; write one such as `PR71V=300.50`");
      }
      String usoc = pair.name.toUpperCase(Locale.ROOT);
      BigDecimal rate = Numbers.decimal(Scalars.scalar(pair.value), dialect, Limits.COUNT);
      if (rates.put(usoc, new ContractRate(usoc, rate)) != null) {
        throw new Refusal(
            Fault.REPEATED_KEY, Words.quoted(usoc) + " has two rates; keep one", node.place());
      }
    }
    return List.copyOf(rates.values());
  }

  /** A name, with its value if one is written. */
  private record Pair(String name, @Nullable Node value, Place place) {}

  /**
   * The entries of a map, or the items of a list or cell, each {@code NAME} or {@code NAME=VALUE}.
   */
  private static List<Pair> pairs(Node node) {
    List<Pair> pairs = new ArrayList<>();
    for (Node each : node instanceof Node.Mapping ? List.of(node) : Scalars.list(node)) {
      if (each instanceof Node.Mapping mapping) {
        for (Node.Entry entry : mapping.entries()) {
          pairs.add(
              new Pair(entry.key(), entry.value().isBlank() ? null : entry.value(), entry.place()));
        }
        continue;
      }
      String text = Scalars.scalar(each).text();
      int sign = text.replace(':', '=').indexOf('=');
      pairs.add(
          sign < 0
              ? new Pair(text, null, each.place())
              : new Pair(
                  text.substring(0, sign).strip(),
                  new Node.Scalar(text.substring(sign + 1).strip(), each.place()),
                  each.place()));
    }
    return pairs;
  }
}
