/** Each command's result, laid out in the report model and as JSON. */
@NullMarked
package isdnquote.report.view;

import org.jspecify.annotations.NullMarked;
