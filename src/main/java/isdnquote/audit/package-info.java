/**
 * Bills against the tariff and an inventory. The subpackages are its stages, in this order: {@code
 * charge}, {@code ledger}, {@code timeline}, {@code due}, {@code finding} and {@code claim}.
 */
@NullMarked
package isdnquote.audit;

import org.jspecify.annotations.NullMarked;
