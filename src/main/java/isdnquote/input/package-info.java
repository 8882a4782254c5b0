/** Bytes to orders, bills and filings, in every encoding and spelling that people use. */
@NullMarked
package isdnquote.input;

import org.jspecify.annotations.NullMarked;
