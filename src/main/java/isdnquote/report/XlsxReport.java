package isdnquote.report;

import java.io.IOException;
import java.util.Arrays;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Lays a report down a sheet, with running text in cells merged across it. */
final class XlsxReport {
  private static final int WIDEST = 44;
  private static final int NARROWEST = 14;
  private static final int FEWEST_COLUMNS = 6;

  private final Worksheet sheet;
  private final int[] widths;
  private int row;

  private XlsxReport(Worksheet sheet, int[] fitted) {
    this.sheet = sheet;
    this.widths = Arrays.copyOf(fitted, Math.max(fitted.length, FEWEST_COLUMNS));
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], NARROWEST);
      sheet.width(i, widths[i]);
    }
    sheet.hideGridLines();
    sheet.freezePane(0, 1);
  }

  static void write(Report report, Worksheet sheet) throws IOException {
    XlsxReport xlsx =
        new XlsxReport(
            sheet,
            XlsxCells.widths(
                report.blocks().stream()
                    .filter(Grid.class::isInstance)
                    .map(Grid.class::cast)
                    .toList(),
                WIDEST));
    xlsx.text(report.title(), true);
    report.blocks().forEach(xlsx::block);
    xlsx.block(new Block.Paragraph(Report.DISCLAIMER, false));
    sheet.finish();
  }

  private void block(Block block) {
    row += block instanceof Block.Bullets || block instanceof Block.Drawing ? 0 : 1;
    if (block instanceof Block.Heading heading) {
      text(heading.text(), true);
    } else if (block instanceof Block.Paragraph paragraph) {
      text(paragraph.text(), paragraph.lead());
    } else if (block instanceof Block.Redline redline) {
      text(redline.plain(), false);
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
      XlsxCells.header(sheet, row++, grid);
      grid.rows().forEach(this::entry);
    }
  }

  private void entry(Grid.Entry entry) {
    if (entry.spans()) {
      text(entry.title(), true);
    } else {
      int lines = 1;
      for (int i = 0; i < entry.cells().size(); i++) {
        put(i, entry.cell(i), entry.style() == Grid.Style.TOTAL);
        if (entry.cell(i) instanceof String text) {
          lines = Math.max(lines, Wrap.lines(text, widths[i]).size());
        }
      }
      XlsxCells.fitRow(sheet, row++, lines);
    }
    if (entry.note() != null) {
      text(entry.note(), false);
    }
  }

  private void text(String text, boolean bold) {
    put(0, text, bold);
    sheet.range(row, 0, row, widths.length - 1).merge();
    XlsxCells.fitRow(sheet, row++, Wrap.lines(text, Arrays.stream(widths).sum()).size());
  }

  private void put(int column, @Nullable Object cell, boolean bold) {
    StyleSetter style = XlsxCells.put(sheet, row, column, cell).wrapText(true);
    (bold ? style.bold() : style).set();
  }
}
