package isdnquote.input.printed;

import isdnquote.input.printed.PageLine.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads a page of AT&T's invoice down its left column and then down its right. */
final class TwoColumns {
  /** The gutter is within this share of the page's width from its middle. */
  private static final double OFF_CENTRE = 0.2;

  private final List<PageLine> page;
  private final double gutter;

  private TwoColumns(List<PageLine> page, double gutter) {
    this.page = page;
    this.gutter = gutter;
  }

  /** The page's lines in the order of reading, which is theirs already if it has one column. */
  static List<PageLine> inOrder(List<PageLine> page, Predicate<PageLine> isPageHead) {
    int[] priced = IntStream.range(0, page.size()).filter(i -> page.get(i).hasAmount()).toArray();
    if (priced.length == 0) {
      return page;
    }
    List<PageLine> charges = page.subList(priced[0], priced[priced.length - 1] + 1);
    double margin = page.stream().mapToDouble(PageLine::left).min().orElseThrow();
    double width =
        page.stream()
                .flatMap(line -> line.cells().stream())
                .mapToDouble(Span::right)
                .max()
                .orElseThrow()
            - margin;
    TwoColumns columns =
        charges.stream()
            .flatMap(line -> line.cells().stream())
            .map(Span::left)
            .distinct()
            .sorted()
            .filter(left -> Math.abs((left - margin) / width - 0.5) < OFF_CENTRE)
            .map(left -> new TwoColumns(page, left))
            .filter(candidate -> candidate.divides(charges))
            .findFirst()
            .orElse(null);
    return columns == null
        ? page
        : columns.read(priced[0], priced[priced.length - 1] + 1, margin, isPageHead);
  }

  private boolean divides(List<PageLine> charges) {
    return charges.stream().noneMatch(this::crosses)
        && charges.stream().anyMatch(line -> isCharge(line.cells().subList(0, split(line))))
        && charges.stream()
            .anyMatch(line -> isCharge(line.cells().subList(split(line), line.cells().size())))
        // In one wide table, some line has its words on the left and only its figures on the right.
        && charges.stream()
            .map(line -> line.cells().subList(split(line), line.cells().size()))
            .noneMatch(right -> hasAmount(right) && !isCharge(right));
  }

  private static boolean hasAmount(List<Span> cells) {
    return !cells.isEmpty() && PageLine.hasAmount(cells.get(cells.size() - 1).text());
  }

  private static boolean isCharge(List<Span> cells) {
    return hasAmount(cells)
        && cells.stream().anyMatch(cell -> cell.text().matches(".*\\p{L}{3}.*"));
  }

  private boolean crosses(PageLine line) {
    return line.cells().stream()
        .anyMatch(cell -> cell.left() < gutter - 1 && cell.right() > gutter);
  }

  /** How many of a line's cells are in the left column. */
  private int split(PageLine line) {
    return (int) line.cells().stream().filter(cell -> cell.left() < gutter - 1).count();
  }

  /** The columns reach up to the page's head, and down to whatever runs across them. */
  private List<PageLine> read(
      int firstCharge, int endOfCharges, double margin, Predicate<PageLine> isPageHead) {
    int top = firstCharge;
    while (top > 0 && !crosses(page.get(top - 1)) && !isPageHead.test(page.get(top - 1))) {
      top--;
    }
    int end = endOfCharges;
    while (end < page.size() && !crosses(page.get(end))) {
      end++;
    }
    List<PageLine> left = new ArrayList<>(page.subList(0, top));
    List<PageLine> right = new ArrayList<>();
    double leftDrop = 0;
    double rightDrop = PageLine.GAP;
    for (PageLine line : page.subList(top, end)) {
      int split = split(line);
      leftDrop += line.drop();
      rightDrop += line.opensPage() ? 0 : line.drop();
      if (split > 0) {
        left.add(line.part(0, split, line.place(), leftDrop, 0));
        leftDrop = 0;
      }
      if (split < line.cells().size()) {
        right.add(
            line.part(
                split,
                line.cells().size(),
                line.place().at("right column"),
                rightDrop,
                gutter - margin));
        rightDrop = 0;
      }
    }
    left.addAll(right);
    left.addAll(page.subList(end, page.size()));
    return left;
  }
}
