package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet's rows, with each cell that is merged downward repeated in the rows that it covers. */
final class MergedRows implements RowSupplier {
  /** A merged cell. Rows count from 1, as the sheet shows them, and the column from 0. */
  record Merge(int firstRow, int lastRow, int column) {}

  /** A merge that has begun, and the row that holds its value. */
  private record OpenMerge(Merge merge, Row top) {}

  private final RowSupplier rows;
  private final Queue<Merge> coming = new PriorityQueue<>(Comparator.comparingInt(Merge::firstRow));
  private final List<OpenMerge> open = new ArrayList<>();
  private @Nullable Row waiting;
  private int lastRow;

  MergedRows(RowSupplier rows, List<Merge> merges) {
    this.rows = rows;
    merges.stream().filter(merge -> merge.lastRow > merge.firstRow).forEach(coming::add);
  }

  @Override
  public @Nullable Row next() {
    Row row = waiting == null ? rows.next() : waiting;
    waiting = null;
    open.removeIf(each -> each.merge.lastRow <= lastRow);
    if (!open.isEmpty() && (row == null || row.place().line() > lastRow + 1)) {
      // A file may leave out a row that has nothing but covered cells.
      waiting = row;
      Place place = Place.row(open.get(0).top.place().source(), lastRow + 1);
      Row omitted = filled(new Row(place, List.of(), Row.SheetFacts.NONE, null));
      lastRow = row == null ? Integer.MAX_VALUE : row.place().line() - 1;
      return omitted;
    }
    if (row == null) {
      return null;
    }
    lastRow = row.place().line();
    Row filled =
        open.isEmpty() || row.problem() != null || row.is(Row.Appearance.STRUCK)
            ? row
            : filled(row);
    while (!coming.isEmpty() && coming.element().firstRow <= lastRow) {
      Merge merge = coming.remove();
      if (merge.firstRow == lastRow && !row.text(merge.column).isEmpty()) {
        open.add(new OpenMerge(merge, row));
      }
    }
    return filled;
  }

  private Row filled(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    Set<Integer> numeric = new HashSet<>(row.facts().numeric());
    Set<Integer> merged = new HashSet<>();
    Map<Integer, String> unreadable = new HashMap<>(row.facts().unreadable());
    for (OpenMerge each : open) {
      int column = each.merge.column;
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, each.top.text(column));
      merged.add(column);
      numeric.remove(column);
      if (each.top.isNumeric(column)) {
        numeric.add(column);
      }
      unreadable.compute(column, (same, covered) -> each.top.facts().unreadable().get(column));
    }
    Row filled =
        new Row(
            row.place(),
            cells,
            new Row.SheetFacts(numeric, merged, unreadable, row.facts().appearance()),
            null);
    return filled.filledCells() > merged.size()
        ? filled
        : filled.refused(
            Fault.AMBIGUOUS,
            "this row has nothing but cells merged from above, so it may repeat that row or only"
                + " add height; unmerge them, and fill or delete the row");
  }
}
