package isdnquote.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Sorts items into groups, which keep the order in which they were met. */
public final class Groups {
  private Groups() {}

  public static <T, K> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    for (T item : items) {
      groups.computeIfAbsent(key.apply(item), same -> new ArrayList<>(2)).add(item);
    }
    return groups;
  }

  /** The groups without their keys. Most of an audit's have one item, which needs no map. */
  public static <T> Collection<List<T>> of(List<T> items, Function<T, Object> key) {
    return items.size() == 1 ? List.of(items) : by(items, key).values();
  }
}
