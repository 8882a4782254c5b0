package isdnquote.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A made-up Kentucky account and twelve correct bills for it, worked out from the tariff's figures
 * without the program. Each circuit has 23 B-channels on each interface.
 */
public final class SimulatedYear {
  public static final String INVENTORY_HEADER =
      "id,circuit,state,term,contract-start,interfaces,disconnected,contract-rates\n";
  public static final String SPLIT_HEADER =
      "Account Number,Invoice Number,Invoice Date,Circuit ID,USOC,Description,From Date,Thru"
          + " Date,Quantity,Unit Rate,MRC,NRC,Discount,Taxes,Total\n";
  static final String PLAIN_HEADER =
      "BAN,Inv #,Bill Dt,Ckt ID,USOC Code,Charge Description,Service Period,Qty,Amount\n";
  static final List<String> USOCS = List.of("1LD1E", "PR71V", "PR7BV");

  /** The ways that a carrier may prorate. */
  public enum Convention {
    THIRTY_DAYS,
    BILLING_MONTH,
    CALENDAR_MONTHS,
    THIRTY_360
  }

  record Circuit(
      String id,
      int term,
      LocalDate start,
      int interfaces,
      LocalDate disconnected,
      boolean negotiated) {
    boolean serves(LocalDate day) {
      return !day.isBefore(start) && (disconnected == null || day.isBefore(disconnected));
    }

    int quantity(int usoc) {
      return usoc == 2 ? 23 * interfaces : interfaces;
    }

    BigDecimal rate(int usoc, LocalDate day) {
      if (term == 0) {
        return BigDecimal.valueOf(
            (day.isBefore(LocalDate.of(2018, 11, 1))
                    ? List.of(394, 1116, 208)
                    : List.of(453, 1283, 239))
                .get(usoc));
      }
      BigDecimal rate =
          BigDecimal.valueOf(
              negotiated && usoc == 1
                  ? 300
                  : (term < 24 ? List.of(135, 400, 60) : List.of(130, 375, 55)).get(usoc));
      return day.isBefore(start.plusMonths(term)) ? rate : rate.multiply(new BigDecimal("1.5"));
    }
  }

  /** One row. A one-time charge has no last day. */
  record Charge(
      LocalDate bill,
      Circuit circuit,
      int usoc,
      String what,
      LocalDate from,
      LocalDate thru,
      BigDecimal rate,
      BigDecimal amount,
      BigDecimal discount) {
    Charge with(BigDecimal otherRate, BigDecimal otherAmount, BigDecimal otherDiscount) {
      return new Charge(
          bill, circuit, usoc, what, from, thru, otherRate, otherAmount, otherDiscount);
    }

    Charge on(LocalDate otherBill) {
      return new Charge(otherBill, circuit, usoc, what, from, thru, rate, amount, discount);
    }

    BigDecimal net() {
      return amount.subtract(discount);
    }
  }

  final String account;
  final List<Circuit> circuits = new ArrayList<>();
  final List<LocalDate> bills;
  final List<Charge> charges = new ArrayList<>();
  private final Convention convention;

  public SimulatedYear(long seed, Convention convention) {
    Random random = new Random(seed * 6151);
    this.account = "502-" + seed;
    this.convention = convention;
    LocalDate first = LocalDate.of(2018, 7, 1 + random.nextInt(28));
    this.bills = IntStream.range(0, 12).mapToObj(first::plusMonths).toList();
    for (int i = 0; i < 5; i++) {
      int term = List.of(0, 12, 24, 36).get(random.nextInt(4));
      LocalDate start =
          i == 1
              ? first.plusDays(1 + random.nextInt(200))
              : LocalDate.of(2017, 12, 1).plusDays(random.nextInt(200));
      circuits.add(
          new Circuit(
              "51.IPZX." + seed + "." + i,
              term,
              start,
              1 + random.nextInt(3),
              i == 2 ? first.plusDays(40 + random.nextInt(200)) : null,
              term > 0 && random.nextInt(4) == 0));
    }
    bills.forEach(
        bill ->
            circuits.forEach(
                circuit -> IntStream.range(0, 3).forEach(usoc -> bill(bill, circuit, usoc))));
  }

  private void bill(LocalDate bill, Circuit circuit, int usoc) {
    LocalDate before = bill.minusMonths(1);
    if (circuit.serves(bill)) {
      charges.add(month(bill, circuit, usoc));
    }
    if (circuit.start.isAfter(before)
        && !circuit.start.isAfter(bill)
        && !circuit.start.isBefore(bills.get(0))) {
      BigDecimal once = BigDecimal.valueOf(List.of(875, 110, 5).get(usoc));
      charges.add(
          new Charge(
              bill,
              circuit,
              usoc,
              "Installation",
              circuit.start,
              null,
              once,
              once.multiply(BigDecimal.valueOf(circuit.quantity(usoc))),
              BigDecimal.ZERO));
      if (circuit.start.isBefore(bill)) {
        charges.add(
            charge(
                bill,
                circuit,
                usoc,
                "Service added",
                circuit.start,
                circuit.start,
                bill,
                share(circuit.start, bill)));
      }
    }
    if (circuit.disconnected != null
        && circuit.disconnected.isAfter(before)
        && circuit.disconnected.isBefore(bill)) {
      charges.add(
          charge(
              bill,
              circuit,
              usoc,
              "Service removed",
              circuit.disconnected,
              before,
              before,
              share(circuit.disconnected, bill).negate()));
    }
  }

  Charge month(LocalDate bill, Circuit circuit, int usoc) {
    return charge(bill, circuit, usoc, "Monthly service", bill, bill, bill, BigDecimal.ONE);
  }

  private Charge charge(
      LocalDate bill,
      Circuit circuit,
      int usoc,
      String what,
      LocalDate from,
      LocalDate ratesOf,
      LocalDate tierOf,
      BigDecimal share) {
    BigDecimal rate = circuit.rate(usoc, ratesOf);
    BigDecimal amount =
        rate.multiply(BigDecimal.valueOf(circuit.quantity(usoc)))
            .multiply(share)
            .setScale(2, RoundingMode.HALF_UP);
    // Interfaces and channels reach each tier together, at 6, 11 and 16 interfaces.
    int interfaces =
        circuits.stream().filter(each -> each.serves(tierOf)).mapToInt(Circuit::interfaces).sum();
    int percent =
        usoc == 0 || (usoc == 1 && circuit.negotiated) || interfaces < 6
            ? 0
            : interfaces < 11 ? 4 : 7;
    return new Charge(
        bill,
        circuit,
        usoc,
        what,
        from,
        (from.equals(bill) ? bill.plusMonths(1) : bill).minusDays(1),
        rate,
        amount,
        amount.multiply(BigDecimal.valueOf(percent, 2)).setScale(2, RoundingMode.HALF_UP));
  }

  private BigDecimal share(LocalDate from, LocalDate end) {
    double days = (double) ChronoUnit.DAYS.between(from, end);
    return BigDecimal.valueOf(
        switch (convention) {
          case THIRTY_DAYS -> days / 30;
          case BILLING_MONTH -> days / ChronoUnit.DAYS.between(end.minusMonths(1), end);
          case CALENDAR_MONTHS ->
              from.datesUntil(end).mapToDouble(day -> 1.0 / day.lengthOfMonth()).sum();
          case THIRTY_360 ->
              (ChronoUnit.MONTHS.between(from.withDayOfMonth(1), end.withDayOfMonth(1)) * 30
                      + end.getDayOfMonth()
                      - Math.min(30, from.getDayOfMonth()))
                  / 30.0;
        });
  }

  public String inventory() {
    return circuits.stream()
        .map(
            circuit ->
                String.join(
                        ",",
                        account,
                        circuit.id,
                        "KY",
                        "" + circuit.term,
                        "" + circuit.start,
                        "" + circuit.interfaces,
                        Objects.toString(circuit.disconnected, ""),
                        circuit.negotiated ? "PR71V=300" : "")
                    + "\n")
        .collect(Collectors.joining());
  }

  /** The bills, with amounts in split columns or else each discount on a row of its own. */
  public String export(boolean split) {
    StringBuilder out = new StringBuilder();
    for (Charge charge : charges.stream().sorted(Comparator.comparing(Charge::bill)).toList()) {
      String head =
          String.join(
              ",",
              account,
              "INV" + charge.bill,
              "" + charge.bill,
              charge.circuit.id.replace('.', split ? '.' : ' '),
              USOCS.get(charge.usoc));
      String quantity = "" + charge.circuit.quantity(charge.usoc);
      boolean once = charge.thru == null;
      if (split) {
        BigDecimal tax =
            charge.net().multiply(new BigDecimal("0.06")).setScale(2, RoundingMode.HALF_UP);
        out.append(
            String.join(
                ",",
                head,
                charge.what,
                "" + charge.from,
                Objects.toString(charge.thru, ""),
                quantity,
                "" + charge.rate,
                once ? "0" : "" + charge.amount,
                once ? "" + charge.amount : "0",
                "" + charge.discount.abs(),
                "" + tax,
                charge.net().add(tax) + "\n"));
        continue;
      }
      String period = charge.from + (once ? "" : " to " + charge.thru);
      out.append(String.join(",", head, charge.what, period, quantity, charge.amount + "\n"));
      if (charge.discount.signum() != 0) {
        out.append(
            String.join(",", head, "Volume discount", period, "", charge.discount.negate() + "\n"));
      }
    }
    return out.toString();
  }
}
