package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.planning.AccountChange;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.pricing.Quote;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A change to service in place: what it costs once, and what it does to the monthly bill. */
public record ChangeView(AccountChange change) implements View {
  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Grid monthly = new Grid("USOC", "Description", "Qty", "New qty", "Before", "After", "Change");
    for (AccountChange.UsocChange usoc : change.usocs()) {
      monthly.row(
          usoc.line().usoc(),
          usoc.line().description(),
          usoc.quantityBefore(),
          usoc.quantityAfter(),
          usoc.before(),
          usoc.after(),
          usoc.after().minus(usoc.before()));
      monthly.note(
          usoc.before().equals(usoc.after())
              ? null
              : sources.cite(usoc.line().citation()) + credits(usoc, sources));
    }
    monthly.total(
        null,
        "Monthly",
        null,
        null,
        change.before().totals().monthly(),
        change.after().totals().monthly(),
        change.monthlyChange());
    Grid once = OrderReportParts.charges(change.oneTimeLines(), sources);

    Report report = OrderReportParts.open("Change of service", change.after().order());
    report.openWith(verdict());
    report.facts("Before", summaries(change.before()));
    report.facts("After", summaries(change.after()));
    report.table("Monthly charges, net of credits", monthly);
    report.table("One-time charges", once);
    change
        .terminations()
        .forEach(
            termination -> TerminationView.service("Termination: ", termination, report, sources));
    report.list("Filings", sources.list());
    OrderReportParts.notices(report, change.notices());
    OrderReportParts.exclusions(report, change.after().exclusions());
    return report;
  }

  private static List<String> summaries(Quote quote) {
    return quote.services().isEmpty()
        ? List.of("No service")
        : quote.services().stream()
            .map(service -> service.title() + ": " + service.summary())
            .toList();
  }

  /** Says so where a discount is won or lost. */
  private String credits(AccountChange.UsocChange usoc, FilingFootnotes sources) {
    Discount before = discount(change.before(), usoc);
    Discount after = discount(change.after(), usoc);
    if (usoc.quantityAfter() == 0 || percent(before).equals(percent(after))) {
      return ".";
    }
    return ". The credit goes from "
        + percent(before)
        + " to "
        + percent(after)
        + " ("
        + sources.cite(requireNonNull(after == null ? before : after).citation())
        + ").";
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

  private String verdict() {
    Money cost = change.oneTime().plus(change.termination());
    Money monthly = change.monthlyChange();
    return "The change costs "
        + (cost.isZero() ? "nothing to make" : cost.dollars() + " once")
        + (monthly.isZero()
            ? " and leaves the monthly bill at "
            : " and "
                + (monthly.signum() < 0 ? "lowers" : "raises")
                + " the monthly bill by "
                + monthly.abs().dollars()
                + ", to ")
        + change.after().totals().monthly().dollars()
        + "."
        + (cost.isZero() || change.paybackMonth() == null
            ? ""
            : " It pays for itself in month " + change.paybackMonth() + ".")
        + (change.termination().isZero() || change.freeFrom() == null
            ? ""
            : " From " + change.freeFrom() + " there is no termination charge.");
  }

  @Override
  public Grid records() {
    return lines(true);
  }

  /** A monthly line's amount is its change. CSV spells a citation out, and JSON nests it. */
  private Grid lines(boolean flat) {
    Grid grid =
        new Grid(
            "kind",
            "usoc",
            "description",
            "quantity_before",
            "quantity_after",
            "monthly_before",
            "monthly_after",
            "quantity",
            "rate",
            "amount",
            "citation");
    Function<Line, Object> citation = line -> flat ? line.citation().toString() : line.citation();
    change
        .usocs()
        .forEach(
            usoc ->
                grid.row(
                    Line.Kind.MONTHLY.key(),
                    usoc.line().usoc(),
                    usoc.line().description(),
                    usoc.quantityBefore(),
                    usoc.quantityAfter(),
                    usoc.before(),
                    usoc.after(),
                    usoc.quantityAfter() - usoc.quantityBefore(),
                    null,
                    usoc.after().minus(usoc.before()),
                    citation.apply(usoc.line())));
    BiConsumer<String, Line> once =
        (kind, line) ->
            grid.row(
                kind,
                line.usoc(),
                line.description(),
                null,
                null,
                null,
                null,
                line.quantity(),
                line.rate(),
                line.amount(),
                citation.apply(line));
    change.oneTimeLines().forEach(line -> once.accept(Line.Kind.ONE_TIME.key(), line));
    change.terminationLines().forEach(line -> once.accept("termination", line));
    return grid;
  }

  @Override
  public Map<String, @Nullable Object> json() {
    return OrderReportParts.json(
        change.after().order(),
        "on",
        change.on(),
        "lines",
        Json.rows(lines(false)),
        "totals",
        Json.object(
            "one_time",
            change.oneTime(),
            "termination",
            change.termination(),
            "monthly_before",
            change.before().totals().monthly(),
            "monthly_after",
            change.after().totals().monthly(),
            "monthly_change",
            change.monthlyChange()),
        "payback_month",
        change.paybackMonth(),
        "free_from",
        change.freeFrom(),
        "terminations",
        Json.each(change.terminations(), TerminationView::json),
        "notices",
        OrderReportParts.json(change.notices()));
  }
}
