package isdnquote.inventory;

import isdnquote.audit.finding.KnownRates.Plan;
import isdnquote.audit.ledger.Posting;
import isdnquote.pricing.Line;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How many of each element a service is billed for.
 *
 * @param entries each element once, in the bill's order
 */
record BilledUnits(List<BilledUnits.Entry> entries) {
  /** One element. Its quantity is 0 if the bill does not show it. */
  record Entry(Role role, String usoc, long quantity) {}

  static BilledUnits of(BilledService service, Plan plan, BilledRates rates) {
    Map<String, Entry> byRole = new LinkedHashMap<>();
    for (Posting charge : service.charges()) {
      // A USOC with several uses is told apart by its description, where that is the tariff's.
      Role role =
          rates.inForce().tariff().catalog().rolesOf(charge.usoc()).stream()
              .filter(use -> use.description().equals(charge.row().item().description()))
              .findFirst()
              .orElse(charge.role());
      byRole.merge(
          role.id(),
          new Entry(role, charge.usoc(), rates.quantity(charge, plan)),
          (one, other) -> new Entry(role, one.usoc, one.quantity + other.quantity));
    }
    return new BilledUnits(List.copyOf(byRole.values()));
  }

  /** The monthly quantity of each USOC in a quote. */
  static Map<String, Long> quoted(List<Line> lines) {
    Map<String, Long> quantities = new HashMap<>();
    for (Line line : lines) {
      if (line.usoc() != null && line.discount() == null && line.kind() == Line.Kind.MONTHLY) {
        quantities.merge(line.usoc(), line.quantity(), Long::sum);
      }
    }
    return quantities;
  }

  long count(Predicate<Role> counted) {
    return entries.stream()
        .filter(entry -> counted.test(entry.role))
        .mapToLong(Entry::quantity)
        .sum();
  }

  long count(String usoc) {
    return entries.stream()
        .filter(entry -> entry.usoc.equals(usoc))
        .mapToLong(Entry::quantity)
        .sum();
  }

  boolean has(Predicate<Role> test) {
    return entries.stream().anyMatch(entry -> test.test(entry.role));
  }

  /** The element with most units among those that pass a test. */
  Optional<Entry> most(Predicate<Role> counted) {
    return entries.stream()
        .filter(entry -> counted.test(entry.role))
        .max(Comparator.comparingLong(Entry::quantity));
  }

  /**
   * The units by which a quote differs. Bills often leave out what is free, so that is no fault.
   */
  long distance(List<Line> lines) {
    Map<String, Long> excess = quoted(lines);
    for (Line line : lines) {
      if (line.rate().signum() == 0 && line.usoc() != null && count(line.usoc()) == 0) {
        excess.remove(line.usoc());
      }
    }
    entries.forEach(entry -> excess.merge(entry.usoc, -entry.quantity, Long::sum));
    return excess.values().stream().mapToLong(Math::abs).sum();
  }

  /** Whether a quote has interfaces or lines of a kind, or in a number, that is not billed. */
  boolean lacksLinesOf(List<Line> quote) {
    return count(BilledService::isLine) > 0
        && quoted(quote.stream().filter(Line::showsPlan).toList()).entrySet().stream()
            .anyMatch(line -> line.getValue() > count(line.getKey()));
  }

  /** The units that a quote leaves over. */
  BilledUnits beyond(List<Line> lines) {
    Map<String, Long> quoted = quoted(lines);
    List<Entry> left = new ArrayList<>();
    for (Entry entry : entries) {
      long taken = Math.min(entry.quantity, quoted.getOrDefault(entry.usoc, 0L));
      quoted.merge(entry.usoc, -taken, Long::sum);
      if (taken < entry.quantity) {
        left.add(new Entry(entry.role, entry.usoc, entry.quantity - taken));
      }
    }
    return new BilledUnits(left);
  }
}
