package isdnquote.report.view;

import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.order.Order;
import isdnquote.pricing.Exclusion;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Percent;
import isdnquote.report.Report;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the reports on an order share. */
final class OrderReportParts {
  private static final int MOST_NOTICES = 30;

  private OrderReportParts() {}

  /** A report that opens with who the order is for, and where and when. */
  static Report open(String title, Order order) {
    Report report = new Report(title);
    report.fact("Customer", order.customer());
    report.fact("Order", order.id());
    report.fact("Tariff", "AT&T " + order.state().title() + ", section A42");
    report.fact("Date", order.date());
    return report;
  }

  static void services(Report report, Quote quote) {
    report.facts(
        "Service",
        quote.services().stream()
            .map(
                service ->
                    (quote.services().size() > 1 ? service.title() + ": " : "") + service.summary())
            .toList());
  }

  /** A table of charges, each with its citation. */
  static Grid charges(List<Line> lines, FilingFootnotes sources) {
    Grid grid = new Grid("USOC", "Description", "Qty", "Rate", "Amount", "Citation");
    for (Line line : lines) {
      grid.row(
          line.usoc(),
          line.description(),
          line.quantity(),
          line.rate(),
          line.amount(),
          sources.cite(line.citation()));
    }
    return grid;
  }

  static Object json(Line line, boolean explained) {
    Map<String, @Nullable Object> json =
        Json.object(
            "service",
            line.service(),
            "kind",
            line.kind().key(),
            "usoc",
            line.usoc(),
            "description",
            line.description(),
            "quantity",
            line.quantity(),
            "rate",
            line.rate(),
            "amount",
            line.amount(),
            "basis",
            line.basis(),
            "inferred",
            line.inferred(),
            "citation",
            line.citation());
    if (line.discount() != null) {
      json.put("percent", new Percent(line.discount().percent()));
    }
    if (explained) {
      json.put("explanation", line.why().get());
    }
    return json;
  }

  static @Nullable Object json(@Nullable Totals totals) {
    return totals == null
        ? null
        : Json.object(
            "one_time", totals.oneTime(), "monthly", totals.monthly(), "usage", totals.usage());
  }

  static void notices(Report report, Collection<Notice> given) {
    List<Notice> notices = Notice.merged(given);
    List<String> messages = new ArrayList<>();
    for (Notice notice : notices) {
      if (messages.size() == MOST_NOTICES) {
        messages.add("JSON has " + Words.count(notices.size() - MOST_NOTICES, "more notice") + ".");
        break;
      }
      messages.add(notice.message());
    }
    report.list(Report.NOTICES, messages);
  }

  static void exclusions(Report report, List<Exclusion> exclusions) {
    List<String> items = new ArrayList<>();
    for (Exclusion exclusion : exclusions) {
      Citation citation = exclusion.citation();
      items.add(
          exclusion.description() + (citation == null ? "" : "; see " + citation.paragraph()));
    }
    report.list("Not included", items);
  }

  static Map<String, @Nullable Object> json(Order order, @Nullable Object... pairs) {
    Map<String, @Nullable Object> json =
        Json.result(
            "id",
            order.id(),
            "customer",
            order.customer(),
            "state",
            order.state(),
            "date",
            order.date());
    json.putAll(Json.object(pairs));
    return json;
  }

  static List<Object> json(Collection<Notice> notices) {
    return Json.each(Notice.merged(notices), OrderReportParts::json);
  }

  private static Object json(Notice notice) {
    Map<String, @Nullable Object> json =
        Json.object("code", notice.code(), "message", notice.message());
    if (!notice.subjects().isEmpty()) {
      json.put(
          "services",
          Json.each(
              notice.subjects(),
              subject -> Json.object("id", subject.order(), "name", subject.service())));
    }
    return json;
  }
}
