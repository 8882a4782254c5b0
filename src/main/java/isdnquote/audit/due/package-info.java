/** What was in service on each day, and the amounts that would be right for it. */
@NullMarked
package isdnquote.audit.due;

import org.jspecify.annotations.NullMarked;
