package isdnquote.report.view;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Choice;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import isdnquote.tariff.Role;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reference to order keys.
 *
 * @param keys all of them, or those asked for
 * @param features what the key {@code features} may name
 */
public record KeysView(List<OrderKey> keys, List<Role> features) implements View {
  @Override
  public Report report() {
    Report report = new Report("Order keys");
    report.paragraph(
        "Write a key in an order file, head a column with it, or give it as `--set KEY=VALUE`. For"
            + " several services, a file lists each one's keys under `services`, and a table gives"
            + " each a row with the same `id`.");
    Grid grid = new Grid("Key", "Default", "Meaning");
    for (OrderKey.Scope scope : OrderKey.Scope.values()) {
      List<OrderKey> inScope = keys.stream().filter(key -> key.scope() == scope).toList();
      if (!inScope.isEmpty()) {
        grid.section(title(scope));
      }
      for (OrderKey key : inScope) {
        grid.row(key.key(), defaultOf(key), key.help() + values(key));
      }
    }
    report.add(grid);
    if (keys.contains(OrderKey.FEATURES)) {
      for (ServiceKind kind : ServiceKind.values()) {
        report.table(kind + " features", features(kind));
      }
    }
    return report;
  }

  private static String title(OrderKey.Scope scope) {
    return switch (scope) {
      case ORDER -> "For the whole order";
      case ANY -> "For any service";
      case PRI -> "For Primary Rate service (PRI)";
      case BRI -> "For Basic Rate service (BRI)";
    };
  }

  private Grid features(ServiceKind kind) {
    Grid grid = new Grid("Name", "USOC", "Feature", "Only with");
    for (Role role : features) {
      if (role.service() == kind) {
        grid.row(role.name(), String.join(", ", role.usocs()), role.description(), needs(role));
        grid.detailIf(keys.size() == OrderKey.values().length);
      }
    }
    return grid;
  }

  /** The options or switches that offer a feature, and what else it needs. */
  private static String needs(Role feature) {
    String other =
        feature.has(Role.Trait.NEEDS_MULTISERV)
            ? "MultiServ"
            : requireNonNullElse(feature.terms().needs(), "").replaceAll(".*\\.", "");
    return Stream.of(String.join(", ", feature.terms().onlyWith()), other)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static @Nullable String defaultOf(OrderKey key) {
    return key.defaultValue() == null ? null : new Fields(Place.of(key.key())).text(key);
  }

  private static List<String> choices(OrderKey key) {
    return key == OrderKey.STATE ? List.of() : key.choices().stream().map(Choice::key).toList();
  }

  /** What may be written, where the key's help does not say. */
  private static String values(OrderKey key) {
    String listed = Words.list(choices(key).stream().map(Words::quoted).toList(), "or");
    return switch (key.shape()) {
      case FLAG -> " Write `true` or `false`.";
      case DATE -> " Write it as `2019-06-15`.";
      case COUNTS -> " Separate the numbers with `;`.";
      case ITEMS ->
          " Write `NAME=COUNT`, with `;` between them."
              + (key == OrderKey.FEATURES ? " `isdn-quote keys features` lists the names." : "");
      default -> listed.isEmpty() ? "" : " Write " + listed + ".";
    };
  }

  @Override
  public Grid records() {
    Grid grid = new Grid("key", "scope", "default", "values", "meaning");
    for (OrderKey key : keys) {
      List<String> values =
          key == OrderKey.FEATURES
              ? features.stream().map(Role::name).distinct().toList()
              : choices(key);
      grid.row(
          key.key(),
          Spelling.code(key.scope()),
          defaultOf(key),
          String.join("; ", values),
          key.help());
    }
    return grid;
  }

  @Override
  public JsonObject json() {
    return Json.result().with("keys", Json.rows(records()));
  }
}
