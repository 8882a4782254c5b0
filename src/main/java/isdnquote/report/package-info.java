/** One model of tables and text, and its rendering in each output format. */
@NullMarked
package isdnquote.report;

import org.jspecify.annotations.NullMarked;
