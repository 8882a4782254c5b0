package isdnquote.format.pdf;

import java.util.List;

/**
 * The text of one page of a PDF.
 *
 * @param number its place in the file, from 1
 * @param isPicture whether it is a scan or drawing with no text to speak of
 */
public record PdfPage(int number, List<PrintedLine> lines, boolean isPicture) {
  /** One line. Characters that are struck through are kept apart from the live ones. */
  public record PrintedLine(String text, String struck) {}
}
