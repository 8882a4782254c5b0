package isdnquote.format.table;

import java.util.function.Function;

/**
 * One sheet of a workbook.
 *
 * @param rows reads it from the top, under the name that its rows' places should carry
 */
record Sheet(
    String name, boolean visible, boolean daysFrom1904, Function<String, RowSupplier> rows) {}
