package isdnquote.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.FormulaGuard;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
public final class CsvSink extends RecordSink {
  private final OutputStream out;

  CsvSink(List<String> columns, OutputStream out) {
    super(columns);
    this.out = out;
  }

  public static byte[] line(List<? extends @Nullable Object> cells) {
    StringBuilder line = new StringBuilder();
    append(cells, line);
    return line.toString().getBytes(UTF_8);
  }

  /**
   * Adds one record and its line end. Any thread may call this, which a library's writer does not
   * allow.
   */
  public static void append(List<? extends @Nullable Object> cells, StringBuilder line) {
    for (int i = 0; i < cells.size(); i++) {
      Object cell = cells.get(i);
      if (i > 0) {
        line.append(',');
      }
      if (cell instanceof LocalDate || CellText.isNumber(cell)) {
        line.append(CellText.plain(cell));
      } else if (cell != null) {
        line.append(quoted(FormulaGuard.added(CellText.harmless(cell.toString()))));
      }
    }
    line.append('\n');
  }

  private static String quoted(String text) {
    return text.indexOf(',') < 0 && text.indexOf('"') < 0
        ? text
        : '"' + text.replace("\"", "\"\"") + '"';
  }

  @Override
  void begin(Grid sample) throws IOException {
    out.write(line(sample.columns()));
  }

  @Override
  void write(List<@Nullable Object> cells) throws IOException {
    out.write(line(cells));
  }

  @Override
  void end() throws IOException {
    out.flush();
  }
}
