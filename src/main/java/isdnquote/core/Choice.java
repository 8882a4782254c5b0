package isdnquote.core;

import java.util.List;

/** One of the fixed values that a key can take. */
public interface Choice {
  /** The value as an order file spells it. Every choice is an enum constant. */
  default String key() {
    return Spelling.code((Enum<?>) this);
  }

  /** The value as a quote names it. */
  default String title() {
    return key();
  }

  /** Other spellings that mean the same. */
  default List<String> aliases() {
    return List.of();
  }
}
