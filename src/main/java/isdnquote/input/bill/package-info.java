/** Rows to bills. */
@NullMarked
package isdnquote.input.bill;

import org.jspecify.annotations.NullMarked;
