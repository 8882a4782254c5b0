/** Cuts a filing's text into its cover, its pages and their lines. */
@NullMarked
package isdnquote.filing.scan.pages;

import org.jspecify.annotations.NullMarked;
