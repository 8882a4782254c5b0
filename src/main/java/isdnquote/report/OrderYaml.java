package isdnquote.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes an order as the YAML that the readers take. */
public final class OrderYaml {
  private OrderYaml() {}

  public static void write(Fields top, List<Fields> services, OutputStream out) throws IOException {
    Map<String, @Nullable Object> order = tree(top, services);
    YAMLFactory factory =
        YAMLFactory.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .disable(YAMLGenerator.Feature.SPLIT_LINES)
            .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .build();
    try (JsonGenerator yaml = factory.createGenerator(out)) {
      yaml.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      Json.value(order, yaml);
    }
  }

  /** The order as JSON would hold it. */
  public static Map<String, @Nullable Object> tree(Fields top, List<Fields> services) {
    Map<String, @Nullable Object> order =
        Json.object(OrderKey.VERSION.key(), OrderKey.VERSION.defaultValue());
    order.putAll(values(top));
    if (services.size() == 1) {
      order.putAll(values(services.get(0)));
    } else {
      order.put(
          "services",
          Json.each(
              services,
              service -> {
                Map<String, @Nullable Object> values =
                    Json.object(OrderKey.SERVICE.key(), service.service().key());
                values.putAll(values(service));
                return values;
              }));
    }
    return order;
  }

  private static Map<String, @Nullable Object> values(Fields fields) {
    Map<String, @Nullable Object> values = Json.object();
    for (OrderKey key : fields.keys()) {
      Object value = fields.get(key);
      if (fields.says(key)) {
        values.put(
            key.key(),
            value instanceof List<?> list
                ? Json.each(list, OrderYaml::scalar)
                : scalar(requireNonNull(value)));
      }
    }
    return values;
  }

  private static Object scalar(Object value) {
    return value instanceof Integer || value instanceof Long || value instanceof Boolean
        ? value
        : Fields.spelling(value);
  }
}
