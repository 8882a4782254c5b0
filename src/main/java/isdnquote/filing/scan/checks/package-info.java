/** Finds what a filing lacks, and where it contradicts itself. */
@NullMarked
package isdnquote.filing.scan.checks;

import org.jspecify.annotations.NullMarked;
