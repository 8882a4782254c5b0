package isdnquote.order;

import org.jspecify.annotations.Nullable;

/**
 * A feature, or B-channels, as the order names it.
 *
 * @param quantity null for the usual quantity
 */
public record Item(String name, @Nullable Integer quantity) {}
