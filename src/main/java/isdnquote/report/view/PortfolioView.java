package isdnquote.report.view;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Spelling;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.planning.ContractOutlook;
import isdnquote.planning.Plan;
import isdnquote.planning.Portfolio;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every contract, the nearest decision first. */
public record PortfolioView(Portfolio portfolio, int months) implements View {

  private static final int MOST_ON_A_SCREEN = 15;

  private static final Columns<ContractOutlook> RECORDS =
      new Columns<ContractOutlook>()
          .with("id", contract -> contract.identity().id())
          .with("service", contract -> contract.identity().number())
          .with("name", contract -> contract.identity().name())
          .with("circuit", contract -> contract.identity().circuits())
          .with("standing", contract -> Spelling.code(contract.position().standing()))
          .with("ends", contract -> contract.position().ends())
          .with("decide_by", contract -> contract.position().decideBy())
          .with("monthly", ContractOutlook::monthly)
          .with("monthly_after", ContractOutlook::monthlyAfter)
          .with("best_choice", each -> ofBest(each, best -> Spelling.code(best.plan().choice())))
          .with("best_term", contract -> ofBest(contract, best -> best.plan().term()))
          .with("saving", contract -> ofBest(contract, ContractOutlook.Advice::saving))
          .with("status", contract -> Status.OK.label())
          .with("message", ContractOutlook::message)
          .with("next_decide_by", contract -> contract.position().nextDeadline())
          .with("leave_on", contract -> ofBest(contract, PortfolioView::leaveOn));

  @Override
  public Report report() {
    List<ContractOutlook> contracts = portfolio.contracts();
    FilingFootnotes sources = new FilingFootnotes();
    Report report = new Report("Contract portfolio");
    report.lead(verdict(contracts));
    Grid grid =
        new Grid(
            "Service",
            "Standing",
            "Ends",
            "Decide by",
            "Monthly",
            "After end",
            "Best plan",
            "Saving");
    Set<String> rules = new LinkedHashSet<>();
    for (ContractOutlook contract : contracts) {
      ContractOutlook.Position position = contract.position();
      grid.row(
          contract.identity().title(),
          Spelling.code(position.standing()),
          position.ends(),
          decision(contract),
          contract.monthly(),
          contract.monthlyAfter(),
          ofBest(
              contract,
              best ->
                  best.departure() != null && best.plan().choice() == Plan.Move.STAY
                      ? "leave"
                      : shortTitle(best.plan())),
          ofBest(contract, ContractOutlook.Advice::saving));
      Object leaveOn = ofBest(contract, PortfolioView::leaveOn);
      grid.note(
          (requireNonNullElse(note(contract), "")
                  + (leaveOn == null
                      ? ""
                      : contract.gainsBySigningNow()
                          ? " Sign, and leave on "
                              + leaveOn
                              + ". That costs less than leaving unsigned."
                          : " Leave on " + leaveOn + "."))
              .strip());
      grid.detailIf(grid.rows().size() > MOST_ON_A_SCREEN);
      if (position.citation() != null) {
        rules.add(Spelling.code(position.standing()) + ": " + sources.cite(position.citation()));
      }
    }
    if (contracts.size() > 1) {
      Money monthly = portfolio.monthly();
      Money after = portfolio.monthlyAfter();
      grid.total("Total", null, null, null, monthly, after, null, portfolio.saving());
    }
    report.fact("Date", portfolio.day());
    report.detail(() -> report.facts("Filings", sources.list()));
    report.list("Orders not priced", unpriced(portfolio));
    if (!contracts.isEmpty()) {
      report.table("Contracts", grid);
      report.paragraph(
          "After end is the monthly charge on the day after the contract ends, if nothing is done."
              + " Saving is over "
              + Words.count(months, "month")
              + "; `compare` shows one contract's plans and when each can be signed."
              + (portfolio.advised().leaving().isZero()
                  ? ""
                  : " The total prices the plans together, so it need not be the sum of the rows.")
              + (contracts.size() > MOST_ON_A_SCREEN
                  ? " The total is of all %s. Without --explain, text shows the first %s."
                      .formatted(Words.count(contracts.size(), "service"), MOST_ON_A_SCREEN)
                  : ""));
    }
    if (contracts.stream().anyMatch(contract -> ofBest(contract, PortfolioView::leaveOn) != null)) {
      new PortfolioPage(portfolio, months).addSteps(report, 2 * MOST_ON_A_SCREEN);
    }
    report.detail(() -> report.list("Where the rates come from", List.copyOf(rules)));
    OrderReportParts.notices(report, portfolio.notices());
    return report;
  }

  private static Object decision(ContractOutlook contract) {
    ContractOutlook.Position position = contract.position();
    if (position.missed() != null) {
      return "missed";
    }
    if (position.decideBy() != null) {
      return position.decideBy();
    }
    return contract.gainsBySigningNow()
        ? "now"
        : contract.best() != null && !contract.best().steps().isEmpty()
            ? contract.best().steps().get(0).date()
            : contract.best() == null && position.circuits().continues() ? "unknown" : "none";
  }

  static @Nullable String note(ContractOutlook contract) {
    ContractOutlook.Position position = contract.position();
    Circuits.Contract next = position.circuits().contract();
    if (contract.best() == null) {
      return (position.lacksEnd() ? "No advice: " : "Not priced: ") + contract.message() + ".";
    }
    return position.missed() != null
        ? contract.message() + " The next deadline is " + position.nextDeadline() + "."
        : next.disconnected() != null
            ? "To be disconnected on " + next.disconnected() + "."
            : next.succeededOn() != null
                ? "Already renewed, from " + next.succeededOn() + "."
                : null;
  }

  private static String shortTitle(Plan plan) {
    return Spelling.code(plan.choice())
        + (plan.choice() == Plan.Move.STAY ? "" : " " + plan.term());
  }

  private String verdict(List<ContractOutlook> contracts) {
    List<String> sentences = new ArrayList<>();
    List<ContractOutlook> idle =
        contracts.stream().filter(ContractOutlook::gainsBySigningNow).toList();
    if (!idle.isEmpty()) {
      sentences.add(
          (idle.size() == 1
                  ? idle.get(0).identity().title() + " has"
                  : Words.count(idle.size(), "service") + " have")
              + " no contract running, and would cost less on one now.");
    }
    contracts.stream()
        .filter(ContractOutlook::reachesItsDeadline)
        .findFirst()
        .map(next -> next.identity().title() + ", by " + next.position().nextDeadline())
        .ifPresent(next -> sentences.add("The next decision is on " + next + "."));
    long missed =
        contracts.stream().filter(contract -> contract.position().missed() != null).count();
    if (missed > 0) {
      sentences.add("It is too late to stop " + Words.count(missed, "automatic renewal") + ".");
    }
    long undated = contracts.stream().filter(contract -> contract.position().lacksEnd()).count();
    if (undated > 0) {
      sentences.add(
          Words.count(undated, "contract")
              + (undated == 1 ? " needs its" : " need their")
              + " real `term` and `contract-start` before any advice can be given.");
    }
    Money monthly = portfolio.monthly();
    Money after = portfolio.monthlyAfter();
    if (monthly != null && after != null && !after.equals(monthly)) {
      sentences.add(
          "Doing nothing takes the monthly bill from %s to %s as the contracts end."
              .formatted(monthly.dollars(), after.dollars()));
    }
    Money saving = portfolio.saving();
    if (saving != null) {
      sentences.add(
          saving.isZero()
              ? "No plan saves anything."
              : "The best plans save %s over %s."
                  .formatted(saving.dollars(), Words.count(months, "month")));
    }
    long leaving =
        contracts.stream()
            .filter(contract -> ofBest(contract, PortfolioView::leaveOn) != null)
            .count();
    if (leaving > 0) {
      sentences.add(
          "They take %s off ISDN, for %s once."
              .formatted(Words.count(leaving, "service"), portfolio.advised().leaving().dollars()));
    }
    long missing =
        portfolio.unpriced().size()
            + contracts.stream().filter(contract -> contract.best() == null).count()
            - undated;
    if (missing > 0) {
      sentences.add("This leaves out " + missing + " that could not be priced.");
    }
    return sentences.isEmpty()
        ? "No service is in place on this day."
        : String.join(" ", sentences);
  }

  @Override
  public Grid records() {
    Grid grid = RECORDS.grid(portfolio.contracts());
    for (Portfolio.Unpriced order : portfolio.unpriced()) {
      grid.sparseRow(
          Json.object()
              .with("id", order.id())
              .with("status", order.refusal().status().label())
              .with("message", Words.join(order.refusal().problems(), " | ")));
    }
    return grid;
  }

  private static @Nullable Object ofBest(
      ContractOutlook contract, Function<ContractOutlook.Advice, @Nullable Object> part) {
    return contract.best() == null ? null : part.apply(contract.best());
  }

  private static Object json(ContractOutlook.Advice best) {
    return Json.object()
        .with("choice", Spelling.code(best.plan().choice()))
        .with("term", best.plan().term())
        .with("saving", best.saving())
        .with("can_sign_from", best.signableFrom())
        .with("leave_on", leaveOn(best))
        .with("steps", Json.each(best.steps(), ComparisonView::json));
  }

  @Override
  public JsonObject json() {
    List<ContractOutlook> contracts = portfolio.contracts();
    List<JsonObject> rows = Json.rows(records());
    for (int i = 0; i < rows.size(); i++) {
      // The orders that were not priced come after the contracts.
      ContractOutlook contract = i < contracts.size() ? contracts.get(i) : null;
      rows.get(i)
          .with("best", contract == null ? null : ofBest(contract, PortfolioView::json))
          .with("citation", contract == null ? null : contract.position().citation())
          .keySet()
          .removeAll(List.of("best_choice", "best_term", "saving", "leave_on"));
    }
    return Json.result(portfolio.status())
        .with("date", portfolio.day())
        .with("months", months)
        .with("contracts", rows)
        .with(
            "totals",
            Json.object()
                .with("monthly", portfolio.monthly())
                .with("monthly_after", portfolio.monthlyAfter())
                .with("saving", portfolio.saving())
                .with("leaving", portfolio.saving() == null ? null : portfolio.advised().leaving()))
        .with("notices", OrderReportParts.json(portfolio.notices()));
  }

  @Override
  public Report page() {
    return new PortfolioPage(portfolio, months).report();
  }

  static List<String> unpriced(Portfolio portfolio) {
    return portfolio.unpriced().stream()
        .map(order -> (order.id() == null ? "" : order.id() + ": ") + order.refusal().getMessage())
        .toList();
  }

  private static @Nullable LocalDate leaveOn(ContractOutlook.Advice best) {
    return best.departure() == null ? null : best.departure().on();
  }
}
