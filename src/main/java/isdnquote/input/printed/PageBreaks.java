package isdnquote.input.printed;

import isdnquote.input.printed.SortedLine.Purpose;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the lines that a page break puts in, which may stand in the middle of a charge. */
final class PageBreaks {
  private PageBreaks() {}

  /** Their positions among a bill's lines. */
  static BitSet in(List<SortedLine> lines) {
    BitSet breaks = new BitSet();
    int start = 0;
    for (int end = 0; end <= lines.size(); end++) {
      if (end == lines.size() || !(isOfPage(lines.get(end)) || isRemark(lines.get(end)))) {
        mark(lines, start, end, breaks);
        start = end + 1;
      }
    }
    return breaks;
  }

  /**
   * Of the lines between two that have figures, a break runs from the foot of one page to the end
   * of the next one's head.
   */
  private static void mark(List<SortedLine> lines, int start, int end, BitSet breaks) {
    int top =
        IntStream.rangeClosed(start, Math.min(end, lines.size() - 1))
            .filter(
                i -> lines.get(i).line().opensPage() || lines.get(i).purpose() == Purpose.FURNITURE)
            .findFirst()
            .orElse(-1);
    if (top >= 0) {
      int first =
          IntStream.range(start, top)
              .filter(i -> isOfPage(lines.get(i)) || !lines.get(i).line().isClose())
              .findFirst()
              .orElse(top);
      int last =
          IntStream.range(top, end).filter(i -> isOfPage(lines.get(i))).max().orElse(top - 1);
      breaks.set(first, last + 1);
    }
  }

  private static boolean isRemark(SortedLine line) {
    return line.purpose() == Purpose.TEXT && !line.parts().hasFields() && line.circuit().isEmpty();
  }

  private static boolean isOfPage(SortedLine line) {
    return switch (line.purpose()) {
      case FURNITURE -> true;
      case HEADING ->
          line.line().isContinued() || (line.circuit().isEmpty() && line.section() == null);
      case TOTAL -> line.isPageTotal();
      case BALANCE, RESTATED, CODED, AMOUNT, TEXT -> false;
    };
  }
}
