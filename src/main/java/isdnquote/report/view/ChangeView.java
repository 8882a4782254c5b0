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
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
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
          report.facts("Before", summaries(change.before()));
          report.facts("After", summaries(change.after()));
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
    OrderReportParts.notices(report, change.notices());
    report.detail(() -> OrderReportParts.exclusions(report, change.after().exclusions()));
    return report;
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
    grid.total(
        null,
        "Whole bill",
        null,
        null,
        change.billBefore(),
        change.billAfter(),
        change.billAfter().minus(change.billBefore()));
    Map<String, List<String>> tiers = new LinkedHashMap<>();
    for (AccountChange.UsocChange usoc : change.usocs()) {
      String step = creditChange(usoc);
      if (step != null) {
        tiers.computeIfAbsent(step, unused -> new ArrayList<>()).add(usoc.line().usoc());
      }
    }
    grid.note(
        tiers.entrySet().stream()
            .map(
                tier ->
                    "The credit on "
                        + Words.list(tier.getValue(), "and")
                        + " goes "
                        + tier.getKey()
                        + ".")
            .collect(Collectors.joining(" ")));
    return grid;
  }

  private static List<String> summaries(Quote quote) {
    return quote.services().isEmpty()
        ? List.of("No service")
        : quote.services().stream()
            .map(service -> service.title() + ": " + service.summary())
            .toList();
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

  private String verdict() {
    Money cost = change.cost();
    Money rise = change.billAfter().minus(change.billBefore());
    boolean usage =
        !change.before().totals().usage().isZero() || !change.after().totals().usage().isZero();
    String bill = "the monthly bill" + (usage ? ", usage included," : "");
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "On "
            + change.on()
            + " the change costs "
            + (cost.isZero() ? "nothing to make" : cost.dollars() + " once")
            + " and "
            + (rise.isZero()
                ? "leaves " + bill + " at "
                : (rise.signum() < 0 ? "lowers " : "raises ")
                    + bill
                    + " by "
                    + rise.abs().dollars()
                    + ", to ")
            + change.billAfter().dollars()
            + ".");
    if (!cost.isZero() && change.paybackMonth() != null) {
      sentences.add("It pays for itself in month " + change.paybackMonth() + ".");
    }
    change.after().services().stream()
        .filter(
            priced ->
                priced.service().agreement().activity() == Activity.CONVERSION
                    && priced.stage().inContract())
        .map(
            priced ->
                "It starts a new contract of "
                    + priced.stage().describe(priced.service().agreement())
                    + ".")
        .distinct()
        .forEach(sentences::add);
    sentences.addAll(
        TerminationTables.advice(change.terminations(), change.free(), change.notices()));
    if (change.notices().stream()
        .anyMatch(notice -> notice.topic() == Notice.Topic.USAGE_NOT_GIVEN)) {
      sentences.add("This leaves out the cost of calls, since no usage is given.");
    }
    if (change.notices().stream()
        .anyMatch(notice -> notice.topic() == Notice.Topic.REPLACEMENT_UNPRICED)) {
      sentences.add("This leaves out the cost of the service that replaces it.");
    }
    return String.join(" ", sentences);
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
                    usoc.line().kind().key(),
                    usoc.line().usoc(),
                    usoc.line().description(),
                    usoc.quantityBefore(),
                    usoc.quantityAfter(),
                    usoc.before(),
                    usoc.after(),
                    usoc.quantityAfter() - usoc.quantityBefore(),
                    null,
                    usoc.change(),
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
            change.monthlyChange(),
            "usage_before",
            change.before().totals().usage(),
            "usage_after",
            change.after().totals().usage()),
        "payback_month",
        change.paybackMonth(),
        "free_from",
        change.free() == null ? null : change.free().from(),
        "free_until",
        change.free() == null ? null : change.free().until(),
        "terminations",
        Json.each(change.terminations(), TerminationView::json),
        "notices",
        OrderReportParts.json(change.notices()));
  }
}
