package isdnquote.report;

import java.util.LinkedHashMap;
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
}
