package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.money.BillingPeriod;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes off a month's own counts whatever its interfaces or lines could not carry. */
final class CapacityLimits {
  private record Excess(long units, InService.Basis basis) {}

  private final List<CountedEntry> judged;
  private final List<LedgerEntry> unjudged;
  private final Worksheet sheet;
  private final Place place;
  private final IdentityHashMap<CountedEntry, Excess> excess = new IdentityHashMap<>(0);

  private CapacityLimits(List<CountedEntry> judged, List<LedgerEntry> unjudged, Worksheet sheet) {
    this.judged = judged;
    this.unjudged = unjudged;
    this.sheet = sheet;
    this.place = judged.get(0).entry().lead().row().place();
  }

  static List<InService> apply(
      CountedLedger counted, BillingCalendar calendar, AccountPricer pricer) {
    Map<BillingPeriod, List<CountedEntry>> months = new TreeMap<>();
    List<InService> inService = new ArrayList<>();
    for (CountedEntry each : counted.entries()) {
      LedgerEntry entry = each.entry();
      BillingPeriod month = entry.months().get(entry.months().size() - 1);
      if (entry.isMonthly() && calendar.hasBillFor(month)) {
        months.computeIfAbsent(calendar.accountMonth(month), same -> new ArrayList<>()).add(each);
      } else {
        inService.add(InService.asBelieved(each, each.believed(), InService.Basis.BILLS));
      }
    }
    Map<BillingPeriod, List<LedgerEntry>> unjudged = new HashMap<>();
    for (LedgerEntry entry : counted.unjudged()) {
      if (entry.isMonthly()) {
        unjudged
            .computeIfAbsent(calendar.accountMonth(entry.days()), same -> new ArrayList<>())
            .add(entry);
      }
    }
    months.forEach(
        (month, entries) -> {
          CapacityLimits limits =
              new CapacityLimits(
                  entries, unjudged.getOrDefault(month, List.of()), pricer.worksheet(month.from()));
          limits.pri();
          limits.bri();
          Refusal.throwIfAny(limits.sheet.diagnostics().takeProblems());
          limits.sheet.diagnostics().notices().forEach(pricer.notices());
          entries.forEach(each -> inService.add(limits.served(each)));
        });
    return inService;
  }

  private InService served(CountedEntry each) {
    Excess over = excess.get(each);
    if (over == null) {
      return InService.asBelieved(each, each.believed(), InService.Basis.BILLS);
    }
    DailyCount beyond = DailyCount.of(lastMonth(each), over.units);
    return InService.asBelieved(each, each.believed().minus(beyond).positive(), over.basis);
  }

  private void pri() {
    long interfaces = count(PriRoles.INTERFACE);
    String these = Words.count(interfaces, "interface");
    if (interfaces > 0) {
      long capacity =
          ChannelPlan.mostOn(
              interfaces, Math.min(interfaces, count(PriRoles.D_CHANNEL)), sheet, place);
      limit(
          PriRoles.B_CHANNEL,
          PriRoles.INTERFACE,
          capacity,
          these + " can carry at most " + capacity + " B-channels",
          interfaces == 1 ? Rule.FAS : Rule.NFAS);
      limit(
          PriRoles.ACCESS_LINE,
          PriRoles.INTERFACE,
          interfaces,
          "each access line needs an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
      limit(
          PriRoles.INTEROFFICE_CHANNEL,
          PriRoles.INTERFACE,
          interfaces,
          "each interoffice channel serves an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
    } else {
      noteExtract(PriRoles.B_CHANNEL, PriRoles.ACCESS_LINE, "PRI interface");
    }
    limitMileage(PriRoles.INTEROFFICE_MILE, PriRoles.INTEROFFICE_CHANNEL, "channel");
  }

  private void bri() {
    long lines = count(BriRoles.LINE);
    String these = Words.count(lines, "BRI line");
    if (lines > 0) {
      long capacity = lines * sheet.limit(Rule.BRI_CHANNELS, place).max();
      limit(
          BriRoles.B_CHANNEL,
          BriRoles.LINE,
          capacity,
          these + " can carry at most " + capacity + " B channels",
          Rule.BRI_CHANNELS);
      limit(
          BriRoles.INTEROFFICE_CIRCUIT,
          BriRoles.LINE,
          lines,
          "each interoffice circuit serves a line, and the bill has " + these,
          null);
    } else {
      noteExtract(BriRoles.B_CHANNEL, BriRoles.INTEROFFICE_CIRCUIT, "BRI line");
    }
    limitMileage(BriRoles.INTEROFFICE_MILE, BriRoles.INTEROFFICE_CIRCUIT, "circuit");
  }

  private void limitMileage(RoleId miles, RoleId link, String linkName) {
    if (count(link) == 0) {
      limit(miles, link, 0, "mileage is billed with no interoffice " + linkName, null);
    }
  }

  /** A bill with none of what the others hang on is more likely an extract than wholly wrong. */
  private void noteExtract(RoleId one, RoleId other, String missing) {
    if (count(one) + count(other) > 0) {
      sheet
          .diagnostics()
          .notice(
              Notice.Topic.PARTIAL_BILL,
              "A bill has no "
                  + missing
                  + ", so it is taken for an extract and its quantities are not checked.");
    }
  }

  /** The excess falls first on the circuits that have most for each {@code carrier} of theirs. */
  private void limit(RoleId role, RoleId carrier, long most, String why, @Nullable Rule rule) {
    long over = judgedCount(role) - most;
    Citation limit = rule == null || over <= 0 ? null : sheet.limit(rule, place).citation();
    if (over <= 0 || (limit != null && limit.isAssumed())) {
      return;
    }
    long each = most / Math.max(1, count(carrier));
    Map<String, Long> room = new HashMap<>();
    of(carrier)
        .forEach(own -> room.merge(own.entry().circuitKey(), allowed(own) * each, Long::sum));
    ToLongFunction<CountedEntry> beyondRoom =
        counted -> allowed(counted) - room.getOrDefault(counted.entry().circuitKey(), 0L);
    List<CountedEntry> fullestFirst =
        of(role).sorted(Comparator.comparingLong(beyondRoom).reversed()).toList();
    for (boolean byCircuit : new boolean[] {true, false}) {
      for (CountedEntry counted : fullestFirst) {
        long units = Math.min(over, byCircuit ? beyondRoom.applyAsLong(counted) : allowed(counted));
        if (units > 0) {
          Citation ground = requireNonNullElse(limit, counted.entry().element().citation());
          excess.put(
              counted, new Excess(excessOf(counted) + units, new InService.Basis(why, ground)));
          over -= units;
        }
      }
    }
  }

  private Stream<CountedEntry> of(RoleId role) {
    return judged.stream().filter(each -> role.includes(each.entry().role()));
  }

  private static BillingPeriod lastMonth(CountedEntry each) {
    return each.entry().monthOf(each.entry().days().thru());
  }

  private long excessOf(CountedEntry each) {
    Excess over = excess.get(each);
    return over == null ? 0 : over.units;
  }

  private long allowed(CountedEntry each) {
    return each.believed().on(lastMonth(each).from()) - excessOf(each);
  }

  private long judgedCount(RoleId role) {
    long count = 0;
    for (CountedEntry each : judged) {
      count += role.includes(each.entry().role()) ? allowed(each) : 0;
    }
    return count;
  }

  private long count(RoleId role) {
    long count = judgedCount(role);
    for (LedgerEntry entry : unjudged) {
      count += role.includes(entry.role()) ? AccountSizes.fullUnits(entry) : 0;
    }
    return count;
  }
}
