package isdnquote.input.paper;

import isdnquote.SheetFile;
import isdnquote.audit.simulation.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of the ways in which an export may lay the same charges out. */
record TableLayout(
    Given account,
    Given date,
    Given circuit,
    Header header,
    Totals totals,
    Packing packing,
    SheetFile format,
    boolean remarks) {
  enum Given {
    ON_EVERY_ROW,
    ON_THE_FIRST_ROW,
    AFTER_A_COLON,
    IN_THE_NEXT_CELL,
    AFTER_A_SPACE
  }

  enum Header {
    ONE_ROW,
    UNDER_GROUPS,
    SPLIT_NAMES
  }

  enum Totals {
    NONE,
    BY_CIRCUIT,
    BY_BILL,
    AT_THE_END
  }

  enum Packing {
    ONE_TABLE,
    A_FILE_A_BILL,
    A_SHEET_A_BILL,
    OVERLAPPING_FILES,
    PASTED_TWICE
  }

  static TableLayout of(Random random) {
    return new TableLayout(
        pick(Given.values(), random),
        pick(Given.values(), random),
        pick(Given.values(), random),
        pick(Header.values(), random),
        pick(Totals.values(), random),
        pick(Packing.values(), random),
        pick(SheetFile.values(), random),
        random.nextBoolean());
  }

  private static <T> T pick(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  /** Writes the files into a folder, and returns how many of their rows are not empty. */
  int write(List<Row> rows, Path folder) throws IOException {
    List<List<Row>> bills =
        List.copyOf(
            rows.stream()
                .collect(Collectors.groupingBy(Row::bill, TreeMap::new, Collectors.toList()))
                .values());
    List<List<Row>> early = bills.subList(0, bills.size() * 2 / 3);
    List<List<Row>> late = bills.subList(bills.size() / 3, bills.size());
    Map<String, List<List<String>>> tables = new TreeMap<>();
    switch (packing) {
      case ONE_TABLE -> tables.put("all", table(bills));
      case A_FILE_A_BILL, A_SHEET_A_BILL ->
          bills.forEach(bill -> tables.put("Bill " + bill.get(0).bill(), table(List.of(bill))));
      case OVERLAPPING_FILES -> tables.putAll(Map.of("early", table(early), "late", table(late)));
      // A bill of one circuit that comes again in its table is a duplicate charge, and not a copy.
      case PASTED_TWICE ->
          tables.put(
              "all",
              table(
                  Stream.concat(
                          bills.stream(),
                          late.stream()
                              .filter(
                                  bill ->
                                      bill.stream()
                                              .map(Row::circuit)
                                              .filter(id -> !id.isEmpty())
                                              .distinct()
                                              .count()
                                          > 1))
                      .toList()));
    }
    Files.createDirectories(folder);
    if (packing == Packing.A_SHEET_A_BILL) {
      Files.write(folder.resolve("bills.xlsx"), SheetFile.xlsx(tables));
    } else {
      for (Map.Entry<String, List<List<String>>> table : tables.entrySet()) {
        Files.write(
            folder.resolve(table.getKey() + "." + format.name().toLowerCase(Locale.ROOT)),
            format.of(table.getValue()));
      }
    }
    return tables.values().stream().mapToInt(List::size).sum();
  }

  private boolean datedByName() {
    return date == Given.AFTER_A_SPACE
        && (packing == Packing.A_FILE_A_BILL || packing == Packing.A_SHEET_A_BILL);
  }

  private List<List<String>> table(List<List<Row>> bills) {
    List<List<String>> table = new ArrayList<>();
    if (remarks) {
      table.add(List.of("Telephone billing export"));
      table.add(List.of("Printed on 12/01/2026 by the accounts office"));
    }
    heading(table, account, "BAN", bills.get(0).get(0).account());
    switch (header) {
      case ONE_ROW ->
          table.add(
              cells(
                  "Account",
                  "Bill Date",
                  "Circuit",
                  "USOC",
                  "Description",
                  "From",
                  "Thru",
                  "Qty",
                  "Unit Rate",
                  "Amount"));
      case UNDER_GROUPS -> {
        table.add(cells("", "", "", "Element", "", "Days", "", "Charges", "", ""));
        table.add(
            cells(
                "Account",
                "Bill Date",
                "Circuit",
                "USOC",
                "Description",
                "From",
                "Thru",
                "Qty",
                "Rate",
                "Amount"));
      }
      case SPLIT_NAMES -> {
        table.add(
            cells(
                "Account", "Bill", "Circuit", "USOC", "Charge", "From", "Thru", "Qty", "Unit",
                "Amount"));
        table.add(
            cells("Number", "Date", "ID", "", "Description", "Date", "Date", "", "Price", ""));
      }
    }
    for (List<Row> bill : bills) {
      bill(table, bill, table.size() < 6);
    }
    if (totals == Totals.AT_THE_END) {
      total(table, "Grand total", bills.stream().flatMap(List::stream).toList());
    }
    if (remarks) {
      table.add(List.of("End of report"));
    }
    return table;
  }

  private void bill(List<List<String>> table, List<Row> bill, boolean opensTable) {
    if (!datedByName()) {
      heading(table, date, "Bill Date", bill.get(0).bill().toString());
    }
    boolean opensBill = true;
    for (List<Row> rows :
        bill.stream()
            .collect(Collectors.groupingBy(Row::circuit, TreeMap::new, Collectors.toList()))
            .values()) {
      if (!rows.get(0).circuit().isEmpty()) {
        heading(table, circuit, "Circuit", rows.get(0).circuit());
      }
      boolean opensCircuit = true;
      for (Row row : rows) {
        table.add(
            cells(
                shown(account, row.account(), opensTable && opensBill),
                shown(date, row.bill(), opensBill),
                shown(circuit, row.circuit(), opensCircuit || row.usoc().isEmpty()),
                row.usoc(),
                row.description(),
                row.from(),
                row.thru(),
                row.quantity(),
                row.rate(),
                row.amount()));
        opensBill = false;
        opensCircuit = false;
      }
      if (totals == Totals.BY_CIRCUIT) {
        total(table, "Subtotal", rows);
      }
    }
    if (totals == Totals.BY_BILL) {
      total(table, "Bill total", bill);
    }
  }

  private static Object shown(Given given, Object value, boolean first) {
    return given == Given.ON_EVERY_ROW || first ? value : "";
  }

  private static void heading(List<List<String>> table, Given given, String label, String value) {
    switch (given) {
      case AFTER_A_COLON -> table.add(List.of(label + ": " + value));
      case IN_THE_NEXT_CELL -> table.add(List.of(label, value));
      case AFTER_A_SPACE -> table.add(List.of(label + " " + value));
      case ON_EVERY_ROW, ON_THE_FIRST_ROW -> {}
    }
  }

  private void total(List<List<String>> table, String label, List<Row> rows) {
    table.add(cells("", "", "", "", label, "", "", "", "", Row.total(rows)));
  }

  /**
   * The first three are the account, date and circuit, which have no column if heading rows give
   * them.
   */
  private List<String> cells(Object... values) {
    List<Given> given = List.of(account, date, circuit);
    return IntStream.range(0, values.length)
        .filter(
            i ->
                i >= given.size()
                    || given.get(i) == Given.ON_EVERY_ROW
                    || given.get(i) == Given.ON_THE_FIRST_ROW)
        .mapToObj(
            i ->
                values[i] instanceof BigDecimal figure
                    ? figure.toPlainString()
                    : Objects.toString(values[i], ""))
        .toList();
  }
}
