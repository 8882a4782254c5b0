package isdnquote.filing.scan.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One rate row as it is printed. A figure is a price, {@link #DASH}, {@link #UNREADABLE}, or empty.
 *
 * @param usocs the codes on the line; a sound row has one
 * @param misspelling how its USOC is printed, if that had to be mended
 * @param figures the unbroken run of cells before the USOC, left to right
 * @param cells every cell before the USOC, the label's too; none where no tabs divide them
 * @param damage why no figure can be trusted; null if nothing shows
 * @param sharing how many rows were parted from its line, itself among them
 */
record RowText(
    String label,
    List<String> usocs,
    @Nullable String misspelling,
    List<String> figures,
    List<String> cells,
    @Nullable String damage,
    int sharing) {
  static final String DASH = "-";
  static final String UNREADABLE = "?";
  static final String NO_USOC = "N/A";

  /** The damage of a row whose label holds a price. The places of its cells may yet sort it out. */
  static final String MIXED = "its figures are mixed with other text";

  static boolean isPrice(String figure) {
    return figure.contains(".");
  }

  static boolean isLegible(String figure) {
    return isPrice(figure) || figure.equals(DASH);
  }

  /** The figures, without empty cells. */
  List<String> filled() {
    return figures.stream().filter(figure -> !figure.isEmpty()).toList();
  }

  RowText damaged(String why) {
    return new RowText(label, usocs, misspelling, figures, cells, why, sharing);
  }

  RowText labelled(String whole) {
    return new RowText(whole, usocs, misspelling, figures, cells, damage, sharing);
  }
}
