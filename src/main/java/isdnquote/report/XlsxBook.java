package isdnquote.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes xlsx: a sheet of records to sort and sum, and a sheet that reads like the report. */
public final class XlsxBook {

  private final Workbook book;

  XlsxBook(OutputStream out) {
    this.book = new Workbook(out, "isdn-quote", "1.0");
    book.setGlobalDefaultFont("Arial", 10);
    book.setCompressionLevel(java.util.zip.Deflater.BEST_SPEED);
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
    return new XlsxSink(columns, sheet("Data"), onlySheet);
  }

  private Worksheet sheet(String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    return sheet;
  }
}
