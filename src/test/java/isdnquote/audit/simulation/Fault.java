package isdnquote.audit.simulation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The errors that a carrier makes, each with the code of its claim. */
public enum Fault {
  WRONG_RATE("wrong-rate"),
  MISSING_DISCOUNT("missing-discount"),
  DUPLICATE_ON_SAME_BILL("duplicate"),
  DUPLICATE_ON_LATER_BILL("duplicate"),
  TOO_MANY_UNITS("wrong-quantity"),
  FEATURE_NOT_ORDERED("not-ordered"),
  BILLED_AFTER_DISCONNECTION("after-disconnect"),
  MISSING_CREDIT("missing-credit"),
  SHORT_CREDIT("missing-credit");

  /** Later months are left alone, so that a bill remains on which to correct the error. */
  private static final int LAST_MONTH = Practice.BILLS - 3;

  public final String code;

  Fault(String code) {
    this.code = code;
  }

  boolean needsDisconnection() {
    return this == BILLED_AFTER_DISCONNECTION || this == MISSING_CREDIT || this == SHORT_CREDIT;
  }

  /** The places on a circuit where this fault has one cause and an exact amount. */
  List<Overcharge> places(History history, Circuit circuit, Random random) {
    if (needsDisconnection()) {
      return circuit.disconnected() == null
          ? List.of()
          : this == BILLED_AFTER_DISCONNECTION
              ? afterDisconnection(history, circuit)
              : credit(history, circuit);
    }
    List<Overcharge> places = new ArrayList<>();
    for (int month = 0; month <= LAST_MONTH; month++) {
      for (Element element : circuit.elements()) {
        // The inventory gives no count of numbers, and profiles cost nothing.
        if (element != Element.NUMBER && isSteady(history, circuit, element, month)) {
          places.add(inFullMonth(history, circuit, element, month, random));
        }
      }
    }
    places.removeIf(place -> place.amount().signum() == 0);
    return places;
  }

  private Overcharge inFullMonth(
      History history, Circuit circuit, Element element, int month, Random random) {
    Carrier carrier = history.carrier();
    Row row = rowsOf(history, circuit, element, month).get(0);
    List<Row> right = List.of(row);
    return switch (this) {
      case WRONG_RATE -> {
        BigDecimal rate = row.rate().add(BigDecimal.valueOf(100 + random.nextInt(900), 2));
        yield exact(
            month, month, right, carrier.fullMonth(circuit, element, month, row.quantity(), rate));
      }
      case TOO_MANY_UNITS -> {
        int count = row.quantity() + 1 + random.nextInt(3);
        yield exact(
            month, month, right, carrier.fullMonth(circuit, element, month, count, row.rate()));
      }
      case MISSING_DISCOUNT ->
          exact(month, month, right, row.costing(row.amount(), BigDecimal.ZERO));
      case DUPLICATE_ON_SAME_BILL -> exact(month, month, List.of(), row);
      case DUPLICATE_ON_LATER_BILL ->
          exact(month, month + 1, List.of(), row.on(history.practice().billDate(month + 1)));
      case FEATURE_NOT_ORDERED -> {
        Element feature = circuit.bri() ? Element.CALL_RETURN : Element.OVERFLOW;
        BigDecimal rate = circuit.rate(feature, row.from());
        yield exact(month, month, List.of(), carrier.fullMonth(circuit, feature, month, 1, rate));
      }
      default -> throw new IllegalStateException(this + " is not a fault of a month in service");
    };
  }

  private List<Overcharge> afterDisconnection(History history, Circuit circuit) {
    LocalDate lastDay = circuit.disconnected().minusDays(1);
    List<Overcharge> places = new ArrayList<>();
    for (int month = history.practice().monthOf(lastDay) + 1; month <= LAST_MONTH; month++) {
      for (Element element : circuit.elements().subList(0, 2)) {
        Row row =
            history
                .carrier()
                .fullMonth(
                    circuit,
                    element,
                    month,
                    circuit.count(element, lastDay),
                    circuit.rate(element, lastDay));
        places.add(exact(month, month, List.of(), row));
      }
    }
    return places;
  }

  /** Only the line's credit is touched, since it has no discount to widen the range. */
  private List<Overcharge> credit(History history, Circuit circuit) {
    Practice practice = history.practice();
    LocalDate from = circuit.disconnected();
    int month = practice.monthOf(from);
    LocalDate end = practice.start(month + 1);
    Element line = circuit.elements().get(0);
    List<Row> rows = rowsOf(history, circuit, line, month);
    // The variants of 30/360 disagree at the end of a calendar month.
    if (rows.size() != 2
        || !history.isOwnFullMonth(rows.get(0))
        || !rows.get(1).description().equals(Carrier.REMOVAL)
        || !hasOneRate(circuit, line, practice.start(month), from)
        || from.getDayOfMonth() > 27
        || end.getDayOfMonth() == 31) {
      return List.of();
    }
    Row credit = rows.get(1);
    BigDecimal least =
        Stream.of(Proration.values())
            .map(
                way ->
                    Row.cents(
                        rows.get(0).amount().multiply(way.share(from, end, practice.days(month)))))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    List<Row> wrong =
        this == MISSING_CREDIT
            ? List.of()
            : List.of(
                credit.costing(Row.cents(least.multiply(new BigDecimal("-0.4"))), BigDecimal.ZERO));
    return List.of(
        new Overcharge(
            this, credit, month, month + 2, List.of(credit), wrong, least.add(Row.total(wrong))));
  }

  private Overcharge exact(int month, int lastBill, List<Row> right, Row wrong) {
    return new Overcharge(
        this,
        wrong,
        month,
        lastBill,
        right,
        List.of(wrong),
        wrong.net().subtract(Row.total(right)));
  }

  /** One row on its own bill, at one rate, for the count that the month before ended with. */
  private static boolean isSteady(History history, Circuit circuit, Element element, int month) {
    List<Row> rows = rowsOf(history, circuit, element, month);
    return rows.size() == 1
        && history.isOwnFullMonth(rows.get(0))
        && hasOneRate(
            circuit, element, history.practice().start(month), history.practice().start(month + 1))
        && circuit.count(element, rows.get(0).from().minusDays(1)) == rows.get(0).quantity();
  }

  private static boolean hasOneRate(
      Circuit circuit, Element element, LocalDate from, LocalDate end) {
    BigDecimal rate = circuit.rate(element, from);
    return from.datesUntil(end).allMatch(day -> circuit.rate(element, day).compareTo(rate) == 0);
  }

  private static List<Row> rowsOf(History history, Circuit circuit, Element element, int month) {
    return history.rows().stream()
        .filter(row -> row.kind() == Row.Kind.MONTHLY && row.circuit().equals(circuit.id()))
        .filter(row -> row.usoc().equals(element.usoc))
        .filter(row -> history.practice().monthOf(row.from()) == month)
        .toList();
  }
}
