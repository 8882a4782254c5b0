package isdnquote.input.bill;

import isdnquote.core.Place;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.format.table.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One month of a table whose months run across, as a table of its own. */
record MonthColumn(RowSource table, Map<String, Integer> columns, Iterator<TableRow> rows)
    implements RowSource {

  /** The table's months, or the table itself if they do not run across. */
  static List<RowSource> split(RowSource table) {
    List<String> months =
        table.columns().keySet().stream()
            .filter(name -> name.startsWith(BillColumns.BILL_OF))
            .map(name -> name.substring(BillColumns.BILL_OF.length()))
            .toList();
    if (months.isEmpty()) {
      return List.of(table);
    }
    List<TableRow> rows =
        Stream.generate(table::next).takeWhile(Objects::nonNull).map(MonthColumn::undated).toList();
    List<RowSource> tables = new ArrayList<>();
    for (String month : months) {
      String date = Dates.monthOrSame(month);
      TableRow heading =
          new TableRow.Heading(Row.of(table.place(), List.of()), Map.of(BillColumns.DATE, date));
      Stream<TableRow> dated = Stream.concat(Stream.of(heading), rows.stream());
      tables.add(new MonthColumn(table, columnsOf(month, table), dated.iterator()));
    }
    return tables;
  }

  private static Map<String, Integer> columnsOf(String month, RowSource table) {
    Map<String, Integer> columns = new HashMap<>(table.columns());
    columns.keySet().removeIf(BillColumns::holdsAmounts);
    columns.remove(BillColumns.DATE);
    columns.put(BillColumns.AMOUNT, table.column(BillColumns.BILL_OF + month));
    for (String name : List.of(BillColumns.QUANTITY, BillColumns.RATE)) {
      int own = table.column(BillColumns.ofMonth(name, month));
      if (own >= 0) {
        columns.put(name, own);
      }
    }
    return columns;
  }

  private static TableRow undated(TableRow row) {
    if (row instanceof TableRow.Heading heading) {
      Map<String, String> values = new LinkedHashMap<>(heading.values());
      values.remove(BillColumns.DATE);
      return new TableRow.Heading(row.row(), values);
    }
    return row;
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
