/**
 * What was billed for each circuit, USOC and month. Wording is looked at here for the last time.
 */
@NullMarked
package isdnquote.audit.ledger;

import org.jspecify.annotations.NullMarked;
