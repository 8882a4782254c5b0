package isdnquote.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a table row by row, so that its length costs no memory. */
public abstract class RecordSink {
  private static final int MEASURED = 1000;

  private final Grid first;
  private boolean started;

  RecordSink(List<String> columns) {
    this.first = new Grid(columns);
  }

  public static RecordSink of(Format format, List<String> columns, OutputStream out) {
    return format == Format.XLSX
        ? new XlsxBook(out).records(columns, true)
        : format == Format.CSV ? new CsvSink(columns, out) : new TextSink(columns, out);
  }

  public final void add(List<@Nullable Object> cells) throws IOException {
    if (started) {
      write(cells);
      return;
    }
    first.add(cells);
    if (first.rows().size() == MEASURED) {
      start();
    }
  }

  public final void addAll(Grid grid) throws IOException {
    for (Grid.Entry row : grid.rows()) {
      add(row.cells());
    }
  }

  public final void finish() throws IOException {
    if (!started) {
      start();
    }
    end();
  }

  private void start() throws IOException {
    started = true;
    begin(first);
    for (Grid.Entry row : first.rows()) {
      write(row.cells());
    }
  }

  /** Writes the header, with columns fitted to the first rows. */
  abstract void begin(Grid sample) throws IOException;

  abstract void write(List<@Nullable Object> cells) throws IOException;

  abstract void end() throws IOException;
}
