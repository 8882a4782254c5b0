package isdnquote.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records as an aligned text table. */
final class TextSink extends RecordSink {
  private final OutputStream out;
  private @Nullable TextLayout layout;

  TextSink(List<String> columns, OutputStream out) {
    super(columns);
    this.out = out;
  }

  @Override
  void begin(Grid sample) throws IOException {
    layout = new TextLayout(sample);
    line(layout.header());
    line(requireNonNull(layout).rule());
  }

  /** A cell beyond the last column is a note, set under the row. */
  @Override
  void write(List<@Nullable Object> cells) throws IOException {
    TextLayout columns = requireNonNull(layout);
    line(columns.row(cells));
    if (cells.size() > columns.count()
        && cells.get(columns.count()) instanceof String note
        && !note.isEmpty()) {
      line(Wrap.hanging("    ", note));
    }
  }

  @Override
  void end() throws IOException {
    out.flush();
  }

  private void line(String text) throws IOException {
    out.write((text + "\n").getBytes(UTF_8));
  }
}
