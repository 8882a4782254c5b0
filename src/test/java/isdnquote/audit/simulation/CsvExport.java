package isdnquote.audit.simulation;

import isdnquote.audit.simulation.Practice.Discounts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays rows and circuits out as the CSV files that a customer would have. */
public final class CsvExport {
  private static final String PLAIN_HEADER =
      "BAN,Inv #,Bill Dt,Ckt ID,USOC Code,Charge Description,Service Period,Qty,Rate,Amount\n";
  private static final String SPLIT_HEADER =
      "Account Number,Invoice Number,Invoice Date,Circuit ID,USOC,Description,From Date,Thru Date,"
          + "Quantity,Unit Rate,MRC,NRC,Discount,Taxes,Total\n";
  private static final String INVENTORY_HEADER =
      "id,circuit,state,service,term,contract-start,since,interfaces,b-channels,lines,features,"
          + "disconnected,contract-rates\n";
  private static final BigDecimal SALES_TAX = new BigDecimal("0.06");

  private CsvExport() {}

  /**
   * The rows as a layout shows them. A discount column is a credit whatever its sign, so a discount
   * that is taken back needs a row of its own.
   */
  public static List<Row> shown(List<Row> rows, Discounts discounts) {
    return rows.stream()
        .flatMap(
            row ->
                switch (discounts) {
                  case OWN_ROW -> row.apart().stream();
                  case OWN_COLUMN ->
                      row.discount().signum() < 0 ? row.apart().stream() : Stream.of(row);
                  case FOLDED_IN -> Stream.of(row.folded());
                })
        .toList();
  }

  /** The bills, in the order given. A discount column comes with split amounts and a tax column. */
  public static String bill(List<Row> rows, Discounts discounts) {
    boolean split = discounts == Discounts.OWN_COLUMN;
    return shown(rows, discounts).stream()
        .map(row -> split ? split(row) : plain(row))
        .collect(Collectors.joining("", split ? SPLIT_HEADER : PLAIN_HEADER, ""));
  }

  /** A row for each contract, and with counts, one more for each change during it. */
  public static String inventory(History history, boolean counts) {
    StringBuilder out = new StringBuilder(INVENTORY_HEADER);
    for (Circuit circuit : history.circuits()) {
      TreeSet<LocalDate> days = new TreeSet<>();
      circuit.contracts().forEach(contract -> days.add(contract.start()));
      if (counts) {
        circuit.sizes().forEach(size -> days.add(size.since()));
      }
      for (LocalDate day : days) {
        Circuit.Contract contract = circuit.contract(day);
        Circuit.Size size = circuit.size(day);
        out.append(
            line(
                history.account(),
                circuit.id(),
                "KY",
                circuit.bri() ? "bri" : "pri",
                contract.term(),
                contract.start(),
                day.equals(contract.start()) ? null : day,
                counts && !circuit.bri() ? size.units() : null,
                counts && !circuit.bri() ? size.channels() : null,
                counts && circuit.bri() ? size.units() : null,
                circuit.callingName() ? Element.CALLING_NAME.usoc : null,
                circuit.disconnected(),
                contract.negotiated()
                    ? Element.INTERFACE.usoc + "=" + Circuit.NEGOTIATED_INTERFACE
                    : null));
      }
    }
    return out.toString();
  }

  /** This export spells circuits with spaces, unlike the inventory. */
  private static String plain(Row row) {
    return line(
        row.account(),
        row.invoice(),
        row.bill(),
        row.circuit().replace('.', ' '),
        row.usoc(),
        row.description(),
        row.thru() == null ? row.from() : row.from() + " to " + row.thru(),
        row.quantity(),
        row.rate(),
        row.amount());
  }

  private static String split(Row row) {
    BigDecimal monthly = BigDecimal.ZERO;
    BigDecimal once = BigDecimal.ZERO;
    BigDecimal discount = row.discount();
    BigDecimal tax = BigDecimal.ZERO;
    switch (row.kind()) {
      case MONTHLY -> {
        monthly = row.amount();
        tax = Row.cents(row.net().multiply(SALES_TAX));
      }
      case DISCOUNT -> {
        monthly = row.amount().max(BigDecimal.ZERO);
        discount = row.amount().min(BigDecimal.ZERO).negate();
      }
      case CREDIT -> monthly = row.amount();
      case ONE_TIME, OTHER -> once = row.amount();
      case TAX -> tax = row.amount();
    }
    return line(
        row.account(),
        row.invoice(),
        row.bill(),
        row.circuit(),
        row.usoc(),
        row.description(),
        row.from(),
        row.thru(),
        row.quantity(),
        row.rate(),
        monthly,
        once,
        discount,
        tax,
        monthly.add(once).subtract(discount).add(tax));
  }

  private static String line(Object... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell instanceof BigDecimal figure
                    ? figure.toPlainString()
                    : Objects.toString(cell, ""))
        .collect(Collectors.joining(",", "", "\n"));
  }

  /**
   * The bills with each circuit's first contract in columns of their own, so that they need no
   * inventory.
   */
  public static String billWithContracts(History history) {
    StringBuilder out =
        new StringBuilder(PLAIN_HEADER.strip() + ",State,Term,Contract Start,Contract Rate\n");
    for (Row row : shown(history.printed(), Discounts.OWN_ROW)) {
      Circuit.Contract contract =
          history.circuits().stream()
              .filter(each -> each.id().equals(row.circuit()))
              .findFirst()
              .orElseThrow()
              .contracts()
              .get(0);
      boolean negotiated = contract.negotiated() && row.usoc().equals(Element.INTERFACE.usoc);
      out.append(plain(row).strip())
          .append(
              line(
                  "",
                  "KY",
                  contract.term(),
                  contract.start(),
                  negotiated ? Circuit.NEGOTIATED_INTERFACE : null));
    }
    return out.toString();
  }
}
