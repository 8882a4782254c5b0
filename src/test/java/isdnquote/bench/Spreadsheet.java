package isdnquote.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * The peer: the workbook that an analyst would build for KY-18-0053, one row of formulas for each
 * order.
 */
final class Spreadsheet {
  static final int ONE_TIME = 12;
  static final int MONTHLY = 13;

  /**
   * Term from, then access line, interface, B-channel, fixed mileage and per mile; then the two
   * discount tables.
   */
  private static final List<String> RATES =
      List.of(
          "0 453 1283 239 75 24 0 0 0 0",
          "12 135 400 60 70 23 6 4 138 4",
          "24 130 375 55 65 22 11 7 253 7",
          "49 120 350 50 60 20 16 10 368 10");

  private static final List<String> FORMULAS =
      List.of(
          "B#*VLOOKUP(A#,Rates!$A$1:$F$4,2)",
          "B#*VLOOKUP(A#,Rates!$A$1:$F$4,3)",
          "C#*VLOOKUP(A#,Rates!$A$1:$F$4,4)",
          "IF(D#>0,B#*(VLOOKUP(A#,Rates!$A$1:$F$4,5)+ROUNDUP(D#,0)*VLOOKUP(A#,Rates!$A$1:$F$4,6)),0)",
          "E#*0.2",
          "ROUND(G#*VLOOKUP(B#,Rates!$G$1:$H$4,2)/100,2)",
          "ROUND(H#*VLOOKUP(C#,Rates!$I$1:$J$4,2)/100,2)",
          "B#*(875+110+IF(D#>0,125,0))+C#*5",
          "ROUND(SUM(F#:J#)-K#-L#,2)");

  private Spreadsheet() {}

  /** The formulas have no stored results, so opening the file recalculates them. */
  static void write(List<Site> sites, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "benchmark", "1.0")) {
      Worksheet orders = book.newWorksheet("Orders");
      for (int row = 0; row < sites.size(); row++) {
        Site site = sites.get(row);
        int column = 0;
        for (Number input :
            List.<Number>of(
                site.term(), site.interfaces(), site.channels(), site.miles(), site.numbers())) {
          orders.value(row, column++, input);
        }
        for (String formula : FORMULAS) {
          orders.formula(row, column++, formula.replace("#", Integer.toString(row + 1)));
        }
      }
      Worksheet rates = book.newWorksheet("Rates");
      for (int row = 0; row < RATES.size(); row++) {
        String[] cells = RATES.get(row).split(" ", -1);
        for (int column = 0; column < cells.length; column++) {
          rates.value(row, column, Integer.valueOf(cells[column]));
        }
      }
    }
  }
}
