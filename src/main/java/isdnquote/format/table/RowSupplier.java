package isdnquote.format.table;

import org.jspecify.annotations.Nullable;

/** A supply of rows, read one at a time. */
interface RowSupplier {
  /** The next row; null at the end. */
  @Nullable Row next();
}
