/** One small class for each command. */
@NullMarked
package isdnquote.cli;

import org.jspecify.annotations.NullMarked;
