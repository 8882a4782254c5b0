package isdnquote.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object, whose fields keep the order in which they were added. */
public final class JsonObject extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1;

  JsonObject() {}

  /** Adds a field to this object. */
  public JsonObject with(String name, @Nullable Object value) {
    put(name, value);
    return this;
  }

  /** Adds the fields of another. */
  public JsonObject with(JsonObject more) {
    putAll(more);
    return this;
  }

  /** Takes out the fields that are null, or an empty list or object. */
  public JsonObject lessEmpty() {
    values().removeIf(value -> value == null || List.of().equals(value) || Map.of().equals(value));
    return this;
  }
}
