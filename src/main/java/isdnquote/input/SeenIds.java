package isdnquote.input;

/**
 * The ids met so far, in 8 bytes each, so that millions fit a small heap. Two ids may share a
 * fingerprint about once in 30 million files of a million orders; the later is then refused, never
 * mispriced.
 */
final class SeenIds {
  private long[] slots = new long[1024];
  private int count;

  /** Adds an id; false if it was there. */
  boolean add(String id) {
    long hash = 0;
    for (int i = 0; i < id.length(); i++) {
      hash = (hash + id.charAt(i) + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    if (++count * 4L > slots.length * 3L) {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (long fingerprint : old) {
        if (fingerprint != 0) {
          insert(fingerprint);
        }
      }
    }
    return insert(hash == 0 ? 1 : hash);
  }

  private boolean insert(long fingerprint) {
    int slot = (int) fingerprint & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != fingerprint) {
      slot = (slot + 1) & (slots.length - 1);
    }
    boolean added = slots[slot] == 0;
    slots[slot] = fingerprint;
    return added;
  }
}
