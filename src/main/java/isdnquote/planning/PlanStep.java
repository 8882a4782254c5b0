package isdnquote.planning;

import static java.util.Objects.requireNonNull;

import isdnquote.contract.ContractTimeline;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.order.Replacement;
import isdnquote.order.Service;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One thing to do for a plan, and the day by which to do it. */
public record PlanStep(LocalDate date, Action action, String description) {
  /** The kinds of step. Their codes are part of the public interface. */
  public enum Action {
    GIVE_NOTICE,
    SIGN,
    EXTEND,
    DISCONNECT
  }

  /** The steps for the service at a position of the plan's order, the earliest first. */
  static List<PlanStep> of(PlanCost cost, int position, Pricer pricer) {
    Order order = cost.timeline().order();
    Worksheet sheet = pricer.worksheet(order);
    List<PlanStep> steps = new ArrayList<>();
    ContractTimeline.Successor next =
        cost.signsNothing() ? null : cost.timeline().successors().get(position);
    if (next != null && next.agreement().hasTerm()) {
      signing(order.services().get(position), next, sheet, steps);
    }
    Departure departure = cost.departure();
    if (departure != null) {
      Service then = cost.timeline().asOf(departure.on().minusDays(1)).services().get(position);
      leaving(then, departure, order.date(), pricer.worksheet(order.on(departure.on())), steps);
    }
    steps.sort(Comparator.comparing(PlanStep::date));
    return steps;
  }

  private static void signing(
      Service service, ContractTimeline.Successor next, Worksheet sheet, List<PlanStep> steps) {
    Agreement signed = next.agreement();
    LocalDate start = signed.termStart();
    if (start.equals(next.from())) {
      AutoRenewal renewal = AutoRenewal.next(service.agreement(), Stage.of(service, sheet), sheet);
      if (renewal != null && start.isAfter(sheet.date())) {
        steps.add(stop(renewal.firstDay().equals(start) ? renewal : renewal.following()));
      }
      steps.add(
          new PlanStep(
              start.isAfter(sheet.date()) ? start.minusDays(1) : start,
              Action.SIGN,
              "Sign a term of "
                  + signed.title()
                  + ", from "
                  + start
                  + " to "
                  + ContractMonths.lastDay(start, signed.term())
                  + "."));
    }
    int months = signed.term();
    for (int extension : signed.extensions()) {
      if (!start.plusMonths(months).isBefore(next.from())) {
        LocalDate last = ContractMonths.lastDay(start, months);
        Provision rule = sheet.inForce().find(Rule.EXTENSION);
        LocalDate opens = rule == null ? null : ContractTimeline.extensionWindow(rule, last);
        steps.add(
            new PlanStep(
                last,
                Action.EXTEND,
                "Extend the contract by "
                    + Agreement.title(extension)
                    + ", to "
                    + ContractMonths.lastDay(start, months + extension)
                    + "."
                    + (opens != null && opens.isAfter(sheet.date())
                        ? " This can be signed from " + opens + "."
                        : "")));
      }
      months += extension;
    }
  }

  private static void leaving(
      Service service, Departure departure, LocalDate today, Worksheet then, List<PlanStep> steps) {
    Stage stage = Stage.of(service, then);
    if (stage.kind() == Stage.Kind.EXTENSION) {
      int days = requireNonNull(stage.rule()).count(Setting.NOTICE_DAYS);
      LocalDate due = departure.on().minusDays(days);
      steps.add(
          new PlanStep(
              due.isBefore(today) ? today : due,
              Action.GIVE_NOTICE,
              "Give notice of leaving. An extension takes "
                  + Words.count(days, "day")
                  + "' notice"
                  + (due.isBefore(today) ? ", so ask the Company to accept less." : ".")));
    } else if (stage.kind() == Stage.Kind.RENEWAL_YEAR) {
      AutoRenewal year =
          new AutoRenewal(service.agreement(), stage.firstMonth(), requireNonNull(stage.rule()));
      if (year.firstDay().equals(departure.on()) && !year.isMissedOn(today)) {
        steps.add(stop(year));
      }
    }
    Replacement replacement = departure.replacement();
    steps.add(
        new PlanStep(
            departure.on(),
            Action.DISCONNECT,
            "Disconnect ISDN, for "
                + (departure.termination().isZero()
                    ? "no termination charge."
                    : "a termination charge of " + departure.termination().dollars() + ".")
                + (replacement.monthly().isZero() && replacement.setup().isZero()
                    ? ""
                    : " The replacement costs "
                        + replacement.monthly().dollars()
                        + " a month"
                        + (replacement.setup().isZero()
                            ? "."
                            : ", and " + replacement.setup().dollars() + " to set up."))));
  }

  private static PlanStep stop(AutoRenewal renewal) {
    return new PlanStep(
        renewal.deadline(),
        Action.GIVE_NOTICE,
        "Give written notice that stops the automatic renewal of " + renewal.firstDay() + ".");
  }
}
