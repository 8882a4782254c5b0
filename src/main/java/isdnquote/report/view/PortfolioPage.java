package isdnquote.report.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Words;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.planning.ContractOutlook;
import isdnquote.planning.PlanStep;
import isdnquote.planning.Portfolio;
import isdnquote.planning.Spending;
import isdnquote.pricing.Notice;
import isdnquote.report.Grid;
import isdnquote.report.Report;
import isdnquote.report.SvgChart;
import isdnquote.report.SvgTimeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A portfolio for whoever signs for it: the decision, the money by year, and each step with its
 * date.
 */
record PortfolioPage(Portfolio portfolio, int months) {
  private static final int YEAR = 12;
  private static final int MOST_DRAWN = 60;

  /** A sentence that tells how to run the tool is for the analyst. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?<=\\. |; )[^.;]*(`isdn-quote|--[a-z]{2}|`(terminate|compare|change)`)[^.]*\\.?");

  private record ServiceStep(ContractOutlook contract, PlanStep step) {}

  Report report() {
    List<ContractOutlook> contracts = portfolio.contracts();
    List<ServiceStep> steps = steps();
    List<String> customers = portfolio.customers();
    Report report =
        new Report(
            "ISDN plan"
                + (customers.isEmpty() || customers.size() > 3
                    ? ""
                    : " for " + Words.list(customers, "and")));
    report.lead(decision(contracts, steps));
    report.fact(
        "Customers", customers.size() > 3 ? Words.shortened(Words.list(customers, "and")) : null);
    report.fact("Date", portfolio.day());
    report.list(
        "Orders not priced",
        PortfolioView.unpriced(portfolio).stream().map(PortfolioPage::plain).toList());
    if (portfolio.saving() != null) {
      report.table("Spending by year", spending());
      Map<String, List<Money>> series = new LinkedHashMap<>();
      series.put("Doing nothing", portfolio.asIs().monthly());
      series.put("With this plan", portfolio.advised().monthly());
      report.add(
          SvgChart.of("The monthly bill, with any replacements", portfolio.day(), series, false));
    }
    addSteps(report, steps.size());
    FilingFootnotes sources = new FilingFootnotes();
    report.table("Each service", services(contracts, sources));
    if (contracts.stream().anyMatch(PortfolioPage::leaves)) {
      report.paragraph(
          "Each service's saving is with the others unchanged. The total prices the plans together,"
              + " so it allows for volume discounts that are lost.");
    }
    addTimeline(report, contracts);
    OrderReportParts.notices(
        report,
        portfolio.notices().stream()
            .map(notice -> new Notice(notice.topic(), plain(notice.text()), notice.subjects()))
            .toList());
    report.list("Where the rates come from", sources.list());
    return report;
  }

  private List<ServiceStep> steps() {
    return portfolio.contracts().stream()
        .flatMap(
            contract ->
                Stream.ofNullable(contract.best())
                    .flatMap(best -> best.steps().stream())
                    .map(step -> new ServiceStep(contract, step)))
        .sorted(Comparator.comparing(each -> each.step.date()))
        .toList();
  }

  /** Steps past {@code mostOnAScreen} are detail. */
  void addSteps(Report report, int mostOnAScreen) {
    Grid toDo = new Grid("By", "Service", "Step");
    for (ServiceStep each : steps()) {
      toDo.row(each.step.date(), name(each.contract), each.step.description());
      toDo.detailIf(toDo.rows().size() > mostOnAScreen);
    }
    report.table("What to do, and when", toDo);
  }

  private static String plain(String text) {
    return COMMAND.matcher(text).replaceAll("").strip().replaceFirst(";$", ".").replace("`", "");
  }

  private static boolean leaves(ContractOutlook contract) {
    return contract.best() != null && contract.best().departure() != null;
  }

  /** With one account, its id would only be repeated on every row. */
  private String name(ContractOutlook contract) {
    ContractOutlook.Identity identity = contract.identity();
    return portfolio.accounts() == 1 && identity.name() != null
        ? identity.name()
        : identity.title();
  }

  private String decision(List<ContractOutlook> contracts, List<ServiceStep> steps) {
    Money saving = portfolio.saving();
    long missing =
        portfolio.unpriced().size()
            + contracts.stream().filter(contract -> contract.best() == null).count();
    String gaps = missing == 0 ? "" : " This leaves out " + missing + " that could not be planned.";
    if (saving == null) {
      return contracts.isEmpty() && missing == 0
          ? "No service is in place on this day."
          : "No plan can be given." + gaps;
    }
    String horizon = Words.count(months, "month");
    if (steps.isEmpty()) {
      return "Change nothing. No plan costs less than the %s that these services come to over %s."
              .formatted(portfolio.asIs().total().dollars(), horizon)
          + gaps;
    }
    long leaving = contracts.stream().filter(PortfolioPage::leaves).count();
    long signing = steps.stream().map(ServiceStep::contract).distinct().count() - leaving;
    List<String> actions =
        Stream.of(
                leaving == 0 ? "" : "take " + Words.count(leaving, "service") + " off ISDN",
                signing == 0
                    ? ""
                    : "sign or extend the contract of "
                        + Words.count(signing, leaving == 0 ? "service" : "other service"))
            .filter(action -> !action.isEmpty())
            .toList();
    return "%s. That %s %s over %s: %s in place of %s."
            .formatted(
                Words.capitalized(Words.list(actions, "and")),
                saving.signum() < 0 ? "adds" : "saves",
                saving.abs().dollars(),
                horizon,
                portfolio.advised().total().dollars(),
                portfolio.asIs().total().dollars())
        + (leaving == 0
            ? ""
            : " It includes "
                + portfolio.advised().leaving().dollars()
                + " once, for termination charges and setup.")
        + " The first step is due "
        + (steps.get(0).step.date().isAfter(portfolio.day())
            ? "by " + steps.get(0).step.date()
            : "now")
        + "."
        + gaps;
  }

  private Grid spending() {
    Spending asIs = portfolio.asIs();
    Spending advised = portfolio.advised();
    Grid grid = new Grid("Period", "Doing nothing", "With this plan", "Saving");
    for (int first = 0; first < months; first += YEAR) {
      int end = Math.min(months, first + YEAR);
      Money nothing = asIs.between(first, end);
      Money plan = advised.between(first, end);
      grid.row(
          BillingPeriod.until(portfolio.day().plusMonths(first), portfolio.day().plusMonths(end))
              .toString(),
          nothing,
          plan,
          nothing.minus(plan));
    }
    if (!asIs.atEnd().isZero() || !advised.atEnd().isZero()) {
      grid.row(
          "To leave the contracts still running at the end",
          asIs.atEnd(),
          advised.atEnd(),
          asIs.atEnd().minus(advised.atEnd()));
    }
    grid.total("Total", asIs.total(), advised.total(), portfolio.saving());
    if (!advised.leaving().isZero()) {
      grid.row("Of which the one-time cost of leaving", asIs.leaving(), advised.leaving(), null);
    }
    return grid;
  }

  private Grid services(List<ContractOutlook> contracts, FilingFootnotes sources) {
    Grid grid =
        new Grid(
            "Service", "Contract ends", "Monthly now", "After it ends", "Plan", "Saving", "Rates");
    for (ContractOutlook contract : contracts) {
      ContractOutlook.Position position = contract.position();
      ContractOutlook.Advice best = contract.best();
      grid.row(
          name(contract),
          position.ends() != null
              ? position.ends()
              : position.standing() == ContractOutlook.Standing.MONTH_TO_MONTH
                  ? "No contract"
                  : "Not known",
          contract.monthly(),
          position.isRunning() ? contract.monthlyAfter() : null,
          best == null ? null : best.plan().title(best.departure()),
          best == null ? null : best.saving(),
          position.citation() == null ? null : sources.cite(position.citation()));
      grid.note(plain(requireNonNullElse(PortfolioView.note(contract), "")));
    }
    return grid;
  }

  private void addTimeline(Report report, List<ContractOutlook> contracts) {
    List<SvgTimeline.Bar> bars = new ArrayList<>();
    for (ContractOutlook contract : contracts) {
      ContractOutlook.Position position = contract.position();
      if (position.decideBy() != null) {
        LocalDate end = position.missed() == null ? position.ends() : position.missed().lastDay();
        bars.add(
            new SvgTimeline.Bar(
                name(contract), requireNonNull(position.nextDeadline()), requireNonNull(end)));
      }
    }
    String title =
        bars.size() > MOST_DRAWN
            ? "The next " + MOST_DRAWN + " of " + Words.count(bars.size(), "contract") + " to end"
            : "When today's contracts end";
    if (!bars.isEmpty()) {
      report.add(SvgTimeline.of(title, portfolio.day(), bars.stream().limit(MOST_DRAWN).toList()));
    }
  }
}
