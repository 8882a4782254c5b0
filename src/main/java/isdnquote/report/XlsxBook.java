package isdnquote.report;

import isdnquote.core.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes xlsx: a sheet of records to sort and sum, and a sheet that reads like the report. */
public final class XlsxBook {
  private static final int MOST_ROWS = 1_048_576;
  private static final int WIDEST = 60;
  private static final int FLUSH_EVERY = 1000;

  private final Workbook book;

  XlsxBook(OutputStream out) {
    this.book = new Workbook(out, "isdn-quote", "1.0");
  }

  public static void write(View view, OutputStream out) throws IOException {
    XlsxBook xlsx = new XlsxBook(out);
    if (view.leadsWithReport()) {
      XlsxReport.write(view.report(), xlsx.sheet("Report"));
    }
    Grid records = view.records();
    RecordSink sink = xlsx.records(records.columns(), false);
    sink.addAll(records);
    sink.finish();
    if (!view.leadsWithReport()) {
      XlsxReport.write(view.report(), xlsx.sheet("Report"));
    }
    xlsx.book.finish();
  }

  RecordSink records(List<String> columns, boolean onlySheet) {
    Worksheet sheet = sheet("Data");
    return new RecordSink(columns) {
      private int row;

      @Override
      void begin(Grid sample) {
        int[] widths = XlsxCells.widths(List.of(sample), WIDEST);
        for (int i = 0; i < widths.length; i++) {
          sheet.width(i, widths[i]);
        }
        XlsxCells.header(sheet, row++, sample);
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
          if (cells.get(i) != null) {
            XlsxCells.put(sheet, row, i, cells.get(i))
                .wrapText(cells.get(i) instanceof String text && text.length() > WIDEST)
                .set();
          }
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
}
