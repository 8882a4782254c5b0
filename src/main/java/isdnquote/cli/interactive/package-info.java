/** Asks for an order one question at a time. What may be answered is found by asking the pricer. */
@NullMarked
package isdnquote.cli.interactive;

import org.jspecify.annotations.NullMarked;
