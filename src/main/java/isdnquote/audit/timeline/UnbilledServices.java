package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.due.DailyCount;
import isdnquote.audit.ledger.BillingCalendar;
import isdnquote.audit.ledger.CircuitUsoc;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Circuits;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Opens empty entries for what an inventory has and its account's bills lack. */
final class UnbilledServices {
  private final Ledger ledger;
  private final InventoryContracts contracts;
  private final AccountPricer pricer;

  /** Each circuit as the bills spell it. */
  private final Map<String, String> spellings = new HashMap<>();

  /** The circuits that the bills say are gone. Empty text stands for rows with none. */
  private final Set<String> disconnected;

  UnbilledServices(Ledger ledger, InventoryContracts contracts, AccountPricer pricer) {
    this.ledger = ledger;
    this.contracts = contracts;
    this.pricer = pricer;
    this.disconnected = ledger.statedDisconnections().keySet();
    ledger.entries().forEach(entry -> spellings.putIfAbsent(entry.circuitKey(), entry.circuit()));
  }

  /** An entry for each monthly USOC that a month's own bill lacks. */
  List<CountedEntry> monthly() {
    BillingCalendar calendar = ledger.calendar();
    Map<BillingPeriod, List<LedgerEntry>> billed = new HashMap<>();
    for (LedgerEntry entry : ledger.entries()) {
      for (BillingPeriod month : entry.recurringMonths()) {
        billed.computeIfAbsent(calendar.accountMonth(month), same -> new ArrayList<>()).add(entry);
      }
    }
    List<CountedEntry> unbilled = new ArrayList<>();
    calendar
        .billedMonths()
        .forEach(
            (month, bill) ->
                unbilled.addAll(in(month, bill, billed.getOrDefault(month, List.of()))));
    return unbilled;
  }

  /** The entries are all those of the month, even those that could not be judged. */
  private List<CountedEntry> in(BillingPeriod month, BillId bill, List<LedgerEntry> billed) {
    Set<CircuitUsoc> present = new HashSet<>();
    Set<String> onUnlistedCircuits = new HashSet<>();
    Set<String> services = new HashSet<>();
    boolean strangers = false;
    boolean namesCircuits = false;
    for (LedgerEntry entry : billed) {
      present.add(entry.circuitAndUsoc());
      String service = contracts.serviceKey(entry.circuitKey());
      services.add(service);
      if (service.isEmpty()) {
        onUnlistedCircuits.add(entry.usoc());
      }
      strangers |= contracts.of(entry).isEmpty();
      namesCircuits |= !entry.circuitKey().isEmpty();
    }
    List<CountedEntry> unbilled = new ArrayList<>();
    for (ServiceHistory history : contracts.all()) {
      Service service = history.on(month.from());
      List<String> keys = service.circuits().keys();
      // A service with no rows may be on the bill under a circuit that the inventory spells
      // otherwise.
      if (!isOwedInFull(service, month)
          || (strangers
              && !keys.isEmpty()
              && !services.contains(contracts.serviceKey(keys.get(0))))) {
        continue;
      }
      List<String> circuits =
          namesCircuits && !keys.isEmpty() ? service.circuits().ids() : List.of("");
      for (Line line : linesOf(history, month.from())) {
        String usoc = requireNonNull(line.usoc());
        for (String circuit : circuits) {
          boolean absent =
              !present.contains(new CircuitUsoc("", usoc))
                  && !(keys.isEmpty() && onUnlistedCircuits.contains(usoc))
                  && !present.contains(new CircuitUsoc(Circuits.key(circuit), usoc));
          if (absent && isExpected(service, line)) {
            present.add(new CircuitUsoc(Circuits.key(circuit), usoc));
            open(circuit, line, bill, month).ifPresent(unbilled::add);
          }
        }
      }
    }
    return unbilled;
  }

  private static List<Line> linesOf(ServiceHistory history, LocalDate day) {
    try {
      return history.lines(day);
    } catch (RateNotOnFile nothingToHoldAgainstTheBill) {
      return List.of();
    }
  }

  boolean isOwedInFull(Service service, BillingPeriod month) {
    return service.isInServiceOn(month.from())
        && !service.circuits().isDisconnectedOn(month.thru())
        && (disconnected.isEmpty()
            || (!service.circuits().ids().isEmpty()
                && !disconnected.contains("")
                && Collections.disjoint(disconnected, service.circuits().keys())));
  }

  /** Bills often leave out numbers and no-charge USOCs, and that is no fault. */
  boolean isExpected(Service service, Line line) {
    boolean number = line.inFamily(Role.Family.NUMBER);
    if (number
        && line.kind() == Line.Kind.MONTHLY
        && service.circuits().ids().size() < 2
        && Certainty.of(service, requireNonNull(line.role())) == Certainty.EXACT) {
      pricer.notice(
          Notice.Topic.PARTIAL_BILL,
          "The order's telephone numbers are not on the bill, and are left out of what is"
              + " expected.");
    }
    return !number && !line.amount().isZero();
  }

  /** Empty if an unchecked row may be the charge. */
  Optional<CountedEntry> open(String circuit, Line line, BillId bill, BillingPeriod days) {
    Element element =
        pricer.worksheet(days.from()).snapshot().billedAs(requireNonNull(line.usoc()));
    if (element == null) {
      return Optional.empty();
    }
    String spelled = spellings.getOrDefault(Circuits.key(circuit), circuit);
    LedgerEntry entry = LedgerEntry.empty(spelled, element, line.kind(), bill, days);
    return ledger.mayHaveUnplacedCharge(entry)
        ? Optional.empty()
        : Optional.of(
            new CountedEntry(entry, contracts.of(entry), List.of(), null, false, DailyCount.NONE));
  }
}
