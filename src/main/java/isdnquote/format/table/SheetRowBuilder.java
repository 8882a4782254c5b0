package isdnquote.format.table;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.Scalars;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers the cells of one spreadsheet row, left to right. */
final class SheetRowBuilder {
  /** Spreadsheets show 15 digits; the rest is binary noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern ERROR =
      Pattern.compile("#(NULL!|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|N/A|SPILL!|CALC!)|Err:\\d+");

  private final Place place;
  private final List<String> cells = new ArrayList<>();
  private final Set<Integer> numeric = new HashSet<>();
  private final Map<Integer, String> unreadable = new HashMap<>();

  SheetRowBuilder(Place place) {
    this.place = place;
  }

  int width() {
    return cells.size();
  }

  void text(String text) {
    if (text.length() < 10 && ERROR.matcher(text).matches()) {
      unreadable(text, "holds the error " + text + "; correct its formula, or type its value");
    } else {
      cells.add(Row.unquoted(Scalars.tidy(text)));
    }
  }

  void number(double number) {
    if (Double.isFinite(number)) {
      number(BigDecimal.valueOf(number));
    } else {
      text("#NUM!");
    }
  }

  void number(BigDecimal number) {
    numeric.add(cells.size());
    BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
    cells.add(
        Math.abs(shown.scale()) > SHOWN.getPrecision() ? shown.toString() : shown.toPlainString());
  }

  /** A formula whose result the file does not hold. One that is only quoted text needs none. */
  void uncalculated(String formula) {
    String written = "=" + formula;
    if (Row.unquoted(written).equals(written)) {
      unreadable(
          written,
          "holds the formula "
              + Words.quoted(written)
              + ", which was never calculated; open the workbook in a spreadsheet, recalculate it"
              + " and save it, or type the value");
    } else {
      text(written);
    }
  }

  private void unreadable(String shown, String why) {
    unreadable.put(cells.size(), "cell " + columnLetters(cells.size()) + place.line() + " " + why);
    cells.add(shown);
  }

  private static String columnLetters(int column) {
    return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  Row build(boolean hidden) {
    Row row =
        new Row(place, cells, new Row.SheetFacts(numeric, Set.of(), unreadable, hidden), null);
    return row.size() > Limits.RECORD_SIZE ? Row.broken(Limits.tooLarge("this row", place)) : row;
  }
}
