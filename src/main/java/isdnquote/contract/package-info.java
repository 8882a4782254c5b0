/**
 * Contracts over time: what is billed each month, what leaving costs, and which plan is cheapest.
 */
@NullMarked
package isdnquote.contract;

import org.jspecify.annotations.NullMarked;
