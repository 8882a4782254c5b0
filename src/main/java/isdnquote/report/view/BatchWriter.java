package isdnquote.report.view;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private Totals sums = Totals.ZERO;

  /** One order's result, laid out and ready to write: rows for a table, or a line of JSON. */
  public record Result(
      Status status, Totals totals, List<List<@Nullable Object>> rows, String json) {}

  public BatchWriter(Format format, boolean lines, OutputStream out) {
    this.out = out;
    this.text = format == Format.TEXT;
    this.lines = lines;
    List<String> lineColumns = new ArrayList<>(QuoteView.COLUMNS);
    lineColumns.addAll(List.of("status", "notices", "message"));
    lineColumns.addAll(QuoteView.LAST_COLUMNS);
    this.sink =
        format == Format.JSONL
            ? null
            : RecordSink.of(
                format,
                text ? (lines ? LINE_TEXT : ORDER_TEXT) : lines ? lineColumns : ORDER_COLUMNS,
                out);
  }

  /** Lays out a quote. Any thread may call this. */
  public Result priced(Quote quote) {
    Totals totals = quote.totals();
    if (sink == null) {
      return new Result(Status.OK, totals, List.of(), Json.line(new QuoteView(quote).json()));
    }
    Order order = quote.order();
    String notices =
        quote.notices().isEmpty()
            ? ""
            : quote.notices().stream()
                .map(Notice::code)
                .distinct()
                .collect(Collectors.joining("; "));
    return new Result(
        Status.OK,
        totals,
        lines
            ? lineRows(quote, notices)
            : List.of(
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
                    null)),
        "");
  }

  private List<List<@Nullable Object>> lineRows(Quote quote, String notices) {
    QuoteView view = new QuoteView(quote);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    if (quote.lines().isEmpty()) {
      // All its services are disconnected. The order still gets a row, so that it does not vanish.
      Order order = quote.order();
      List<@Nullable Object> cells =
          new ArrayList<>(
              text
                  ? Grid.cells(label(order))
                  : Grid.cells(order.id(), order.customer(), order.state(), order.date()));
      pad(cells, text ? LINE_TEXT.size() : QuoteView.COLUMNS.size());
      cells.addAll(
          text ? Grid.cells(notices) : Grid.cells(Status.OK.label(), notices, null, null, null));
      rows.add(cells);
    }
    for (Line line : quote.lines()) {
      if (text) {
        rows.add(
            Grid.cells(
                label(quote.order()),
                line.kind().key(),
                line.usoc(),
                line.description() + (line.inferred() ? " (inferred)" : ""),
                line.quantity(),
                line.rate(),
                line.amount(),
                line.citation().paragraph(),
                rows.size() == quote.lines().size() - 1 ? notices : null));
      } else {
        List<@Nullable Object> cells = view.record(line);
        cells.addAll(Grid.cells(Status.OK.label(), notices, null));
        cells.addAll(view.lastCells(line));
        rows.add(cells);
      }
    }
    return rows;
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

  /**
   * Lays out an order that has no price. Its amounts stay empty, never zero. Any thread may call
   * this.
   */
  public Result refused(Fields order, Refusal refusal) {
    String id = order.find(OrderKey.ID, String.class);
    if (sink == null) {
      return new Result(
          refusal.status(), Totals.ZERO, List.of(), Json.line(Failures.json(refusal, id)));
    }
    List<@Nullable Object> cells =
        new ArrayList<>(
            text && lines
                ? Grid.cells(id)
                : Grid.cells(
                    id,
                    order.get(OrderKey.CUSTOMER),
                    order.get(OrderKey.STATE),
                    order.get(OrderKey.DATE)));
    pad(cells, lines && !text ? QuoteView.COLUMNS.size() : 0);
    cells.add(refusal.status().label());
    pad(cells, text ? ORDER_TEXT.size() : lines ? cells.size() + 1 : ORDER_COLUMNS.size() - 1);
    cells.add(Words.join(refusal.problems(), " | "));
    pad(cells, lines && !text ? cells.size() + QuoteView.LAST_COLUMNS.size() : 0);
    return new Result(refusal.status(), Totals.ZERO, List.of(cells), "");
  }

  private static void pad(List<@Nullable Object> cells, int size) {
    while (cells.size() < size) {
      cells.add(null);
    }
  }

  public void write(Result result) throws IOException {
    counts.merge(result.status, 1L, Long::sum);
    sums = sums.plus(result.totals);
    if (sink == null) {
      out.write(result.json.getBytes(UTF_8));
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
