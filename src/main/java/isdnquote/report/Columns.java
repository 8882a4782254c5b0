package isdnquote.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of one kind of record, each declared once for both a table and JSON. */
public final class Columns<T> {
  private final Map<String, Function<T, @Nullable Object>> fields = new LinkedHashMap<>();

  /** Adds a column after the others, or gives one that is there a new value. */
  public Columns<T> with(String name, Function<T, @Nullable Object> value) {
    fields.put(name, value);
    return this;
  }

  /** The columns with these headings, in their order. */
  public Columns<T> select(List<String> headings) {
    Columns<T> selected = new Columns<>();
    for (String name : headings) {
      selected.with(name, requireNonNull(fields.get(name), name));
    }
    return selected;
  }

  public Grid grid(Collection<T> items) {
    Grid grid = new Grid(List.copyOf(fields.keySet()));
    for (T item : items) {
      List<@Nullable Object> cells = new ArrayList<>(fields.size());
      fields.values().forEach(field -> cells.add(field.apply(item)));
      grid.add(cells);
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
