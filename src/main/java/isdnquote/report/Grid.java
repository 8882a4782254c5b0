package isdnquote.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table. A cell is null, text, a count, a date, {@link Money}, a rate as a {@link BigDecimal}, or
 * a {@link Percent}; each format shows it by its type.
 */
public final class Grid implements Block {
  /** What a row is. Sections and groups are titles that span the table. */
  public enum Style {
    SECTION,
    GROUP,
    PLAIN,
    TOTAL
  }

  /** One row, with any text to set under it. */
  public record Entry(Style style, List<@Nullable Object> cells, @Nullable String note) {
    boolean spans() {
      return style == Style.SECTION || style == Style.GROUP;
    }

    String title() {
      return CellText.shown(cells.get(0));
    }

    @Nullable Object cell(int column) {
      return column < cells.size() ? cells.get(column) : null;
    }
  }

  private final List<String> columns;
  private final List<Entry> rows = new ArrayList<>();

  private final BitSet detailRows = new BitSet();
  private final BitSet detailNotes = new BitSet();

  public Grid(String... columns) {
    this(List.of(columns));
  }

  public Grid(List<String> columns) {
    this.columns = List.copyOf(columns);
  }

  public static List<@Nullable Object> cells(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  public List<String> columns() {
    return columns;
  }

  public List<Entry> rows() {
    return Collections.unmodifiableList(rows);
  }

  public void row(@Nullable Object... cells) {
    add(cells(cells));
  }

  /** Adds a row that has only some of its cells, each under the name of its column. */
  public void sparseRow(JsonObject named) {
    if (!columns.containsAll(named.keySet())) {
      throw new IllegalArgumentException(named.keySet() + " are not all columns");
    }
    add(columns.stream().<@Nullable Object>map(named::get).toList());
  }

  public void add(List<@Nullable Object> cells) {
    rows.add(new Entry(Style.PLAIN, cells, null));
  }

  public void total(@Nullable Object... cells) {
    rows.add(new Entry(Style.TOTAL, cells(cells), null));
  }

  public void section(String title) {
    rows.add(new Entry(Style.SECTION, cells(title), null));
  }

  public void group(String title) {
    rows.add(new Entry(Style.GROUP, cells(title), null));
  }

  /** Sets text under the last row. Null or empty text sets none. */
  public void note(@Nullable String text) {
    if (text != null && !text.isEmpty()) {
      Entry last = rows.remove(rows.size() - 1);
      rows.add(new Entry(last.style, last.cells, text));
    }
  }

  /** Sets text under the last row, which a text report shows only when asked to explain. */
  public void detailNote(@Nullable String text) {
    note(text);
    detailNotes.set(rows.size() - 1);
  }

  /**
   * Makes detail of the last row, if {@code isDetail}: text shows it only when asked to explain.
   */
  public void detailIf(boolean isDetail) {
    detailRows.set(rows.size() - 1, isDetail);
  }

  /**
   * The table less its detail, and less the titles that then head no row; null if no row is left.
   */
  @Nullable Grid brief() {
    if (detailRows.isEmpty() && detailNotes.isEmpty()) {
      return this;
    }
    Grid brief = new Grid(columns);
    Style below = Style.SECTION;
    for (int i = rows.size() - 1; i >= 0; i--) {
      Entry row = rows.get(i);
      boolean headsNothing = row.spans() && (below == Style.SECTION || below == row.style);
      if (!detailRows.get(i) && !headsNothing) {
        brief.rows.add(detailNotes.get(i) ? new Entry(row.style, row.cells, null) : row);
        below = row.style;
      }
    }
    Collections.reverse(brief.rows);
    return brief.rows.isEmpty() ? null : brief.rows.equals(rows) ? this : brief;
  }

  /** Whether a column holds figures, and so is set to the right. */
  boolean isNumeric(int column) {
    for (Entry row : rows) {
      if (!row.spans() && CellText.isNumber(row.cell(column))) {
        return true;
      }
    }
    return false;
  }
}
