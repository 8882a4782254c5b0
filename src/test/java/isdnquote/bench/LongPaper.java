package isdnquote.bench;

import isdnquote.audit.simulation.PrintStyle;
import isdnquote.audit.simulation.PrintStyle.Column;
import isdnquote.audit.simulation.PrintedPages;
import isdnquote.audit.simulation.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;

/**
 * Many pages of printed bills, with wrapped descriptions and a subtotal for each circuit. One
 * circuit in ten has a wrong rate.
 */
final class LongPaper {
  private static final int CIRCUITS_A_PAGE = 5;

  /** A circuit's heading, four charges, one wrapped line and its subtotal. */
  private static final int LINES_A_CIRCUIT = 7;

  private static final PrintStyle STYLE =
      new PrintStyle(
          List.of(Column.USOC, Column.DESCRIPTION, Column.QUANTITY, Column.RATE),
          true,
          PrintStyle.Circuits.HEADING,
          PrintStyle.Wrap.BELOW,
          false,
          true,
          true,
          false,
          "%,.2fCR",
          DateTimeFormatter.ofPattern("MM/dd/yyyy"),
          "Total current charges",
          CIRCUITS_A_PAGE * LINES_A_CIRCUIT);

  private LongPaper() {}

  static PrintedPages of(int pages, int pagesABill) {
    List<Row> rows = new ArrayList<>();
    for (int circuit = 0; circuit < pages * CIRCUITS_A_PAGE; circuit++) {
      int circuitsABill = pagesABill * CIRCUITS_A_PAGE;
      // The first of each bill gives way to the line of its total.
      if (circuit % circuitsABill > 0) {
        String account = "502-" + (1000 + circuit / circuitsABill);
        String id = "51.IPZX." + (100_000 + circuit);
        rows.add(row(account, id, "1LD1E", "Access line", 1, "130.00"));
        rows.add(
            row(account, id, "PR71V", "Interface", 1, circuit % 10 == 1 ? "1283.00" : "375.00"));
        rows.add(row(account, id, "PR7BV", "B-channels", 23, "55.00"));
        rows.add(row(account, id, "PR7TF", "Telephone numbers", 10, "0.20"));
      }
    }
    return PrintedPages.of(rows, STYLE);
  }

  private static Row row(
      String account, String circuit, String usoc, String words, int quantity, String rate) {
    BigDecimal each = new BigDecimal(rate);
    return new Row(
        LocalDate.of(2018, 11, 15),
        account,
        circuit,
        Row.Kind.MONTHLY,
        usoc,
        words,
        null,
        null,
        quantity,
        each,
        each.multiply(BigDecimal.valueOf(quantity)),
        BigDecimal.ZERO);
  }
}
