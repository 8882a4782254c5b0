package isdnquote.planning;

import static java.util.Objects.requireNonNull;

import isdnquote.contract.ContractTimeline;
import isdnquote.contract.ContractTimeline.Successor;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.money.ContractMonths;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plans to try for an order, and the timeline of its contracts under each.
 *
 * @param targets positions of the services that a plan changes
 * @param decidedOn the day on which notice to stop an automatic renewal would be given
 */
record PlanCandidates(Order order, Worksheet sheet, List<Integer> targets, LocalDate decidedOn) {

  /** Plans for the PRI, or for the BRI where there is nothing else. */
  static PlanCandidates of(Order order, Worksheet sheet) {
    PlanCandidates forPri = of(order, sheet, service -> service.kind() == ServiceKind.PRI);
    return forPri.targets.isEmpty() ? of(order, sheet, service -> true) : forPri;
  }

  /** A service that is to be disconnected, or has its next contract already, is left alone. */
  static PlanCandidates of(Order order, Worksheet sheet, Predicate<Service> concerned) {
    List<Integer> targets =
        IntStream.range(0, order.services().size())
            .filter(i -> concerned.test(order.services().get(i)))
            .filter(i -> order.services().get(i).circuits().continues())
            .boxed()
            .toList();
    return new PlanCandidates(order, sheet, targets, order.date());
  }

  /** The plans, with first the one that the others are measured against. */
  List<Plan> all() {
    if (targets.isEmpty()) {
      return List.of(new Plan(Plan.Move.STAY, 0));
    }
    boolean existing = targets.stream().anyMatch(i -> isExisting(service(i)));
    int longest = targets.stream().mapToInt(i -> service(i).agreement().term()).max().orElse(0);
    List<Plan> plans =
        new ArrayList<>(
            List.of(existing ? new Plan(Plan.Move.STAY, longest) : new Plan(Plan.Move.NEW, 0)));
    Provision extension = sheet.inForce().find(Rule.EXTENSION);
    for (int term : sheet.inForce().findOrAssume(Rule.TERM_LENGTHS).lengths()) {
      plans.add(new Plan(existing ? Plan.Move.RENEW : Plan.Move.NEW, term));
    }
    if (extension != null && targets.stream().anyMatch(i -> isExtensible(service(i)))) {
      extension.lengths().forEach(months -> plans.add(new Plan(Plan.Move.EXTEND, months)));
    }
    return plans;
  }

  /** The terms that {@link #all} passes over, shortest first. */
  List<Plan> otherTerms() {
    List<Plan> usual = all();
    if (usual.size() == 1) {
      return List.of();
    }
    Provision lengths = sheet.inForce().findOrAssume(Rule.TERM_LENGTHS);
    return IntStream.rangeClosed(lengths.min(), lengths.max())
        .mapToObj(term -> new Plan(usual.get(1).choice(), term))
        .filter(plan -> !usual.contains(plan))
        .toList();
  }

  /** The renewals that it is too late to stop, by the position of their service. */
  SortedMap<Integer, AutoRenewal> missedRenewals() {
    SortedMap<Integer, AutoRenewal> missed = new TreeMap<>();
    for (int i : targets) {
      AutoRenewal renewal = service(i).isInServiceOn(order.date()) ? missed(service(i)) : null;
      if (renewal != null) {
        missed.put(i, renewal);
      }
    }
    return missed;
  }

  /** The plans as they would be if notice had been given in time; null if it still can be. */
  @Nullable PlanCandidates withTimelyNotice() {
    return missedRenewals().values().stream()
        .map(AutoRenewal::deadline)
        .min(Comparator.naturalOrder())
        .map(deadline -> new PlanCandidates(order, sheet, targets, deadline))
        .orElse(null);
  }

  private @Nullable AutoRenewal missed(Service service) {
    return AutoRenewal.missed(service, Stage.of(service, sheet), sheet, decidedOn);
  }

  /** Throws a {@link Refusal} if the plan is not open to the order. */
  ContractTimeline timeline(Plan plan) {
    Map<Integer, Successor> successors = new TreeMap<>();
    for (int i : targets) {
      Service service = service(i);
      Successor next =
          switch (plan.choice()) {
            case STAY -> null;
            case NEW, RENEW ->
                isExisting(service) ? renewal(service, plan.term()) : fresh(service, plan.term());
            case EXTEND -> isExtensible(service) ? extension(service, plan.term()) : null;
          };
      if (next != null) {
        successors.put(i, next);
      }
    }
    return new ContractTimeline(order, successors);
  }

  private Successor fresh(Service service, int term) {
    Agreement old = service.agreement();
    if (term == 0 && old.activity() == Activity.RENEWAL) {
      throw new Refusal(
          Fault.CLOSED,
          "a renewal is a new term; for the cost of letting the old one lapse, compare the order as"
              + " `existing`",
          service.place(OrderKey.ACTIVITY));
    }
    return new Successor(
        order.date(),
        term == 0
            ? new Agreement(0, old.activity(), old.start(), List.of(), false, 0)
            : new Agreement(
                term,
                null,
                old.activity(),
                old.start(),
                old.extensions(),
                old.autoRenew(),
                old.priorMonths(),
                term == old.term() ? old.contractRates() : List.of()));
  }

  /** A commitment is never dropped: inside a contract, the new term follows it. */
  private Successor renewal(Service service, int term) {
    Agreement old = service.agreement();
    Stage stage = Stage.of(service, sheet);
    LocalDate start =
        stage.inContract()
            ? lastDay(service).plusDays(1)
            : service.contractHasBegunBy(order.date()) ? order.date() : old.termStart();
    return new Successor(start, newTerm(service, stage, start, term));
  }

  /** A term that service in place begins on a day, with its months so far recognized. */
  static Agreement newTerm(Service service, Stage stage, LocalDate start, int term) {
    Agreement old = service.agreement();
    int served =
        old.start() == null || service.kind() != ServiceKind.PRI
            ? 0
            : ContractMonths.completed(old.start(), start) + old.priorMonths();
    return new Agreement(
        term,
        stage.usesTermRates() ? Activity.RENEWAL : Activity.TERM_CONVERSION,
        start,
        List.of(),
        false,
        served);
  }

  private Successor extension(Service service, int months) {
    Agreement old = service.agreement();
    Stage stage = Stage.of(service, sheet);
    List<Integer> extensions = new ArrayList<>(old.extensions());
    // Years already renewed come before the extension, at the same rates.
    int year = stage.endMonth() - stage.firstMonth();
    for (int end = old.signedMonths(); end < stage.endMonth(); end += year) {
      extensions.add(year);
    }
    AutoRenewal missed = missed(service);
    if (missed != null) {
      extensions.add(missed.months());
    }
    extensions.add(months);
    return new Successor(lastDay(service).plusDays(1), old.withExtensions(extensions));
  }

  /** The first day on which all of a plan can be signed; null if that is the order's date. */
  @Nullable LocalDate signableFrom(Plan plan) {
    if (plan.choice() != Plan.Move.EXTEND) {
      return null;
    }
    Provision extension = requireNonNull(sheet.inForce().find(Rule.EXTENSION));
    return targets.stream()
        .map(this::service)
        .filter(this::isExtensible)
        .map(service -> ContractTimeline.extensionWindow(extension, lastDay(service)))
        .filter(opens -> opens != null && opens.isAfter(order.date()))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** The last day of a running contract, with any year that can no longer be stopped. */
  private LocalDate lastDay(Service service) {
    AutoRenewal missed = missed(service);
    return missed != null
        ? missed.lastDay()
        : requireNonNull(ContractTimeline.lastDay(service.agreement(), Stage.of(service, sheet)));
  }

  private boolean isExtensible(Service service) {
    return service.kind() == ServiceKind.PRI
        && isExisting(service)
        && Stage.of(service, sheet).inContract();
  }

  private static boolean isExisting(Service service) {
    return service.agreement().activity() == Activity.EXISTING;
  }

  private Service service(int position) {
    return order.services().get(position);
  }

  /** The same, with what it signs extended to last until a day, as far as the tariff allows. */
  ContractTimeline extended(ContractTimeline signed, LocalDate until, Pricer pricer) {
    Provision rule = sheet.inForce().find(Rule.EXTENSION);
    ContractTimeline timeline = signed;
    Successor first = signed.successors().values().stream().findFirst().orElse(null);
    if (rule == null
        || first == null
        || !first.agreement().hasTerm()
        || service(targets.get(0)).kind() != ServiceKind.PRI) {
      return timeline;
    }
    Agreement agreement = first.agreement();
    while (agreement.termStart().plusMonths(agreement.signedMonths()).isBefore(until)) {
      LocalDate from = agreement.termStart().plusMonths(agreement.signedMonths());
      int length =
          rule.lengths().stream()
              .filter(months -> !from.plusMonths(months).isBefore(until))
              .min(Comparator.naturalOrder())
              .orElse(Collections.max(rule.lengths()));
      agreement =
          agreement.withExtensions(
              Stream.concat(agreement.extensions().stream(), Stream.of(length)).toList());
      Successor longer = new Successor(first.from(), agreement);
      Map<Integer, Successor> successors = new TreeMap<>(signed.successors());
      successors.replaceAll((position, next) -> longer);
      try {
        new ContractTimeline(order, successors).on(from, pricer);
      } catch (Refusal closed) {
        break;
      }
      timeline = new ContractTimeline(order, successors);
    }
    return timeline;
  }
}
