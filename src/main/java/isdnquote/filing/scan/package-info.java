/** Recognizes a filing in its text. What cannot be read for certain is flagged, never guessed. */
@NullMarked
package isdnquote.filing.scan;

import org.jspecify.annotations.NullMarked;
