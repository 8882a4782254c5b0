/** The differences between what was billed and what was due, and their causes. */
@NullMarked
package isdnquote.audit.finding;

import org.jspecify.annotations.NullMarked;
