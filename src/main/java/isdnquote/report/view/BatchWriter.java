package isdnquote.report.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/** Writes a batch's results as they come: one for each order, or a row for each charge line. */
public final class BatchWriter {
  private final OutputStream out;
  private final Format format;
  private final boolean explain;
  private final BatchRows layout;

  /** For the formats whose columns are fitted to their rows. The rest are written line by line. */
  private final @Nullable RecordSink sink;

  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private Totals sums = Totals.ZERO;
  private final NoticeTally notices = new NoticeTally();

  /** The results of a run of orders, laid out and summed on the thread that prices them. */
  public final class Results {
    private final List<Status> failures = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Totals totals = Totals.ZERO;
    private long priced;
    private final NoticeTally noticed = new NoticeTally();

    public void add(Quote quote) {
      priced++;
      totals = totals.plus(quote.totals());
      if (layout.talliesNotices()) {
        noticed.add(requireNonNull(layout.label(quote.order())), quote.notices());
      }
      if (format.isJson()) {
        addJson(new QuoteView(quote, explain, List.of()).json());
      } else {
        for (List<@Nullable Object> row : layout.priced(quote)) {
          addRow(row);
        }
      }
    }

    public void add(Fields order, Refusal refusal) {
      failures.add(refusal.status());
      if (format.isJson()) {
        addJson(RefusalReport.json(refusal, order.find(OrderKey.ID, String.class)));
      } else {
        addRow(layout.refused(order, refusal));
      }
    }

    /** In an array each item follows a comma, and {@link #write} drops the very first. */
    private void addJson(Object result) {
      text.append(
          format == Format.JSON ? ",\n" + Json.line(result).stripTrailing() : Json.line(result));
    }

    private void addRow(List<@Nullable Object> row) {
      if (format == Format.CSV) {
        CsvSink.append(row, text);
      } else {
        rows.add(row);
      }
    }
  }

  public BatchWriter(Format format, boolean lines, boolean explain, OutputStream out)
      throws IOException {
    this.out = out;
    this.format = format;
    this.explain = explain;
    this.layout = new BatchRows(format == Format.TEXT, lines, explain);
    this.sink =
        format.isJson() || format == Format.CSV
            ? null
            : RecordSink.of(format, layout.columns(), out);
    if (format == Format.CSV) {
      out.write(CsvSink.line(layout.columns()));
    } else if (format == Format.JSON) {
      out.write('[');
    }
  }

  public Results newResults() {
    return new Results();
  }

  public void write(Results results) throws IOException {
    if (format == Format.JSON && counts.isEmpty()) {
      results.text.delete(0, 1);
    }
    if (results.priced > 0) {
      counts.merge(Status.OK, results.priced, Long::sum);
    }
    results.failures.forEach(status -> counts.merge(status, 1L, Long::sum));
    sums = sums.plus(results.totals);
    notices.addAll(results.noticed);
    if (sink == null) {
      out.write(results.text.toString().getBytes(UTF_8));
      return;
    }
    for (List<@Nullable Object> row : results.rows) {
      sink.add(row);
    }
  }

  public void finish() throws IOException {
    if (sink != null) {
      sink.finish();
    }
    if (format == Format.JSON) {
      out.write("\n]\n".getBytes(UTF_8));
    } else {
      out.write(notices.text(counts.getOrDefault(Status.OK, 0L)).getBytes(UTF_8));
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
            : "The priced orders come to %s one-time, %s monthly and %s usage.\n"
                .formatted(
                    sums.oneTime().dollars(), sums.monthly().dollars(), sums.usage().dollars());
    return Words.count(all, "order") + ": " + String.join(", ", parts) + ".\n" + priced;
  }
}
