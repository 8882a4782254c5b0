package isdnquote.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of one kind of record, each declared once for both a table and JSON. */
public final class Columns<T> {
  private final Map<String, Function<T, @Nullable Object>> fields = new LinkedHashMap<>();

  /** Adds a column after the others. */
  public Columns<T> with(String name, Function<T, @Nullable Object> value) {
    fields.put(name, value);
    return this;
  }

  public Grid grid(Collection<T> items) {
    Grid grid = new Grid(List.copyOf(fields.keySet()));
    for (T item : items) {
      grid.add(fields.values().stream().<@Nullable Object>map(field -> field.apply(item)).toList());
    }
    return grid;
  }

  public JsonObject object(T item) {
    JsonObject object = new JsonObject();
    fields.forEach((name, field) -> object.put(name, field.apply(item)));
    return object;
  }

  public List<JsonObject> objects(Collection<T> items) {
    return Json.each(items, this::object);
  }
}
