package isdnquote.filing.scan.tables;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a line hold the rates, as the sound rows of its page show. It is what lets the
 * rest of a row be read when one cell is lost.
 */
final class ColumnPlaces {
  private record Shape(int cells, int columns) {}

  private final Map<Shape, Set<List<Integer>>> layouts;

  ColumnPlaces(Stream<RowText> pageRows) {
    this.layouts =
        pageRows
            .filter(row -> row.damage() == null && !row.cells().isEmpty())
            .collect(
                Collectors.groupingBy(
                    row -> new Shape(row.cells().size(), row.filled().size()),
                    Collectors.mapping(ColumnPlaces::layout, Collectors.toSet())));
  }

  private static List<Integer> layout(RowText row) {
    return IntStream.range(row.cells().size() - row.figures().size(), row.cells().size())
        .filter(i -> !row.cells().get(i).isEmpty())
        .boxed()
        .toList();
  }

  /**
   * A row's figures, one for each of so many columns; null unless their places are certain and half
   * of them are legible.
   */
  @Nullable List<String> figures(RowText row, int columns) {
    List<String> figures = cells(row, columns);
    return figures == null || figures.stream().filter(RowText::isLegible).count() * 2 < columns
        ? null
        : figures.stream().map(figure -> figure.isEmpty() ? RowText.UNREADABLE : figure).toList();
  }

  /** A row's cells in those columns, as they are; null if it has a price in any other. */
  @Nullable List<String> cells(RowText row, int columns) {
    Set<List<Integer>> fitting =
        layouts.getOrDefault(new Shape(row.cells().size(), columns), Set.of());
    if (fitting.size() != 1) {
      return null;
    }
    List<String> cells = fitting.iterator().next().stream().map(row.cells()::get).toList();
    return cells.stream().filter(RowText::isPrice).count()
            == row.cells().stream().filter(RowText::isPrice).count()
        ? cells
        : null;
  }
}
