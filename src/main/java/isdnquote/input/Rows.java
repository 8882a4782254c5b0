package isdnquote.input;

import org.jspecify.annotations.Nullable;

/** A supply of rows, read one at a time. */
interface Rows {
  /** The next row; null at the end. */
  @Nullable Row next();
}
