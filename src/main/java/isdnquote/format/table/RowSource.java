package isdnquote.format.table;

import isdnquote.core.Place;
import isdnquote.format.Dialect;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows under named columns, whether they were written as a table or brought to that shape. */
public interface RowSource {
  Dialect dialect();

  /** Where its columns are named. */
  Place place();

  /** Known columns and their positions. */
  Map<String, Integer> columns();

  /** The position of a column; -1 if there is none. */
  default int column(String name) {
    return columns().getOrDefault(name, -1);
  }

  /** Whether a row with no contract has none, where otherwise it takes the one above it. */
  default boolean statesEachContract() {
    return false;
  }

  /** The first rows under the header, until any is handed on. */
  List<Row> sample();

  /** The next row; null at the end. */
  @Nullable TableRow next();

  void warn(Place place, String message);
}
