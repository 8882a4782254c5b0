package isdnquote.order;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Values by order key. An order sets few of the many keys, so this holds only those: an {@code
 * EnumMap} has room for all, and searches all to list the few.
 */
public final class OrderKeyMap<V> {
  private static final OrderKey[] KEYS = OrderKey.values();

  private static final int USUAL_SIZE = 8;

  static {
    if (KEYS.length > Long.SIZE) {
      throw new IllegalStateException("there are more order keys than bits in a long");
    }
  }

  /** In the order of their keys, with no gaps. */
  private Object[] values = new Object[USUAL_SIZE];

  private long keyBits;
  private int size;

  @SuppressWarnings("unchecked") // Only put stores values.
  public @Nullable V get(OrderKey key) {
    return has(key) ? (V) values[position(key)] : null;
  }

  public boolean has(OrderKey key) {
    return (keyBits & bit(key)) != 0;
  }

  public void put(OrderKey key, V value) {
    int at = position(key);
    if (!has(key)) {
      values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
      for (int i = size++; i > at; i--) {
        values[i] = values[i - 1];
      }
      keyBits |= bit(key);
    }
    values[at] = value;
  }

  public void remove(OrderKey key) {
    if (has(key)) {
      int at = position(key);
      System.arraycopy(values, at + 1, values, at, --size - at);
      keyBits &= ~bit(key);
    }
  }

  private int position(OrderKey key) {
    return Long.bitCount(keyBits & (bit(key) - 1));
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this class.
  private static long bit(OrderKey key) {
    return 1L << key.ordinal();
  }

  /** A copy of the keys, so that values may be changed while going through it. */
  public OrderKey[] keys() {
    OrderKey[] keys = new OrderKey[size];
    long rest = keyBits;
    for (int i = 0; i < keys.length; i++, rest &= rest - 1) {
      keys[i] = KEYS[Long.numberOfTrailingZeros(rest)];
    }
    return keys;
  }
}
