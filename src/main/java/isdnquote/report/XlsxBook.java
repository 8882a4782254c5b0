package isdnquote.report;

import isdnquote.core.Words;
import isdnquote.money.Money;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes xlsx: a sheet of records to sort and sum, and a sheet that reads like the report. */
public final class XlsxBook {
  private static final int MOST_ROWS = 1_048_576;
  private static final int LONGEST_TEXT = 32_767;
  private static final int WIDEST = 60;
  private static final int REPORT_WIDEST = 44;
  private static final int LINE_HEIGHT = 15;
  private static final int FLUSH_EVERY = 1000;

  private final Workbook book;

  XlsxBook(OutputStream out) {
    this.book = new Workbook(out, "isdn-quote", "1.0");
  }

  public static void write(View view, OutputStream out) throws IOException {
    XlsxBook xlsx = new XlsxBook(out);
    if (view.leadsWithReport()) {
      xlsx.report(view.report());
    }
    Grid records = view.records();
    RecordSink sink = xlsx.records(records.columns(), false);
    sink.addAll(records);
    sink.finish();
    if (!view.leadsWithReport()) {
      xlsx.report(view.report());
    }
    xlsx.book.finish();
  }

  RecordSink records(List<String> columns, boolean onlySheet) {
    Worksheet sheet = sheet("Data");
    return new RecordSink(columns) {
      private int row;

      @Override
      void begin(Grid sample) {
        int[] widths = widths(List.of(sample), WIDEST);
        for (int i = 0; i < widths.length; i++) {
          sheet.width(i, widths[i]);
        }
        header(sheet, row++, sample);
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
      }

      @Override
      void write(List<@Nullable Object> cells) throws IOException {
        if (row == MOST_ROWS) {
          throw new IOException(
              "an xlsx sheet holds at most " + Words.count(MOST_ROWS, "row") + "; use CSV");
        }
        for (int i = 0; i < cells.size(); i++) {
          put(sheet, row, i, cells.get(i));
        }
        if (++row % FLUSH_EVERY == 0) {
          sheet.flush();
        }
      }

      @Override
      void end() throws IOException {
        sheet.finish();
        if (onlySheet) {
          book.finish();
        }
      }
    };
  }

  private Worksheet sheet(String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    return sheet;
  }

  private void report(Report report) throws IOException {
    List<Grid> grids =
        report.blocks().stream().filter(Grid.class::isInstance).map(Grid.class::cast).toList();
    ReportSheet sheet = new ReportSheet(sheet("Report"), widths(grids, REPORT_WIDEST));
    sheet.text(report.title(), true);
    for (Block block : report.blocks()) {
      sheet.block(block);
    }
    sheet.block(new Block.Paragraph(Report.DISCLAIMER, false));
    sheet.sheet.finish();
  }

  /** Lays blocks down a sheet, with running text in cells merged across it. */
  private static final class ReportSheet {
    private final Worksheet sheet;
    private final int[] widths;
    private int row;

    ReportSheet(Worksheet sheet, int[] fitted) {
      this.sheet = sheet;
      this.widths = Arrays.copyOf(fitted, Math.max(fitted.length, 6));
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], 14);
        sheet.width(i, widths[i]);
      }
      sheet.hideGridLines();
      sheet.freezePane(0, 1);
    }

    void block(Block block) {
      row += block instanceof Block.Bullets || block instanceof Block.Chart ? 0 : 1;
      if (block instanceof Block.Heading heading) {
        text(heading.text(), true);
      } else if (block instanceof Block.Paragraph paragraph) {
        text(paragraph.text(), paragraph.lead());
      } else if (block instanceof Block.Bullets bullets) {
        bullets.items().forEach(item -> text(item, false));
      } else if (block instanceof Block.Facts facts) {
        facts
            .facts()
            .forEach(
                fact ->
                    text(
                        fact.label().isEmpty() ? fact.value() : fact.label() + ": " + fact.value(),
                        false));
      } else if (block instanceof Grid grid) {
        header(sheet, row++, grid);
        grid.rows().forEach(this::entry);
      }
    }

    private void entry(Grid.Entry entry) {
      if (entry.spans()) {
        text(entry.title(), true);
      } else {
        for (int i = 0; i < entry.cells().size(); i++) {
          put(sheet, row, i, entry.cell(i));
          sheet.style(row, i).wrapText(true).verticalAlignment("top").set();
          if (entry.style() == Grid.Style.TOTAL) {
            sheet.style(row, i).bold().set();
          }
        }
        row++;
      }
      if (entry.note() != null) {
        text(entry.note(), false);
      }
    }

    void text(String text, boolean bold) {
      put(sheet, row, 0, text);
      sheet.range(row, 0, row, widths.length - 1).merge();
      sheet.style(row, 0).wrapText(true).verticalAlignment("top").set();
      if (bold) {
        sheet.style(row, 0).bold().set();
      }
      // Merged cells do not grow by themselves.
      int lines = Math.min(25, Wrap.lines(text, Arrays.stream(widths).sum() - 5).size());
      sheet.rowHeight(row++, lines * LINE_HEIGHT + 1);
    }
  }

  private static int[] widths(List<Grid> grids, int widest) {
    int[] widths = new int[grids.stream().mapToInt(grid -> grid.columns().size()).max().orElse(0)];
    for (Grid grid : grids) {
      for (int i = 0; i < grid.columns().size(); i++) {
        int width = grid.columns().get(i).length();
        for (Grid.Entry row : grid.rows()) {
          // A figure too wide for its column shows as ###, so figures get room to grow.
          width =
              row.spans()
                  ? width
                  : Math.max(
                      width,
                      Wrap.width(Cells.shown(row.cell(i))) + (Cells.isNumber(row.cell(i)) ? 3 : 0));
        }
        widths[i] = Math.max(widths[i], Math.min(widest, width + 2));
      }
    }
    return widths;
  }

  private static void header(Worksheet sheet, int row, Grid grid) {
    for (int i = 0; i < grid.columns().size(); i++) {
      sheet.inlineString(row, i, grid.columns().get(i));
      sheet
          .style(row, i)
          .bold()
          .fillColor("EEF1F5")
          .horizontalAlignment(grid.isNumeric(i) ? "right" : "left")
          .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
          .set();
    }
  }

  private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
    String format = null;
    if (cell instanceof Money money) {
      sheet.value(row, column, money.amount());
      format = "\"$\"#,##0.00";
    } else if (cell instanceof BigDecimal rate) {
      sheet.value(row, column, rate);
      format = "\"$\"#,##0.00####";
    } else if (cell instanceof Percent percent) {
      sheet.value(row, column, percent.value().movePointLeft(2));
      format = "+0.00%;-0.00%;0.00%";
    } else if (cell instanceof Number number) {
      sheet.value(row, column, number);
    } else if (cell instanceof LocalDate date) {
      sheet.value(row, column, date);
      sheet.style(row, column).format("yyyy-mm-dd").horizontalAlignment("left").set();
    } else if (cell != null && !cell.toString().isEmpty()) {
      String text = Cells.shown(cell);
      sheet.inlineString(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }
    if (format != null) {
      sheet.style(row, column).format(format).set();
    }
  }
}
