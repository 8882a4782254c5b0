package isdnquote.format.pdf;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Puts into the lines of a revised tariff page what only their positions show. */
public final class Redlines {
  /** Two lines of one table cell are no further apart than this, in heights of their text. */
  private static final int NEXT_LINE = 2;

  private static final Pattern FIGURE =
      Pattern.compile("\\$?[\\d,]*\\.?\\d+%?(\\^\\{.*}|\\([A-Z]\\))*");
  private static final Pattern MARKS = Pattern.compile("(\\([A-Z]\\))+");

  /** A line whose words can still be moved. */
  private record Row(List<PdfWord> words) {

    PdfWord last() {
      return words.get(words.size() - 1);
    }

    /**
     * A rate row has a code or other text after its figures. The second line of a cell does not.
     */
    boolean hasTextRightOf(PdfWord word) {
      return words.stream()
          .filter(other -> other.left() > word.right() && !isMark(other))
          .anyMatch(other -> other.text().matches(".*\\p{L}.*"));
    }

    boolean hasRoomFor(PdfWord figure) {
      return hasTextRightOf(figure)
          && linesApart(figure, last()) < NEXT_LINE
          && words.stream().noneMatch(other -> isFigure(other) && shareColumn(other, figure));
    }
  }

  private Redlines() {}

  /** The page's lines, with each new figure in its row and each change bar written as "|". */
  public static List<PdfLine> lines(PdfPage page) {
    List<Row> rows =
        page.lines().stream().map(line -> new Row(new ArrayList<>(line.printed()))).toList();
    raiseStackedFigures(rows);
    rows = rows.stream().filter(row -> !row.words.isEmpty()).toList();
    spellChangeBars(rows, page.rules());
    return rows.stream().map(row -> new PdfLine(List.copyOf(row.words))).toList();
  }

  /** A redline may set a new figure under the struck one. This moves it into the row's own line. */
  private static void raiseStackedFigures(List<Row> rows) {
    List<PdfWord> struck =
        rows.stream()
            .flatMap(row -> row.words.stream())
            .filter(
                word -> word.text().replace("$", "").isEmpty() && word.struck().matches(".*\\d.*"))
            .toList();
    for (Row line : rows) {
      for (PdfWord word : List.copyOf(line.words)) {
        Predicate<PdfWord> stacked =
            old ->
                shareColumn(old, word)
                    && linesApart(word, old) < NEXT_LINE
                    && !line.words.contains(old);
        if (struck.stream().anyMatch(stacked) && isFigure(word) && !line.hasTextRightOf(word)) {
          rows.stream()
              .filter(row -> row.hasRoomFor(word))
              .min(Comparator.comparingDouble(row -> linesApart(word, row.last())))
              .ifPresent(
                  row -> {
                    line.words.remove(word);
                    row.words.add(word);
                    row.words.sort(Comparator.comparingDouble(PdfWord::left));
                  });
        }
      }
    }
  }

  /** Writes "|" on each line that a rule passes, if the rule is drawn under or over a mark. */
  private static void spellChangeBars(List<Row> rows, List<Line2D> rules) {
    List<PdfWord> marks =
        rows.stream().flatMap(row -> row.words.stream()).filter(Redlines::isMark).toList();
    for (Line2D rule : rules) {
      double x = rule.getX1();
      if (Math.abs(x - rule.getX2()) < 1
          && marks.stream().anyMatch(mark -> mark.left() < x && x < mark.right())
          && !(meetsBorder(rule.getP1(), rules) && meetsBorder(rule.getP2(), rules))) {
        for (Row row : rows) {
          PdfWord last = row.last();
          double middle = last.baseline() - last.size() / 2;
          if (last.right() < x
              && (rule.getY1() - middle) * (rule.getY2() - middle) < 0
              && !last.text().equals("|")) {
            row.words.add(new PdfWord("|", "", x, x, last.baseline(), last.size()));
          }
        }
      }
    }
  }

  /** The side of a table's cell runs from one level rule to another. A change bar stands free. */
  private static boolean meetsBorder(Point2D end, List<Line2D> rules) {
    return rules.stream()
        .anyMatch(rule -> Math.abs(rule.getY1() - rule.getY2()) < 1 && rule.ptSegDist(end) < 2);
  }

  private static boolean isFigure(PdfWord word) {
    return FIGURE.matcher(word.text()).matches();
  }

  private static boolean isMark(PdfWord word) {
    return MARKS.matcher(word.text()).matches();
  }

  private static boolean shareColumn(PdfWord one, PdfWord other) {
    return one.left() < other.right() && other.left() < one.right();
  }

  private static double linesApart(PdfWord word, PdfWord other) {
    return Math.abs(word.baseline() - other.baseline()) / word.size();
  }
}
