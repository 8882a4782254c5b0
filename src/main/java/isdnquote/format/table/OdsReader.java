package isdnquote.format.table;

import static java.util.Objects.requireNonNullElse;

import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.Range;
import com.github.miachm.sods.SpreadSheet;
import isdnquote.core.Place;
import isdnquote.format.Limits;
import isdnquote.money.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads OpenDocument (.ods) workbooks. */
final class OdsReader implements WorkbookReader {
  /** The library leaves out a row or cell that is repeated more often than this. */
  private static final int LONGEST_REPEAT = 10_000;

  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

  private final SpreadSheet book;
  private final boolean calculated;

  OdsReader(Path file, ZipFile zip, Place place) throws IOException, XMLStreamException {
    calculated = survey(XlsxSurvey.xml(zip, zip.getEntry("content.xml")), place);
    book = new SpreadSheet(file.toFile());
  }

  /**
   * Refuses a file whose repeated rows and cells are too many to hold, and says whether a
   * spreadsheet calculated it. Those mark each value with a type of their own.
   */
  private static boolean survey(XMLStreamReader xml, Place place) throws XMLStreamException {
    long cells = 0;
    long rows = 1;
    long columns = 1;
    boolean calculated = false;
    while (xml.hasNext()) {
      String tag = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (tag.equals("table-row")) {
        rows = repeats(xml, "number-rows-repeated");
      } else if (tag.equals("table-cell")) {
        columns = repeats(xml, "number-columns-repeated");
        cells += Math.max(rows, columns) > LONGEST_REPEAT ? 0 : rows * columns;
        calculated |=
            IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> "calcext".equals(xml.getAttributePrefix(i)));
      }
      if (cells > Limits.WORKBOOK_CELLS
          || (tag.equals("p") && Math.max(rows, columns) > LONGEST_REPEAT)) {
        throw Workbooks.tooLarge(place, "repeats too many cells");
      }
    }
    return calculated;
  }

  private static long repeats(XMLStreamReader xml, String attribute) {
    return Long.parseLong(requireNonNullElse(xml.getAttributeValue(TABLE, attribute), "1"));
  }

  @Override
  public List<Sheet> sheets() {
    return book.getSheets().stream()
        .map(
            sheet ->
                new Sheet(sheet.getName(), !sheet.isHidden(), false, name -> rows(sheet, name)))
        .toList();
  }

  private RowSupplier rows(com.github.miachm.sods.Sheet sheet, String name) {
    int width = sheet.getMaxColumns();
    int height = sheet.getMaxRows();
    List<MergedRows.Merge> merges = new ArrayList<>();
    if (width > 0 && height > 0) {
      for (Range range : sheet.getRange(0, 0, height, width).getMergedCells()) {
        merges.add(
            new MergedRows.Merge(
                range.getRow() + 1, range.getRow() + range.getNumRows(), range.getColumn()));
      }
    }
    Iterator<Integer> rows = IntStream.range(0, height).iterator();
    return new MergedRows(
        () -> rows.hasNext() ? row(sheet, rows.next(), width, name) : null, merges);
  }

  private Row row(com.github.miachm.sods.Sheet sheet, int row, int width, String name) {
    SheetRowBuilder cells = new SheetRowBuilder(Place.row(name, row + 1));
    for (int column = 0; column < width; column++) {
      Range cell = sheet.getRange(row, column);
      if (isCovered(cell)) {
        cells.text("");
      } else {
        add(cell, cells);
      }
    }
    return cells.build(sheet.rowIsHidden(row));
  }

  /** The library shows a merged value in every cell of the merge. */
  private static boolean isCovered(Range cell) {
    return cell.isPartOfMerge()
        && Arrays.stream(cell.getMergedCells())
            .anyMatch(
                merge -> merge.getRow() != cell.getRow() || merge.getColumn() != cell.getColumn());
  }

  private void add(Range cell, SheetRowBuilder cells) {
    Object value =
        cell.getValue() instanceof OfficeCurrency money ? money.getValue() : cell.getValue();
    boolean placeholder =
        value == null
            || value.equals("")
            || (value instanceof Number number && number.doubleValue() == 0);
    if (cell.getFormula() != null && placeholder && !calculated) {
      cells.uncalculated(cell.getFormula().replaceFirst("^(\\w+:)?=", ""));
    } else if (value instanceof Number number) {
      cells.number(number.doubleValue());
    } else if (value instanceof OfficePercentage share) {
      cells.text(Decimals.percent(BigDecimal.valueOf(share.getValue()).movePointRight(2)));
    } else {
      cells.text(value == null ? "" : value.toString());
    }
  }
}
