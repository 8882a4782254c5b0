package isdnquote.report;

import static java.util.Objects.requireNonNull;

import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Writes an order as the YAML that the readers take. */
public final class OrderYaml {
  private OrderYaml() {}

  public static void write(Fields top, List<Fields> services, OutputStream out) throws IOException {
    write(List.of(tree(top, services)), out);
  }

  /** Writes the trees of several orders, each as a document. */
  public static void write(List<JsonObject> orders, OutputStream out) throws IOException {
    String start = orders.size() > 1 ? "---\n" : "";
    for (Object order : orders) {
      out.write((start + Yaml.document(order, Set.of())).getBytes(StandardCharsets.UTF_8));
    }
    out.flush();
  }

  /** The order as JSON would hold it. */
  public static JsonObject tree(Fields top, List<Fields> services) {
    JsonObject order = Json.object(OrderKey.VERSION.key(), OrderKey.VERSION.defaultValue());
    order.putAll(values(top));
    if (services.size() == 1) {
      order.putAll(values(services.get(0)));
    } else {
      order.put(
          "services",
          Json.each(
              services,
              service -> {
                JsonObject values = Json.object(OrderKey.SERVICE.key(), service.service().key());
                values.putAll(values(service));
                return values;
              }));
    }
    return order;
  }

  /**
   * The same with every key that is set, since an audit checks only the counts that are written.
   */
  public static JsonObject verbatim(Fields top, List<Fields> services) {
    JsonObject order = values(top, top::has);
    order.put("services", Json.each(services, service -> values(service, service::has)));
    return order;
  }

  private static JsonObject values(Fields fields) {
    return values(fields, fields::says);
  }

  private static JsonObject values(Fields fields, Predicate<OrderKey> written) {
    JsonObject values = Json.object();
    for (OrderKey key : fields.keys()) {
      Object value = requireNonNull(fields.get(key));
      if (written.test(key)) {
        values.put(
            key.key(),
            value instanceof List<?> list
                ? Json.each(list, OrderYaml::scalar)
                : key == OrderKey.TERM && value.equals(0) ? fields.text(key) : scalar(value));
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
