package isdnquote.audit.simulation;

import isdnquote.audit.simulation.Practice.RateChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Bills an account correctly. Every monthly row has its period here. */
final class Carrier {
  static final String ADDITION = "Installation of added service";
  static final String REMOVAL = "Service removed";

  private final String account;
  private final Practice practice;
  private final List<Circuit> circuits;

  Carrier(String account, Practice practice, List<Circuit> circuits) {
    this.account = account;
    this.practice = practice;
    this.circuits = circuits;
  }

  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Circuit circuit : circuits) {
      for (Element element : circuit.elements()) {
        rows.addAll(installations(circuit, element));
        for (int month = 0; month < Practice.BILLS; month++) {
          rows.addAll(month(circuit, element, month));
        }
      }
    }
    rows.removeIf(
        row ->
            row.amount().signum() == 0
                || row.bill().isAfter(practice.billDate(Practice.BILLS - 1)));
    return rows;
  }

  /**
   * In arrears, a circuit's last days are a part month, which counts toward no tier, although the
   * circuit was in service on the month's first day. This says that the two views agree.
   */
  boolean tiersAreBeyondDoubt() {
    for (int month = 0; practice.arrears() && month < Practice.BILLS; month++) {
      LocalDate last = practice.start(month + 1).minusDays(1);
      Carrier staying =
          new Carrier(
              account, practice, circuits.stream().filter(each -> each.serves(last)).toList());
      for (Element element : Element.values()) {
        if (tier(element, month) != staying.tier(element, month)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A whole month on its own bill, at any count and rate, with the month's discount. */
  Row fullMonth(Circuit circuit, Element element, int month, int count, BigDecimal rate) {
    return new Charging(circuit, element, month, month, practice.start(month + 1))
        .row(
            month,
            element.description,
            practice.start(month),
            practice.start(month + 1),
            count,
            rate);
  }

  private int tier(Element element, int month) {
    return element.discountPercent(
        circuits.stream().mapToInt(each -> each.count(element, practice.start(month))).sum());
  }

  private List<Row> installations(Circuit circuit, Element element) {
    List<Row> rows = new ArrayList<>();
    for (Circuit.Size size : circuit.sizes()) {
      LocalDate day = size.since();
      int rise = circuit.count(element, day) - circuit.count(element, day.minusDays(1));
      if (rise > 0 && !day.isBefore(practice.start(0))) {
        rows.add(
            new Row(
                practice.billDate(practice.billAfter(day)),
                account,
                circuit.id(),
                Row.Kind.ONE_TIME,
                element.usoc,
                day.equals(circuit.start()) ? "Installation" : ADDITION,
                practice.periods() ? day : null,
                null,
                rise,
                element.oneTime(),
                Row.cents(element.oneTime().multiply(BigDecimal.valueOf(rise))),
                BigDecimal.ZERO));
      }
    }
    return rows;
  }

  /** The month as it stood on its first day, and then each change up to the month's end. */
  private List<Row> month(Circuit circuit, Element element, int month) {
    LocalDate first = practice.start(month);
    LocalDate cut = circuit.disconnected();
    boolean cutShort = practice.arrears() && cut != null && practice.monthOf(cut) == month;
    LocalDate end = cutShort ? cut : practice.start(month + 1);
    boolean nextTier = !circuit.serves(first) && !practice.arrears() && practice.ownBillTier();
    Charging charging = new Charging(circuit, element, month, nextTier ? month + 1 : month, end);

    List<Row> rows = new ArrayList<>();
    int count = 0;
    BigDecimal rate = BigDecimal.ZERO;
    for (LocalDate day : first.datesUntil(end).toList()) {
      int bill = practice.billAfter(day);
      int now = circuit.count(element, day);
      BigDecimal due = circuit.rate(element, day);
      if (count == 0) {
        rate = due;
      } else if (practice.rateChange() == RateChange.DIFFERENCE_LATER && due.compareTo(rate) != 0) {
        rows.add(charging.row(bill, "Rate change", day, end, count, due.subtract(rate)));
        rate = due;
      }
      if (now != count) {
        String words =
            day.equals(first) ? element.description : now > count ? "Service added" : REMOVAL;
        rows.addAll(
            practice.rateChange() == RateChange.SPLIT
                ? charging.split(bill, words, day, now - count)
                : List.of(charging.row(bill, words, day, end, now - count, rate)));
        count = now;
      }
    }
    return rows;
  }

  /** Prices days of one element in one billing month. An end is the day after the last. */
  private final class Charging {
    private final Circuit circuit;
    private final Element element;
    private final int month;
    private final int percent;
    private final LocalDate end;

    Charging(Circuit circuit, Element element, int month, int tierMonth, LocalDate end) {
      this.circuit = circuit;
      this.element = element;
      this.month = month;
      this.percent =
          circuit.negotiated(element, practice.start(month)) ? 0 : tier(element, tierMonth);
      this.end = end;
    }

    List<Row> split(int bill, String words, LocalDate first, int count) {
      List<Row> rows = new ArrayList<>();
      LocalDate from = first;
      for (LocalDate day : first.plusDays(1).datesUntil(end.plusDays(1)).toList()) {
        BigDecimal rate = circuit.rate(element, from);
        if (day.equals(end) || circuit.rate(element, day).compareTo(rate) != 0) {
          rows.add(row(bill, words, from, day, count, rate));
          from = day;
        }
      }
      return rows;
    }

    Row row(int bill, String words, LocalDate from, LocalDate until, int count, BigDecimal rate) {
      BigDecimal share =
          from.equals(practice.start(month)) && until.equals(practice.start(month + 1))
              ? BigDecimal.ONE
              : practice.proration().share(from, until, practice.days(month));
      BigDecimal amount = Row.cents(rate.multiply(BigDecimal.valueOf(count)).multiply(share));
      return new Row(
          practice.billDate(bill),
          account,
          circuit.id(),
          Row.Kind.MONTHLY,
          element.usoc,
          words,
          from,
          until.minusDays(1),
          Math.abs(count),
          rate.abs(),
          amount,
          Row.cents(amount.multiply(BigDecimal.valueOf(percent, 2))));
    }
  }
}
