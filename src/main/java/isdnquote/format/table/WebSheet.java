package isdnquote.format.table;

import isdnquote.format.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;

/** Lays out a web page's rows, and the lines of text before them, as the rows of one sheet. */
final class WebSheet {
  /** A cell and its spans as the page gives them. A height of 0 reaches to the end of its group. */
  record Cell(SavedCell value, int width, int height) {}

  /** The widest span that HTML allows. */
  private static final int WIDEST = 1000;

  /** More lines than this are menus or small print, and would crowd out the table's header. */
  private static final int LONG_TEXT = 20;

  /** A cell that reaches down, and the unbroken run of the sheet's rows that it has covered. */
  private static final class Span {
    private final SavedCell value;
    private int rowsLeft;
    private int firstRow;
    private int lastRow;

    Span(SavedCell value, int rowsLeft, int firstRow) {
      this.value = value;
      this.rowsLeft = rowsLeft;
      this.firstRow = firstRow;
      this.lastRow = firstRow;
    }
  }

  private final SpooledSheets sheets;
  private final WorkbookFaults faults;
  private final List<String> lines = new ArrayList<>();

  /** The spans of each open group of rows, by column. Tables may stand within one another. */
  private final IdentityHashMap<Element, Map<Integer, Span>> spans = new IdentityHashMap<>();

  private int rowCount;

  WebSheet(SpooledSheets sheets, WorkbookFaults faults) {
    this.sheets = sheets;
    this.faults = faults;
  }

  /** Adds text that stands outside the tables. It is kept only if a row follows. */
  void addLine(String text) {
    if (!text.isEmpty()) {
      lines.add(text);
    }
  }

  void addRow(Element group, List<Cell> cells, Row.Appearance appearance) throws IOException {
    if (lines.size() > LONG_TEXT) {
      lines.removeIf(line -> line.chars().noneMatch(c -> c == ':' || Character.isDigit(c)));
    }
    for (String line : lines) {
      sheets.add(new SavedRow(++rowCount, List.of(SavedCell.of(line)), Row.Appearance.CAPTION), 1);
    }
    lines.clear();
    rowCount++;
    if (!spans.containsKey(group)) {
      List.copyOf(spans.keySet()).stream()
          .filter(open -> !group.parents().contains(open))
          .forEach(this::end);
    }
    Map<Integer, Span> above = spans.computeIfAbsent(group, key -> new HashMap<>());
    List<SavedCell> row = new ArrayList<>();
    for (Cell cell : cells) {
      while (above.containsKey(row.size())) {
        row.add(covered(above, row.size()));
      }
      for (int i = 0; i < Math.min(WIDEST, Math.max(1, cell.width)); i++) {
        SavedCell value = i == 0 ? cell.value : SavedCell.EMPTY;
        if (cell.height != 1) {
          int below = cell.height == 0 ? Integer.MAX_VALUE : cell.height - 1;
          above.putIfAbsent(row.size(), new Span(value, below, rowCount));
        }
        row.add(value);
      }
      faults.limitCount(row.size(), Limits.COLUMNS, "column");
    }
    int width = above.isEmpty() ? 0 : Collections.max(above.keySet()) + 1;
    while (row.size() < width) {
      row.add(above.containsKey(row.size()) ? covered(above, row.size()) : SavedCell.EMPTY);
    }
    sheets.add(new SavedRow(rowCount, row, appearance), 1);
  }

  private SavedCell covered(Map<Integer, Span> above, int column) {
    Span span = Objects.requireNonNull(above.get(column));
    // The rows of an inner table may have come between.
    boolean broken = span.lastRow < rowCount - 1;
    if (broken) {
      merge(column, span);
      span.firstRow = rowCount;
    }
    span.lastRow = rowCount;
    if (--span.rowsLeft == 0) {
      merge(column, span);
      above.remove(column);
    }
    return broken ? span.value : SavedCell.EMPTY;
  }

  private void end(Element group) {
    Objects.requireNonNull(spans.remove(group)).forEach(this::merge);
  }

  private void merge(int column, Span span) {
    if (span.lastRow > span.firstRow && !span.value.isEmpty()) {
      sheets.add(new MergedRows.Merge(span.firstRow, span.lastRow, column));
    }
  }

  /** Ends the sheet, and says whether it has any row. */
  boolean finish() throws IOException {
    List.copyOf(spans.keySet()).forEach(this::end);
    sheets.endSheet("Table", true, new SavedResults());
    return rowCount > 0;
  }
}
