package isdnquote.audit.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * One error on one circuit, USOC and month: the wrong rows stand where the right ones should.
 *
 * @param lastBill the bill by which the error is complete
 * @param amount what can be claimed, which for a part month is the least that any proration gives
 */
public record Overcharge(
    Fault fault,
    Row subject,
    int month,
    int lastBill,
    List<Row> right,
    List<Row> wrong,
    BigDecimal amount) {

  public String circuit() {
    return subject.circuit();
  }

  public static History plant(History history, List<Overcharge> overcharges) {
    History planted = history;
    for (Overcharge each : overcharges) {
      planted = planted.minus(each.right).plus(each.wrong);
    }
    return planted;
  }

  /** Overcharges of different faults, at most one to a circuit, so that each is a claim. */
  public static List<Overcharge> choose(History history) {
    Random random = History.random(history.seed(), "overcharges");
    List<Fault> unused = new ArrayList<>(List.of(Fault.values()));
    List<Overcharge> chosen = new ArrayList<>();
    for (Circuit circuit : history.circuits()) {
      Collections.shuffle(unused, random);
      if (circuit.disconnected() != null) {
        // Only these circuits can have the faults of a disconnection.
        unused.sort(Comparator.comparing(fault -> !fault.needsDisconnection()));
      }
      for (Fault fault : List.copyOf(unused)) {
        List<Overcharge> possible = fault.places(history, circuit, random);
        if (!possible.isEmpty()) {
          chosen.add(History.pick(possible, random));
          unused.remove(fault);
          break;
        }
      }
    }
    return chosen;
  }

  /** Up to three faults of a month in service on each circuit, in different months. */
  public static List<Overcharge> several(History history) {
    Random random = History.random(history.seed(), "several");
    List<Overcharge> chosen = new ArrayList<>();
    for (Circuit circuit : history.circuits()) {
      Set<Integer> months = new HashSet<>();
      for (Fault fault :
          List.of(Fault.WRONG_RATE, Fault.TOO_MANY_UNITS, Fault.DUPLICATE_ON_SAME_BILL)) {
        List<Overcharge> free =
            fault.places(history, circuit, random).stream()
                .filter(place -> !months.contains(place.month))
                .toList();
        if (!free.isEmpty()) {
          chosen.add(History.pick(free, random));
          months.add(chosen.get(chosen.size() - 1).month);
        }
      }
    }
    return chosen;
  }
}
