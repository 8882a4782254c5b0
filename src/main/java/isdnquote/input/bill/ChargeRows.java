package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BilledContract;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import isdnquote.format.Numbers;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.input.bill.BillCells.Days;
import isdnquote.input.layout.Wording;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.order.OrderKey;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one table that are charges into bills, one for each account and date. */
final class ChargeRows {
  private static final int MOST_SHARED = 50_000;

  private final RowSource table;
  private final PaperSettings settings;
  private final RoleTally tally;
  private final RowContext context;
  private final TotalChecks totals;

  private final BillContracts contracts;
  private final RowAmounts amounts;
  private final RowPeriods periods = new RowPeriods();
  private final UnnamedCircuits unnamed = new UnnamedCircuits();
  private final WordedCharges worded = new WordedCharges();
  private final SummaryRows summaries = new SummaryRows();
  private final Map<AccountBill, DraftBill> bills = new LinkedHashMap<>();
  private final boolean isQuote;

  /** Each account as the table first spells it. */
  private final Map<String, String> spellings = new HashMap<>();

  /** One copy of each recent value, since a long bill repeats a few and is held whole. */
  private final Map<Object, Object> shared = new HashMap<>();

  private record AccountBill(String account, BillKey key) {}

  /** A bill's rows from one on. */
  private record Tail(DraftBill bill, int first) {}

  private final Deque<Tail> sinceTotal = new ArrayDeque<>();

  private String account = "";
  private @Nullable DraftBill latest;

  /** That of the row before, which most rows share. */
  private BillRow.Reference reference = new BillRow.Reference("", "", "");

  ChargeRows(
      RowSource table,
      PaperSettings settings,
      RoleTally tally,
      RowContext context,
      TotalChecks totals) {
    this.table = table;
    this.settings = settings;
    this.tally = tally;
    this.context = context;
    this.totals = totals;

    contracts = new BillContracts(table, settings);
    amounts = new RowAmounts(table, settings.layout());
    // Only in a quote's own CSV are `id` and `service` sure to mean the order and its service.
    isQuote = table.column("paragraph") >= 0;
  }

  void notice(Set<String> columns) {
    contracts.notice(columns);
  }

  /** Notes the account and the contract that a row gives to those below it. */
  void follow(BillCells cells) {
    context.followCells(cells);
    String named = cells.text(BillColumns.ACCOUNT);
    if (named.isEmpty() && !cells.has(BillColumns.ACCOUNT)) {
      named = cells.text(isQuote && !cells.has(BillColumns.BTN) ? "id" : BillColumns.BTN);
    }
    boolean sameAccount =
        named.equals(account)
            || Spelling.identity(named).equals(Spelling.identity(account))
            || (isQuote && named.isEmpty());
    account =
        sameAccount
            ? account
            : requireNonNullElse(spellings.putIfAbsent(Spelling.identity(named), named), named);
    contracts.follow(cells, account, sameAccount);
  }

  RoleTally.Role read(BillCells cells) {
    follow(cells);
    context.followCharge();
    if (table instanceof MonthColumn && cells.moneyOrZero(BillColumns.AMOUNT).isZero()) {
      return RoleTally.Role.OTHER;
    }
    Row row = cells.row();
    String usoc = usoc(cells);
    List<RowAmounts.Part> parts = amounts.of(cells, !usoc.isEmpty());
    BillContracts.Stated stated = contracts.of(cells);
    String description = cells.text(BillColumns.DESCRIPTION);
    if (usoc.isEmpty()
        && description.isEmpty()
        && cells.own(BillColumns.KIND).isEmpty()
        && row.place().table()
        && totals.takeUnlabelled(Money.sum(parts, RowAmounts.Part::amount))) {
      return RoleTally.Role.TOTAL;
    }
    String circuit = cells.text(BillColumns.CIRCUIT);
    KnownCircuits.Named named =
        cells.own(BillColumns.CIRCUIT).isEmpty() && !description.isEmpty() && row.place().table()
            ? settings.circuits().in(description)
            : null;
    if (named != null && !settings.layout().finds(description, Wording.CROSS_REFERENCE)) {
      circuit = named.circuit();
      description =
          (description.substring(0, named.start()) + description.substring(named.end()))
              .replaceAll("\\(\\)|^[-:, ]+|[-:, ]+$", "")
              .strip();
    }
    usoc = usoc.isEmpty() ? settings.layout().usocDescribedAs(description) : usoc;
    String invoice = cells.text(BillColumns.INVOICE);
    boolean isElement =
        !usoc.isEmpty() || (!cells.has(BillColumns.USOC) && parts.get(0).nature().isForService());
    boolean inSummary = !cells.text(BillColumns.SUMMARY).isEmpty();
    Days days = cells.days();
    DraftBill bill = billFor(cells, stated, days);
    if (!inSummary || usoc.isEmpty() || !summaries.follows(bill)) {
      String own = circuit.isEmpty() && isElement ? context.circuitAbove() : circuit;
      totals.add(new TotalChecks.Owner(account, stated.dateKey(), invoice, own), parts);
    }
    refer(invoice, circuit, isQuote ? cells.text("service") : "");
    if (inSummary) {
      summaries.add(bill, row.place());
    }
    if (days.from() == null && days.thru() == null && row.place().table()) {
      days = daysIn(description, stated.date());
    }
    if (sinceTotal.isEmpty() || !sinceTotal.getLast().bill.hasKey(bill.account(), bill.key())) {
      sinceTotal.add(new Tail(bill, bill.rows().size()));
    }
    for (RowAmounts.Part part : parts) {
      BillingPeriod period = periods.of(days, part);
      bill.rows()
          .add(
              new BillRow(
                  row.place(),
                  reference,
                  item(usoc, description, part),
                  period == null ? null : share(period),
                  share(part.figures()),
                  stated.contract()));
      noteWording(part, usoc, bill, cells);
      if (context.repeats()
          && circuit.isEmpty()
          && isElement
          && !context.circuitAbove().isEmpty()) {
        unnamed.add(bill.rows(), context);
      }
    }
    requireSameAccountFacts(bill, row);
    return RoleTally.Role.CHARGE;
  }

  private void refer(String invoice, String circuit, String service) {
    if (!reference.circuit().equals(circuit)
        || !reference.invoice().equals(invoice)
        || !reference.service().equals(service)) {
      reference =
          share(
              new BillRow.Reference(
                  share(invoice), share(circuit), share(Circuits.key(circuit)), service));
    }
  }

  private BillRow.Item item(String usoc, String description, RowAmounts.Part part) {
    return share(
        new BillRow.Item(
            usoc,
            description,
            part.kind(),
            part.nature(),
            usoc.isEmpty() ? ChargeWording.family(settings.layout(), description) : null));
  }

  /** Notes the bill's last row, if the rows beside it may change what it is called. */
  private void noteWording(RowAmounts.Part part, String usoc, DraftBill bill, BillCells cells) {
    if (part.calling() == RowAmounts.Calling.DESCRIPTION && settings.isUsoc().test(usoc)) {
      worded.addDescribed(bill.rows());
    } else if (part.calling() == RowAmounts.Calling.DISCOUNT_KIND) {
      worded.addDiscount(bill.rows(), amounts.written(cells));
    }
  }

  /** What a row charges in all; null if it has no figures, or they cannot be read. */
  @Nullable Money amountOf(BillCells cells) {
    try {
      return cells.hasFigures()
          ? Money.sum(amounts.of(cells, !usoc(cells).isEmpty()), RowAmounts.Part::amount)
          : null;
    } catch (Refusal reportedWhenTheRowIsRead) {
      return null;
    }
  }

  boolean hasUsoc(BillCells cells) {
    return !usoc(cells).isEmpty();
  }

  boolean hasCharges() {
    return !bills.isEmpty();
  }

  /** Ends a run of rows. A circuit that only its total names is theirs; empty if it names none. */
  void followTotal(String circuit) {
    if (!circuit.isEmpty()) {
      for (Tail tail : sinceTotal) {
        List<BillRow> rows = tail.bill.rows();
        rows.subList(tail.first, rows.size())
            .replaceAll(row -> row.circuit().isEmpty() ? row.onCircuit(circuit) : row);
      }
    }
    sinceTotal.clear();
  }

  /** A part month or a late charge often has its period only in its wording. */
  private Days daysIn(String description, @Nullable LocalDate billDate) {
    WrittenPeriod found =
        !Numbers.hasDigit(description)
            ? null
            : WrittenPeriod.in(
                table.dialect().isDayFirst() ? Dates.monthFirst(description) : description,
                billDate);
    return found == null || WrittenPeriod.endsLate(found.period())
        ? Days.NONE
        : new Days(found.period().from(), found.period().thru());
  }

  /**
   * A service record follows a USOC with its attributes. With no column for it, it may be in the
   * description.
   */
  private String usoc(BillCells cells) {
    String told = settings.layout().usocDescribedAs(cells.text(BillColumns.DESCRIPTION));
    if (!told.isEmpty() && cells.text(BillColumns.USOC).isEmpty()) {
      return told;
    }
    if (!cells.has(BillColumns.USOC)) {
      List<String> named = settings.usocsIn(cells.row().words());
      return named.size() == 1 ? named.get(0) : "";
    }
    String text = cells.text(BillColumns.USOC);
    return settings.isUsoc().test(text)
        ? text
        : text.toUpperCase(Locale.ROOT).split("/", -1)[0].strip();
  }

  /** With no date to tell bills apart, their invoice numbers do, or else their months. */
  private DraftBill billFor(BillCells cells, BillContracts.Stated stated, Days days) {
    BillKey key = stated.dateKey();
    if (key.equals(BillKey.NONE)) {
      String invoice = cells.text(BillColumns.INVOICE);
      key =
          invoice.isEmpty() && stated.date() == null && days.thru() != null
              ? new BillKey.Day(days.thru())
              : new BillKey.Written(invoice);
    }
    if (latest == null || !latest.hasKey(account, key)) {
      latest =
          bills.computeIfAbsent(
              new AccountBill(account, key), unseen -> newBill(cells, unseen.key, stated.date()));
    }
    return latest;
  }

  private DraftBill newBill(BillCells cells, BillKey key, @Nullable LocalDate date) {
    String customer =
        requireNonNullElse(
            settings.overrides().text(OrderKey.CUSTOMER), cells.text(BillColumns.CUSTOMER));
    return new DraftBill(account, share(customer), key, date, new ArrayList<>(4), tally);
  }

  private static void requireSameAccountFacts(DraftBill bill, Row row) {
    BillRow first = bill.rows().get(0);
    BilledContract last = bill.rows().get(bill.rows().size() - 1).contract();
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

  /** The bills, once every row is read. */
  Collection<DraftBill> bills() {
    if (periods.endOnNextFirstDay()) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          "its periods end on the day that the next month begins, and a period is read with both"
              + " its days; move each last day back by one",
          table.place());
    }
    unnamed.settle(bills.values(), table.column(BillColumns.USOC) >= 0);
    worded.settle();
    summaries.settle();
    return bills.values();
  }

  @SuppressWarnings("unchecked") // Each value is kept under itself.
  private <T> T share(T value) {
    if (shared.size() > MOST_SHARED) {
      shared.clear();
    }
    return (T) shared.computeIfAbsent(value, same -> same);
  }
}
