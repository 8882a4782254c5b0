package isdnquote.input.paper;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BilledContract;
import isdnquote.core.Spelling;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.BillKey;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.printed.PrintedBill;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every charge as it was read, with its place, in columns that read back as the same bills. */
public record ChargeTable(List<String> headings, Stream<List<@Nullable Object>> rows) {
  private static final List<String> OWN =
      List.of(
          BillColumns.ACCOUNT,
          BillColumns.CUSTOMER,
          BillColumns.DATE,
          BillColumns.INVOICE,
          BillColumns.CIRCUIT,
          BillColumns.USOC,
          BillColumns.DESCRIPTION,
          BillColumns.KIND,
          BillColumns.FROM,
          BillColumns.THRU,
          BillColumns.QUANTITY,
          BillColumns.RATE,
          BillColumns.AMOUNT,
          BillColumns.FILE,
          BillColumns.PLACE);

  /**
   * A bill that was left out is followed by its printed total, so that an audit of the table checks
   * the mending.
   */
  static ChargeTable of(
      List<DraftBill> bills,
      List<PrintedBill> leftOut,
      Map<BilledContract, Map<String, String>> contracts) {
    List<String> stated =
        contracts.values().stream()
            .flatMap(cells -> cells.entrySet().stream())
            .filter(cell -> !cell.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .distinct()
            .sorted()
            .toList();
    Function<DraftBill, Stream<List<@Nullable Object>>> charges =
        bill -> bill.rows().stream().map(row -> cells(bill, row, stated, contracts));
    Function<PrintedBill, Stream<List<@Nullable Object>>> withTotal =
        printed -> Stream.concat(charges.apply(printed.bill()), total(printed.total(), stated));
    return new ChargeTable(
        Stream.concat(OWN.stream(), stated.stream()).toList(),
        Stream.concat(bills.stream().flatMap(charges), leftOut.stream().flatMap(withTotal)));
  }

  private static List<@Nullable Object> cells(
      DraftBill bill,
      BillRow row,
      List<String> stated,
      Map<BilledContract, Map<String, String>> contracts) {
    BillingPeriod period = row.period();
    BillRow.Figures figures = row.figures();
    List<@Nullable Object> cells = new ArrayList<>();
    Collections.addAll(
        cells,
        bill.account(),
        bill.customer(),
        bill.key() instanceof BillKey.Month ? bill.dateAsGiven() : bill.date(),
        row.reference().invoice(),
        row.circuit(),
        row.usoc(),
        row.item().description(),
        kind(row),
        period == null ? null : period.from(),
        period == null ? null : period.thru(),
        figures.counted() ? figures.quantity() : null,
        figures.rate(),
        figures.amount(),
        row.place().source(),
        row.place().position());
    stated.forEach(
        column -> cells.add(contracts.getOrDefault(row.contract(), Map.of()).get(column)));
    return cells;
  }

  private static Stream<List<@Nullable Object>> total(@Nullable Money total, List<String> stated) {
    List<@Nullable Object> cells =
        new ArrayList<>(Collections.nCopies(OWN.size() + stated.size(), null));
    cells.set(OWN.indexOf(BillColumns.DESCRIPTION), "Total");
    cells.set(OWN.indexOf(BillColumns.AMOUNT), total);
    return total == null ? Stream.empty() : Stream.of(cells);
  }

  /** The words that give a row its kind and nature again. */
  private static String kind(BillRow row) {
    Line.Kind often = row.item().kind();
    boolean owed = row.billed().signum() > 0;
    String nature =
        switch (row.nature()) {
          case CHARGE, FOREIGN -> "";
          case REMOVED -> "service removed";
          case DISCOUNT -> owed ? "discount reversed" : "discount";
          case CREDIT -> owed ? "" : "credit";
          case REMAINDER -> "other";
          default -> Spelling.code(row.nature());
        };
    return often == null || nature.equals("credit") ? nature : (often.key() + " " + nature).strip();
  }
}
