/** The text of PDF pages. */
@NullMarked
package isdnquote.format.pdf;

import org.jspecify.annotations.NullMarked;
