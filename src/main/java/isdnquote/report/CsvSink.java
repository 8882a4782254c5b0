package isdnquote.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import isdnquote.money.Money;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
final class CsvSink extends RecordSink {
  private final OutputStream out;
  private @Nullable JsonGenerator csv;

  CsvSink(List<String> columns, OutputStream out) {
    super(columns);
    this.out = out;
  }

  @Override
  void begin(Grid sample) throws IOException {
    csv =
        CsvFactory.builder()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build()
            .createGenerator(new OutputStreamWriter(out, UTF_8));
    write(new ArrayList<@Nullable Object>(sample.columns()));
  }

  @Override
  void write(List<@Nullable Object> cells) throws IOException {
    JsonGenerator row = requireNonNull(csv);
    row.writeStartArray();
    for (Object cell : cells) {
      if (cell == null || cell instanceof Money || cell instanceof LocalDate) {
        // These never need quotes, so the library need not search them.

        row.writeRawValue(CellText.plain(cell));
      } else {
        row.writeString(cell instanceof String text ? inert(text) : CellText.plain(cell));
      }
    }
    row.writeEndArray();
  }

  private static String inert(String text) {
    String safe = CellText.harmless(text);
    String start = safe.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + safe : safe;
  }

  @Override
  void end() throws IOException {
    requireNonNull(csv).flush();
  }
}
