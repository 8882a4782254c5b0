package isdnquote.format.pdf;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;

/** Puts back into a page's lines what only their positions show. */
final class PageLayout {
  /** Two lines of one table cell are no further apart than this, in heights of their text. */
  private static final int NEXT_LINE = 2;

  private PageLayout() {}

  /** A redline may set a new figure under the struck one. This moves it into the row's own line. */
  static void raiseStackedFigures(List<List<PrintedWord>> lines) {
    List<PrintedWord> struck =
        lines.stream()
            .flatMap(List::stream)
            .filter(
                word -> word.text().replace("$", "").isEmpty() && word.struck().matches(".*\\d.*"))
            .toList();
    for (List<PrintedWord> line : struck.isEmpty() ? List.<List<PrintedWord>>of() : lines) {
      for (PrintedWord word : List.copyOf(line)) {
        if (word.isFigure()
            && !hasTextRightOf(line, word)
            && struck.stream()
                .anyMatch(
                    old ->
                        old.sharesColumnWith(word)
                            && word.linesFrom(old) < NEXT_LINE
                            && !line.contains(old))) {
          lines.stream()
              .filter(
                  row ->
                      !row.equals(line)
                          && hasTextRightOf(row, word)
                          && word.linesFrom(row.get(row.size() - 1)) < NEXT_LINE)
              .filter(
                  row ->
                      row.stream()
                          .noneMatch(other -> other.isFigure() && other.sharesColumnWith(word)))
              .min(Comparator.comparingDouble(row -> word.linesFrom(row.get(row.size() - 1))))
              .ifPresent(
                  row -> {
                    line.remove(word);
                    row.add(word);
                    row.sort(Comparator.comparingDouble(each -> each.box().getMinX()));
                  });
        }
      }
    }
  }

  /** A row has a code or other text after its figures. The second line of a cell does not. */
  private static boolean hasTextRightOf(List<PrintedWord> line, PrintedWord word) {
    return line.stream()
        .anyMatch(
            other ->
                other.box().getMinX() > word.box().getMaxX()
                    && !other.isMark()
                    && other.text().matches(".*\\p{L}.*"));
  }

  /** Writes "|" on each line that a rule passes, if the rule is drawn under or over a mark. */
  static void spellChangeBars(List<List<PrintedWord>> lines, List<Line2D> rules, float pageHeight) {
    List<PrintedWord> marks =
        lines.stream().flatMap(List::stream).filter(PrintedWord::isMark).toList();
    for (Line2D rule : rules) {
      double top = pageHeight - Math.max(rule.getY1(), rule.getY2());
      double foot = pageHeight - Math.min(rule.getY1(), rule.getY2());
      boolean bar =
          Math.abs(rule.getX1() - rule.getX2()) < 1
              && marks.stream()
                  .anyMatch(
                      mark ->
                          mark.box().getMinX() < rule.getX1()
                              && rule.getX1() < mark.box().getMaxX());
      for (List<PrintedWord> line : bar ? lines : List.<List<PrintedWord>>of()) {
        PrintedWord last = line.isEmpty() ? null : line.get(line.size() - 1);
        if (last != null
            && last.box().getMaxX() < rule.getX1()
            && top < last.box().getCenterY()
            && last.box().getCenterY() < foot
            && !last.text().equals("|")) {
          line.add(new PrintedWord("|", "", last.box()));
        }
      }
    }
  }
}
