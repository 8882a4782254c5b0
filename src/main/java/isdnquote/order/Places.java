package isdnquote.order;

import isdnquote.core.Place;
import org.jspecify.annotations.Nullable;

/** Finds where a key was written, or where it should have been. */
public interface Places {
  Place of(OrderKey key);

  /** Whether the key was written at all, as opposed to being left to its default. */
  boolean has(OrderKey key);

  /** A sentence that names the columns of its table that were not read; null if there were none. */
  @Nullable String ignoredColumns();
}
