package isdnquote.docs;

import isdnquote.core.Spelling;
import isdnquote.format.Limits;
import isdnquote.input.Libraries;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.input.tariff.FilingReader;
import isdnquote.input.tariff.RateRowReader;
import isdnquote.order.OrderKey;
import isdnquote.report.Json;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Role;
import isdnquote.tariff.RuleDefinition;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the published order, filing and layout schemas from the lists that the readers use. */
final class Schemas {
  private static final Catalog CATALOG = Libraries.load(List.of()).catalog();
  private static final String DRAFT = "https://json-schema.org/draft/2020-12/schema";

  private Schemas() {}

  static Object order() {
    Map<String, Object> service = new LinkedHashMap<>();
    Map<String, Object> top = new LinkedHashMap<>();
    for (OrderKey key : OrderKey.values()) {
      Map<String, Object> schema = Json.object("description", key.help());
      schema.putAll(shape(key));
      top.put(
          key.key(),
          key.scope() == OrderKey.Scope.ORDER
              ? schema
              : Json.object("$ref", "#/$defs/service/properties/" + key.key()));
      if (key.scope() != OrderKey.Scope.ORDER) {
        service.put(key.key(), schema);
      }
    }
    top.put("$schema", type("string"));
    top.put(
        "services",
        Json.object(
            "description",
            "The account's services, if it has several.",
            "type",
            "array",
            "minItems",
            1,
            "items",
            Json.object("$ref", "#/$defs/service")));
    Map<String, Object> schema =
        Json.object(
            "$schema",
            DRAFT,
            "title",
            "isdn-quote order",
            "description",
            "The usual spellings. The reader accepts more.");
    schema.putAll(closed(top, "state"));
    schema.put(
        "$defs",
        Json.object(
            "service",
            closed(service),
            "feature",
            suggested(
                CATALOG.roles().values().stream()
                    .filter(role -> role.inFamily(Role.Family.FEATURE))
                    .map(Role::name)
                    .distinct()
                    .toList())));
    return schema;
  }

  private static Map<String, Object> shape(OrderKey key) {
    List<String> choices =
        key.choices().stream()
            .flatMap(
                choice ->
                    key == OrderKey.STATE
                        ? Stream.of(choice.key(), choice.title())
                        : Stream.concat(
                            Stream.of(choice.key()),
                            choice.aliases().stream().filter(alias -> !alias.contains(" "))))
            .toList();
    return switch (key.shape()) {
      case TEXT -> type("string", "number");
      case CHOICE -> Json.object("enum", choices);
      case COUNT -> key == OrderKey.VERSION ? Json.object("const", 1) : count(Limits.COUNT);
      case MINUTES -> count(Limits.MINUTES);
      case DECIMAL -> Json.object("type", List.of("number", "string"), "minimum", 0);
      case FLAG -> type("boolean");
      case DATE -> date();
      case TERM ->
          any(
              count(Limits.COUNT),
              Json.object("enum", List.of("month-to-month", "mtm")),
              Json.object(
                  "type",
                  "string",
                  "pattern",
                  "^[0-9]+(-[0-9]+)? ?(months?|years?)?( ?expired)?$"));
      case COUNTS -> list(count(Limits.COUNT));
      case TEXTS -> any(type("string", "number"), list(type("string", "number")));
      case RATES ->
          any(
              type("string"),
              list(type("string")),
              Json.object("type", "object", "additionalProperties", type("number", "string")));
      case CALL_TYPES -> any(Json.object("enum", choices), list(Json.object("enum", choices)));
      case ITEMS -> named(Json.object("$ref", "#/$defs/feature"));
      case CHANGES ->
          any(
              list(suggested(choices)),
              Json.object(
                  "type",
                  "object",
                  "propertyNames",
                  Json.object("enum", choices),
                  "additionalProperties",
                  count(Limits.COUNT)));
    };
  }

  static Object filing() {
    Map<String, Object> band = Json.object("type", "string", "pattern", "^[0-9]+(-[0-9]+|\\+)$");
    Map<String, Object> column =
        any(Json.object("enum", List.of("one-time", "month-to-month", "monthly")), band);
    Map<String, Object> rate =
        any(
            Json.object("type", "number", "minimum", 0),
            Json.object("type", "string", "pattern", "^(none|illegible|[0-9]*\\.?[0-9]+)$"));
    Map<String, Object> rules = new LinkedHashMap<>();
    CATALOG.rules().forEach((rule, definition) -> rules.put(rule.id(), rule(definition)));
    Map<String, Object> defects =
        list(keyed(FilingReader.DEFECT_KEYS, Map.of(), "code", "subject", "note"));
    Map<String, Object> special =
        new HashMap<>(
            Json.object(
                "version",
                Json.object("const", 1),
                "state",
                shape(OrderKey.STATE),
                "effective",
                date(),
                "plans-before",
                date(),
                "covers",
                list(Json.object("enum", CATALOG.parts().keySet())),
                "known-defects",
                defects,
                "open-defects",
                defects,
                "unread",
                list(type("string")),
                "changed-wording",
                list(keyed(FilingReader.WORDING_KEYS, Map.of(), "paragraph", "text")),
                "marks",
                list(type("string")),
                "pages",
                list(Json.object("$ref", "#/$defs/page")),
                "rows",
                list(Json.object("$ref", "#/$defs/row")),
                "rules",
                Json.object("$ref", "#/$defs/rules"),
                "columns",
                list(column),
                "revision",
                count(Limits.COUNT),
                "line",
                count(Limits.COUNT),
                "role",
                Json.object("enum", CATALOG.roles().keySet()),
                "plan",
                band,
                "months",
                band,
                "withdrawn",
                type("boolean"),
                "moved-to",
                type("string"),
                "rates",
                any(
                    list(rate),
                    Json.object(
                        "type", "object", "propertyNames", column, "additionalProperties", rate)),
                "inferred",
                Json.object(
                    "type",
                    "object",
                    "propertyNames",
                    column,
                    "additionalProperties",
                    type("string"))));
    Map<String, Object> schema = Json.object("$schema", DRAFT, "title", "isdn-quote filing");
    schema.putAll(keyed(FilingReader.FILING_KEYS, special, "filing", "state", "effective"));
    schema.put(
        "$defs",
        Json.object(
            "page",
            keyed(FilingReader.PAGE_KEYS, special),
            "row",
            keyed(RateRowReader.ROW_KEYS, special, "paragraph"),
            "rules",
            closed(rules)));
    return schema;
  }

  private static Object rule(RuleDefinition definition) {
    Map<String, Object> settings = Json.object("paragraph", type("string"));
    definition
        .settings()
        .forEach(
            setting ->
                settings.put(
                    setting.id(),
                    type(
                        switch (setting.type()) {
                          case DATE, TEXT -> "string";
                          case COUNT -> "integer";
                          case DECIMAL -> "number";
                          case COUNTS, NAMES -> "array";
                          case TIERS -> "object";
                        })));
    Map<String, Object> schema = Json.object("description", definition.about());
    schema.putAll(closed(settings, "paragraph"));
    schema.put("type", List.of("string", "object"));
    return schema;
  }

  /** An object with these keys, each of them text unless it is special. */
  private static Map<String, Object> keyed(
      List<String> keys, Map<String, Object> special, String... required) {
    Map<String, Object> properties = new LinkedHashMap<>();
    keys.forEach(key -> properties.put(key, special.getOrDefault(key, type("string", "number"))));
    return closed(properties, required);
  }

  private static Map<String, Object> closed(Map<String, Object> properties, String... required) {
    return Json.object(
        "type",
        "object",
        "required",
        List.of(required),
        "additionalProperties",
        false,
        "properties",
        properties);
  }

  private static Map<String, Object> named(Object name) {
    return any(
        list(name),
        Json.object(
            "type", "object", "propertyNames", name, "additionalProperties", count(Limits.COUNT)),
        type("string"));
  }

  private static Map<String, Object> suggested(List<String> names) {
    return any(Json.object("enum", names), type("string"));
  }

  private static Map<String, Object> type(String... types) {
    return Json.object("type", types.length == 1 ? types[0] : List.of(types));
  }

  private static Map<String, Object> count(long most) {
    return Json.object("type", "integer", "minimum", 0, "maximum", most);
  }

  private static Map<String, Object> date() {
    return Json.object("type", "string", "format", "date");
  }

  private static Map<String, Object> list(Object items) {
    return Json.object("type", "array", "items", items);
  }

  private static Map<String, Object> any(Object... schemas) {
    return Json.object("anyOf", List.of(schemas));
  }

  static Object layout() {
    Map<String, Object> text = type("string", "number");
    Map<String, Object> texts = any(text, list(text));
    Map<String, Object> byKey = Json.object("type", "object", "additionalProperties", texts);
    Map<String, Object> oneEach = Json.object("type", "object", "additionalProperties", text);
    Map<String, Object> byTable = new LinkedHashMap<>();
    Stream.of(Layout.TableKind.values()).forEach(kind -> byTable.put(Spelling.code(kind), byKey));
    Map<String, Object> words = new LinkedHashMap<>();
    Stream.of(Wording.values()).forEach(wording -> words.put(Spelling.code(wording), texts));
    Map<String, Object> schema = Json.object("$schema", DRAFT, "title", "isdn-quote layout");
    schema.putAll(
        closed(
            Json.object(
                "$schema",
                type("string"),
                "version",
                Json.object("const", 1),
                "columns",
                oneEach,
                "ignore",
                texts,
                "dates",
                Json.object("enum", List.of("day-first", "month-first")),
                "labels",
                byKey,
                "skip",
                texts,
                "descriptions",
                oneEach,
                "names",
                closed(byTable),
                "like",
                closed(byTable),
                "words",
                closed(words))));
    return schema;
  }
}
