package isdnquote.audit.charge;

import org.jspecify.annotations.Nullable;

/**
 * How many rows or lines of a file had each role.
 *
 * @param sheet null unless the file is a workbook
 */
public record RowCounts(
    String file,
    @Nullable String sheet,
    int charges,
    int headings,
    int totals,
    int copies,
    int other) {}
