package isdnquote.input.tariff;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Scalars;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A mapping of a tariff file with a fixed set of keys. A bad value is reported, and reads as
 * absent.
 */
final class StrictMapping {
  private final Place place;
  private final List<Problem> problems;
  private final Map<String, Node> values = new HashMap<>();

  StrictMapping(Node node, List<String> keys, List<Problem> problems) {
    this.place = node.place();
    this.problems = problems;
    for (Node.Entry entry : entries(node, problems)) {
      String key =
          keys.contains(entry.key())
              ? entry.key()
              : entry.key().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
      if (key.equals(Node.SCHEMA)) {
        continue;
      }
      if (!keys.contains(key)) {
        problems.add(
            bad(
                Words.quoted(entry.key())
                    + " is not a key here; "
                    + Spelling.suggest(key, keys, "use " + Words.list(keys, "or")),
                entry.place()));
      } else if (values.put(key, entry.value()) != null) {
        problems.add(bad("this key is given twice; keep one", entry.place().at(key)));
      }
    }
  }

  static List<Node.Entry> entries(@Nullable Node node, List<Problem> problems) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries();
    }
    if (node != null) {
      problems.add(
          bad("keys and values are expected here; docs/filings.md shows the layout", node.place()));
    }
    return List.of();
  }

  static Problem bad(String message, Place place) {
    return new Problem(Fault.BAD_FILING, message, place);
  }

  Place place() {
    return place;
  }

  @Nullable Node node(String key) {
    Node node = values.get(key);
    return node == null || node.isBlank() ? null : node;
  }

  /** Reports each of the keys that is missing. */
  void require(String... keys) {
    for (String key : keys) {
      if (node(key) == null) {
        problems.add(bad("`" + key + "` is missing; add it", place));
      }
    }
  }

  void reject(String key, String message) {
    Node node = node(key);
    problems.add(bad(message, (node == null ? place : node.place()).at(key)));
  }

  <T> @Nullable T read(String key, Function<Node, T> reader) {
    Node node = node(key);
    try {
      return node == null ? null : reader.apply(node);
    } catch (Refusal refusal) {
      problems.addAll(Scalars.under(key, refusal));
      return null;
    }
  }

  @Nullable String text(String key) {
    return read(key, node -> Scalars.scalar(node).text());
  }

  @Nullable LocalDate date(String key) {
    return read(key, node -> Dates.parse(Scalars.scalar(node), new Dialect()));
  }

  @Nullable Integer count(String key) {
    return read(key, node -> Scalars.count(node, new Dialect()));
  }

  boolean flag(String key) {
    return Boolean.TRUE.equals(read(key, Scalars::flag));
  }

  List<Node> list(String key) {
    Node node = node(key);
    return node instanceof Node.Sequence sequence
        ? sequence.items()
        : node == null ? List.of() : List.of(node);
  }

  List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    for (Node item : list(key)) {
      if (item instanceof Node.Scalar scalar) {
        texts.add(scalar.text());
      } else {
        reject(key, "this must list single values");
      }
    }
    return List.copyOf(texts);
  }

  List<Node.Entry> entries(String key) {
    return entries(node(key), problems);
  }
}
