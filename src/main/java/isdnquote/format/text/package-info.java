/** Text files in any encoding, line by line. */
@NullMarked
package isdnquote.format.text;

import org.jspecify.annotations.NullMarked;
