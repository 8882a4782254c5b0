package isdnquote.format.table;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.Scalars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * A row as its file holds it, in any format.
 *
 * @param number counts from 1, as a spreadsheet shows it
 */
record SavedRow(int number, List<SavedCell> cells, Row.Appearance appearance) {
  private static final Pattern ERROR =
      Pattern.compile("#(NULL!|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|N/A|SPILL!|CALC!)|Err:\\d+");

  Row read(String sheet, SavedResults results) {
    Place place = Place.row(sheet, number);
    List<String> texts = new ArrayList<>(cells.size());
    Set<Integer> numeric = new HashSet<>();
    Map<Integer, String> unreadable = new HashMap<>();
    long size = 0;
    for (SavedCell cell : cells) {
      boolean uncalculated = results.neverCalculated(cell);
      String saved = uncalculated ? "=" + cell.formula() : requireNonNullElse(cell.text(), "");
      size += saved.length() + 1;
      if (size > Limits.RECORD_SIZE) {
        return Row.broken(Limits.tooLarge("this row", place));
      }
      String text = cell.numeric() && !uncalculated ? saved : Row.unquoted(Scalars.tidy(saved));
      int column = texts.size();
      // A formula that is only quoted text needs no result.
      if (uncalculated && Row.unquoted(saved).equals(saved)) {
        unreadable.put(
            column,
            address(column)
                + " holds the formula "
                + Words.quoted(text)
                + ", which was never calculated; open the workbook in a spreadsheet, recalculate it"
                + " and save it, or type the value");
      } else if ((text.startsWith("#") || text.startsWith("Err:"))
          && ERROR.matcher(text).matches()) {
        String cure = "correct its formula, or type its value";
        unreadable.put(column, address(column) + " holds the error " + text + "; " + cure);
      } else if (cell.doubt() != null) {
        unreadable.put(
            column,
            address(column)
                + " reads "
                + Words.quoted(text)
                + ", but "
                + cell.doubt()
                + "; open the page in a browser, and copy its table into a spreadsheet");
      } else if (cell.numeric() && !uncalculated) {
        numeric.add(column);
      }
      texts.add(text);
    }
    return new Row(
        place,
        texts,
        new Row.SheetFacts(
            numeric.isEmpty() ? Set.of() : numeric,
            Set.of(),
            unreadable.isEmpty() ? Map.of() : unreadable,
            appearance),
        null);
  }

  private String address(int column) {
    return "cell " + CellAddress.convertNumToColString(column) + number;
  }
}
