package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.Paper;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Pricer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Gives a charge with no USOC that of the one element of its service which its description names.
 */
public final class DescribedCharges {

  private record CircuitDay(String circuitKey, LocalDate day) {}

  private final AccountPricer pricer;
  private final Function<String, Set<String>> telling;
  private final Map<Place, String> taken;
  private final Map<CircuitDay, List<Line>> linesByCircuitAndDay = new HashMap<>();

  private DescribedCharges(AccountPricer pricer, Paper paper, Map<Place, String> taken) {
    this.telling = paper.telling();
    this.pricer = pricer;
    this.taken = taken;
  }

  /** {@code taken} is given the place and description of each charge that gains a USOC. */
  public static List<Bill> coded(
      List<Bill> bills, Order account, Pricer pricer, Paper paper, Map<Place, String> taken) {
    DescribedCharges charges =
        new DescribedCharges(new AccountPricer(pricer, account, unheard -> {}), paper, taken);
    return bills.stream().map(charges::coded).toList();
  }

  private Bill coded(Bill bill) {
    if (!bill.hasRow(BillRow::mayBeDescribed)) {
      return bill;
    }
    return bill.with(
        bill.account(),
        bill.rows().stream().map(row -> row.mayBeDescribed() ? coded(row, bill) : row).toList());
  }

  private BillRow coded(BillRow row, Bill bill) {
    Set<String> words = telling.apply(row.item().description());
    if (words.isEmpty()) {
      return row;
    }
    LocalDate day = row.period() == null ? bill.date() : row.period().from();
    List<String> named =
        linesByCircuitAndDay
            .computeIfAbsent(
                new CircuitDay(row.circuitKey(), day), key -> lines(row.circuitKey(), day))
            .stream()
            .filter(
                line ->
                    telling
                        .apply(
                            line.description()
                                + " "
                                + (line.role() == null ? "" : line.role().id()))
                        .containsAll(words))
            .map(line -> requireNonNull(line.usoc()))
            .distinct()
            .toList();
    // A summary on another sheet may repeat, in words, what the bill has with its USOC.
    if (named.size() != 1
        || bill.hasRow(
            other ->
                other.usoc().equals(named.get(0))
                    && !other.place().source().equals(row.place().source())
                    && (row.circuit().isEmpty() || other.circuitKey().equals(row.circuitKey())))) {
      return row;
    }
    taken.put(row.place(), row.item().description());
    return row.withUsoc(named.get(0));
  }

  /**
   * Those of every contract that the circuit has had, since a charge may be for one that has ended.
   */
  private List<Line> lines(String circuitKey, LocalDate day) {
    List<Line> lines = new ArrayList<>();
    for (Service service : pricer.account().services()) {
      if (circuitKey.isEmpty()
          || service.circuits().ids().isEmpty()
          || service.circuits().keys().contains(circuitKey)) {
        try {
          lines.addAll(pricer.monthlyLines(service, day));
        } catch (RateNotOnFile | Refusal reportedByTheAuditItself) {
          // It has no elements on that day.
        }
      }
    }
    return lines;
  }
}
