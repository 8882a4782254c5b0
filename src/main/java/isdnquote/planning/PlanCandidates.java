package isdnquote.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import isdnquote.pricing.Stage;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The plans to try for an order, and the timeline of its contracts under each. */
final class PlanCandidates {

  private final Order order;
  private final Worksheet sheet;

  /**
   * Positions of the services that a plan changes: the PRI, or the BRI where there is nothing else.
   * A service that is to be disconnected, or has its next contract already, is left alone.
   */
  private final List<Integer> targets;

  /** The day on which notice to stop an automatic renewal would be given. */
  private final LocalDate decidedOn;

  PlanCandidates(Order order, Worksheet sheet) {
    this(order, sheet, priOrElseAll(order.services()));
  }

  /** Plans for only the services at these positions. */
  PlanCandidates(Order order, Worksheet sheet, List<Integer> positions) {
    this(order, sheet, positions, order.date());
  }

  private PlanCandidates(
      Order order, Worksheet sheet, List<Integer> positions, LocalDate decidedOn) {
    this.decidedOn = decidedOn;
    this.order = order;
    this.sheet = sheet;
    this.targets =
        positions.stream().filter(i -> order.services().get(i).circuits().continues()).toList();
  }

  private static List<Integer> priOrElseAll(List<Service> services) {
    boolean anyPri =
        services.stream()
            .anyMatch(
                service -> service.kind() == ServiceKind.PRI && service.circuits().continues());
    return IntStream.range(0, services.size())
        .filter(i -> !anyPri || services.get(i).kind() == ServiceKind.PRI)
        .boxed()
        .toList();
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

  Order order() {
    return order;
  }

  LocalDate decidedOn() {
    return decidedOn;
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
    int served =
        old.start() == null ? 0 : ContractMonths.completed(old.start(), start) + old.priorMonths();
    Activity activity = stage.usesTermRates() ? Activity.RENEWAL : Activity.TERM_CONVERSION;
    int credited = service.kind() == ServiceKind.PRI ? served : 0;
    return new Successor(start, new Agreement(term, activity, start, List.of(), false, credited));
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
    return plan.choice() != Plan.Move.EXTEND
        ? null
        : targets.stream()
            .map(this::service)
            .filter(this::isExtensible)
            .map(this::windowOpens)
            .filter(order.date()::isBefore)
            .max(Comparator.naturalOrder())
            .orElse(null);
  }

  private LocalDate windowOpens(Service service) {
    Provision rule = requireNonNull(sheet.inForce().find(Rule.EXTENSION));
    return requireNonNullElse(
        ContractTimeline.extensionWindow(rule, lastDay(service)), order.date());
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
}
