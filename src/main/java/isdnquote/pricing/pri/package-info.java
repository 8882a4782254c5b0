/** The limits and charges of Primary Rate ISDN (A42.3). */
@NullMarked
package isdnquote.pricing.pri;

import org.jspecify.annotations.NullMarked;
