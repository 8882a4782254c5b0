package isdnquote.input;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.order.OrderKey;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the order key that a word stands for, in any case and with any separators. */
public final class KeyNames {
  private static final Map<String, OrderKey> KEYS = new HashMap<>();

  static {
    for (OrderKey key : OrderKey.values()) {
      KEYS.put(Spelling.fold(key.key()), key);
    }
    KEYS.put("signalling", OrderKey.SIGNALING);
  }

  private KeyNames() {}

  public static @Nullable OrderKey find(String word) {
    return KEYS.get(Spelling.fold(word));
  }

  public static OrderKey require(String word, Place place) {
    OrderKey key = find(word);
    if (key == null) {
      throw new Refusal(List.of(unknown(word, all(), place)));
    }
    return key;
  }

  static List<String> all() {
    return Arrays.stream(OrderKey.values()).map(OrderKey::key).toList();
  }

  static Problem unknown(String word, List<String> known, Place place) {
    return new Problem(
        Fault.UNKNOWN_KEY,
        Words.quoted(word)
            + " is not an order key; "
            + Spelling.suggest(word, known, "`isdn-quote keys` lists them"),
        place);
  }
}
