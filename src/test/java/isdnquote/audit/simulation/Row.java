package isdnquote.audit.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;

/**
 * One row of a bill, in no layout. Text that is absent is empty; dates, quantity and rate are null.
 * The amount is before the volume discount, which has the amount's sign and is taken from it.
 */
public record Row(
    LocalDate bill,
    String account,
    String circuit,
    Kind kind,
    String usoc,
    String description,
    LocalDate from,
    LocalDate thru,
    Integer quantity,
    BigDecimal rate,
    BigDecimal amount,
    BigDecimal discount) {

  /** OTHER is whatever is not a charge of section A42, a credit for one, or a tax. */
  public enum Kind {
    MONTHLY,
    ONE_TIME,
    DISCOUNT,
    CREDIT,
    TAX,
    OTHER
  }

  /** A row that is only words and an amount. */
  public static Row sum(
      LocalDate bill,
      String account,
      String circuit,
      Kind kind,
      String usoc,
      String description,
      BigDecimal amount) {
    return new Row(
        bill,
        account,
        circuit,
        kind,
        usoc,
        description,
        null,
        null,
        null,
        null,
        amount,
        BigDecimal.ZERO);
  }

  public static BigDecimal cents(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_UP);
  }

  public static BigDecimal total(List<Row> rows) {
    return cents(rows.stream().map(Row::net).reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  public String invoice() {
    return "INV" + bill.format(DateTimeFormatter.BASIC_ISO_DATE);
  }

  public BigDecimal net() {
    return amount.subtract(discount);
  }

  public Row on(LocalDate otherBill) {
    return new Row(
        otherBill,
        account,
        circuit,
        kind,
        usoc,
        description,
        from,
        thru,
        quantity,
        rate,
        amount,
        discount);
  }

  public Row called(String words) {
    return new Row(
        bill, account, circuit, kind, usoc, words, from, thru, quantity, rate, amount, discount);
  }

  public Row during(LocalDate first, LocalDate last) {
    return new Row(
        bill,
        account,
        circuit,
        kind,
        usoc,
        description,
        first,
        last,
        quantity,
        rate,
        amount,
        discount);
  }

  public Row costing(BigDecimal gross, BigDecimal less) {
    return new Row(
        bill, account, circuit, kind, usoc, description, from, thru, quantity, rate, gross, less);
  }

  public Row reversed() {
    return costing(amount.negate(), discount.negate())
        .called(kind == Kind.DISCOUNT ? "Reversal of volume discount" : "Reversal");
  }

  /** The charge, and then its discount, if it has one, as a row of its own. */
  public List<Row> apart() {
    if (discount.signum() == 0) {
      return List.of(this);
    }
    String words = discount.signum() > 0 ? "Volume discount" : "Reversal of volume discount";
    return List.of(
        costing(amount, BigDecimal.ZERO),
        sum(bill, account, circuit, Kind.DISCOUNT, usoc, words, discount.negate())
            .during(from, thru));
  }

  /** The same charge with its discount taken out of the rate and the amount. */
  public Row folded() {
    if (discount.signum() == 0) {
      return this;
    }
    BigDecimal kept = net().divide(amount, 2, RoundingMode.HALF_UP);
    return new Row(
        bill,
        account,
        circuit,
        kind,
        usoc,
        description,
        from,
        thru,
        quantity,
        rate.multiply(kept).stripTrailingZeros(),
        net(),
        BigDecimal.ZERO);
  }

  public Row unnamed() {
    return new Row(
        bill, account, "", kind, usoc, description, from, thru, quantity, rate, amount, discount);
  }

  public Row uncounted() {
    return new Row(
        bill, account, circuit, kind, usoc, description, from, thru, null, null, amount, discount);
  }
}
