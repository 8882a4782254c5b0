/**
 * The text of PDF pages, as a person sees it. {@code PagePainter} collects what is painted, {@code
 * Sheet} drops what cannot be seen, {@code Tilt} turns the rest upright, {@code Overprint} sets
 * aside what is not the page's own, and {@code Baselines} makes lines. Every position is in points
 * from the top left corner.
 */
@NullMarked
package isdnquote.format.pdf;

import org.jspecify.annotations.NullMarked;
