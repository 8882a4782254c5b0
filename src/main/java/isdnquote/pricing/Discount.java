package isdnquote.pricing;

import java.math.BigDecimal;
import isdnquote.core.Citation;

/** A percentage taken off a monthly line, and what earned it. */
public record Discount(String name, BigDecimal percent, String earnedBy, Citation citation) {}
