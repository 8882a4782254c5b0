package isdnquote.audit.simulation;

import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * How one made-up carrier lays out its bills.
 *
 * @param columns those to the left of the amount, in their order
 * @param credit a format for the size of a credit
 */
public record PrintStyle(
    List<Column> columns,
    boolean headings,
    Circuits circuits,
    Wrap wrap,
    boolean amountBelow,
    boolean summary,
    boolean subtotals,
    boolean carriesForward,
    String credit,
    DateTimeFormatter dates,
    String total,
    int linesOnAPage) {
  public enum Column {
    USOC("USOC", 6),
    DESCRIPTION("Description", 32),
    PERIOD("Period", 28),
    QUANTITY("Qty", 4),
    RATE("Rate", 10),
    CIRCUIT("Circuit", 20);

    final String heading;
    final int width;

    Column(String heading, int width) {
      this.heading = heading;
      this.width = width;
    }

    boolean isFigure() {
      return this == QUANTITY || this == RATE;
    }
  }

  /** Where a charge's circuit is named. */
  public enum Circuits {
    HEADING,
    COLUMN,
    FIELD
  }

  /** Where a long description goes, from the line of its figures. */
  public enum Wrap {
    NONE,
    BELOW,
    ABOVE,
    CENTRED
  }

  public static PrintStyle of(Random random) {
    Circuits circuits = History.pick(List.of(Circuits.values()), random);
    List<Column> columns =
        new ArrayList<>(List.of(Column.USOC, Column.DESCRIPTION, Column.PERIOD, Column.QUANTITY));
    if (circuits == Circuits.COLUMN) {
      columns.add(Column.CIRCUIT);
    }
    Collections.shuffle(columns, random);
    if (random.nextBoolean()) {
      columns.add(Column.RATE);
    }
    Wrap wrap = History.pick(List.of(Wrap.values()), random);
    return new PrintStyle(
        columns,
        random.nextBoolean(),
        circuits,
        wrap,
        wrap == Wrap.NONE && !columns.contains(Column.RATE) && random.nextBoolean(),
        random.nextBoolean(),
        random.nextBoolean(),
        random.nextInt(3) == 0,
        History.pick(
            List.of("-%,.2f", "(%,.2f)", "%,.2fCR", "%,.2f CR", "%.2f-", "-$%,.2f"), random),
        DateTimeFormatter.ofPattern(
            History.pick(
                List.of("MM/dd/yyyy", "MM-dd-yy", "MMM d, yyyy", "yyyy-MM-dd", "dd-MMM-yyyy"),
                random),
            Locale.US),
        History.pick(
            List.of(
                "Total current charges",
                "TOTAL",
                "Invoice total",
                "Total amount due",
                "Total new charges"),
            random),
        10 + random.nextInt(35));
  }

  String money(BigDecimal amount) {
    return String.format(Locale.US, amount.signum() < 0 ? credit : "%,.2f", amount.abs());
  }
}
