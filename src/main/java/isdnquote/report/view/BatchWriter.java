package isdnquote.report.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.CsvSink;
import isdnquote.report.Format;
import isdnquote.report.Json;
import isdnquote.report.RecordSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a batch's results as they come: one for each order, or a row for each charge line. */
public final class BatchWriter {
  private final OutputStream out;
  private final Format format;
  private final BatchRows layout;

  /** For the formats whose columns are fitted to their rows. The rest are written line by line. */
  private final @Nullable RecordSink sink;

  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private Totals sums = Totals.ZERO;

  /** One order's result, ready to write: rows for the sink, or else finished lines. */
  public record Result(
      Status status, Totals totals, List<List<@Nullable Object>> rows, String text) {}

  public BatchWriter(Format format, boolean lines, OutputStream out) throws IOException {
    this.out = out;
    this.format = format;
    this.layout = new BatchRows(format == Format.TEXT, lines);
    this.sink =
        format == Format.JSONL || format == Format.CSV
            ? null
            : RecordSink.of(format, layout.columns(), out);
    if (format == Format.CSV) {
      out.write(CsvSink.line(layout.columns()).getBytes(UTF_8));
    }
  }

  /** Lays out a quote. Any thread may call this. */
  public Result priced(Quote quote) {
    return format == Format.JSONL
        ? new Result(Status.OK, quote.totals(), List.of(), Json.line(new QuoteView(quote).json()))
        : result(Status.OK, quote.totals(), layout.priced(quote));
  }

  /** Lays out an order that has no price. Any thread may call this. */
  public Result refused(Fields order, Refusal refusal) {
    return format == Format.JSONL
        ? new Result(
            refusal.status(),
            Totals.ZERO,
            List.of(),
            Json.line(Failures.json(refusal, order.find(OrderKey.ID, String.class))))
        : result(refusal.status(), Totals.ZERO, List.of(layout.refused(order, refusal)));
  }

  private Result result(Status status, Totals totals, List<List<@Nullable Object>> rows) {
    if (sink != null) {
      return new Result(status, totals, rows, "");
    }
    return new Result(
        status,
        totals,
        List.of(),
        rows.size() == 1
            ? CsvSink.line(rows.get(0))
            : rows.stream().map(CsvSink::line).collect(Collectors.joining()));
  }

  public void write(Result result) throws IOException {
    counts.merge(result.status, 1L, Long::sum);
    sums = sums.plus(result.totals);
    if (sink == null) {
      out.write(result.text.getBytes(UTF_8));
      return;
    }
    for (List<@Nullable Object> row : result.rows) {
      sink.add(row);
    }
  }

  public void finish() throws IOException {
    if (sink != null) {
      sink.finish();
    }
  }

  /** The status of all the orders taken together. */
  public Status status() {
    return counts.keySet().stream().reduce(Status.OK, Status::and);
  }

  public String summary() {
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (status, count) -> parts.add(Words.grouped(count.toString()) + " " + status.label()));
    String priced =
        !counts.containsKey(Status.OK)
            ? ""
            : "The priced orders come to "
                + sums.oneTime().dollars()
                + " one-time, "
                + sums.monthly().dollars()
                + " monthly and "
                + sums.usage().dollars()
                + " usage.\n";
    return Words.count(all, "order") + ": " + String.join(", ", parts) + ".\n" + priced;
  }
}
