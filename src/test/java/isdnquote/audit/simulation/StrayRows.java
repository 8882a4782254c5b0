package isdnquote.audit.simulation;

import static isdnquote.audit.simulation.History.pick;

import isdnquote.audit.simulation.Row.Kind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Rows to add to the printed bills of a history, for the laws about what must not move a claim. */
public final class StrayRows {
  private StrayRows() {}

  /**
   * Rows of any kind, each with its exact reversal on the same bill or a later one. Both have the
   * same period, or neither has one.
   */
  public static List<Row> reversedPairs(History history, Random random) {
    List<Row> shown = CsvExport.shown(history.rows(), history.practice().discounts());
    List<Row> originals = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      originals.add(pick(shown, random));
    }
    List<Row> discounts = shown.stream().filter(row -> row.kind() == Kind.DISCOUNT).toList();
    if (!discounts.isEmpty()) {
      originals.add(pick(discounts, random));
    }
    // One that would be an overcharge if it stood.
    Row any = pick(shown, random);
    originals.add(any.costing(any.amount().abs().add(new BigDecimal("77.77")), BigDecimal.ZERO));

    List<Row> rows = new ArrayList<>();
    for (Row original : originals) {
      Row row = random.nextBoolean() ? original : original.during(null, null);
      List<LocalDate> later =
          bills(history).stream().filter(bill -> !bill.isBefore(row.bill())).toList();
      rows.add(row);
      rows.add(row.reversed().on(random.nextBoolean() ? row.bill() : pick(later, random)));
    }
    return rows;
  }

  /** What a bill holds besides the charges of section A42 and the credits for them. */
  public static List<Row> bystanders(History history, Random random) {
    List<Row> rows = new ArrayList<>();
    String account = history.account();
    for (LocalDate bill : bills(history)) {
      Row charge =
          pick(
              fullMonths(history).stream().filter(row -> row.bill().equals(bill)).toList(), random);
      String circuit = charge.circuit();
      BigDecimal balance = money(random, 20_000);
      rows.addAll(
          List.of(
              Row.sum(bill, account, "", Kind.OTHER, "", "Previous balance", balance),
              Row.sum(bill, account, "", Kind.OTHER, "", "Payment received", balance.negate()),
              Row.sum(bill, account, "", Kind.OTHER, "", "Late payment charge", money(random, 90)),
              Row.sum(bill, account, circuit, Kind.TAX, "", "State sales tax", money(random, 300)),
              Row.sum(bill, account, circuit, Kind.OTHER, "", "Local usage", money(random, 200)),
              Row.sum(
                  bill,
                  account,
                  circuit,
                  Kind.OTHER,
                  "9ZR",
                  "Federal subscriber line charge",
                  money(random, 60)),
              Row.sum(
                      bill,
                      account,
                      circuit,
                      Kind.CREDIT,
                      charge.usoc(),
                      "Credit for service interruption",
                      money(random, 40).negate())
                  .during(charge.from(), charge.from().plusDays(2))));
    }
    return rows;
  }

  /** Credits that nobody asked for. None gives a quantity or says that service was removed. */
  public static List<Row> credits(History history, Random random) {
    List<Row> rows = new ArrayList<>();
    List<Row> charges = fullMonths(history);
    for (int i = 0; i < 6; i++) {
      Row charge = pick(charges, random);
      LocalDate bill =
          pick(
              bills(history).stream().filter(each -> !each.isBefore(charge.bill())).toList(),
              random);
      String circuit = random.nextInt(5) == 0 ? "" : charge.circuit();
      String usoc = circuit.isEmpty() || random.nextInt(4) == 0 ? "" : charge.usoc();
      String words = pick(List.of("Credit", "Refund", "Adjustment", "Billing correction"), random);
      BigDecimal amount = money(random, random.nextBoolean() ? 20 : 3000).negate();
      Row credit = Row.sum(bill, history.account(), circuit, Kind.CREDIT, usoc, words, amount);
      rows.add(
          pick(
              List.of(
                  credit,
                  credit.during(charge.from(), charge.thru()),
                  credit.during(charge.from().plusDays(1 + random.nextInt(20)), charge.thru())),
              random));
    }
    return rows;
  }

  private static List<Row> fullMonths(History history) {
    return history.rows().stream().filter(history::isOwnFullMonth).toList();
  }

  private static List<LocalDate> bills(History history) {
    return fullMonths(history).stream().map(Row::bill).distinct().sorted().toList();
  }

  private static BigDecimal money(Random random, int mostDollars) {
    return BigDecimal.valueOf(1 + random.nextInt(100 * mostDollars), 2);
  }
}
