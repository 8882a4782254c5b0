/** Filings, their rate elements and rules, and the snapshot they add up to on a date. */
@NullMarked
package isdnquote.tariff;

import org.jspecify.annotations.NullMarked;
