package isdnquote.pricing;

import isdnquote.core.Citation;
import org.jspecify.annotations.Nullable;

/** A charge that comes with the order and is priced outside the pages on file. */
public record Exclusion(String description, @Nullable Citation citation) {}
