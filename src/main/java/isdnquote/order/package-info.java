/** What the customer asks for, as typed values. */
@NullMarked
package isdnquote.order;

import org.jspecify.annotations.NullMarked;
