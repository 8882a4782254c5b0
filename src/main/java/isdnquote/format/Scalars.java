package isdnquote.format;

import isdnquote.core.Choice;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads single values and lists of them from nodes. A bad one is a {@link Refusal}. */
public final class Scalars {
  private static final Map<String, Choice> STATES = spellings(List.of(UsState.values()));

  public static final char SOFT_HYPHEN = 0xAD;

  private Scalars() {}

  /** A US state, by its code or name. */
  public static UsState state(Node.Scalar value) {
    if (STATES.get(Spelling.fold(value.text())) instanceof UsState state) {
      return state;
    }
    throw bad(
        value,
        "is not a US state; "
            + Spelling.suggest(
                value.text(),
                Arrays.stream(UsState.values()).map(Choice::title).toList(),
                "write its two-letter code or its name"));
  }

  public static UsState state(String text, Place place) {
    return state(new Node.Scalar(text, place));
  }

  public static Node.Scalar scalar(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar;
    }
    throw new Refusal(
        Fault.BAD_VALUE,
        "this is a " + (node instanceof Node.Sequence ? "list" : "map") + "; write a single value",
        node.place());
  }

  public static int count(Node node, Dialect dialect) {
    return (int) Numbers.count(scalar(node), dialect, Limits.COUNT);
  }

  public static List<Integer> counts(Node node, Dialect dialect) {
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

  public static boolean flag(Node node) {
    Node.Scalar value = scalar(node);
    return switch (value.text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "t", "on", "1", "1.0", "x" -> true;
      case "false", "no", "n", "f", "off", "0", "0.0" -> false;
      default -> throw bad(value, "is neither yes nor no; write `true` or `false`");
    };
  }

  public static Map<String, Choice> spellings(List<? extends Choice> choices) {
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

  /** The items of a list, or of a cell that separates them with semicolons or commas. */
  public static List<Node> list(Node node) {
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

  public static Refusal bad(Node.Scalar value, String complaint) {
    return new Refusal(
        Fault.BAD_VALUE, Words.quoted(value.text()) + " " + complaint, value.place());
  }

  /** A refusal's problems, placed under a key. */
  public static List<Problem> under(String key, Refusal refusal) {
    return refusal.problems().stream()
        .map(problem -> new Problem(problem.fault(), problem.message(), problem.where().at(key)))
        .toList();
  }

  /** A cell or value without the spaces and marks that a person cannot see. */
  public static String tidy(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isInvisible(c)) {
        clean.append(isNoBreakSpace(c) ? ' ' : c);
      }
    }
    return withoutSoftHyphens(clean.toString()).strip();
  }

  /** One within a word cannot be seen. Any other may have been meant as a minus sign, and stays. */
  public static String withoutSoftHyphens(String text) {
    return text.indexOf(SOFT_HYPHEN) < 0
        ? text
        : text.replaceAll("(?<=[\\p{L}\\d])" + SOFT_HYPHEN + "+(?=[\\p{L}\\d])", "");
  }

  public static boolean isNoBreakSpace(char c) {
    return c == 0xA0 || c == 0x202F || c == 0x2007;
  }

  public static boolean isInvisible(char c) {
    return c == 0
        || c == 0x1A
        || c == 0xFEFF
        || c == 0x200B
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x202A && c <= 0x202C)
        || c == 0x2060
        || c == 0xFFFF;
  }
}
