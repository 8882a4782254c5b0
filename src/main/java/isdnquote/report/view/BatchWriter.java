package isdnquote.report.view;

import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Format;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.RecordSink;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a batch's results as they come: one for each order, or a row for each charge line. */
public final class BatchWriter {
  private static final List<String> ORDER_COLUMNS =
      List.of(
          "id",
          "customer",
          "state",
          "date",
          "status",
          "one_time",
          "monthly",
          "usage",
          "notices",
          "message");
  private static final List<String> ORDER_TEXT =
      List.of("Id", "Customer", "State", "Date", "Status", "One-time", "Monthly", "Usage");
  private static final List<String> LINE_TEXT =
      List.of("Id", "Kind", "USOC", "Description", "Qty", "Rate", "Amount", "Paragraph");

  private final OutputStream out;
  private final boolean text;
  private final boolean lines;
  private final @Nullable RecordSink sink;

  public BatchWriter(Format format, boolean lines, OutputStream out) {
    this.out = out;
    this.text = format == Format.TEXT;
    this.lines = lines;
    List<String> lineColumns = new ArrayList<>(QuoteView.COLUMNS);
    lineColumns.addAll(List.of("status", "notices", "message"));
    this.sink =
        format == Format.JSONL
            ? null
            : RecordSink.of(
                format,
                text ? (lines ? LINE_TEXT : ORDER_TEXT) : lines ? lineColumns : ORDER_COLUMNS,
                out);
  }

  public void priced(Quote quote) throws IOException {
    Order order = quote.order();
    if (sink == null) {
      Json.write(new QuoteView(quote, false).json(), false, out);
      return;
    }
    String notices = codes(quote.notices());
    if (!lines) {
      Totals totals = quote.totals();
      sink.add(
          Grid.cells(
              label(order),
              order.customer(),
              order.state(),
              order.date(),
              Status.OK.label(),
              totals.oneTime(),
              totals.monthly(),
              totals.usage(),
              notices,
              null));
      return;
    }
    QuoteView view = new QuoteView(quote, false);
    for (int i = 0; i < quote.lines().size(); i++) {
      Line line = quote.lines().get(i);
      if (text) {
        sink.add(
            Grid.cells(
                label(order),
                line.kind().key(),
                line.usoc(),
                line.description() + (line.inferred() ? " (inferred)" : ""),
                line.quantity(),
                line.rate(),
                line.amount(),
                line.citation().paragraph(),
                i == quote.lines().size() - 1 ? notices : null));
      } else {
        List<@Nullable Object> cells = view.record(line);
        cells.addAll(Grid.cells(Status.OK.label(), notices, null));
        sink.add(cells);
      }
    }
  }

  /** In text, an order with no id is named by where it was written. */
  private @Nullable String label(Order order) {
    if (order.id() != null || !text) {
      return order.id();
    }
    Place place = order.places().of(OrderKey.ID);
    return (place.table()
            ? "row "
            : place.source().substring(place.source().lastIndexOf(File.separatorChar) + 1) + ":")
        + place.line();
  }

  /** Writes an order that has no price. Its amounts stay empty, never zero. */
  public void refused(Fields order, Refusal refusal) throws IOException {
    String id = order.find(OrderKey.ID, String.class);
    if (sink == null) {
      Json.write(Failures.json(refusal, id), false, out);
      return;
    }
    String status = refusal.status().label();
    List<@Nullable Object> cells =
        new ArrayList<>(
            text && lines
                ? Grid.cells(id, status)
                : Grid.cells(
                    id,
                    order.get(OrderKey.CUSTOMER),
                    order.get(OrderKey.STATE),
                    order.get(OrderKey.DATE)));
    pad(cells, lines && !text ? QuoteView.COLUMNS.size() : 0);
    if (!(text && lines)) {
      cells.add(status);
    }
    pad(cells, text ? ORDER_TEXT.size() : lines ? cells.size() + 1 : ORDER_COLUMNS.size() - 1);
    cells.add(Words.join(refusal.problems(), " | "));
    sink.add(cells);
  }

  public void finish() throws IOException {
    if (sink != null) {
      sink.finish();
    }
  }

  private static void pad(List<@Nullable Object> cells, int size) {
    while (cells.size() < size) {
      cells.add(null);
    }
  }

  private static String codes(List<Notice> notices) {
    Set<String> codes = new LinkedHashSet<>();
    for (Notice notice : notices) {
      codes.add(notice.code());
    }
    return String.join("; ", codes);
  }
}
