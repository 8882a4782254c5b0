package isdnquote.input;

import isdnquote.input.layout.Layout;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a run says of how to read its orders.
 *
 * @param layout is asked for only when there is a table
 * @param overrides give keys that a table then does not lack
 * @param isMainInput false for an inventory beside bills
 * @param ignoredColumns is told of each table's columns that are not read
 */
public record OrderSettings(
    Supplier<Layout> layout,
    Overrides overrides,
    boolean isMainInput,
    Consumer<String> warnings,
    Consumer<String> ignoredColumns) {}
