package isdnquote.format;

import isdnquote.core.Place;
import java.util.List;

/** A value as it was written, before anything decides what it means. */
public sealed interface Node {
  /** The key by which a JSON or YAML file tells an editor where its schema is. */
  String SCHEMA = "$schema";

  Place place();

  /**
   * Text, empty for no value.
   *
   * @param exact whether the file stored it as a number, so that its point is a decimal point
   */
  record Scalar(String text, Place place, boolean exact) implements Node {
    public Scalar(String text, Place place) {
      this(text, place, false);
    }
  }

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** Keys and values in their written order, repeats included. */
  record Mapping(List<Entry> entries, Place place) implements Node {}

  /** One key of a mapping. */
  record Entry(String key, Place place, Node value) {}

  /** About how many characters it holds, without walking into it. */
  default int size() {
    return this instanceof Scalar scalar
        ? scalar.text().length()
        : 100
            * (this instanceof Sequence list
                ? list.items().size()
                : ((Mapping) this).entries().size());
  }

  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }
}
