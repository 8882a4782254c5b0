package isdnquote.format.pdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the lines of a rate table's row whose cells wrap, so that it reads cell by cell. A browser
 * centres each cell on its row, which leaves a heading's numbers, or a row's label, on lines of
 * their own.
 */
public final class WrappedCells {
  private static final Pattern FIGURE =
      Pattern.compile(".*(\\.\\d\\d|" + PdfWord.BLOT + ").*|\\$?[-\u2013\u2014]?");
  private static final Pattern OPENS_ITEM = Pattern.compile("(- )?\\(\\w{1,2}\\).*");
  private static final Pattern MARKS = Pattern.compile("(\\([A-Z]\\d?\\) ?|\\|)+");
  private static final Pattern PRICE_OR_CODE =
      Pattern.compile("\\.\\d\\d\\b|\\b(?=\\d*[A-Z])[A-Z0-9]{5}\\b(?!\\))");
  private static final Pattern FOOTNOTE = Pattern.compile("\\^\\{[^}]*}");
  private static final Pattern BROKEN_RANGE =
      Pattern.compile("(?i)\\d (to|thru|through) \\D|\\D (to|thru|through) \\d");
  private static final int MOST_LINES_ABOVE = 5;

  /** No label starts further across a table than this share of its width. */
  private static final double FIGURES_BEGIN = 0.4;

  /** Lines of one heading or label are no further apart than this, in heights of their type. */
  private static final double NEXT_LINE = 2.5;

  /** Three lines within this height overlap, and so belong to one row. */
  private static final double STAGGERED = 1.6;

  private final List<PdfLine> lines;
  private final Predicate<String> isHeading;

  /** The widest gap between words of one cell, in heights of their type. */
  private final double space;

  /** Words with no more than a space between them, or several such that stand over one another. */
  private record Cell(List<PdfWord> words, double left, double right) {
    boolean sharesColumnWith(Cell other) {
      return left < other.right && other.left < right;
    }

    Cell and(Cell other) {
      return new Cell(
          Stream.concat(words.stream(), other.words.stream()).toList(),
          Math.min(left, other.left),
          Math.max(right, other.right));
    }

    String text() {
      return plain(new PdfLine(words));
    }
  }

  private WrappedCells(List<PdfLine> page, Predicate<String> isHeading) {
    this.lines = new ArrayList<>(page);
    this.isHeading = isHeading;
    double[] gaps =
        page.stream()
            .map(PdfLine::printed)
            .flatMapToDouble(
                words ->
                    IntStream.range(1, words.size())
                        .mapToDouble(i -> gap(words.get(i - 1), words.get(i))))
            .sorted()
            .toArray();
    // Even on a page of tables, a quarter of the gaps are plain spaces.
    this.space = gaps.length == 0 ? 0 : gaps[gaps.length / 4] + 0.05;
  }

  /** {@code isHeading} says whether a phrase has nothing but the words of a table's heading. */
  public static List<PdfLine> join(List<PdfLine> page, Predicate<String> isHeading) {
    WrappedCells table = new WrappedCells(page, isHeading);
    for (int at = 0; at < table.lines.size(); at++) {
      // A label's outer lines may be left around a row that was itself in three parts.
      at = table.joinLabel(table.joinStaggered(table.joinLabel(table.joinHeading(at))));
    }
    return table.lines;
  }

  /** Joins the heading around a line that names the last column, and returns where it now is. */
  private int joinHeading(int at) {
    Cell last =
        cells(lines.get(at)).stream()
            .filter(cell -> cell.text().equals("USOC"))
            .findFirst()
            .orElse(null);
    if (last == null) {
      return at;
    }
    int start = at;
    int end = at + 1;
    while (start > 0
        && follows(lines.get(start - 1), lines.get(start))
        && heads(lines.get(start - 1), last)) {
      start--;
    }
    while (end < lines.size()
        && follows(lines.get(end - 1), lines.get(end))
        && heads(lines.get(end), last)) {
      end++;
    }
    List<PdfLine> heading = lines.subList(start, end);
    Map<Boolean, List<Cell>> spans =
        heading.stream()
            .flatMap(line -> cells(line).stream())
            .collect(Collectors.partitioningBy(cell -> spansColumns(cell, heading)));
    List<PdfWord> spanning =
        requireNonNull(spans.get(true)).stream().flatMap(cell -> cell.words().stream()).toList();
    PdfLine joined = readDown(columns(requireNonNull(spans.get(false))));
    // A term that spans columns, or a range in pieces, means that the columns were not told apart.
    if (spanning.stream().anyMatch(word -> word.text().matches("\\d.*"))
        || BROKEN_RANGE.matcher(plain(joined)).find()) {
      return end - 1;
    }
    heading.clear();
    if (!spanning.isEmpty()) {
      heading.add(new PdfLine(spanning));
    }
    heading.add(joined);
    return start + heading.size() - 1;
  }

  private boolean spansColumns(Cell cell, List<PdfLine> heading) {
    return heading.stream()
        .filter(line -> baseline(line) > cell.words().get(0).baseline())
        .anyMatch(line -> cells(line).stream().filter(cell::sharesColumnWith).count() > 1);
  }

  private static String plain(PdfLine line) {
    return FOOTNOTE.matcher(line.text()).replaceAll("");
  }

  /** Joins a row whose two-line cells stand half a line above and below the rest. */
  private int joinStaggered(int at) {
    if (at == 0
        || at + 1 == lines.size()
        || baseline(lines.get(at + 1)) - baseline(lines.get(at - 1))
            > lines.get(at).printed().get(0).size() * STAGGERED) {
      return at;
    }
    List<PdfLine> whole = lines.subList(at - 1, at + 2);
    List<Cell> columns = columns(whole.stream().flatMap(line -> cells(line).stream()).toList());
    PdfLine row = readDown(columns);
    if (figures(row).isEmpty()
        || columns.stream()
            .anyMatch(column -> PRICE_OR_CODE.matcher(column.text()).results().count() > 1)) {
      return at;
    }
    replace(whole, row.printed());
    return at - 1;
  }

  private static List<Cell> columns(List<Cell> cells) {
    List<Cell> columns = new ArrayList<>();
    for (Cell cell : cells.stream().sorted(Comparator.comparingDouble(Cell::left)).toList()) {
      boolean shared = !columns.isEmpty() && columns.get(columns.size() - 1).sharesColumnWith(cell);
      columns.add(shared ? columns.remove(columns.size() - 1).and(cell) : cell);
    }
    return columns;
  }

  private static PdfLine readDown(List<Cell> columns) {
    return new PdfLine(
        columns.stream()
            .flatMap(
                column ->
                    column.words().stream().sorted(Comparator.comparingDouble(PdfWord::baseline)))
            .toList());
  }

  /** Whether a line is part of the heading that ends in this cell. */
  private boolean heads(PdfLine line, Cell last) {
    List<Cell> cells = cells(line).stream().filter(cell -> cell.left() < last.right()).toList();
    return !PRICE_OR_CODE.matcher(line.text()).find()
        && !cells.isEmpty()
        && (cells.get(0).left() > last.right() * FIGURES_BEGIN
            || isHeading.test(cells.get(cells.size() - 1).text()));
  }

  private List<Cell> cells(PdfLine line) {
    List<Cell> cells = new ArrayList<>();
    PdfWord before = null;
    for (PdfWord word : line.printed()) {
      Cell cell = new Cell(List.of(word), word.left(), word.right());
      cells.add(
          before != null && gap(before, word) < space
              ? cells.remove(cells.size() - 1).and(cell)
              : cell);
      before = word;
    }
    return cells;
  }

  private static double gap(PdfWord before, PdfWord after) {
    return (after.left() - before.right()) / after.size();
  }

  /**
   * Joins a row to a label that runs as far below it as above, and returns where the row now is.
   */
  private int joinLabel(int at) {
    PdfLine row = lines.get(at);
    List<PdfWord> figures = figures(row);
    if (figures.isEmpty() || OPENS_ITEM.matcher(row.text()).matches()) {
      return at;
    }
    double edge = figures.get(figures.size() - 1).left();
    int reach = 0;
    while (reach < Math.min(MOST_LINES_ABOVE, at)
        && at + reach + 1 < lines.size()
        && mirror(lines.get(at - reach - 1), row, lines.get(at + reach + 1), edge)
        && follows(lines.get(at - reach - 1), lines.get(at - reach))) {
      reach++;
      if (OPENS_ITEM.matcher(lines.get(at - reach).text()).matches()) {
        return joinAround(at, reach);
      }
    }
    return at;
  }

  private int joinAround(int at, int reach) {
    List<PdfLine> whole = lines.subList(at - reach, at + reach + 1);
    List<PdfWord> row = whole.get(reach).printed();
    int figure = row.indexOf(figures(whole.get(reach)).get(0));
    // A dash that ends the label's own line is no figure.
    boolean endsLabel =
        figure > 0
            && row.get(figure).text().length() == 1
            && gap(row.get(figure - 1), row.get(figure)) < space;
    int own = endsLabel ? figure + 1 : figure;
    List<PdfWord> joined = new ArrayList<>(words(whole.subList(0, reach)));
    joined.addAll(row.subList(0, own));
    joined.addAll(words(whole.subList(reach + 1, whole.size())));
    joined.addAll(row.subList(own, row.size()));
    replace(whole, joined);
    return at - reach;
  }

  private static boolean mirror(PdfLine above, PdfLine row, PdfLine below, double edge) {
    return Math.abs(baseline(above) + baseline(below) - 2 * baseline(row))
            < row.printed().get(0).size() / 4
        && Math.max(right(above), right(below)) < edge
        && !PRICE_OR_CODE.matcher(above.text() + " " + below.text()).find()
        && !OPENS_ITEM.matcher(below.text()).matches();
  }

  /** The prices and dashes that stand together before a row's code. A sentence has none. */
  private static List<PdfWord> figures(PdfLine line) {
    List<PdfWord> words =
        line.words().stream().filter(word -> !MARKS.matcher(word.text()).matches()).toList();
    int end = words.size();
    if (end == 0 || !words.get(--end).text().matches("([A-Z0-9]{5}|N/A)(\\^.*)?")) {
      return List.of();
    }
    int start = end;
    while (start > 0 && FIGURE.matcher(words.get(start - 1).text()).matches()) {
      start--;
    }
    return words.subList(start, end);
  }

  private static boolean follows(PdfLine above, PdfLine below) {
    return baseline(below) - baseline(above) < below.printed().get(0).size() * NEXT_LINE;
  }

  private static double baseline(PdfLine line) {
    return line.printed().get(0).baseline();
  }

  private static double right(PdfLine line) {
    return line.printed().get(line.printed().size() - 1).right();
  }

  private static List<PdfWord> words(List<PdfLine> lines) {
    return lines.stream().flatMap(line -> line.printed().stream()).toList();
  }

  private static void replace(List<PdfLine> lines, List<PdfWord> words) {
    lines.clear();
    lines.add(new PdfLine(List.copyOf(words)));
  }
}
