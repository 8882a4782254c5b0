package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Place;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.format.table.TableRow;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One month of a table whose months run across, as a table of its own. */
final class MonthColumn implements RowSource {
  private final RowSource table;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Iterator<TableRow> rows;

  private MonthColumn(RowSource table, String month, String date, List<TableRow> rows) {
    this.table = table;
    table
        .columns()
        .forEach(
            (name, column) -> {
              if (!BillColumns.holdsAmounts(name)) {
                columns.put(name, column);
              }
            });
    columns.put(BillColumns.AMOUNT, table.column(BillColumns.BILL_OF + month));
    for (String name : List.of(BillColumns.QUANTITY, BillColumns.RATE)) {
      int own = table.column(BillColumns.ofMonth(name, month));
      if (own >= 0) {
        columns.put(name, own);
      }
    }
    columns.remove(BillColumns.DATE);
    TableRow heading =
        new TableRow.Heading(Row.of(table.place(), List.of()), Map.of(BillColumns.DATE, date));
    this.rows =
        Stream.concat(Stream.of(heading), rows.stream().map(MonthColumn::undated)).iterator();
  }

  private static TableRow undated(TableRow row) {
    if (row instanceof TableRow.Heading heading) {
      Map<String, String> values = new LinkedHashMap<>(heading.values());
      values.remove(BillColumns.DATE);
      return new TableRow.Heading(row.row(), values);
    }
    return row;
  }

  /** The table's months; none if they do not run across. */
  static List<RowSource> of(RowSource table) {
    Map<String, Integer> months = new LinkedHashMap<>();
    table
        .columns()
        .forEach(
            (name, column) -> {
              if (name.startsWith(BillColumns.BILL_OF)) {
                months.put(name.substring(BillColumns.BILL_OF.length()), column);
              }
            });
    if (months.isEmpty()) {
      return List.of();
    }
    // A spreadsheet stores a heading typed as "Jan 2019" as that month's first day.
    boolean firsts =
        table.dialect().delimiter() == Dialect.NO_DELIMITER
            && months.keySet().stream()
                .map(heading -> Dates.find(heading, table.dialect()))
                .allMatch(day -> day != null && day.getDayOfMonth() == 1);
    List<TableRow> rows = Stream.generate(table::next).takeWhile(Objects::nonNull).toList();
    return months.entrySet().stream()
        .<RowSource>map(
            month ->
                new MonthColumn(
                    table,
                    month.getKey(),
                    firsts
                        ? YearMonth.from(
                                requireNonNull(Dates.find(month.getKey(), table.dialect())))
                            .toString()
                        : month.getKey(),
                    rows))
        .toList();
  }

  @Override
  public Dialect dialect() {
    return table.dialect();
  }

  @Override
  public Place place() {
    return table.place();
  }

  @Override
  public Map<String, Integer> columns() {
    return columns;
  }

  @Override
  public List<Row> sample() {
    return List.of();
  }

  @Override
  public @Nullable TableRow next() {
    return rows.hasNext() ? rows.next() : null;
  }

  @Override
  public void warn(Place place, String message) {
    table.warn(place, message);
  }
}
