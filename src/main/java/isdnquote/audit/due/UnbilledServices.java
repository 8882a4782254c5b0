package isdnquote.audit.due;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.order.Circuits;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.tariff.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Opens an empty entry for each monthly USOC that the inventory has and a month's bill lacks. */
final class UnbilledServices {
  private UnbilledServices() {}

  /** The entries are all those of the month, and those that could not be judged. */
  static List<CountedEntry> in(
      BillingPeriod month, BillId bill, List<LedgerEntry> billed, Context context) {
    Set<List<String>> present = new HashSet<>();
    Set<String> services = new HashSet<>();
    boolean strangers = false;
    boolean namesCircuits = false;
    for (LedgerEntry entry : billed) {
      present.add(List.of(entry.circuitKey(), entry.usoc()));
      String service = context.contracts.serviceKey(entry.circuitKey());
      services.add(service);
      if (service.isEmpty()) {
        present.add(List.of("?", entry.usoc()));
      }
      strangers |= context.contracts.of(entry).isEmpty();
      namesCircuits |= !entry.circuitKey().isEmpty();
    }
    List<CountedEntry> unbilled = new ArrayList<>();
    for (ServiceHistory history : context.contracts.all()) {
      Service service = history.on(month.from());
      List<String> keys = service.circuits().keys();
      // A service with no rows may be on the bill under a circuit that the inventory spells
      // otherwise.
      if (!context.isOwedInFull(service, month)
          || (strangers
              && !keys.isEmpty()
              && !services.contains(context.contracts.serviceKey(keys.get(0))))) {
        continue;
      }
      List<String> circuits =
          namesCircuits && !keys.isEmpty() ? service.circuits().ids() : List.of("");
      for (Line line : linesOf(history, month.from())) {
        String usoc = requireNonNull(line.usoc());
        for (String circuit : circuits) {
          boolean absent =
              !present.contains(List.of("", usoc))
                  && !(keys.isEmpty() && present.contains(List.of("?", usoc)))
                  && !present.contains(List.of(Circuits.key(circuit), usoc));
          if (absent && context.isExpected(service, line)) {
            present.add(List.of(Circuits.key(circuit), usoc));
            context.open(circuit, line, bill, month).ifPresent(unbilled::add);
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

  /**
   * What holds for all of an account's months.
   *
   * @param spellings each circuit as the bills spell it
   * @param disconnected the circuits that the bills say are gone; empty text stands for rows with
   *     none
   */
  record Context(
      Ledger ledger,
      InventoryContracts contracts,
      AccountPricer pricer,
      Map<String, String> spellings,
      Set<String> disconnected) {
    Context(Ledger ledger, InventoryContracts contracts, AccountPricer pricer) {
      this(
          ledger,
          contracts,
          pricer,
          ledger.entries().stream()
              .collect(
                  Collectors.toMap(
                      LedgerEntry::circuitKey, LedgerEntry::circuit, (first, later) -> first)),
          ledger.statedDisconnections().keySet());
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
          && OrderedUnits.certainty(service, requireNonNull(line.role()))
              == OrderedUnits.Certainty.EXACT) {
        pricer.notice(
            Notice.Topic.PARTIAL_BILL,
            "The order's telephone numbers are not on the bill, and are left out of what is"
                + " expected.");
      }
      return !number && !line.amount().isZero();
    }

    /** Empty if an unchecked row may be the charge. */
    Optional<CountedEntry> open(String circuit, Line line, BillId bill, BillingPeriod days) {
      return Optional.ofNullable(
              pricer.worksheet(days.from()).snapshot().billedAs(requireNonNull(line.usoc())))
          .map(
              element ->
                  LedgerEntry.empty(
                      spellings.getOrDefault(Circuits.key(circuit), circuit),
                      element,
                      line.kind(),
                      bill,
                      days))
          .filter(entry -> !ledger.mayHaveUnplacedCharge(entry))
          .map(
              entry ->
                  new CountedEntry(
                      entry, contracts.of(entry), List.of(), null, false, DailyCount.NONE));
    }
  }
}
