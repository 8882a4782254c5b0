/** The one way in which files are written, so that none is lost, left half made or left behind. */
@NullMarked
package isdnquote.storage;

import org.jspecify.annotations.NullMarked;
