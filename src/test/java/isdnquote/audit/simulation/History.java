package isdnquote.audit.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A made-up Kentucky account and its bills, worked out from the tariff without the program.
 *
 * @param rows every monthly row has its period; {@link #printed} gives them as the customer sees
 *     them
 */
public record History(
    int seed, String account, Practice practice, List<Circuit> circuits, List<Row> rows) {

  /** The correct history of a seed, which is not negative. One row of it is billed a month late. */
  public static History of(int seed) {
    Random random = random(seed, "history");
    Practice practice = Practice.of(seed, random);
    String account = "502-555-" + (1000 + seed);
    List<Circuit> circuits;
    Carrier carrier;
    do {
      circuits = new Customer(practice, random).circuits();
      carrier = new Carrier(account, practice, circuits);
    } while (!carrier.tiersAreBeyondDoubt());
    History punctual = new History(seed, account, practice, circuits, carrier.rows());
    Row late =
        pick(
            punctual.rows.stream()
                .filter(punctual::isOwnFullMonth)
                .filter(row -> row.bill().isBefore(practice.billDate(Practice.BILLS - 1)))
                .toList(),
            random);
    return punctual
        .minus(List.of(late))
        .plus(List.of(late.on(practice.billDate(practice.monthOf(late.from()) + 1))));
  }

  /** A stream of its own for each purpose, so that one more draw in one disturbs no other. */
  public static Random random(int seed, String purpose) {
    return new Random(new SplittableRandom(31L * seed + purpose.hashCode()).nextLong());
  }

  public static <T> T pick(List<T> from, Random random) {
    return from.get(random.nextInt(from.size()));
  }

  /** The rows by bill, each with a period only where the carrier shows one. */
  public List<Row> printed() {
    return rows.stream()
        .map(row -> !practice.periods() && isOwnFullMonth(row) ? row.during(null, null) : row)
        .sorted(Comparator.comparing(Row::bill))
        .toList();
  }

  public History plus(List<Row> more) {
    return with(Stream.concat(rows.stream(), more.stream()).toList());
  }

  public History minus(List<Row> fewer) {
    List<Row> left = new ArrayList<>(rows);
    fewer.forEach(left::remove);
    return with(left);
  }

  public History withoutBill(int bill) {
    return with(rows.stream().filter(row -> !row.bill().equals(practice.billDate(bill))).toList());
  }

  /** An inventory with no counts cannot say that an addition was ordered. */
  public History withoutChargesForAdditions() {
    return with(rows.stream().filter(row -> !row.description().equals(Carrier.ADDITION)).toList());
  }

  /**
   * Whether counts move only one way from each month's first day to the next, as full months show.
   */
  public boolean fullMonthsShowTheCounts() {
    for (Circuit circuit : circuits) {
      for (Circuit.Size size : circuit.sizes().subList(1, circuit.sizes().size())) {
        LocalDate day = size.since();
        int month = practice.monthOf(day.minusDays(1));
        for (Element element : circuit.elements()) {
          int step = circuit.count(element, day) - circuit.count(element, day.minusDays(1));
          int overall =
              circuit.count(element, practice.start(month + 1))
                  - circuit.count(element, practice.start(month));
          if (step != 0 && Integer.signum(step) != Integer.signum(overall)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  Carrier carrier() {
    return new Carrier(account, practice, circuits);
  }

  boolean isOwnFullMonth(Row row) {
    if (row.kind() != Row.Kind.MONTHLY || row.from() == null) {
      return false;
    }
    int month = practice.monthOf(row.from());
    return row.bill().equals(practice.billDate(month))
        && row.from().equals(practice.start(month))
        && row.thru().plusDays(1).equals(practice.start(month + 1));
  }

  private History with(List<Row> others) {
    return new History(seed, account, practice, circuits, List.copyOf(others));
  }

  /** The right bills of these circuits, with none late, and whatever doubt their tiers leave. */
  private History billing(List<Circuit> others) {
    return new History(
        seed, account, practice, others, new Carrier(account, practice, others).rows());
  }

  /**
   * Circuits that nothing has vetted, so that a disconnection in arrears may leave a tier in doubt.
   */
  public History unvetted() {
    return billing(new Customer(practice, random(seed, "unvetted")).circuits());
  }

  /**
   * Each circuit under its first contract alone, which is all that a bill's own columns can say.
   */
  public History withoutRenewals() {
    return billing(
        circuits.stream()
            .map(
                each ->
                    new Circuit(
                        each.id(),
                        each.bri(),
                        each.contracts().subList(0, 1),
                        each.sizes(),
                        each.callingName(),
                        each.numbers(),
                        each.disconnected()))
            .toList());
  }

  public List<Row> fullMonths() {
    return rows.stream().filter(this::isOwnFullMonth).toList();
  }
}
