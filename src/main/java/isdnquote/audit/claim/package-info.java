/** Credits set against the findings, and the claims that remain. */
@NullMarked
package isdnquote.audit.claim;

import org.jspecify.annotations.NullMarked;
