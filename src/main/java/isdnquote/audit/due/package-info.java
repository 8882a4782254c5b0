/** What some days of service come to. Nothing here can see a bill, a row or an amount billed. */
@NullMarked
package isdnquote.audit.due;

import org.jspecify.annotations.NullMarked;
