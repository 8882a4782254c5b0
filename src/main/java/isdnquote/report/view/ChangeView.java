package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.order.Activity;
import isdnquote.planning.AccountChange;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Quote;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A change to service in place: what it costs once, and what it does to the monthly bill. */
public record ChangeView(AccountChange change) implements View {
  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Report report = OrderReportParts.open("Change of service", change.after().order());
    report.openWith(verdict());
    report.detail(
        () -> {
          report.facts("Before", OrderReportParts.summaries(change.before().services()));
          report.facts("After", OrderReportParts.summaries(change.after().services()));
        });
    report.table("Each month, net of credits", monthly(sources));
    Grid once = new Grid("USOC", "Description", "Qty", "Rate", "Amount");
    for (Line line : change.oneTimeLines()) {
      once.row(line.usoc(), line.description(), line.quantity(), line.rate(), line.amount());
      once.detailNote(sources.cite(line.citation()) + ".");
    }
    report.table("One-time charges", once);
    TerminationTables.addTo(report, change.terminations(), false, sources);
    report.detail(() -> report.list("Filings", sources.list()));
    return OrderReportParts.close(report, change.notices(), change.after());
  }

  private Grid monthly(FilingFootnotes sources) {
    Grid grid = new Grid("USOC", "Description", "Qty", "New qty", "Before", "After", "Change");
    for (AccountChange.UsocChange usoc : change.usocs()) {
      grid.row(
          usoc.line().usoc(),
          usoc.line().description(),
          usoc.quantityBefore(),
          usoc.quantityAfter(),
          usoc.before(),
          usoc.after(),
          usoc.change());
      grid.detailIf(usoc.change().isZero() && (!usoc.isChanged() || usoc.before().isZero()));
      grid.detailNote(
          usoc.change().isZero()
              ? null
              : sources.cite(usoc.line().citation()) + credits(usoc, sources));
    }
    grid.total(null, "Whole bill", null, null, change.billBefore(), change.billAfter(), rise());
    Map<String, List<String>> tiers = new LinkedHashMap<>();
    for (AccountChange.UsocChange usoc : change.usocs()) {
      String step = creditChange(usoc);
      if (step != null) {
        tiers.computeIfAbsent(step, unused -> new ArrayList<>()).add(usoc.line().usoc());
      }
    }
    StringJoiner note = new StringJoiner(" ");
    tiers.forEach(
        (step, usocs) ->
            note.add("The credit on " + Words.list(usocs, "and") + " goes " + step + "."));
    grid.note(note.toString());
    return grid;
  }

  /** The paragraph of a discount that is won or lost, to end a note with. */
  private String credits(AccountChange.UsocChange usoc, FilingFootnotes sources) {
    Discount after = discount(change.after(), usoc);
    return creditChange(usoc) == null
        ? "."
        : "; for the credit, "
            + sources.cite(
                requireNonNull(after == null ? discount(change.before(), usoc) : after).citation())
            + ".";
  }

  private @Nullable String creditChange(AccountChange.UsocChange usoc) {
    String before = percent(discount(change.before(), usoc));
    String after = percent(discount(change.after(), usoc));
    return usoc.quantityAfter() == 0 || before.equals(after)
        ? null
        : "from " + before + " to " + after;
  }

  private static @Nullable Discount discount(Quote quote, AccountChange.UsocChange usoc) {
    return quote.lines().stream()
        .filter(line -> Objects.equals(line.usoc(), usoc.line().usoc()))
        .map(Line::discount)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static String percent(@Nullable Discount discount) {
    return Decimals.percent(discount == null ? BigDecimal.ZERO : discount.percent());
  }

  private Money rise() {
    return change.billAfter().minus(change.billBefore());
  }

  private String verdict() {
    Money cost = change.cost();
    Money rise = rise();
    boolean usage =
        !change.before().totals().usage().isZero() || !change.after().totals().usage().isZero();
    String bill = "the monthly bill" + (usage ? ", usage included," : "");
    String once = cost.isZero() ? "nothing to make" : cost.dollars() + " once";
    String verb = rise.signum() < 0 ? "lowers" : "raises";
    String effect =
        rise.isZero()
            ? "leaves " + bill + " at"
            : "%s %s by %s, to".formatted(verb, bill, rise.abs().dollars());
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "On %s the change costs %s and %s %s."
            .formatted(change.on(), once, effect, change.billAfter().dollars()));
    if (!cost.isZero() && change.paybackMonth() != null) {
      sentences.add("It pays for itself in month " + change.paybackMonth() + ".");
    }
    change.after().services().stream()
        .filter(
            priced ->
                priced.service().agreement().activity() == Activity.CONVERSION
                    || priced.service().agreement().activity().recommits())
        .filter(priced -> priced.stage().inContract())
        .map(priced -> priced.stage().describe(priced.service().agreement()))
        .distinct()
        .forEach(contract -> sentences.add("It starts a new contract of " + contract + "."));
    sentences.addAll(
        TerminationTables.advice(change.terminations(), change.free(), change.notices()));
    change.notices().stream()
        .filter(notice -> notice.topic() == Notice.Topic.RENEWAL_STOPPED)
        .forEach(notice -> sentences.add(notice.text()));
    if (Notice.Topic.USAGE_NOT_GIVEN.isAmong(change.notices())) {
      sentences.add("This leaves out the cost of calls, since no usage is given.");
    }
    if (Notice.Topic.REPLACEMENT_UNPRICED.isAmong(change.notices())) {
      sentences.add("This leaves out the cost of the service that replaces it.");
    }
    return String.join(" ", sentences);
  }

  @Override
  public Grid records() {
    return lines(true);
  }

  /** One record. {@code monthly} is null for what is charged once. */
  private record Row(String kind, Line line, AccountChange.@Nullable UsocChange monthly) {}

  /** A monthly line's amount is its change. CSV spells a citation out, and JSON nests it. */
  private Grid lines(boolean flat) {
    List<Row> rows = new ArrayList<>();
    change.usocs().forEach(usoc -> rows.add(new Row(usoc.line().kind().key(), usoc.line(), usoc)));
    change.oneTimeLines().forEach(line -> rows.add(new Row(line.kind().key(), line, null)));
    change.terminationLines().forEach(line -> rows.add(new Row("termination", line, null)));
    return new Columns<Row>()
        .with("kind", Row::kind)
        .with("usoc", row -> row.line.usoc())
        .with("description", row -> row.line.description())
        .with("quantity_before", row -> row.monthly == null ? null : row.monthly.quantityBefore())
        .with("quantity_after", row -> row.monthly == null ? null : row.monthly.quantityAfter())
        .with("monthly_before", row -> row.monthly == null ? null : row.monthly.before())
        .with("monthly_after", row -> row.monthly == null ? null : row.monthly.after())
        .with(
            "quantity",
            row ->
                row.monthly == null
                    ? row.line.quantity()
                    : row.monthly.quantityAfter() - row.monthly.quantityBefore())
        .with("rate", row -> row.monthly == null ? row.line.rate() : null)
        .with("amount", row -> row.monthly == null ? row.line.amount() : row.monthly.change())
        .with("citation", row -> flat ? row.line.citation().toString() : row.line.citation())
        .grid(rows);
  }

  @Override
  public JsonObject json() {
    return OrderReportParts.json(change.after().order())
        .with("on", change.on())
        .with("lines", Json.rows(lines(false)))
        .with(
            "totals",
            Json.object()
                .with("one_time", change.oneTime())
                .with("termination", change.termination())
                .with("monthly_before", change.before().totals().monthly())
                .with("monthly_after", change.after().totals().monthly())
                .with("monthly_change", change.monthlyChange())
                .with("usage_before", change.before().totals().usage())
                .with("usage_after", change.after().totals().usage()))
        .with("payback_month", change.paybackMonth())
        .with("free_from", change.free() == null ? null : change.free().from())
        .with("free_until", change.free() == null ? null : change.free().until())
        .with("terminations", Json.each(change.terminations(), TerminationView::json))
        .with("notices", OrderReportParts.json(change.notices()));
  }
}
