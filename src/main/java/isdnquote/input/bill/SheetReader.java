package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.format.Dates;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.table.LabelledValues;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.format.table.TableRow;
import isdnquote.input.bill.RoleTally.Role;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.money.Money;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives every row of one table its role, and gathers its charges into bills. */
public final class SheetReader {
  private static final int MOST_PROBLEMS = 100;
  private static final int LONGEST_NAME = 4;

  private static final List<String> GROUPS =
      List.of(
          BillColumns.ACCOUNT,
          BillColumns.DATE,
          BillColumns.AS_OF,
          BillColumns.INVOICE,
          BillColumns.CIRCUIT);

  private final RowSource table;
  private final PaperSettings settings;
  private final RoleTally tally;
  private final RowContext context;
  private final ChargeRows charges;
  private final StrayText strayText;
  private final TotalChecks totals = new TotalChecks();

  /** Remarks with a date or a circuit, which can move money only if a charge comes under them. */
  private final List<Problem> possibleHeadings = new ArrayList<>();

  private final Layout layout;

  /** The rows that have been looked at ahead of their turn. */
  private final List<TableRow> ahead = new ArrayList<>();

  private boolean circuitTotalsLead;

  private SheetReader(RowSource table, PaperSettings settings, RoleTally tally) {
    this.table = table;
    this.settings = settings;
    this.tally = tally;
    layout = settings.layout();
    context = new RowContext(table);
    strayText = new StrayText(table, settings, possibleHeadings::add);
    charges = new ChargeRows(table, settings, tally, context, totals);
  }

  /** Whether a table says what each charge is for. */
  public static boolean namesCharges(RowSource table) {
    return table.column(BillColumns.USOC) >= 0 || table.column(BillColumns.DESCRIPTION) >= 0;
  }

  public static boolean givesAmounts(RowSource table) {
    return table.columns().keySet().stream()
            .anyMatch(column -> column.startsWith(BillColumns.BILL_OF))
        || Stream.of(
                BillColumns.AMOUNT,
                BillColumns.RATE,
                BillColumns.MONTHLY,
                BillColumns.ONE_TIME,
                BillColumns.TOTAL)
            .anyMatch(table.columns()::containsKey);
  }

  /**
   * Reads all the rows.
   *
   * @param section the kind of charge that the sheet's name gives its rows; null if none
   */
  public static List<DraftBill> read(
      RowSource table, @Nullable String section, PaperSettings settings, RoleTally tally) {
    if (table.column(BillColumns.START) >= 0 && table.column(BillColumns.THRU) < 0) {
      int number = table.column(BillColumns.START) + 1;
      table.warn(
          table.place(),
          "the column of start dates is ignored; add --column from="
              + number
              + " if it begins each charge's period, or --column contract-start="
              + number);
    }

    List<DraftBill> bills = new ArrayList<>();
    for (RowSource rows : MonthColumn.split(table)) {
      SheetReader reader = new SheetReader(rows, settings, tally);
      if (section != null) {
        reader.context.given().put(BillColumns.KIND, section);
      }
      bills.addAll(reader.readRows());
    }
    return bills;
  }

  private Collection<DraftBill> readRows() {
    Set<Problem> problems = new LinkedHashSet<>();
    while (peek(0) != null && problems.size() < MOST_PROBLEMS) {
      TableRow row = ahead.remove(0);
      try {
        Role role = read(row);
        tally.mark(role, row.row().place());
        if (role == Role.CHARGE && !possibleHeadings.isEmpty()) {
          problems.addAll(possibleHeadings);
          possibleHeadings.clear();
        }
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    Refusal.throwIfAny(List.copyOf(problems));
    settings.notices().addAll(totals.mismatches());
    return charges.bills();
  }

  private @Nullable TableRow peek(int distance) {
    while (ahead.size() <= distance) {
      TableRow next = table.next();
      if (next == null) {
        return null;
      }
      ahead.add(next);
    }
    return ahead.get(distance);
  }

  private BillCells cellsOf(Row row, Map<String, String> given) {
    return new BillCells(table, row, given, layout);
  }

  private Role read(TableRow roled) {
    Row row = roled.row();
    if (roled instanceof TableRow.Heading heading) {
      return give(strayText.completed(row, heading.values()));
    }
    if (roled instanceof TableRow.Caption) {
      return stray(row);
    }
    if (roled instanceof TableRow.Total) {
      return total(row, false);
    }
    if (row.problem() != null) {
      throw new Refusal(List.of(row.problem()));
    }
    BillCells cells = cellsOf(row, context.given());
    if (!cells.text(BillColumns.SKIPPED).isEmpty() && cells.hasFigures()) {
      return Role.TOTAL;
    }
    String usoc = cells.own(BillColumns.USOC);
    if (!settings.isUsoc().test(usoc) && !BillColumns.looksLikeUsoc(usoc)) {
      if (!cells.hasFigures()) {
        return withoutFigures(cells);
      }
      if (row.place().table()
          && Stream.of(usoc, cells.own(BillColumns.DESCRIPTION)).anyMatch(this::namesSum)) {
        return total(row, false);
      }
      Map<String, String> values = headingWithTotal(row);
      if (!values.isEmpty()) {
        give(values);
        return total(row, true);
      }
      if (peek(0) instanceof TableRow.Entry next
          && headsGroup(cells, cellsOf(next.row(), Map.of()))) {
        withoutFigures(cells);
        return total(row, true);
      }
      if (row.place().table() && isSumOfRowsBelow(cells)) {
        charges.follow(cells);
        String circuit = settings.circuits().idIn(cells.own(BillColumns.DESCRIPTION));
        if (!circuit.isEmpty()) {
          give(Map.of(BillColumns.CIRCUIT, circuit));
        }
        return total(row, true);
      }
    }
    return charges.read(cells);
  }

  /** In a bill, no charge without a USOC has a name that begins like this. */
  private boolean namesSum(String label) {
    return layout.words(Wording.TOTAL).open(label) || layout.words(Wording.NOT_MONEY).open(label);
  }

  /**
   * Only rows of its own bill and circuit count, and a row that counts units of its own heads none.
   */
  private boolean isSumOfRowsBelow(BillCells row) {
    Money amount =
        charges.hasUsoc(row) || !row.own(BillColumns.QUANTITY).matches("1?")
            ? null
            : charges.amountOf(row);
    if (amount == null
        || !(peek(0) instanceof TableRow.Entry first)
        || ChargeWording.of(layout, row.own(BillColumns.DESCRIPTION), false).nature()
            != BillRow.Nature.CHARGE) {
      return false;
    }
    BillCells next = cellsOf(first.row(), Map.of());
    boolean differsInForm =
        charges.hasUsoc(next)
            || (row.own(BillColumns.QUANTITY).isEmpty()
                && !next.own(BillColumns.QUANTITY).isEmpty());
    Stream<Money> below =
        IntStream.iterate(0, at -> peek(at) instanceof TableRow.Entry, at -> at + 1)
            .mapToObj(at -> cellsOf(requireNonNull(peek(at)).row(), Map.of()))
            .takeWhile(
                other ->
                    GROUPS.stream()
                        .allMatch(
                            column ->
                                other.own(column).isEmpty()
                                    || row.text(column).isEmpty()
                                    || other.own(column).equals(row.text(column))))
            .map(other -> requireNonNullElse(charges.amountOf(other), Money.ZERO));
    return differsInForm && HeadingSums.heads(amount, below.iterator());
  }

  private Role give(Map<String, String> values) {
    context.followHeading(values);
    charges.notice(context.given().keySet());
    return Role.HEADING;
  }

  private Role stray(Row row) {
    Map<String, String> values = strayText.values(row);
    return values.isEmpty() ? Role.OTHER : give(values);
  }

  /**
   * Such a row may name an account, a circuit or a contract in their own columns, or be a remark in
   * any.
   */
  private Role withoutFigures(BillCells cells) {
    Row row = cells.row();
    List<String> filled =
        table.columns().keySet().stream().filter(column -> !cells.own(column).isEmpty()).toList();
    boolean namesSomething =
        filled.stream().anyMatch(column -> settings.columns().labelled("", column) != null);
    if (!namesSomething || (row.filledCells() == 1 && !belongsIn(filled.get(0), row.words()))) {
      return stray(row);
    }
    if (settings.hasUsoc(row.words())) {
      return charges.read(cells);
    }
    charges.follow(cells);
    String circuit = cells.own(BillColumns.CIRCUIT);
    return give(circuit.isEmpty() ? Map.of() : Map.of(BillColumns.CIRCUIT, circuit));
  }

  /** A remark or a heading stands in the first column, whatever that column is for. */
  private boolean belongsIn(String column, String text) {
    if (Mentions.CIRCUIT.matcher(text).find()) {
      return column.equals(BillColumns.CIRCUIT) && Mentions.CIRCUIT.matcher(text).matches();
    }
    if (settings.columns().isDate(column) || !Mentions.dates(text).isEmpty()) {
      return settings.columns().isDate(column) && Dates.isDayOrMonth(text);
    }
    if (!settings.circuits().idIn(text).isEmpty()) {
      return column.equals(BillColumns.CIRCUIT);
    }
    return Titles.section(layout, text) == null
        && !Titles.isSummary(layout, text)
        && !layout.skips(text)
        && text.split(" +", -1).length <= LONGEST_NAME
        && !layout.words(Wording.PAGE).open(text)
        && !layout.words(Wording.END_MARK).open(text)
        && !layout.finds(text, Wording.CONTINUED);
  }

  /**
   * In a pivot table, a row with only a group's name and sums stands over rows that leave that name
   * out.
   */
  private boolean headsGroup(BillCells row, BillCells below) {
    List<String> named = GROUPS.stream().filter(column -> !row.own(column).isEmpty()).toList();
    return row.row().place().table()
        && !named.isEmpty()
        && Stream.of(BillColumns.USOC, BillColumns.DESCRIPTION, BillColumns.KIND)
            .allMatch(column -> row.own(column).isEmpty())
        && row.has(BillColumns.USOC)
        && named.stream().allMatch(column -> below.own(column).isEmpty())
        && Stream.concat(GROUPS.stream(), Stream.of(BillColumns.USOC))
            .anyMatch(column -> !below.own(column).isEmpty());
  }

  /** A report may put a group's sum on the row that names it. */
  private Map<String, String> headingWithTotal(Row row) {
    String first = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (row.place().table()
        && first.equals(row.text(table.column(BillColumns.USOC)))
        && Mentions.CIRCUIT.matcher(first).matches()) {
      return Map.of(BillColumns.CIRCUIT, first);
    }
    if (!row.place().table()
        || (first.indexOf(':') < 0 && !layout.words(Wording.CIRCUIT).open(first))) {
      return Map.of();
    }
    Map<String, String> values =
        LabelledValues.in(List.of(first), settings.columns(), false).values();
    return values.values().stream().anyMatch(first::endsWith)
            && settings.columns().labelled("", first.split("[ :]", -1)[0]) != null
        ? values
        : Map.of();
  }

  /**
   * Its largest figure is checked. What is due has earlier bills in it, which the table need not
   * show.
   */
  private Role total(Row row, boolean leads) {
    boolean aboveHeader = row.place().line() < table.place().line();
    List<String> figures =
        aboveHeader
            ? List.of()
            : table.columns().entrySet().stream()
                .filter(column -> BillColumns.holdsAmounts(column.getKey()))
                .map(column -> row.text(column.getValue()))
                .filter(text -> !text.isEmpty())
                .toList();
    if (figures.isEmpty()
        && !(table instanceof MonthColumn)
        && row.place().table()
        && !layout.finds(row.words(), Wording.SUM_DUE)) {
      figures = Stream.of(row.words().split(" ", -1)).filter(Mentions::hasAmount).toList();
    }
    figures.stream()
        .flatMap(text -> amount(text, row).stream())
        .max(Comparator.comparing(Money::abs))
        .ifPresent(
            figure ->
                totals.check(
                    row.place(), ChargeWording.of(layout, row.words(), false), figure, leads));
    followTotal(
        leads || table.column(BillColumns.CIRCUIT) >= 0
            ? List.of()
            : strayText.circuits(row.words()));
    return Role.TOTAL;
  }

  /**
   * A circuit may be named only in its total, and the first such total shows on which side its rows
   * are.
   */
  private void followTotal(List<String> circuits) {
    String circuit = circuits.size() == 1 ? circuits.get(0) : "";
    circuitTotalsLead |= !circuit.isEmpty() && !charges.hasCharges();
    charges.followTotal(circuitTotalsLead ? "" : circuit);
    if (circuitTotalsLead && !circuit.isEmpty()) {
      give(Map.of(BillColumns.CIRCUIT, circuit));
    }
  }

  private Optional<Money> amount(String text, Row row) {
    try {
      return Optional.of(
          new Money(Numbers.signed(new Node.Scalar(text, row.place()), table.dialect())));
    } catch (Refusal label) {
      return Optional.empty();
    }
  }
}
