/**
 * What was in service on each day, and under which contract. Whatever the inventory does not give
 * is taken from the bills.
 */
@NullMarked
package isdnquote.audit.timeline;

import org.jspecify.annotations.NullMarked;
