/** Delimited text and workbooks, as rows under a header. */
@NullMarked
package isdnquote.format.table;

import org.jspecify.annotations.NullMarked;
