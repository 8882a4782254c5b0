package isdnquote.planning;

import isdnquote.contract.ChangeFacts;
import isdnquote.contract.ContractTimeline;
import isdnquote.contract.FreeDays;
import isdnquote.contract.PlannedCounts;
import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Termination;
import isdnquote.contract.TerminationPricer;
import isdnquote.contract.Waiver;
import isdnquote.contract.WaiverReason;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.Diagnostics;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.pri.PriTerms;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prices a change to service in place, by quoting the account before it and after. */
public final class ChangePricer {
  private final Pricer pricer;
  private final Order given;
  private final Order before;
  private final ChangeRequest request;
  private final Worksheet sheet;
  private final Diagnostics diagnostics;

  private ChangePricer(Pricer pricer, Order order, LocalDate on, ChangeRequest request) {
    this.pricer = pricer;
    this.given = order;
    this.request = request;
    this.sheet = pricer.worksheet(order.on(on));
    this.diagnostics = sheet.diagnostics();
    this.before = ContractTimeline.inPlace(order, sheet).on(on);
  }

  /**
   * A change happens on one day. An order that is not existing began on its own date.
   *
   * @param on null for the order's date, or for the day of a disconnection that is the whole change
   */
  public static AccountChange price(
      Pricer pricer, Order order, @Nullable LocalDate on, ChangeRequest request) {
    return new ChangePricer(pricer, order, on == null ? order.date() : on, request)
        .price(on == null);
  }

  private AccountChange price(boolean dayIsOpen) {
    LocalDate on = sheet.date();
    Termination.requireBegun(before, on, service -> true);
    ChangedOrder wanted = ChangedOrder.of(before, given.date(), request, sheet);
    Quote old = pricer.recurring(before, on);
    Termination.noteStartOnOrderDate(given, service -> true, sheet);
    diagnostics.keep(old.notices());

    Reductions reductions = new Reductions(pricer, before, sheet);
    ChangedOrder after = withReplacementTerms(wanted);
    for (PricedService priced : old.services()) {
      Service next = wanted.replacing(priced);
      noteUnknownUsage(priced.service(), next);
      if (priced.service() instanceof PriService was && next instanceof PriService is) {
        reductions.requireRoomForChannels(was, is);
        Refusal.throwIfAny(diagnostics.takeProblems());
        if (request.waiver().reason() == WaiverReason.CONVERSION && was.option() != is.option()) {
          after = converted(after, priced, is);
        }
      }
    }
    Quote changed = quote(after);
    List<ServiceTermination> terminations = terminations(old, wanted, reductions);
    Refusal.throwIfAny(diagnostics.takeProblems());

    Payback payback = new Payback(pricer, before, after.order());
    AccountChange change = new AccountChange(old, changed, terminations, null, null, List.of());
    boolean nothing =
        terminations.isEmpty()
            && changed.totals().equals(old.totals())
            && change.usocs().stream().noneMatch(AccountChange.UsocChange::isChanged);
    if (nothing && dayIsOpen && after.otherDays().size() == 1) {
      return price(pricer, given, after.otherDays().first(), request);
    }
    if (!after.otherDays().isEmpty()) {
      LocalDate other = after.otherDays().first();
      throw new Refusal(
          Fault.CONTRADICTION,
          "this disconnects a service on "
              + other
              + ", and a change is priced on one day, here "
              + on
              + "; use `--on "
              + other
              + "`, or price each day's change apart",
          Place.of("disconnected"));
    }
    if (nothing) {
      throw changesNothing(payback.firstLaterDifference());
    }
    Termination.noteOtherPri(before, sheet);
    Termination.noteDueToGo(pricer, before, terminations, sheet);
    noteReplacement(after, terminations);
    noteStoppedRenewals(after, terminations);
    Integer month = payback.month(change.cost(), diagnostics);
    boolean waived = change.termination().isZero() && !change.terminationLines().isEmpty();
    return new AccountChange(
        old,
        changed,
        terminations,
        waived ? new FreeDays(on, null) : FreeDays.shared(terminations, before, sheet),
        month,
        diagnostics.notices());
  }

  /** Each is on what is in place when the day begins, and not on what is planned for it. */
  private List<ServiceTermination> terminations(
      Quote old, ChangedOrder wanted, Reductions reductions) {
    Order installed = PlannedCounts.notYetMade(before, sheet.date(), service -> true);
    List<PricedService> inPlace =
        installed.equals(before) ? List.of() : pricer.recurring(installed, sheet.date()).services();
    List<ServiceTermination> terminations = new ArrayList<>();
    for (PricedService planned : old.services()) {
      Service next = wanted.replacing(planned);
      TerminationPricer.Reduction fromPlan = reductions.of(planned, next);
      if (fromPlan == null) {
        continue;
      }
      PlannedCounts.noteCancelled(before, planned, sheet);
      PricedService priced =
          inPlace.stream()
              .filter(
                  each ->
                      planned.service().circuits().amendsOn(sheet.date())
                          && each.service().sharesContractWith(planned.service()))
              .findFirst()
              .orElse(planned);
      ChangeFacts facts =
          priced.service() instanceof PriService was
              ? ChangeFacts.of(was, (PriService) next)
              : null;
      TerminationPricer.Reduction reduction =
          facts != null
                  && facts.changesOption()
                  && facts.interfacesDropped() > 0
                  && claimsConversion(priced)
              ? reductions.ofDropped(priced, facts.interfacesDropped())
              : inPlace.isEmpty() ? fromPlan : reductions.of(priced, next);
      if (reduction != null) {
        terminations.add(
            new TerminationPricer(
                    priced, reduction, before.on(given.date()), request.waiver(), facts, sheet)
                .price());
      }
    }
    return terminations;
  }

  /** Whether the interfaces that stay convert for nothing, on a new term that is long enough. */
  private boolean claimsConversion(PricedService priced) {
    Integer term = request.waiver().newTerm();
    Provision rule = sheet.inForce().find(Rule.CONVERSION);
    return request.waiver().reason() == WaiverReason.CONVERSION
        && rule != null
        && (term == null
            || term >= Waiver.shortestConversion(rule, priced.monthsCommitted(sheet.date())));
  }

  private Refusal changesNothing(@Nullable LocalDate later) {
    return new Refusal(
        Fault.USAGE,
        later == null
            ? "this changes nothing that is billed; say what changes with --to, --remove or"
                + " --add, or give the new order as a second file"
            : "the orders first differ on "
                + later
                + ", not on "
                + sheet.date()
                + "; use `--on "
                + later
                + "`",
        Place.of("change"));
  }

  private Quote quote(ChangedOrder after) {
    Map<Integer, Optional<Service>> earlier = new HashMap<>();
    after.stays().forEach((was, is) -> earlier.put(is, Optional.of(before.services().get(was))));
    after.added().stream()
        .filter(i -> after.order().services().get(i).agreement().activity() == Activity.EXISTING)
        .forEach(i -> earlier.put(i, Optional.empty()));
    Quote quote = pricer.change(after.order(), earlier);
    List<Notice> notices = new ArrayList<>(quote.notices());
    // What has just been removed needs no word, and the old order has told of the rest.
    notices.removeIf(notice -> notice.topic() == Notice.Topic.NOT_IN_SERVICE);
    if (quote.services().stream()
        .noneMatch(priced -> priced.service().agreement().activity() == Activity.EXISTING)) {
      notices.removeIf(notice -> notice.topic() == Notice.Topic.ADDITIONS_ASSUMED);
    }
    diagnostics.keep(notices);
    return quote;
  }

  /**
   * Puts a service on the new contract that a conversion's waiver needs, if that is long enough.
   */
  private ChangedOrder converted(ChangedOrder after, PricedService priced, PriService is) {
    Integer term = request.waiver().newTerm();
    Provision rule = sheet.inForce().find(Rule.CONVERSION);
    if (term == null || rule == null) {
      return after;
    }
    int shortest = Waiver.shortestConversion(rule, priced.monthsCommitted(sheet.date()));
    if (term < shortest) {
      diagnostics.notice(
          Notice.Topic.WAIVER_IN_DOUBT,
          "A conversion's new contract must run "
              + Words.count(shortest, "month")
              + " or more ("
              + rule.paragraph()
              + "), so "
              + priced.title()
              + " is priced on the contract that it has.");
      return after;
    }
    PriTerms.checkNewTerm(is, term, Place.of("--new-term"), sheet);
    Refusal.throwIfAny(diagnostics.takeProblems());
    return after.with(
        is, new Agreement(term, Activity.CONVERSION, sheet.date(), List.of(), false, 0));
  }

  /** Under a waiver for moving to PRI, the PRI that is added is on the contract that earns it. */
  private ChangedOrder withReplacementTerms(ChangedOrder wanted) {
    WaiverReason reason = request.waiver().reason();
    Integer term = request.waiver().newTerm();
    ChangedOrder after = wanted;
    if (term != null && reason == WaiverReason.UPGRADE) {
      for (int i : wanted.added()) {
        if (wanted.order().services().get(i) instanceof PriService service
            && service.agreement().term() != term) {
          if (service.agreement().hasTerm()) {
            throw new Refusal(
                Fault.CONTRADICTION,
                "the waiver is claimed for "
                    + Agreement.title(term)
                    + ", and the new service is on "
                    + service.agreement().title()
                    + "; make them agree",
                Place.of("--new-term"));
          }
          after =
              after.with(
                  service, new Agreement(term, Activity.NEW, sheet.date(), List.of(), false, 0));
        }
      }
    }
    return after;
  }

  private void noteReplacement(ChangedOrder after, List<ServiceTermination> terminations) {
    WaiverReason reason = request.waiver().reason();
    boolean elsewhere = reason == WaiverReason.BVOIP || reason == WaiverReason.FAST_PACKET;
    boolean missing = reason == WaiverReason.UPGRADE && after.added().isEmpty();
    if (!terminations.isEmpty() && (elsewhere || missing)) {
      diagnostics.notice(
          Notice.Topic.REPLACEMENT_UNPRICED,
          "The waiver needs a service to replace what is dropped. Its cost is not in these"
              + " figures.");
    }
  }

  /** The notice that lets part of a service go for nothing stops the renewal of the rest too. */
  private void noteStoppedRenewals(ChangedOrder after, List<ServiceTermination> terminations) {
    ChangedOrder lapsed = after;
    for (ServiceTermination each : terminations) {
      Service rest = each.stoppedRenewal() == null ? null : after.replacing(each.priced());
      if (rest != null && rest.agreement().autoRenew()) {
        lapsed = lapsed.with(rest, rest.agreement().withoutAutoRenewal());
      }
    }
    if (!lapsed.equals(after)) {
      diagnostics.notice(
          Notice.Topic.RENEWAL_STOPPED,
          "Written notice also stops what stays from renewing, so unless a new term is signed the"
              + " monthly charges are then "
              + pricer.recurring(lapsed.order(), sheet.date()).totals().monthly().dollars()
              + ".");
    }
  }

  /** A plan that trades a monthly rate for usage looks cheap for as long as no usage is given. */
  private void noteUnknownUsage(Service was, @Nullable Service is) {
    String key = null;
    if (was instanceof PriService old
        && is instanceof PriService pri
        && old.billing() != pri.billing()) {
      PriService.Usage usage = pri.billing() == PriService.Billing.FLAT ? old.usage() : pri.usage();
      key = usage.bandsAbc().signum() == 0 && usage.otherBands().signum() == 0 ? "usage-abc" : null;
    } else if (was instanceof BriService old
        && is instanceof BriService bri
        && old.plan() != bri.plan()) {
      boolean tolls = bri.plan() == BriService.Plan.USAGE_B;
      key =
          (tolls ? bri.tollMinutes() : bri.minutesPerLine()) > 0
              ? null
              : tolls ? "toll-minutes" : "minutes-per-line";
    }
    if (key != null) {
      diagnostics.notice(
          Notice.Topic.USAGE_NOT_GIVEN,
          "The change alters how calls are billed, and no `"
              + key
              + "` is given, so what they cost is left out.");
    }
  }
}
