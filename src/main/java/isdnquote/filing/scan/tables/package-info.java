/** Reads the rate rows and discount tables on a filing's pages. */
@NullMarked
package isdnquote.filing.scan.tables;

import org.jspecify.annotations.NullMarked;
