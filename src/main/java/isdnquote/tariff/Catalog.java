package isdnquote.tariff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the states have in common: the parts of the tariff, its roles and its rules. */
public record Catalog(
    Map<String, Part> parts,
    Map<String, Role> roles,
    Map<Rule, RuleDefinition> rules,
    Map<String, List<Role>> rolesByUsoc) {
  public Catalog(
      Map<String, Part> parts, Map<String, Role> roles, Map<Rule, RuleDefinition> rules) {
    this(parts, roles, rules, new HashMap<>());
    for (Role role : roles.values()) {
      for (String usoc : role.usocs()) {
        rolesByUsoc.computeIfAbsent(usoc, same -> new ArrayList<>(1)).add(role);
      }
    }
  }

  public Role role(String id) {
    return requireNonNull(roles.get(id), id);
  }

  public Role role(RoleId id) {
    return role(id.text());
  }

  public RuleDefinition definition(Rule rule) {
    return requireNonNull(rules.get(rule));
  }

  public List<Role> rolesOf(String usoc) {
    return List.copyOf(rolesByUsoc.getOrDefault(usoc, List.of()));
  }

  /** The part that a paragraph falls in: the one whose section shares most of its number. */
  public Part partOf(String paragraph) {
    Comparator<Part> byShare =
        Comparator.comparingInt(
            part ->
                paragraph.startsWith(part.section())
                    ? Integer.MAX_VALUE
                    : Arrays.mismatch(paragraph.toCharArray(), part.section().toCharArray()));
    return Collections.max(parts.values(), byShare);
  }

  /** A role for a USOC that no bundled filing has. Among the features, it can be ordered. */
  public Role newRole(String usoc, String description, String paragraph) {
    Part part = partOf(paragraph);
    boolean feature =
        roles.values().stream()
            .anyMatch(
                role -> role.inFamily(Role.Family.FEATURE) && role.part().id().equals(part.id()));
    String id =
        part.service().key() + (feature ? ".feature." : ".other.") + usoc.toLowerCase(Locale.ROOT);
    return new Role(
        id,
        part,
        List.of(usoc),
        description,
        Set.of(Role.Trait.UNLISTED),
        null,
        null,
        Role.FeatureTerms.NONE);
  }
}
