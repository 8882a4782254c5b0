/** Reads a filing's paragraphs: the rules that they state, and the wording that changed. */
@NullMarked
package isdnquote.filing.scan.prose;

import org.jspecify.annotations.NullMarked;
