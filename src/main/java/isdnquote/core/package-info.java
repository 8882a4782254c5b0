/** What every other package speaks of: where a thing was written, what it cites, what is wrong. */
@NullMarked
package isdnquote.core;

import org.jspecify.annotations.NullMarked;
