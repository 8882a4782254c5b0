package isdnquote.audit.due;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.order.Activity;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The one-time charges that an inventory explains: work that it orders, and units just installed.
 */
final class OrderedWork {
  private static final int INSTALLATION_BILLS = 2;

  /**
   * By this day of a service its second bill has come, whichever bills the file happens to hold.
   */
  private static final int INSTALLATION_DAYS = 70;

  /** One occasion for one-time charges, and what is left of each of its USOCs. */
  private static final class Job {
    final ServiceHistory history;
    final Service service;
    final LocalDate day;

    /** Whether the order asks for it, so that it may be on any bill. */
    final boolean asked;

    final Supplier<List<Line>> lines;
    final Map<String, Optional<OrderedUnits>> units = new LinkedHashMap<>();

    Job(
        ServiceHistory history,
        Service service,
        LocalDate day,
        boolean asked,
        Supplier<List<Line>> lines) {
      this.history = history;
      this.service = service;
      this.day = day;
      this.asked = asked;
      this.lines = lines;
    }

    Optional<UnitDraw.Source> source(LedgerEntry entry) {
      return units
          .computeIfAbsent(
              entry.usoc(),
              same -> Optional.ofNullable(OrderedUnits.of(service, lines.get(), entry)))
          .map(left -> new UnitDraw.Source(history, left, day));
    }
  }

  private final UnbilledServices.Context context;
  private final Map<ServiceHistory, List<Job>> jobs = new HashMap<>();
  private final Map<Job, LedgerEntry> firstCharged = new LinkedHashMap<>();
  private final Map<List<String>, List<CountedEntry>> monthly;

  private OrderedWork(UnbilledServices.Context context, CountedLedger counted) {
    this.context = context;
    this.monthly =
        counted.entries().stream()
            .filter(each -> each.entry().isMonthly())
            .collect(
                Collectors.groupingBy(
                    each -> List.of(each.entry().circuitKey(), each.entry().usoc())));
  }

  /** Entries whose services cannot be priced are added to the unchecked rows. */
  static List<Due> of(
      CountedLedger counted,
      Ledger ledger,
      InventoryContracts contracts,
      AccountPricer pricer,
      List<UncheckedRow> unchecked) {
    List<CountedEntry> entries =
        counted.entries().stream()
            .filter(each -> !each.entry().isMonthly())
            .sorted(
                Comparator.comparingInt((CountedEntry each) -> each.services().size())
                    .thenComparing(each -> each.entry().bill()))
            .toList();
    if (entries.isEmpty()) {
      return List.of();
    }
    OrderedWork work =
        new OrderedWork(new UnbilledServices.Context(ledger, contracts, pricer), counted);
    List<UnitDraw> draws = new ArrayList<>();
    for (CountedEntry each : entries) {
      try {
        draws.add(new UnitDraw(each, work.sources(each), each.entry().days().from()));
      } catch (RateNotOnFile missing) {
        unchecked.addAll(each.unchecked(missing.reason()));
      }
    }
    UnitDraw.settle(draws);
    work.firstCharged.forEach((job, entry) -> work.addShortfalls(job, entry, draws));
    return draws.stream()
        .map(
            draw ->
                new Due(
                    draw.counted,
                    draw.holdings(draw.counted.entry().days()),
                    Due.Basis.INVENTORY,
                    null))
        .toList();
  }

  private List<Job> jobs(ServiceHistory history) {
    AccountPricer pricer = context.pricer();
    List<Job> found = new ArrayList<>();
    Service before = null;
    for (Service service : history.services()) {
      LocalDate since = service.circuits().since();
      LocalDate start = service.agreement().start();
      LocalDate ordered = pricer.account().date();
      Service earlier = before;
      if (ordersWork(service)) {
        found.add(
            new Job(
                history,
                service,
                ordered,
                true,
                () -> pricer.oneTimeLines(service, null, ordered)));
      } else if (since != null && earlier != null) {
        found.add(
            new Job(
                history,
                service,
                since,
                false,
                () -> pricer.oneTimeLines(service, earlier, since)));
      } else if (start != null && !service.circuits().succeeds()) {
        found.add(
            new Job(
                history,
                service,
                start,
                false,
                () ->
                    pricer.oneTimeLines(
                        service.with(service.agreement().as(Activity.NEW, start)), null, start)));
      }
      before = service;
    }
    return found;
  }

  private static boolean ordersWork(Service service) {
    return service.agreement().activity() != Activity.EXISTING
        || !service.details().added().isEmpty()
        || (service instanceof PriService pri && !pri.changes().isEmpty());
  }

  private List<UnitDraw.Source> sources(CountedEntry each) {
    LedgerEntry entry = each.entry();
    List<UnitDraw.Source> sources = new ArrayList<>();
    for (ServiceHistory history : each.services()) {
      for (Job job : jobs.computeIfAbsent(history, this::jobs)) {
        if (job.asked
            || isSoonAfter(job.day, entry.bill().date())
            || isSoonAfter(job.day, entry.days().from())) {
          // Work that the order asks for explains a charge before a recent start does.
          job.source(entry)
              .ifPresent(source -> sources.add(job.asked ? 0 : sources.size(), source));
          if (job.asked || (entry.element().hasMonthlyRate() && each.services().size() == 1)) {
            firstCharged.putIfAbsent(job, entry);
          }
        }
      }
    }
    for (ServiceHistory history : each.services()) {
      Service service = history.on(entry.bill().date());
      if (service.kind() == entry.role().service()
          && service.hasBegunBy(entry.bill().date())
          && isUnlisted(each, service, sources.isEmpty())) {
        sources.add(
            new UnitDraw.Source(
                history,
                OrderedUnits.any(service),
                service.hasBegunBy(entry.days().from())
                    ? entry.days().from()
                    : entry.bill().date()));
      }
    }
    return sources;
  }

  private boolean isSoonAfter(LocalDate work, LocalDate billed) {
    return !billed.isBefore(work)
        && billed.isBefore(work.plusDays(INSTALLATION_DAYS))
        && context.ledger().calendar().billsBetween(work, billed) < INSTALLATION_BILLS;
  }

  /**
   * An inventory of circuits lists what is in service, and not every move or change ordered. Nor
   * does it list an addition to a count that it does not give.
   */
  private boolean isUnlisted(CountedEntry each, Service service, boolean unexplained) {
    LedgerEntry entry = each.entry();
    if (!entry.element().hasMonthlyRate()) {
      return unexplained && context.contracts().namesCircuits();
    }
    OrderedUnits.Certainty certainty = OrderedUnits.certainty(service, entry.role());
    return (unexplained
            ? certainty != OrderedUnits.Certainty.EXACT
            : certainty == OrderedUnits.Certainty.AT_MOST)
        && countRose(entry);
  }

  /** Whether the bills show more units at some time in the months just before this charge. */
  private boolean countRose(LedgerEntry charge) {
    LocalDate billed = charge.bill().date();
    BillingPeriod recent = new BillingPeriod(billed.minusDays(INSTALLATION_DAYS), billed);
    long before = Long.MAX_VALUE;
    for (CountedEntry month :
        monthly.getOrDefault(List.of(charge.circuitKey(), charge.usoc()), List.of())) {
      for (DailyCount.Run run : month.believed().runs()) {
        boolean added =
            run.units() > before
                || (run.units() > 0
                    && !month.entry().months().get(0).from().equals(run.days().from())
                    && month.believed().on(run.days().from().minusDays(1)) < run.units());
        if (added && recent.contains(run.days().from())) {
          return true;
        }
        before = run.units() > 0 ? run.units() : before;
      }
    }
    return false;
  }

  /** Once some of a job is billed, the rest of it is due too. */
  private void addShortfalls(Job job, LedgerEntry first, List<UnitDraw> draws) {
    List<String> circuits = job.service.circuits().ids();
    String circuit = first.circuitKey().isEmpty() || circuits.isEmpty() ? "" : first.circuit();
    for (Line line : job.lines.get()) {
      if (!job.units.containsKey(line.usoc()) && context.isExpected(job.service, line)) {
        context
            .open(circuit, line, first.bill(), first.days())
            .ifPresent(
                empty ->
                    draws.add(
                        new UnitDraw(
                            empty,
                            job.source(empty.entry()).stream().toList(),
                            first.days().from())));
      }
    }
    for (OrderedUnits units :
        job.units.values().stream()
            .flatMap(Optional::stream)
            .filter(each -> each.left() > 0)
            .toList()) {
      UnitDraw lacking = UnitDraw.lacking(draws, units);
      if (lacking != null) {
        lacking.take(lacking.indexOf(units), units.left());
      }
    }
  }
}
