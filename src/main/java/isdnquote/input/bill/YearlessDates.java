package isdnquote.input.bill;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives a bill's date such as "Mar 25" the year that the table's other dates settle. */
final class YearlessDates {
  /** A bill is dated within this many months of the periods on it, or of the bills beside it. */
  private static final int NEAR = 2;

  private final List<LocalDate> others = new ArrayList<>();
  private final Map<String, String> settled = new HashMap<>();
  private String lastWithYear = "";

  YearlessDates(RowSource table) {
    for (Row row : table.sample()) {
      for (String column : List.of(BillColumns.DATE, BillColumns.FROM, BillColumns.THRU)) {
        LocalDate date = Dates.find(row.text(table.column(column)), table.dialect());
        if (date != null) {
          others.add(date);
        }
      }
    }
  }

  /**
   * The row's bill date, with its year.
   *
   * @throws Refusal if it has none, and no one year fits
   */
  String of(BillCells cells) {
    String text = cells.text(BillColumns.DATE);
    MonthDay day = text.equals(lastWithYear) ? null : Dates.findWithoutYear(text);
    if (day == null) {
      lastWithYear = text;
      return text;
    }
    LocalDate own = cells.days().from();
    List<String> readings = readings(text, day, own == null ? others : List.of(own));
    if (readings.size() == 1 && (own != null || !settled.containsKey(text))) {
      settled.put(text, readings.get(0));
    }
    String date = settled.get(text);
    if (date == null) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          Words.quoted(text)
              + " has no year, and the file's other dates do not settle it; write it as YYYY-MM-DD,"
              + " or as YYYY-MM for a month",
          cells.row().place().at(BillColumns.DATE));
    }
    return date;
  }

  /** "Mar 19" among the dates of March 2019 is that month, which allows for the 19th too. */
  private static List<String> readings(String text, MonthDay day, List<LocalDate> near) {
    if (near.isEmpty()) {
      return List.of();
    }
    LocalDate first = Collections.min(near).minusMonths(NEAR);
    LocalDate last = Collections.max(near).plusMonths(NEAR);
    YearMonth month = Dates.findMonth(text);
    return IntStream.rangeClosed(first.getYear(), last.getYear())
        .mapToObj(day::atYear)
        .filter(date -> !date.isBefore(first) && !date.isAfter(last))
        .map(
            date ->
                YearMonth.from(date).equals(month)
                    ? YearMonth.from(date).toString()
                    : date.toString())
        .toList();
  }
}
