package isdnquote.report.view;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.planning.QuoteOutlook;
import isdnquote.pricing.Commitment;
import isdnquote.pricing.Exclusion;
import isdnquote.pricing.Line;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A quote.
 *
 * @param explain whether each line says why its quantity and rate apply
 * @param conditions what the tariff attaches to the service besides its rates
 */
public record QuoteView(Quote quote, boolean explain, List<Provision> conditions) implements View {
  public QuoteView(Quote quote) {
    this(quote, false, List.of());
  }

  /** The last columns give each line's contract, so that the file can be audited as a bill. */
  static final List<String> COLUMNS =
      List.of(
          "id",
          "customer",
          "state",
          "date",
          "service",
          "kind",
          "usoc",
          "description",
          "quantity",
          "rate",
          "amount",
          "basis",
          "inferred",
          "paragraph",
          "filing",
          "effective",
          "term",
          "activity",
          "contract-start",
          "extensions",
          "auto-renew",
          "prior-months",
          "suspended",
          "other-interfaces",
          "other-b-channels");

  /** Columns that go after all others, which keep the positions that scripts know them by. */
  static final List<String> LAST_COLUMNS = List.of("circuit", "contract-rate");

  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Grid lines = new Grid("USOC", "Description", "Qty", "Rate", "Amount", "Citation");
    for (PricedService service : quote.services()) {
      lines.section(service.title());
      lines.note(service.summary());
      for (Line.Kind kind : Line.Kind.values()) {
        addLines(service, kind, lines, sources);
      }
    }
    Report report = OrderReportParts.open("ISDN quote", quote.order());
    report.openWith(answer(), QuoteOutlook.sentences(quote));
    if (!quote.services().isEmpty()) {
      report.add(lines);
    }
    report.table("Totals", totals());
    OrderReportParts.notices(report, quote.notices());
    OrderReportParts.exclusions(report, quote.exclusions());
    if (!conditions.isEmpty()) {
      report.list(
          "Conditions",
          conditions.stream().map(rule -> wording(rule) + "; see " + rule.paragraph()).toList());
    }
    report.list("Filings cited", sources.list());
    if (!explain) {
      report.withholdDetail();
    }
    return report;
  }

  private String answer() {
    if (quote.services().isEmpty()) {
      return "Nothing in this order is in service on " + quote.order().date() + ".";
    }
    Totals totals = quote.totals();
    return totals.monthly().dollars()
        + " a month"
        + (has(Line.Kind.USAGE) ? " plus " + totals.usage().dollars() + " of usage" : "")
        + (totals.oneTime().isZero()
            ? ", with no one-time charge"
            : ", and " + totals.oneTime().dollars() + " once")
        + ", before taxes and fees.";
  }

  private void addLines(PricedService service, Line.Kind kind, Grid grid, FilingFootnotes sources) {
    List<Line> lines = new ArrayList<>(service.lines());
    lines.removeIf(line -> line.kind() != kind);
    if (lines.isEmpty()) {
      return;
    }
    String title = Words.capitalized(kind.key());
    grid.group(kind == Line.Kind.MONTHLY ? title + basis(lines) : title);
    for (Line line : lines) {
      boolean credit = line.discount() != null;
      grid.row(
          line.usoc(),
          (credit ? "  " : "") + line.description() + (line.inferred() ? " (inferred)" : ""),
          credit ? null : line.quantity(),
          credit ? null : line.rate(),
          line.amount(),
          sources.cite(line.citation()));
      grid.note(isExplained(line) ? line.why().get() : null);
    }
    grid.total(null, title + " subtotal", null, null, Totals.of(lines).all());
  }

  private boolean isExplained(Line line) {
    return explain || line.kind() == Line.Kind.USAGE;
  }

  private static String basis(List<Line> lines) {
    for (Line line : lines) {
      if (line.showsPlan()) {
        return " (rate plan: " + line.basis() + ")";
      }
    }
    return "";
  }

  /** The headline has all but the commitment, so text leaves the others to --explain. */
  private Grid totals() {
    Totals totals = quote.totals();
    Grid grid = new Grid("Charge", "Dollars", "Covers");
    grid.total("One-time", totals.oneTime(), "billed once");
    grid.detailIf(true);
    grid.total("Monthly", totals.monthly(), "a full month, net of credits");
    grid.detailIf(true);
    if (has(Line.Kind.USAGE)) {
      grid.total("Usage", totals.usage(), "a month at the usage given");
      grid.detailIf(true);
    }
    try {
      Commitment commitment = Commitment.of(quote);
      if (!commitment.stretches().isEmpty()) {
        grid.total("Commitment", commitment.total(), working(commitment));
      }
    } catch (Refusal unknown) {
      Problem why = unknown.problems().get(0);
      grid.total(
          "Commitment",
          null,
          why.fault() == Fault.MISSING_KEY
              ? "not known without the contract's real length and start"
              : "not known for its later months: " + why.message());
    }
    return grid;
  }

  private String working(Commitment commitment) {
    StringJoiner parts = new StringJoiner(" + ");
    for (Commitment.Stretch stretch : commitment.stretches()) {
      boolean begun =
          stretch.service().monthsCommitted(quote.order().date())
              < stretch.service().service().agreement().term();
      String months =
          Words.count(
              stretch.months(), begun && !stretch.isRenewal() ? "remaining month" : "month");
      parts.add(
          months
              + " x "
              + stretch.monthly().dollars()
              + (stretch.isRenewal() ? " for a renewal that it is too late to stop" : ""));
    }
    if (!quote.totals().oneTime().isZero()) {
      parts.add("one-time");
    }
    if (!commitment.laterOneTime().isZero()) {
      parts.add(commitment.laterOneTime().dollars() + " to install what is added later");
    }
    return parts
        + (commitment.cutsService() ? ", without any termination charge for the later cut" : "");
  }

  private boolean has(Line.Kind kind) {
    for (Line line : quote.lines()) {
      if (line.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Grid records() {
    List<String> columns = new ArrayList<>(COLUMNS);
    if (explain) {
      columns.add("explanation");
    }
    columns.addAll(LAST_COLUMNS);
    Grid grid = new Grid(columns);
    for (Line line : quote.lines()) {
      List<@Nullable Object> cells = record(line);
      if (explain) {
        cells.add(line.why().get());
      }
      cells.addAll(lastCells(line));
      grid.add(cells);
    }
    return grid;
  }

  /** A line of a service with several circuits belongs to no one of them. */
  List<@Nullable Object> lastCells(Line line) {
    Service service = quote.order().services().get(line.service() - 1);
    List<String> circuits = service.circuits().ids();
    return Grid.cells(
        circuits.size() == 1 ? circuits.get(0) : null,
        line.price().isNegotiated() ? service.agreement().contractRate(line.usoc()) : null);
  }

  List<@Nullable Object> record(Line line) {
    Order order = quote.order();
    Service service = order.services().get(line.service() - 1);
    Agreement agreement = service.agreement();
    Citation citation = line.citation();
    return new ArrayList<>(
        Grid.cells(
            order.id(),
            order.customer(),
            order.state(),
            order.date(),
            line.service(),
            line.kind().key(),
            line.usoc(),
            line.description(),
            line.quantity(),
            line.rate(),
            line.amount(),
            line.basis(),
            line.inferred(),
            citation.paragraph(),
            citation.filing(),
            citation.effective(),
            agreement.hasTerm() && agreement.range() == null
                ? (Object) agreement.term()
                : agreement.title(),
            agreement.activity().key(),
            agreement.activity() == Activity.EXISTING ? agreement.start() : null,
            Words.join(agreement.extensions(), "; "),
            agreement.autoRenew(),
            agreement.priorMonths(),
            service instanceof BriService bri && bri.suspended(),
            order.otherInterfaces(),
            order.otherBChannels()));
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        OrderReportParts.json(quote.order())
            .with("services", Json.each(quote.services(), this::json))
            .with("lines", Json.each(quote.lines(), this::json))
            .with("totals", OrderReportParts.json(quote.totals()))
            .with("commitment", quote.hasKnownCommitment() ? quote.commitment() : null)
            .with("notices", OrderReportParts.json(quote.notices()))
            .with("not_included", Json.each(quote.exclusions(), QuoteView::json));
    return explain ? json.with("conditions", Json.each(conditions, QuoteView::json)) : json;
  }

  private Object json(Line line) {
    return OrderReportParts.json(line, isExplained(line));
  }

  private static Object json(Exclusion exclusion) {
    return Json.object("description", exclusion.description(), "citation", exclusion.citation());
  }

  private static Object json(Provision rule) {
    return Json.object("description", wording(rule), "citation", rule.citation());
  }

  private Object json(PricedService service) {
    return Json.object()
        .with("service", service.number())
        .with("name", service.service().details().name())
        .with("summary", service.summary())
        .with(
            "months_committed",
            service.stage().hasKnownEnd() ? Commitment.months(service, quote) : null);
  }

  /** A rule's description, with its day in place of "this day". */
  private static String wording(Provision rule) {
    String about = rule.definition().about();
    return rule.has(Setting.DAYS)
        ? about.replace("this day", "the " + Words.ordinal(rule.count(Setting.DAYS)) + " day")
        : about;
  }
}
