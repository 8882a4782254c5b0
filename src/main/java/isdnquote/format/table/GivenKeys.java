package isdnquote.format.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The keys that a table gives, in its columns or its heading rows.
 *
 * @param values by key, those of its first rows. An empty cell gives an empty one.
 */
public record GivenKeys(Map<String, List<String>> values) {
  public boolean hasAny(String... keys) {
    return Stream.of(keys).anyMatch(values::containsKey);
  }

  public List<String> of(String key) {
    return values.getOrDefault(key, List.of());
  }
}
