package isdnquote.report;

import isdnquote.core.Words;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Records as a sheet. Setting a style is slow, so each run of like cells in a column is styled at
 * once, and plain text not at all.
 */
final class XlsxSink extends RecordSink {
  private static final int MOST_ROWS = 1_048_576;
  private static final int WIDEST = 60;
  private static final int FLUSH_EVERY = 100;
  private static final int MOST_SHARED = 20_000;

  /** The cells of a column from row {@code top} on, all like {@code first}. */
  private record CellRun(int top, Object first) {}

  private final Worksheet sheet;
  private final boolean endsBook;
  private final @Nullable CellRun[] runs;

  /**
   * Text that the workbook holds once, for its cells to point to. It is kept in memory, so it is
   * bounded.
   */
  private final Set<String> sharedTexts = new HashSet<>();

  private int[] widths = {};
  private int row;

  XlsxSink(List<String> columns, Worksheet sheet, boolean endsBook) {
    super(columns);
    this.sheet = sheet;
    this.endsBook = endsBook;
    this.runs = new CellRun[columns.size()];
  }

  @Override
  void begin(Grid sample) {
    widths = XlsxCells.widths(List.of(sample), WIDEST);
    for (int i = 0; i < widths.length; i++) {
      sheet.width(i, widths[i]);
    }
    XlsxCells.header(sheet, row++, sample);
    sheet.freezePane(0, 1);
    sheet.repeatRows(0);
  }

  @Override
  void write(List<@Nullable Object> cells) throws IOException {
    if (row == MOST_ROWS) {
      throw new IOException(
          "an xlsx sheet holds at most " + Words.count(MOST_ROWS, "row") + "; use CSV");
    }
    int lines = 1;
    for (int i = 0; i < cells.size(); i++) {
      Object cell = cells.get(i);
      CellRun run = runs[i];
      if (cell != null && !cell.equals("")) {
        put(i, cell);
        if (wraps(cell)) {
          lines = Math.max(lines, Wrap.lines(cell.toString(), widths[i]).size());
        }
        if (run == null
            || run.first.getClass() != cell.getClass()
            || wraps(run.first) != wraps(cell)) {
          style(i);
          runs[i] = new CellRun(row, cell);
        }
      }
    }
    XlsxCells.fitRow(sheet, row, lines);
    if (++row % FLUSH_EVERY == 0) {
      flush();
    }
  }

  private void put(int column, Object cell) {
    String text = isText(cell) ? cell.toString() : null;
    if (text != null && share(text)) {
      sheet.value(row, column, text);
    } else {
      XlsxCells.value(sheet, row, column, cell);
    }
  }

  private static boolean isText(Object cell) {
    return cell instanceof String || cell instanceof Boolean || cell instanceof Enum;
  }

  /** Adds short, harmless text to the shared ones while there is room, and says if it is there. */
  private boolean share(String text) {
    return sharedTexts.contains(text)
        || (sharedTexts.size() < MOST_SHARED
            && !wraps(text)
            && CellText.harmless(text).equals(text)
            && sharedTexts.add(text));
  }

  private static boolean wraps(Object cell) {
    return cell instanceof String text && text.length() > WIDEST;
  }

  /** Ends a column's run above the present row. */
  private void style(int column) {
    CellRun run = runs[column];
    if (run != null && (!isText(run.first) || wraps(run.first))) {
      XlsxCells.styled(sheet.range(run.top, column, row - 1, column).style(), run.first)
          .wrapText(wraps(run.first))
          .set();
    }
    runs[column] = null;
  }

  private void flush() throws IOException {
    for (int i = 0; i < runs.length; i++) {
      style(i);
    }
    sheet.flush();
  }

  @Override
  void end() throws IOException {
    flush();
    sheet.finish();
    if (endsBook) {
      sheet.getWorkbook().finish();
    }
  }
}
