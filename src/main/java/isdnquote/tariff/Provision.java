package isdnquote.tariff;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.money.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A rule as one state's page states it. In a snapshot its settings include the inherited ones. */
public record Provision(
    RuleDefinition definition, Map<Setting, Object> settings, Citation citation, Place place) {
  public Rule rule() {
    return definition.rule();
  }

  public String paragraph() {
    return citation.paragraph();
  }

  public boolean has(Setting setting) {
    return settings.containsKey(setting);
  }

  public int count(Setting setting) {
    return (Integer) value(setting);
  }

  public int min() {
    return count(Setting.MIN);
  }

  public int max() {
    return count(Setting.MAX);
  }

  public BigDecimal decimal(Setting setting) {
    return (BigDecimal) value(setting);
  }

  public BigDecimal percent() {
    return decimal(Setting.PERCENT);
  }

  public LocalDate from() {
    return (LocalDate) value(Setting.FROM);
  }

  /** Whether the rule's date has been reached. */
  public boolean appliesOn(LocalDate day) {
    return !day.isBefore(from());
  }

  public @Nullable String text(Setting setting) {
    return (String) settings.get(setting);
  }

  public List<Integer> lengths() {
    return list(Setting.LENGTHS);
  }

  public List<Tier> tiers() {
    return list(Setting.TIERS);
  }

  public List<String> names(Setting setting) {
    return list(setting);
  }

  /** This provision, with the given settings wherever it has none of its own. */
  Provision over(Map<Setting, Object> inherited) {
    Map<Setting, Object> merged = new EnumMap<>(Setting.class);
    for (Map.Entry<Setting, Object> entry : inherited.entrySet()) {
      if (!entry.getKey().isRemark()) {
        merged.put(entry.getKey(), entry.getValue());
      }
    }
    merged.putAll(settings);
    return new Provision(definition, merged, citation, place);
  }

  /** A setting in one spelling, so that equal values read alike. */
  public String shown(Setting setting) {
    Object value = settings.get(setting);
    if (value instanceof BigDecimal decimal) {
      return setting == Setting.PERCENT ? Decimals.percent(decimal) : Decimals.plain(decimal);
    }
    return value instanceof List<?> list
        ? Words.join(list, ", ")
        : value == null ? "none" : value.toString();
  }

  /** All its figures on one line. */
  public String shown() {
    return settings.keySet().stream()
        .filter(setting -> !setting.isRemark())
        .map(setting -> setting.id() + " " + shown(setting))
        .collect(Collectors.joining("; "));
  }

  private Object value(Setting setting) {
    return requireNonNull(settings.get(setting), "a loaded rule has all its required settings");
  }

  @SuppressWarnings("unchecked") // A setting's type fixes what its list holds.
  private <T> List<T> list(Setting setting) {
    return (List<T>) value(setting);
  }
}
