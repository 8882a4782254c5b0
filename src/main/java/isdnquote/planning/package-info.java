/** Choices between contracts: comparisons, changes, portfolios and designs. */
@NullMarked
package isdnquote.planning;

import org.jspecify.annotations.NullMarked;
