package isdnquote.format.table;

/**
 * The key that a column holds.
 *
 * @param rank of two columns for one key, the one with the lower rank is read
 */
public record ColumnName(String key, int rank) {
  /** The rank of what the user has told. */
  public static final int TOLD = 0;

  /** The rank of a column that only its values show. */
  public static final int BY_VALUES = Integer.MAX_VALUE;

  /** A column that is known, or told, not to matter. */
  public static final ColumnName IGNORED = new ColumnName("", TOLD);
}
