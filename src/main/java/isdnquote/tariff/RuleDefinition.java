package isdnquote.tariff;

import java.util.Map;

/** What a rule says, with the settings that it has unless a filing gives others. */
public record RuleDefinition(Rule rule, Part part, String about, Map<Setting, Object> defaults) {}
