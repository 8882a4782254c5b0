/** Pages of printed bills and service records to rows, once their totals prove them. */
@NullMarked
package isdnquote.input.printed;

import org.jspecify.annotations.NullMarked;
