package isdnquote.report;

import static java.util.Objects.requireNonNull;

import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Predicate;

/**
 * An order as the tree of keys that the readers take, for {@link Yaml} or {@link Json} to write.
 */
public final class OrderDocument {
  private OrderDocument() {}

  public static void write(Fields top, List<Fields> services, OutputStream out) throws IOException {
    Yaml.write(List.of(tree(top, services)), out);
  }

  /** The keys that say something, with a lone service's among the order's own. */
  public static JsonObject tree(Fields top, List<Fields> services) {
    JsonObject order =
        Json.object(OrderKey.VERSION.key(), OrderKey.VERSION.defaultValue())
            .with(values(top, top::says));
    return services.size() == 1
        ? order.with(values(services.get(0), services.get(0)::says))
        : order.with("services", Json.each(services, OrderDocument::service));
  }

  private static JsonObject service(Fields service) {
    return Json.object(OrderKey.SERVICE.key(), service.service().key())
        .with(values(service, service::says));
  }

  /** Every key that is set, since an audit checks only the counts that are written. */
  public static JsonObject verbatim(Fields top, List<Fields> services) {
    return values(top, top::has)
        .with("services", Json.each(services, service -> values(service, service::has)));
  }

  private static JsonObject values(Fields fields, Predicate<OrderKey> written) {
    JsonObject values = Json.object();
    for (OrderKey key : fields.keys()) {
      Object value = requireNonNull(fields.get(key));
      if (written.test(key)) {
        values.put(
            key.key(),
            value instanceof List<?> list
                ? Json.each(list, OrderDocument::scalar)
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
