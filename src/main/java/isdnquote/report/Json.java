package isdnquote.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import isdnquote.core.Citation;
import isdnquote.core.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds and writes JSON. Money, rates and percentages are decimal strings. */
public final class Json {
  /** The version of every JSON result. Fields may be added within it, never changed. */
  private static final int VERSION = 1;

  private Json() {}

  private static final class Writing {
    static final JsonFactory FACTORY = new JsonFactory();
  }

  /** An object from alternating names and values, open to more. */
  public static JsonObject object(@Nullable Object... pairs) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < pairs.length; i += 2) {
      object.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return object;
  }

  /** The opening of a successful result. */
  public static JsonObject result() {
    return result(Status.OK);
  }

  public static JsonObject result(Status status) {
    return object("version", VERSION, "status", status.label());
  }

  public static <T, R> List<R> each(Collection<T> items, Function<T, R> shape) {
    List<R> shaped = new ArrayList<>();
    for (T item : items) {
      shaped.add(shape.apply(item));
    }
    return shaped;
  }

  /** A grid's rows as objects, named by its columns. */
  public static List<JsonObject> rows(Grid grid) {
    return each(
        grid.rows(),
        row -> {
          JsonObject object = object();
          for (int i = 0; i < grid.columns().size(); i++) {
            object.put(grid.columns().get(i), row.cell(i));
          }
          return object;
        });
  }

  /** One value, indented, with a line end. */
  public static String document(Object value) {
    return text(value, indented());
  }

  /** The same, written as it is made, so that a long one is never held as text. */
  public static void write(Object value, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, UTF_8);
    JsonGenerator json = Writing.FACTORY.createGenerator(text).setPrettyPrinter(indented());
    value(value, json);
    json.writeRaw('\n');
    json.flush();
  }

  private static DefaultPrettyPrinter indented() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  /** One value on one line. */
  public static String line(Object value) {
    return text(value, null);
  }

  private static String text(Object value, @Nullable DefaultPrettyPrinter layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Writing.FACTORY.createGenerator(text)) {
      value(value, json.setPrettyPrinter(layout));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void value(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        value(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> || value instanceof Stream<?>) {
      json.writeStartArray();
      // A long list comes as a stream, whose items are made one at a time.
      for (Iterator<?> items =
              value instanceof Stream<?> stream
                  ? stream.iterator()
                  : ((Collection<?>) value).iterator();
          items.hasNext(); ) {
        value(items.next(), json);
      }
      json.writeEndArray();
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Integer || value instanceof Long) {
      json.writeNumber(((Number) value).longValue());
    } else if (value instanceof Citation citation) {
      value(
          object()
              .with("paragraph", citation.paragraph())
              .with("filing", citation.filing())
              .with("effective", citation.effective())
              .with("page", citation.page())
              .with("revision", citation.revision())
              .with("on_file_from", citation.onFileFrom())
              .with("user_file", citation.userFile()),
          json);
    } else {
      json.writeString(CellText.plain(value));
    }
  }
}
