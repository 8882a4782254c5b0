/** A bill against the tariff: what should have been billed, and why the rest is wrong. */
@NullMarked
package isdnquote.audit;

import org.jspecify.annotations.NullMarked;
