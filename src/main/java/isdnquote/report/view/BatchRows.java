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
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out one order of a batch as the rows of a table: one row, or one for each charge line. */
record BatchRows(boolean text, boolean lines, boolean explain) {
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

  List<String> columns() {
    if (text) {
      return lines ? LINE_TEXT : ORDER_TEXT;
    }
    return lines
        ? Stream.of(
                QuoteView.COLUMNS, List.of("status", "notices", "message"), QuoteView.LAST_COLUMNS)
            .flatMap(List::stream)
            .toList()
        : ORDER_COLUMNS;
  }

  List<List<@Nullable Object>> priced(Quote quote) {
    Order order = quote.order();
    Totals totals = quote.totals();
    String notices = quote.notices().isEmpty() || talliesNotices() ? "" : notices(quote);
    return lines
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
                null));
  }

  /** Whether notices are counted after the table, and not repeated under each order. */
  boolean talliesNotices() {
    return text && !explain;
  }

  private String notices(Quote quote) {
    return text
        ? Notice.merged(quote.notices()).stream()
            .map(Notice::message)
            .collect(Collectors.joining(" "))
        : quote.notices().stream().map(Notice::code).distinct().collect(Collectors.joining("; "));
  }

  List<@Nullable Object> refused(Fields order, Refusal refusal) {
    return withoutAmounts(
        Json.object()
            .with("id", order.get(OrderKey.ID))
            .with("customer", order.get(OrderKey.CUSTOMER))
            .with("state", order.get(OrderKey.STATE))
            .with("date", order.get(OrderKey.DATE))
            .with("status", refusal.status().label())
            .with("message", Words.join(refusal.problems(), " | ")));
  }

  /** A row from its cells by column. Amounts that are not known stay empty, never zero. */
  private List<@Nullable Object> withoutAmounts(JsonObject cells) {
    List<@Nullable Object> row = new ArrayList<>();
    for (String column : columns()) {
      // The text of --lines has no status column.
      row.add(cells.get(column.equals("Kind") ? "status" : column.toLowerCase(Locale.ROOT)));
    }
    if (text) {
      row.add(cells.getOrDefault("message", cells.get("notices")));
    }
    return row;
  }

  private List<List<@Nullable Object>> lineRows(Quote quote, String notices) {
    Order order = quote.order();
    if (quote.lines().isEmpty()) {
      // All its services are disconnected. The order still gets a row, so that it does not vanish.
      return List.of(
          withoutAmounts(
              Json.object()
                  .with("id", label(order))
                  .with("customer", order.customer())
                  .with("state", order.state())
                  .with("date", order.date())
                  .with("status", Status.OK.label())
                  .with("notices", notices)));
    }
    QuoteView view = new QuoteView(quote);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Line line : quote.lines()) {
      if (text) {
        rows.add(
            Grid.cells(
                label(order),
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
  @Nullable String label(Order order) {
    if (order.id() != null || !text) {
      return order.id();
    }
    Place place = order.places().of(OrderKey.ID);
    return (place.table()
            ? "row "
            : place.source().substring(place.source().lastIndexOf(File.separatorChar) + 1) + ":")
        + place.line();
  }
}
