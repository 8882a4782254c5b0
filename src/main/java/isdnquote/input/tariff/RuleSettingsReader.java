package isdnquote.input.tariff;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.tariff.Band;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Tier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads the settings of a rule. */
final class RuleSettingsReader {
  private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

  private RuleSettingsReader() {}

  static List<String> keys(Collection<Setting> settings, String other) {
    List<String> keys = new ArrayList<>(List.of(other));
    for (Setting setting : settings) {
      keys.add(setting.id());
    }
    return keys;
  }

  static Map<Setting, Object> read(StrictMapping form, Collection<Setting> allowed) {
    Map<Setting, Object> settings = new EnumMap<>(Setting.class);
    for (Setting setting : allowed) {
      Object value = form.read(setting.id(), node -> value(setting, node));
      if (value != null) {
        settings.put(setting, value);
      }
    }
    if (settings.get(Setting.MIN) instanceof Integer min
        && settings.get(Setting.MAX) instanceof Integer max
        && min > max) {
      form.reject(Setting.MIN.id(), "this is above `max`; correct one of them");
    }
    return settings;
  }

  private static Object value(Setting setting, Node node) {
    Dialect dialect = new Dialect();
    return switch (setting.type()) {
      case DATE -> Dates.parse(Scalars.scalar(node), dialect);
      case COUNT -> Scalars.count(node, dialect);
      case DECIMAL -> Numbers.decimal(Scalars.scalar(node), dialect, Limits.COUNT);
      case COUNTS -> Scalars.counts(node, dialect);
      case TIERS -> tiers(node);
      case NAMES -> names(node);
      case TEXT -> Scalars.scalar(node).text();
    };
  }

  /** Reports a figure that no rule could have, since the pricer divides by some of them. */
  static void checkRange(StrictMapping form, Rule rule, Map<Setting, Object> settings) {
    boolean divisor = rule == Rule.NFAS || rule == Rule.AUTO_RENEWAL;
    for (Setting setting : List.of(Setting.MAX, Setting.MONTHS)) {
      if (divisor && Integer.valueOf(0).equals(settings.get(setting))) {
        form.reject(setting.id(), "this must be at least 1");
      }
    }
    if (rule != Rule.MONTHLY_EXTENSION
        && settings.get(Setting.PERCENT) instanceof BigDecimal percent
        && percent.compareTo(WHOLE) > 0) {
      form.reject(Setting.PERCENT.id(), "this must be at most 100");
    }
  }

  private static List<String> names(Node node) {
    List<String> names = new ArrayList<>();
    for (Node item : Scalars.list(node)) {
      names.add(Scalars.scalar(item).text());
    }
    return List.copyOf(names);
  }

  private static List<Tier> tiers(Node node) {
    if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
      throw new Refusal(
          Fault.BAD_FILING,
          "tiers map counts to percentages, such as {6-10: 4, 11+: 7}",
          node.place());
    }
    List<Tier> tiers = new ArrayList<>();
    for (Node.Entry entry : mapping.entries()) {
      tiers.add(
          new Tier(
              band(new Node.Scalar(entry.key(), entry.place())),
              Numbers.decimal(Scalars.scalar(entry.value()), new Dialect(), WHOLE.longValue())));
    }
    tiers.sort((a, b) -> Integer.compare(a.count().from(), b.count().from()));
    return List.copyOf(tiers);
  }

  static Band band(Node node) {
    Band band = Band.parse(Scalars.scalar(node).text());
    if (band == null) {
      throw Scalars.bad(Scalars.scalar(node), "is not a range; write one such as `6-10` or `16+`");
    }
    return band;
  }
}
