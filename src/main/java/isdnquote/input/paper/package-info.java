/** Many files, tables and pages alike, to one set of bills. */
@NullMarked
package isdnquote.input.paper;

import org.jspecify.annotations.NullMarked;
