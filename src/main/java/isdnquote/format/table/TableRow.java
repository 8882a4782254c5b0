package isdnquote.format.table;

import java.util.Map;

/** A row that is not empty, in the role that its shape gives it. */
public sealed interface TableRow {
  Row row();

  /** A row under the header that is none of the others. */
  record Entry(Row row) implements TableRow {}

  /** A row that gives values to those below it, by column. The header itself gives none. */
  record Heading(Row row, Map<String, String> values) implements TableRow {}

  record Total(Row row) implements TableRow {}

  /** Text that stands under no column, such as a title. */
  record Caption(Row row) implements TableRow {}
}
