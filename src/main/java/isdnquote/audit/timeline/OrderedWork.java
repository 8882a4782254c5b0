package isdnquote.audit.timeline;

import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.audit.ledger.CircuitUsoc;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.Groups;
import isdnquote.money.BillingPeriod;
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
import org.jspecify.annotations.Nullable;

/**
 * The one-time charges that an inventory explains: work that it orders, and units just installed.
 */
final class OrderedWork {
  private static final int INSTALLATION_BILLS = 2;

  /**
   * By this day of a service its second bill has come, whichever bills the file happens to hold.
   */
  private static final int INSTALLATION_DAYS = 70;

  private static final Comparator<CountedEntry> FEWEST_CHOICES_FIRST =
      Comparator.comparingInt((CountedEntry each) -> each.services().size())
          .thenComparing(each -> each.entry().bill());

  /** One occasion for one-time charges, and what is left of each of its USOCs. */
  private final class Job {
    final ServiceHistory history;
    final Service service;
    final LocalDate day;

    /** Whether the order asks for it, so that it may be on any bill. */
    final boolean asked;

    /** The service that it adds to; null if it installs a whole one. */
    final @Nullable Service before;

    final Map<String, Optional<OrderedUnits>> units = new LinkedHashMap<>();

    Job(ServiceHistory history, Service service, LocalDate day, @Nullable Service before) {
      this.history = history;
      this.service = service;
      this.day = day;
      this.asked = ordersWork(service);
      this.before = before;
    }

    List<Line> lines() {
      return asked || before != null
          ? pricer.oneTimeLines(service, before, day)
          : pricer.oneTimeLines(service.with(service.agreement().as(Activity.NEW, day)), null, day);
    }

    Optional<UnitDraw.Source> source(LedgerEntry entry) {
      return units
          .computeIfAbsent(
              entry.usoc(), same -> Optional.ofNullable(OrderedUnits.of(service, lines(), entry)))
          .map(left -> new UnitDraw.Source(history, left, day));
    }
  }

  private final BillingCalendar calendar;
  private final InventoryContracts contracts;
  private final UnbilledServices unbilled;
  private final AccountPricer pricer;
  private final Map<ServiceHistory, List<Job>> jobs = new HashMap<>();
  private final Map<Job, LedgerEntry> firstCharged = new LinkedHashMap<>();
  private final Map<CircuitUsoc, List<CountedEntry>> monthly;

  OrderedWork(
      List<CountedEntry> monthly,
      BillingCalendar calendar,
      InventoryContracts contracts,
      UnbilledServices unbilled,
      AccountPricer pricer) {
    this.monthly = Groups.by(monthly, each -> each.entry().circuitAndUsoc());
    this.calendar = calendar;
    this.contracts = contracts;
    this.unbilled = unbilled;
    this.pricer = pricer;
  }

  /** Entries whose services cannot be priced are added to the unchecked rows. */
  List<InService> inService(List<CountedEntry> entries, List<UncheckedRow> unchecked) {
    List<UnitDraw> draws = new ArrayList<>();
    for (CountedEntry each : entries.stream().sorted(FEWEST_CHOICES_FIRST).toList()) {
      try {
        draws.add(new UnitDraw(each, sources(each), each.entry().days().from()));
      } catch (RateNotOnFile missing) {
        unchecked.addAll(each.unchecked(missing.reason()));
      }
    }
    // One service's bills take its jobs in turn, or a later bill that fits better would take an
    // earlier bill's job.
    Groups.of(
            draws,
            draw ->
                draw.counted.services().size() == 1
                    ? Optional.of(draw.counted.entry().bill())
                    : Optional.empty())
        .forEach(UnitDraw::settle);
    firstCharged.forEach((job, entry) -> addShortfalls(job, entry, draws));
    List<InService> inService = new ArrayList<>();
    for (UnitDraw draw : draws) {
      BillingPeriod day = draw.counted.entry().days();
      inService.add(
          new InService(draw.counted, draw.holdings(day), InService.Basis.INVENTORY, null));
    }
    return inService;
  }

  private List<Job> jobs(ServiceHistory history) {
    List<Job> found = new ArrayList<>();
    Service before = null;
    for (Service service : history.services()) {
      LocalDate since = service.circuits().since();
      LocalDate start = service.agreement().start();
      if (ordersWork(service)) {
        found.add(new Job(history, service, pricer.account().date(), null));
      } else if (since != null && (before != null || !service.circuits().succeeds())) {
        found.add(new Job(history, service, since, before));
      } else if (start != null && !service.circuits().succeeds()) {
        found.add(new Job(history, service, start, null));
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
    LocalDate billed = entry.bill().date();
    LocalDate done = entry.days().from();
    List<UnitDraw.Source> sources = new ArrayList<>();
    for (ServiceHistory history : each.services()) {
      for (Job job : jobs.computeIfAbsent(history, this::jobs)) {
        if (job.asked || isSoonAfter(job.day, billed) || isSoonAfter(job.day, done)) {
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
      Service service = history.on(billed);
      if (history.mayHave(entry, billed) && isUnlisted(entry, service, sources.isEmpty())) {
        LocalDate pricedOn = service.hasBegunBy(done) ? done : billed;
        sources.add(new UnitDraw.Source(history, OrderedUnits.any(service), pricedOn));
      }
    }
    return sources;
  }

  private boolean isSoonAfter(LocalDate work, LocalDate billed) {
    return !billed.isBefore(work)
        && billed.isBefore(work.plusDays(INSTALLATION_DAYS))
        && calendar.billsBetween(work, billed) < INSTALLATION_BILLS;
  }

  /**
   * An inventory of circuits lists what is in service, and not every move or change ordered. Nor
   * does it list an addition to a count that it does not give.
   */
  private boolean isUnlisted(LedgerEntry entry, Service service, boolean unexplained) {
    if (!entry.element().hasMonthlyRate()) {
      return unexplained && contracts.namesCircuits();
    }
    Certainty certainty = Certainty.of(service, entry.role());
    return (unexplained ? certainty != Certainty.EXACT : certainty == Certainty.AT_MOST)
        && countRose(entry);
  }

  /** Whether the bills show more units at some time in the months just before this charge. */
  private boolean countRose(LedgerEntry charge) {
    LocalDate billed = charge.bill().date();
    BillingPeriod recent = new BillingPeriod(billed.minusDays(INSTALLATION_DAYS), billed);
    long before = Long.MAX_VALUE;
    for (CountedEntry month : monthly.getOrDefault(charge.circuitAndUsoc(), List.of())) {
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
    LocalDate day = first.days().from();
    for (Line line : job.lines()) {
      if (!job.units.containsKey(line.usoc()) && unbilled.isExpected(job.service, line)) {
        unbilled
            .open(circuit, line, first.bill(), first.days())
            .map(empty -> new UnitDraw(empty, job.source(empty.entry()).stream().toList(), day))
            .ifPresent(draws::add);
      }
    }
    for (OrderedUnits units : job.units.values().stream().flatMap(Optional::stream).toList()) {
      UnitDraw lacking = units.left() > 0 ? UnitDraw.lacking(draws, units) : null;
      if (lacking != null) {
        lacking.take(units, units.left());
      }
    }
  }
}
