/** Nodes and pages to filings, and the tariff data that the jar carries. */
@NullMarked
package isdnquote.input.tariff;

import org.jspecify.annotations.NullMarked;
