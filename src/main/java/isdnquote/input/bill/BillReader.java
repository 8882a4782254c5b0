package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BilledContract;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.table.Row;
import isdnquote.format.table.Table;
import isdnquote.input.Overrides;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.order.OrderKey;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of charges into bills, one for each account and date. */
public final class BillReader {
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)(?:account|acct|ban)\\b[ .:#]*(?:(?:no|number)\\b[ .:#]*)?(\\S*\\d.{0,40})");
  private static final String NEEDS_TABLE =
      "a bill needs a `usoc` column, and `amount` or `rate`. A printed bill or service record is"
          + " not read: ask the carrier for its charges as CSV or a workbook, or type them one to a"
          + " row";
  private static final int MOST_PROBLEMS = 100;
  private static final int MOST_SHARED = 50_000;

  private final Table table;
  private final BillContracts contracts;
  private final RowAmounts amounts;
  private final RowPeriods periods = new RowPeriods();
  private final UnlabelledTotals totals = new UnlabelledTotals();
  private final Map<List<Object>, OpenBill> bills = new LinkedHashMap<>();
  private final String accountColumn;
  private final boolean isQuote;

  /** One copy of each recent value, since a long bill repeats a few and is held whole. */
  private final Map<Object, Object> shared = new HashMap<>();

  private String account = "";

  /** A bill whose rows are still coming. Its date is null if the file gives none. */
  private record OpenBill(
      String account, String customer, @Nullable LocalDate date, List<BillRow> rows) {
    /** An undated bill is taken to be for the latest month that it charges. */
    Bill close(LocalDate otherwise) {
      return new Bill(
          account,
          customer,
          date != null
              ? date
              : rows.stream()
                  .map(BillRow::period)
                  .filter(Objects::nonNull)
                  .map(BillingPeriod::from)
                  .max(Comparator.naturalOrder())
                  .orElse(otherwise),
          rows);
    }
  }

  private BillReader(Table table, BillContracts contracts) {
    this.table = table;
    this.contracts = contracts;
    this.amounts = new RowAmounts(table);
    // Only in a quote's own CSV are `id` and `service` sure to mean the order and its service.
    this.isQuote = table.column("paragraph") >= 0;
    this.accountColumn =
        Stream.of(BillColumns.ACCOUNT, BillColumns.BTN, isQuote ? "id" : "")
            .filter(column -> table.column(column) >= 0)
            .findFirst()
            .orElse("");
  }

  /**
   * Reads a file of bills.
   *
   * @param overrides replace the bill's own contract columns
   * @param undated the date of a bill that shows none and has no periods
   */
  public static Deque<Bill> read(
      InputFile source,
      Overrides overrides,
      boolean hasInventory,
      LocalDate undated,
      Consumer<String> warnings) {
    for (OrderKey key : OrderKey.values()) {
      if (!hasInventory && overrides.sets(key) && !BillColumns.CONTRACT.contains(key)) {
        warnings.accept(
            "--set: `"
                + key.key()
                + "` has no effect without --order, since the bill's own rows give the service");
      }
    }
    Deque<Bill> bills = new ArrayDeque<>();
    try (BufferedInputStream in = source.open()) {
      if (source.peek(in, 1024).contains("%PDF-")) {
        throw new Refusal(Fault.UNREADABLE, "this is a PDF, and " + NEEDS_TABLE, source.place());
      }
      Table.read(
          source,
          in,
          new BillColumns(),
          warnings,
          table ->
              new BillReader(table, new BillContracts(table, overrides, hasInventory))
                  .readRows()
                  .forEach(bill -> bills.add(bill.close(undated))));
    } catch (IOException e) {
      throw source.unreadable(e);
    } catch (Refusal refusal) {
      Problem first = refusal.problems().get(0);
      throw first.message().startsWith(Table.NO_HEADER)
          ? new Refusal(first.fault(), Table.NO_HEADER + "; " + NEEDS_TABLE, first.where())
          : refusal;
    }
    if (bills.isEmpty()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "the bill has no charges; put one on each row under the header",
          source.place());
    }
    return bills;
  }

  private Collection<OpenBill> readRows() {
    Set<Problem> problems = new LinkedHashSet<>(table.problems());
    if (table.column(BillColumns.USOC) < 0 || !amounts.isPossible()) {
      problems.add(new Problem(Fault.MISSING_KEY, NEEDS_TABLE, table.place()));
    }
    Refusal.throwIfAny(List.copyOf(problems));
    if (table.column(BillColumns.START) >= 0 && table.column(BillColumns.THRU) < 0) {
      table.warn(
          table.place(),
          "the column of start dates is ignored; head it `from` if it begins each charge's period,"
              + " or `contract-start`");
    }
    for (Row row = table.next();
        row != null && problems.size() < MOST_PROBLEMS;
        row = table.next()) {
      try {
        read(row);
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    if (periods.endOnNextFirstDay()) {
      problems.add(
          new Problem(
              Fault.AMBIGUOUS,
              "its periods end on the day that the next month begins, and a period is read with"
                  + " both its days; move each last day back by one",
              table.place()));
    }
    Refusal.throwIfAny(List.copyOf(problems));
    return bills.values();
  }

  private void read(Row row) {
    if (row.problem() != null) {
      throw new Refusal(List.of(row.problem()));
    }
    BillCells cells = new BillCells(table, row);
    boolean opensSection = followAccount(cells);
    // A service record follows a USOC with its attributes: PR7BV/ZCN 1.
    String usoc = cells.text(BillColumns.USOC).toUpperCase(Locale.ROOT).split("/", -1)[0].strip();
    if ((usoc.isEmpty() || opensSection) && amounts.areAbsent(cells)) {
      // A heading or remark, which may still have named the account and contract of the rows below.
      return;
    }
    List<RowAmounts.Part> parts = amounts.of(cells, !usoc.isEmpty());
    BillContracts.Stated stated = contracts.of(cells);
    if (isUnlabelledTotal(cells, parts, stated)) {
      table.skipAsTotal(row);
      return;
    }
    String circuit = cells.text(BillColumns.CIRCUIT);
    BillRow.Reference reference =
        share(
            new BillRow.Reference(
                share(cells.text(BillColumns.INVOICE)),
                share(circuit),
                share(Circuits.key(circuit)),
                isQuote ? cells.text("service") : ""));
    BillCells.Days days = cells.days();
    OpenBill bill = billFor(cells, stated, days);
    for (RowAmounts.Part part : parts) {
      BillRow.Item item =
          share(
              new BillRow.Item(
                  usoc,
                  cells.text(BillColumns.DESCRIPTION),
                  part.kind(),
                  part.nature(),
                  usoc.isEmpty()
                      ? ChargeWording.family(cells.text(BillColumns.DESCRIPTION))
                      : null));
      BillingPeriod period = periods.of(days, part);
      bill.rows.add(
          new BillRow(
              row.place(),
              reference,
              item,
              period == null ? null : share(period),
              share(part.figures()),
              stated.contract()));
    }
    requireSameAccountFacts(bill, row);
  }

  /** Notes the row's account and contract, and says whether it is a line like "Account 502-1". */
  private boolean followAccount(BillCells cells) {
    String named = cells.text(accountColumn);
    if (accountColumn.isEmpty()) {
      Matcher section = SECTION.matcher(String.join(" ", cells.row().cells()).strip());
      named = section.matches() ? section.group(1) : "";
    }
    boolean sameAccount = named.isEmpty() || named.equals(account);
    account = sameAccount ? account : named;
    contracts.follow(cells, account, sameAccount);
    return accountColumn.isEmpty() && !named.isEmpty();
  }

  private boolean isUnlabelledTotal(
      BillCells cells, List<RowAmounts.Part> parts, BillContracts.Stated stated) {
    Money sum = Money.sum(parts, part -> requireNonNullElse(part.figures().amount(), Money.ZERO));
    boolean bare =
        Stream.of(BillColumns.USOC, BillColumns.DESCRIPTION, BillColumns.KIND)
            .allMatch(column -> cells.text(column).isEmpty());
    if (bare && totals.isTotal(sum)) {
      return true;
    }
    totals.add(sum, account, stated.dateKey().toString(), cells.text(BillColumns.CIRCUIT));
    return false;
  }

  /** With no date to tell bills apart, their invoice numbers do, or else their months. */
  private OpenBill billFor(BillCells cells, BillContracts.Stated stated, BillCells.Days days) {
    Object which = stated.dateKey();
    if (which.equals("")) {
      String invoice = cells.text(BillColumns.INVOICE);
      which =
          invoice.isEmpty() && stated.date() == null && days.thru() != null ? days.thru() : invoice;
    }
    return bills.computeIfAbsent(
        List.of(account, which),
        key ->
            new OpenBill(
                account,
                share(cells.text(BillColumns.CUSTOMER)),
                stated.date(),
                new ArrayList<>(4)));
  }

  private static void requireSameAccountFacts(OpenBill bill, Row row) {
    BillRow first = bill.rows.get(0);
    BilledContract last = bill.rows.get(bill.rows.size() - 1).contract();
    if (first.contract().state() != last.state()
        || !first.contract().otherPri().equals(last.otherPri())) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "its state or other-PRI counts differ from row "
              + first.place().line()
              + " of the same account and date; make them agree, or add an `account` column",
          row.place());
    }
  }

  @SuppressWarnings("unchecked") // Each value is kept under itself.
  private <T> T share(T value) {
    if (shared.size() > MOST_SHARED) {
      shared.clear();
    }
    return (T) shared.computeIfAbsent(value, same -> same);
  }
}
