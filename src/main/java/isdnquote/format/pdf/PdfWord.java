package isdnquote.format.pdf;

/**
 * The characters between two spaces, placed in points from the top left of the upright page.
 *
 * @param text its live characters, with raised footnote numbers written as {@code ^{1,2}}
 * @param struck those that a rule is drawn through
 * @param size the height of its line's type
 */
public record PdfWord(
    String text, String struck, double left, double right, double baseline, double size) {
  /** Stands for each digit where two different figures are printed in one place. */
  public static final String BLOT = "\uFFFD";
}
