package isdnquote.input.layout;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Node;
import isdnquote.format.Phrases;
import isdnquote.format.Scalars;
import isdnquote.format.table.ColumnName;
import isdnquote.input.tariff.TariffPack;
import isdnquote.order.OrderKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One layout as it is written.
 *
 * @param columns those that it names, and those that it ignores
 * @param dayFirst null if it does not say
 * @param names by kind of table and key, the patterns of each rank
 */
record LayoutFile(
    List<ToldColumn> columns,
    @Nullable Boolean dayFirst,
    Map<String, List<Node.Scalar>> labels,
    List<String> skip,
    Map<String, Node.Scalar> descriptions,
    Map<String, Map<String, List<Node.Scalar>>> names,
    Map<String, Map<String, List<Node.Scalar>>> like,
    Map<String, List<Node.Scalar>> words) {
  static final List<String> KEYS =
      List.of(
          Node.SCHEMA,
          "version",
          "columns",
          "ignore",
          "dates",
          "labels",
          "skip",
          "descriptions",
          "names",
          "like",
          "words");
  static final LayoutFile BUNDLED =
      read(TariffPack.read(TariffPack.LAYOUT).values().iterator().next());

  static LayoutFile read(Node document) {
    Map<String, Node> top = entries(document, KEYS);
    if (top.get("version") != null && !Scalars.scalar(top.get("version")).text().equals("1")) {
      throw Scalars.bad(
          Scalars.scalar(top.get("version")),
          "is not a version that this release reads; write 1, or use a newer release");
    }
    List<ToldColumn> columns = new ArrayList<>();
    each(top.get("columns"), null, LayoutFile::text)
        .forEach(
            (key, heading) ->
                columns.add(new ToldColumn(key, heading.text(), heading.place(), true)));
    texts(top.get("ignore"))
        .forEach(
            heading -> columns.add(new ToldColumn(null, heading.text(), heading.place(), false)));
    List<String> kinds = Stream.of(Layout.TableKind.values()).map(Spelling::code).toList();
    Function<Node, Map<String, List<Node.Scalar>>> byKey =
        keys -> each(keys, null, LayoutFile::texts);
    return new LayoutFile(
        columns,
        dayFirst(top.get("dates")),
        each(top.get("labels"), null, LayoutFile::texts),
        texts(top.get("skip")).stream().map(Node.Scalar::text).toList(),
        each(top.get("descriptions"), null, LayoutFile::text),
        each(top.get("names"), kinds, byKey),
        each(top.get("like"), kinds, byKey),
        each(
            top.get("words"),
            Stream.of(Wording.values()).map(Wording::key).toList(),
            LayoutFile::texts));
  }

  private static @Nullable Boolean dayFirst(@Nullable Node order) {
    if (order == null) {
      return null;
    }
    return switch (Spelling.fold(text(order).text())) {
      case "dayfirst" -> true;
      case "monthfirst" -> false;
      default ->
          throw Scalars.bad(text(order), "is not an order of dates; use day-first or month-first");
    };
  }

  /** {@code keys} is null where any will do. */
  private static Map<String, Node> entries(@Nullable Node node, @Nullable List<String> keys) {
    Map<String, Node> entries = new LinkedHashMap<>();
    if (node == null || node.isBlank()) {
      return entries;
    }
    if (!(node instanceof Node.Mapping mapping)) {
      throw new Refusal(
          Fault.BAD_VALUE,
          "keys and values are expected here, as in `columns: {amount: Cost}`",
          node.place());
    }
    for (Node.Entry entry : mapping.entries()) {
      String key = keys == null ? entry.key() : among(entry.key(), keys, entry.place());
      if (entries.put(key, entry.value()) != null) {
        throw new Refusal(
            Fault.REPEATED_KEY, "this key is given twice; keep one", entry.place().at(key));
      }
    }
    return entries;
  }

  private static String among(String word, List<String> keys, Place place) {
    return keys.contains(word)
        ? word
        : keys.stream()
            .filter(key -> Spelling.fold(key).equals(Spelling.fold(word)))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Fault.UNKNOWN_KEY,
                        Words.quoted(word)
                            + " is not a key here; "
                            + Spelling.suggest(word, keys, "docs/layouts.md lists them"),
                        place));
  }

  private static <T> Map<String, T> each(
      @Nullable Node node, @Nullable List<String> keys, Function<Node, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    entries(node, keys).forEach((key, value) -> read.put(key, reader.apply(value)));
    return read;
  }

  private static Node.Scalar text(Node node) {
    if (node.isBlank()) {
      throw new Refusal(
          Fault.BAD_VALUE,
          "this is empty; write a value, in quotes if it begins with #",
          node.place());
    }
    return Scalars.scalar(node);
  }

  /** One text may stand for a list of one. */
  private static List<Node.Scalar> texts(@Nullable Node node) {
    return node == null
        ? List.of()
        : (node instanceof Node.Sequence list ? list.items() : List.of(node))
            .stream().map(LayoutFile::text).toList();
  }

  private List<String> keysOf(Layout.TableKind kind) {
    Stream<String> own =
        kind == Layout.TableKind.ORDERS
            ? Stream.of(OrderKey.values()).map(OrderKey::key)
            : Stream.empty();
    return Stream.concat(
            own,
            Stream.of(names, like)
                .flatMap(
                    kinds -> kinds.getOrDefault(Spelling.code(kind), Map.of()).keySet().stream()))
        .distinct()
        .toList();
  }

  /** The key, of any of these kinds of table, that a word spells. */
  String key(String word, Place place, List<Layout.TableKind> kinds) {
    return among(word, kinds.stream().flatMap(kind -> keysOf(kind).stream()).toList(), place);
  }

  /** Refuses a name for a key that no table has, and a pattern that cannot be read. */
  void requireKeysOf(LayoutFile bundled) {
    for (Layout.TableKind kind : Layout.TableKind.values()) {
      for (Map<String, Map<String, List<Node.Scalar>>> kinds : List.of(names, like)) {
        kinds
            .getOrDefault(Spelling.code(kind), Map.of())
            .forEach(
                (key, patterns) ->
                    patterns.forEach(
                        pattern -> {
                          bundled.key(key, pattern.place(), List.of(kind));
                          Phrases.expand(pattern);
                        }));
      }
    }
    words.values().forEach(Phrases::of);
  }

  void addNames(Layout.TableKind kind, ColumnNames all) {
    if (kind == Layout.TableKind.ORDERS) {
      for (OrderKey key : OrderKey.values()) {
        all.name(key.key(), ColumnName.TOLD + 1, List.of(Spelling.fold(key.key())));
      }
    }
    List<String> keys = BUNDLED.keysOf(kind);
    names
        .getOrDefault(Spelling.code(kind), Map.of())
        .forEach(
            (key, ranks) -> {
              for (int rank = 0; rank < ranks.size(); rank++) {
                all.name(
                    among(key, keys, ranks.get(rank).place()),
                    ColumnName.TOLD + 1 + rank,
                    Phrases.expand(ranks.get(rank)));
              }
            });
    like.getOrDefault(Spelling.code(kind), Map.of())
        .forEach(
            (key, patterns) ->
                patterns.forEach(
                    pattern ->
                        all.hint(among(key, keys, pattern.place()), Phrases.expand(pattern))));
  }
}
