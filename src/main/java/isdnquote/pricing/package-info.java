/**
 * Turns an order and a tariff into charge lines, notices or problems. Every command gets its rates
 * here.
 */
@NullMarked
package isdnquote.pricing;

import org.jspecify.annotations.NullMarked;
