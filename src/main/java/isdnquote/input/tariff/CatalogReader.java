package isdnquote.input.tariff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Scalars;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Part;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.RuleDefinition;
import isdnquote.tariff.Setting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the three files of {@code data/common}. */
final class CatalogReader {
  private static final List<String> PART_KEYS = List.of("service", "section", "title");

  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<String, Role.Trait> traits = new LinkedHashMap<>();
  private final List<String> roleKeys =
      new ArrayList<>(
          List.of(
              "usocs",
              "description",
              "discount",
              "per",
              "only-with",
              "rule",
              "needs",
              "substitute",
              "also",
              "priced-in",
              "includes"));

  private CatalogReader() {
    for (Rule rule : Rule.values()) {
      rules.put(rule.id(), rule);
    }
    for (Role.Trait trait : Role.Trait.values()) {
      traits.put(Spelling.code(trait), trait);
    }
    roleKeys.addAll(traits.keySet());
  }

  /** The files are given by their path in the project. */
  static Catalog read(Map<String, Node> files) {
    Function<String, Node> file =
        name -> requireNonNull(files.get("data/common/" + name + ".yaml"));
    CatalogReader reader = new CatalogReader();
    reader.parts(file.apply("parts"));
    Catalog catalog =
        new Catalog(
            reader.parts,
            reader.roles(file.apply("roles")),
            reader.definitions(file.apply("rules")));
    Refusal.throwIfAny(reader.problems);
    return catalog;
  }

  private void parts(Node file) {
    for (Node.Entry entry : StrictMapping.entries(file, problems)) {
      StrictMapping form = new StrictMapping(entry.value(), PART_KEYS, problems);
      form.require("service", "section", "title");
      ServiceKind service =
          ServiceKind.BRI.key().equals(form.text("service")) ? ServiceKind.BRI : ServiceKind.PRI;
      parts.put(
          entry.key(), new Part(entry.key(), service, text(form, "section"), text(form, "title")));
    }
  }

  private Map<String, Role> roles(Node file) {
    Map<String, Role> roles = new LinkedHashMap<>();
    for (Node.Entry group : StrictMapping.entries(file, problems)) {
      Part part = known(parts, group.key(), group.place());
      for (Node.Entry entry : StrictMapping.entries(group.value(), problems)) {
        String id = entry.key();
        roles.put(id, role(id, part, new StrictMapping(entry.value(), roleKeys, problems)));
      }
    }
    return roles;
  }

  private Role role(String id, Part part, StrictMapping form) {
    form.require("description");
    Set<Role.Trait> has = EnumSet.noneOf(Role.Trait.class);
    for (Map.Entry<String, Role.Trait> trait : traits.entrySet()) {
      if (form.flag(trait.getKey())) {
        has.add(trait.getValue());
      }
    }
    Map<String, Integer> includes = new LinkedHashMap<>();
    for (Node.Entry entry : form.entries("includes")) {
      includes.put(entry.key(), Scalars.count(entry.value(), new Dialect()));
    }
    String per = form.text("per");
    Role.FeatureTerms terms =
        new Role.FeatureTerms(
            form.texts("only-with"),
            rule(form, "rule"),
            form.text("needs"),
            form.text("substitute"),
            rule(form, "also"),
            form.text("priced-in"),
            includes);
    return new Role(
        id,
        part,
        form.texts("usocs"),
        text(form, "description"),
        has,
        rule(form, "discount"),
        per == null ? null : Role.Unit.valueOf(per.toUpperCase(Locale.ROOT).replace('-', '_')),
        terms);
  }

  private Map<Rule, RuleDefinition> definitions(Node file) {
    Map<Rule, RuleDefinition> definitions = new EnumMap<>(Rule.class);
    List<Setting> all = List.of(Setting.values());
    List<String> keys = RuleSettingsReader.keys(all, "about");
    for (Node.Entry group : StrictMapping.entries(file, problems)) {
      Part part = known(parts, group.key(), group.place());
      for (Node.Entry entry : StrictMapping.entries(group.value(), problems)) {
        Rule rule = known(rules, entry.key(), entry.place());
        StrictMapping form = new StrictMapping(entry.value(), keys, problems);
        form.require("about");
        definitions.put(
            rule,
            new RuleDefinition(
                rule, part, text(form, "about"), RuleSettingsReader.read(form, all)));
      }
    }
    if (definitions.size() != rules.size()) {
      problems.add(
          StrictMapping.bad(
              "some rules are not defined; define all of "
                  + Words.join(new TreeSet<>(rules.keySet()), ", "),
              file.place()));
    }
    return definitions;
  }

  private @Nullable Rule rule(StrictMapping form, String key) {
    String id = form.text(key);
    return id == null ? null : known(rules, id, form.place());
  }

  private static String text(StrictMapping form, String key) {
    return requireNonNullElse(form.text(key), "");
  }

  private static <T> T known(Map<String, T> all, String id, Place place) {
    T found = all.get(id);
    if (found == null) {
      throw new Refusal(
          Fault.BAD_FILING,
          Words.quoted(id)
              + " is unknown; "
              + Spelling.suggest(id, all.keySet(), "check its spelling"),
          place);
    }
    return found;
  }
}
