package isdnquote.pricing;

import isdnquote.core.Citation;
import java.math.BigDecimal;

/** A percentage taken off a monthly line, and what earned it. */
public record Discount(String name, BigDecimal percent, String earnedBy, Citation citation) {}
