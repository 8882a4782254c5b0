/**
 * Filings as documents: what differs between two snapshots, and whether a filing is marked
 * truthfully.
 */
@NullMarked
package isdnquote.filing;

import org.jspecify.annotations.NullMarked;
