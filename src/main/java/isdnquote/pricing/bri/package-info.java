/** The limits and charges of ISDN Business Service (A42.1). */
@NullMarked
package isdnquote.pricing.bri;

import org.jspecify.annotations.NullMarked;
