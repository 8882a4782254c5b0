package isdnquote.report;

import isdnquote.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Puts values in xlsx cells: figures and dates as numbers, and text as text, never a formula. */
final class XlsxCells {
  private static final int LONGEST_TEXT = 32_767;
  private static final int LINE_HEIGHT = 14;
  private static final int MOST_LINES = 25;

  /** Keeps a figure clear of the text in the next column. */
  private static final String MARGIN = "_)_)";

  private XlsxCells() {}

  static StyleSetter put(Worksheet sheet, int row, int column, @Nullable Object cell) {
    value(sheet, row, column, cell);
    return styled(sheet.style(row, column), cell).verticalAlignment("top");
  }

  static void value(Worksheet sheet, int row, int column, @Nullable Object cell) {
    if (cell instanceof Money money) {
      sheet.value(row, column, money.amount());
    } else if (cell instanceof Percent percent) {
      sheet.value(row, column, percent.value().movePointLeft(2));
    } else if (cell instanceof Number number) {
      sheet.value(row, column, number);
    } else if (cell instanceof LocalDate date) {
      sheet.value(row, column, date);
    } else {
      String text = CellText.shown(cell);
      if (!text.isEmpty()) {
        sheet.inlineString(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
      }
    }
  }

  /** Gives a style the look of cells of this one's class. */
  static StyleSetter styled(StyleSetter style, @Nullable Object cell) {
    if (cell instanceof Money) {
      return style.format("\"$\"#,##0.00" + MARGIN);
    }
    if (cell instanceof Percent) {
      return style.format("0.00%" + MARGIN);
    }
    if (cell instanceof Number) {
      return style.format((cell instanceof BigDecimal ? "\"$\"#,##0.00####" : "0") + MARGIN);
    }
    return cell instanceof LocalDate
        ? style.format("yyyy-mm-dd").horizontalAlignment("left")
        : style;
  }

  /** Merged cells never grow to fit wrapped text, and in LibreOffice no row does on opening. */
  static void fitRow(Worksheet sheet, int row, int lines) {
    if (lines > 1) {
      sheet.rowHeight(row, Math.min(MOST_LINES, lines) * LINE_HEIGHT + 1);
    }
  }

  static void header(Worksheet sheet, int row, Grid grid) {
    for (int i = 0; i < grid.columns().size(); i++) {
      StyleSetter style =
          put(sheet, row, i, grid.columns().get(i))
              .bold()
              .fillColor("EEF1F5")
              .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN);
      (grid.isNumeric(i) ? style.horizontalAlignment("right").indent(1) : style).set();
    }
  }

  /** Column widths that fit the grids' cells, up to a limit. */
  static int[] widths(List<Grid> grids, int widest) {
    int[] widths = new int[grids.stream().mapToInt(grid -> grid.columns().size()).max().orElse(0)];
    for (Grid grid : grids) {
      for (int i = 0; i < grid.columns().size(); i++) {
        int width = grid.columns().get(i).length() + 1;
        for (Grid.Entry row : grid.rows()) {
          // A figure too wide for its column shows as ###, so figures get room to grow.
          width =
              row.spans()
                  ? width
                  : Math.max(
                      width,
                      Wrap.width(CellText.shown(row.cell(i)))
                          + (CellText.isNumber(row.cell(i)) ? 4 : 0));
        }
        widths[i] = Math.max(widths[i], Math.min(widest, width + 2));
      }
    }
    return widths;
  }
}
