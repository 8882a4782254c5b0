package isdnquote.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a rule says, with the settings that it has unless a filing gives others. */
public record RuleDefinition(Rule rule, Part part, String about, Map<Setting, Object> defaults) {
  /** The settings that a filing may give it. */
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>(defaults.keySet());
    settings.addAll(rule.stateSettings());
    settings.add(Setting.MARKS);
    return settings;
  }
}
