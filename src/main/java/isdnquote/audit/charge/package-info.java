/** Bills and their rows, as they were read. */
@NullMarked
package isdnquote.audit.charge;

import org.jspecify.annotations.NullMarked;
