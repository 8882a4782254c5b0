package isdnquote.format.pdf;

import java.awt.geom.Line2D;
import java.util.List;

/**
 * One page of a PDF.
 *
 * @param number its place in the file, from 1
 * @param isPicture whether it is a scan or drawing with no text to speak of
 * @param lines its own lines, from the top down
 * @param rules the straight lines that are drawn on it
 * @param setAside the text that is in the file and not in those lines
 */
public record PdfPage(
    int number,
    boolean isPicture,
    List<PdfLine> lines,
    List<Line2D> rules,
    List<SetAside> setAside) {}
