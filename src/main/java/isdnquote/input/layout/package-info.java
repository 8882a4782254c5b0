/**
 * What the readers know of headings, labels and words: the bundled layout, and what a user tells.
 */
@NullMarked
package isdnquote.input.layout;

import org.jspecify.annotations.NullMarked;
