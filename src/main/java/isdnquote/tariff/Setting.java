package isdnquote.tariff;

import isdnquote.core.Spelling;

/** The figures that a rule can have. */
public enum Setting {
  FROM(Type.DATE),
  MIN(Type.COUNT),
  MAX(Type.COUNT),
  CHANNELS(Type.COUNT),
  PROFILES(Type.COUNT),
  MONTHS(Type.COUNT),
  DAYS(Type.COUNT),
  NOTICE_DAYS(Type.COUNT),
  PERCENT(Type.DECIMAL),
  ALLOWANCE(Type.DECIMAL),
  CAP(Type.DECIMAL),
  LENGTHS(Type.COUNTS),
  TIERS(Type.TIERS),
  FEATURES(Type.NAMES),
  PER(Type.NAMES),
  REDUCED(Type.NAMES),
  UNBILLED(Type.NAMES),
  MOVED_TO(Type.TEXT),
  CAVEAT(Type.TEXT),
  INFERRED(Type.TEXT),
  MARKS(Type.NAMES);

  /** How a setting is written. */
  public enum Type {
    DATE,
    COUNT,
    DECIMAL,
    COUNTS,
    TIERS,
    NAMES,
    TEXT
  }

  private final String id = Spelling.code(this);
  private final Type type;

  Setting(Type type) {
    this.type = type;
  }

  public Type type() {
    return type;
  }

  public String id() {
    return id;
  }

  /** Whether this describes one page's wording, and so is neither inherited nor compared. */
  public boolean isRemark() {
    return this == CAVEAT || this == INFERRED || this == MARKS;
  }
}
