package isdnquote.report.view;

import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.pricing.Exclusion;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Percent;
import isdnquote.report.Report;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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

  static List<String> summaries(List<PricedService> services) {
    return services.isEmpty()
        ? List.of("No service")
        : services.stream().map(service -> service.title() + ": " + service.summary()).toList();
  }

  /** The sentence for a term that was not among those listed. */
  static String cheaperTerm(int term, Money total) {
    return "A term of " + Agreement.title(term) + " costs less still: " + total.dollars() + ".";
  }

  static Object json(Line line, boolean explained) {
    JsonObject json =
        Json.object()
            .with("service", line.service())
            .with("kind", line.kind().key())
            .with("usoc", line.usoc())
            .with("description", line.description())
            .with("quantity", line.quantity())
            .with("rate", line.rate())
            .with("amount", line.amount())
            .with("basis", line.basis())
            .with("inferred", line.inferred())
            .with("citation", line.citation());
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
        : Json.object()
            .with("one_time", totals.oneTime())
            .with("monthly", totals.monthly())
            .with("usage", totals.usage());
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

  /**
   * Ends a report on several months or plans: its notices, and as detail what a month leaves out.
   */
  static Report close(Report report, Collection<Notice> notices, Quote month) {
    notices(report, notices);
    report.detail(() -> exclusions(report, month.exclusions()));
    return report;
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

  /** A result that opens as {@link #open} does. */
  static JsonObject json(Order order) {
    return Json.result()
        .with("id", order.id())
        .with("customer", order.customer())
        .with("state", order.state())
        .with("date", order.date());
  }

  static List<Object> json(Collection<Notice> notices) {
    return Json.each(Notice.merged(notices), OrderReportParts::json);
  }

  private static Object json(Notice notice) {
    JsonObject json = Json.object("code", notice.code(), "message", notice.message());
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
