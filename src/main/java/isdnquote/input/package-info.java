/** Nodes and rows to orders, and the entry points that load orders and tariffs. */
@NullMarked
package isdnquote.input;

import org.jspecify.annotations.NullMarked;
