/** Bytes to lines, nodes, rows and pages. Nothing here knows an order, a bill or a tariff. */
@NullMarked
package isdnquote.format;

import org.jspecify.annotations.NullMarked;
