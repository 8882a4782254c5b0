package isdnquote.order;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values by order key, in the keys' own order. An EnumMap would serve, but a batch spent a fifth of
 * its reading time in one, walking the keys that an order leaves out.
 */
@SuppressWarnings("EnumOrdinal")
public final class ByKey<V> {
  private static final List<OrderKey> ALL = List.of(OrderKey.values());

  private final List<V> values = new ArrayList<>();

  /** One bit for each key that has a value. */
  private long present;

  public boolean has(OrderKey key) {
    return (present & bit(key)) != 0;
  }

  public @Nullable V get(OrderKey key) {
    return has(key) ? values.get(position(key)) : null;
  }

  public void put(OrderKey key, V value) {
    if (has(key)) {
      values.set(position(key), value);
    } else {
      values.add(position(key), value);
      present |= bit(key);
    }
  }

  public void remove(OrderKey key) {
    if (has(key)) {
      values.remove(position(key));
      present &= ~bit(key);
    }
  }

  /** A copy of the keys, so that values may be changed while going through it. */
  public List<OrderKey> keys() {
    List<OrderKey> keys = new ArrayList<>(values.size());
    for (long rest = present; rest != 0; rest &= rest - 1) {
      keys.add(ALL.get(Long.numberOfTrailingZeros(rest)));
    }
    return keys;
  }

  private int position(OrderKey key) {
    return Long.bitCount(present & (bit(key) - 1));
  }

  private static long bit(OrderKey key) {
    return 1L << key.ordinal();
  }
}
