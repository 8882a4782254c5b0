package isdnquote.report.view;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gathers like items. Groups, and the items in each, keep the order in which they first came. */
final class Groups {
  private Groups() {}

  static <T, K> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  static <T> Collection<List<T>> of(Collection<T> items, Function<T, Object> key) {
    return by(items, key).values();
  }
}
