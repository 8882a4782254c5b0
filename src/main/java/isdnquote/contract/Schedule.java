package isdnquote.contract;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Totals;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an order is billed month by month, from its date.
 *
 * @param firstChange the day on which the monthly bill first changes, which a month that has begun
 *     does not show
 */
public record Schedule(
    Order order,
    List<Quote> months,
    List<Phase> phases,
    List<Milestone> milestones,
    @Nullable LocalDate firstChange,
    List<Notice> notices) {
  private static final int YEAR = 12;

  /**
   * A run of months that are billed alike for the same reason.
   *
   * @param first the number of its first month, from 1
   */
  public record Phase(int first, List<Quote> months, List<Cause> causes) {
    public Money total() {
      return sum(months);
    }
  }

  /** Why a phase begins. */
  public record Cause(String text, @Nullable Citation citation) {}

  /** A date to put in the calendar. */
  public record Milestone(
      LocalDate date, String service, String event, @Nullable Citation citation) {}

  /**
   * With no count, it runs to a year past the contract's end, or for a year if there is no
   * contract.
   */
  public static Schedule of(Pricer pricer, Order order, @Nullable Integer count) {
    List<PricedService> contracts = new ArrayList<>(pricer.quote(order).services());
    for (int i = 0; i < order.services().size(); i++) {
      Service signed = order.services().get(i);
      int number = i + 1;
      if (!signed.contractHasBegunBy(order.date())
          && !signed.circuits().amends()
          && signed.agreement().hasTerm()) {
        LocalDate start = signed.agreement().termStart();
        pricer.recurring(pricer.withoutDiscontinued(order, start), start).services().stream()
            .filter(priced -> priced.number() == number)
            .forEach(contracts::add);
      }
    }
    ContractTimeline timeline = new ContractTimeline(order, Map.of());
    List<Quote> months =
        timeline.months(
            pricer, count == null ? YEAR + monthsToEnd(contracts, order.date()) : count);
    List<Milestone> milestones = new ArrayList<>();
    Worksheet sheet = pricer.worksheet(order);
    contracts.forEach(service -> milestones(service, sheet, milestones));
    milestones.sort(Comparator.comparing(Milestone::date));
    sheet.diagnostics().keep(ContractTimeline.notices(months));
    sheet.diagnostics().keep(OutlookNotices.growth(months, sheet.tariff()).stream().toList());
    sheet
        .diagnostics()
        .keep(
            order.services().stream()
                .flatMap(
                    service ->
                        OutlookNotices.discontinuance(
                            service, sheet.tariff(), order.date().plusMonths(months.size()))
                            .stream())
                .toList());
    LocalDate changes =
        timeline.firstChange(pricer, months.get(0), months.get(months.size() - 1).order().date());
    return new Schedule(
        order, months, phases(months), milestones, changes, sheet.diagnostics().notices());
  }

  public Money total() {
    return sum(months);
  }

  public static Money sum(List<Quote> months) {
    return Money.sum(months, month -> month.totals().all());
  }

  private static int monthsToEnd(List<PricedService> contracts, LocalDate from) {
    int months = 0;
    for (PricedService service : contracts) {
      LocalDate last = ContractTimeline.lastDay(service.service().agreement(), service.stage());
      if (last != null) {
        months = Math.max(months, ContractMonths.begunBefore(from, last.plusDays(1)));
      }
    }
    return Math.min(months, Horizon.LONGEST - YEAR);
  }

  private static List<Phase> phases(List<Quote> months) {
    List<Phase> phases = new ArrayList<>();
    int first = 0;
    List<Cause> causes = new ArrayList<>();
    for (PricedService service : months.get(0).services()) {
      causes.add(cause(service, months.get(0)));
    }
    causes.addAll(installations(months.get(0)));
    for (int i = 1; i < months.size(); i++) {
      List<Cause> changes = new ArrayList<>(changes(months.get(i - 1), months.get(i)));
      changes.addAll(installations(months.get(i)));
      if (!changes.isEmpty()) {
        phases.add(new Phase(first + 1, months.subList(first, i), causes));
        first = i;
        causes = changes;
      }
    }
    phases.add(new Phase(first + 1, months.subList(first, months.size()), causes));
    return phases;
  }

  /** What a month's one-time charges are for, where a row's {@code since} brings them. */
  private static Set<Cause> installations(Quote month) {
    Set<Cause> causes = new LinkedHashSet<>();
    for (Line line : month.lines()) {
      Service row = month.order().services().get(line.service() - 1);
      LocalDate since = row.circuits().since();
      if (line.kind() == Line.Kind.ONE_TIME
          && row.circuits().amends()
          && since != null
          && !since.isBefore(month.order().date())) {
        causes.add(
            about(row.title(line.service()), month, "installing what is added on " + since, null));
      }
    }
    return causes;
  }

  private static Set<Cause> changes(Quote before, Quote after) {
    Set<Cause> causes = new LinkedHashSet<>();
    Map<Integer, PricedService> earlier = new TreeMap<>();
    before.services().forEach(service -> earlier.put(service.number(), service));
    for (PricedService is : after.services()) {
      PricedService was = earlier.remove(is.number());
      if (was == null && is.service().circuits().amends()) {
        was =
            before.services().stream()
                .filter(old -> old.service().sharesContractWith(is.service()))
                .findFirst()
                .orElse(null);
        LocalDate since = is.service().circuits().since();
        causes.add(about(is.title(), after, "the counts or features change on " + since, null));
      }
      if (was == null
          || was.stage().kind() != is.stage().kind()
          || (is.stage().kind() == Stage.Kind.EXTENSION
              && was.stage().endMonth() != is.stage().endMonth())) {
        causes.add(cause(is, after));
      } else if (was.number() == is.number()
          && !bill(was).equals(bill(is))
          && !sources(was).equals(sources(is))) {
        Citation newest =
            is.lines().stream()
                .map(Line::citation)
                .max(Comparator.comparing(Citation::onFileFrom))
                .orElseThrow();
        String text =
            "Filing " + newest.filing() + " changes the rates from " + newest.onFileFrom();
        causes.add(new Cause(text, newest));
      }
    }
    for (PricedService gone : earlier.values()) {
      // The later month's order has the day on which a filing discontinues the service.
      Circuits circuits = after.order().services().get(gone.number() - 1).circuits();
      if (circuits.isDisconnectedOn(after.order().date())) {
        causes.add(
            new Cause(gone.title() + " is disconnected from " + circuits.disconnected(), null));
      }
    }
    if (causes.isEmpty() && !before.totals().monthly().equals(after.totals().monthly())) {
      causes.add(
          new Cause(
              after.lines().stream()
                      .anyMatch(line -> line.price().origin() instanceof AppliedRate.Origin.Grown)
                  ? "Month-to-month rates rise, as assumed"
                  : "The rates change",
              null));
    }
    return causes;
  }

  /** The pages that a service's rates come from. If only its credits change, no filing did it. */
  private static List<Citation> sources(PricedService service) {
    return service.lines().stream()
        .filter(line -> line.kind() != Line.Kind.ONE_TIME && line.discount() == null)
        .map(Line::citation)
        .toList();
  }

  private static List<Money> bill(PricedService service) {
    Totals totals = service.totals();
    return List.of(totals.monthly(), totals.usage());
  }

  private static Cause cause(PricedService service, Quote quote) {
    Agreement agreement = service.service().agreement();
    Stage stage = service.stage();
    String text =
        switch (stage.kind()) {
          case MONTH_TO_MONTH -> "month-to-month service";
          case TERM -> "the " + agreement.term() + "-month term, to " + stage.lastDay(agreement);
          case EXTENSION ->
              "a "
                  + (stage.endMonth() - stage.firstMonth())
                  + "-month extension, to "
                  + stage.lastDay(agreement);
          case RENEWAL_YEAR -> "automatic renewal each year from " + stage.firstDay(agreement);
          case MONTHLY_EXTENSION ->
              "the contract " + stage.ended(agreement) + "; Monthly Extension applies";
          case EXPIRED ->
              "the contract ended on " + stage.lastDay(agreement) + "; month-to-month rates apply";
        };
    return about(service.title(), quote, text, service.planCitation());
  }

  private static Cause about(
      String service, Quote quote, String text, @Nullable Citation citation) {
    return new Cause(
        quote.services().size() > 1 ? service + ": " + text : Words.capitalized(text), citation);
  }

  private static void milestones(
      PricedService priced, Worksheet sheet, List<Milestone> milestones) {
    Agreement agreement = priced.service().agreement();
    LocalDate last = ContractTimeline.lastDay(agreement, priced.stage());
    if (last == null) {
      return;
    }
    AutoRenewal renewal = AutoRenewal.next(agreement, priced.stage(), sheet);
    AutoRenewal missed = AutoRenewal.missed(priced.service(), priced.stage(), sheet, sheet.date());
    if (missed != null) {
      sheet.notice(Notice.Topic.RENEWAL_MISSED, missed.whenMissed(priced.title(), sheet.date()));
      last = missed.lastDay();
      renewal = missed.following();
    }
    boolean pri = priced.service().kind() == ServiceKind.PRI;
    Provision term = sheet.inForce().find(pri ? Rule.TERM_LENGTHS : Rule.RATE_STABILITY);
    Citation cited = term == null ? null : term.citation();
    milestones.add(new Milestone(last, priced.title(), "Last day of the contract", cited));
    Provision extension = pri ? sheet.inForce().find(Rule.EXTENSION) : null;
    Provision closed =
        priced.service() instanceof PriService service
                && service.option() == PriService.Option.DIGITAL_DATA_ONLY
            ? sheet.inForce().find(Rule.DATA_CLOSED)
            : null;
    if (extension != null
        && priced.service().circuits().continues()
        && (closed == null || !closed.appliesOn(last.plusDays(1)))) {
      LocalDate opens = ContractTimeline.extensionWindow(extension, last);
      milestones.add(
          new Milestone(
              requireNonNullElse(opens, last),
              priced.title(),
              opens == null
                  ? "Last day to sign an extension, which may be done at any time before"
                  : "First day to sign an extension, until the last day",
              extension.citation()));
    }
    if (renewal != null) {
      milestones.add(
          new Milestone(
              renewal.deadline(),
              priced.title(),
              "Last day for the "
                  + renewal.noticeDays()
                  + "-day written notice that stops automatic renewal",
              renewal.rule().citation()));
    }
  }
}
