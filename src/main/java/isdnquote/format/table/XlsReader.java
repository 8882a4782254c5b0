package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** Reads the .xls workbooks of Excel 97 to 2003. */
final class XlsReader implements WorkbookReader {
  private final HSSFWorkbook book;
  private final HSSFFormulaEvaluator formulas;

  XlsReader(Path file, Place place) throws IOException {
    try (POIFSFileSystem parts = new POIFSFileSystem(file.toFile(), true)) {
      book = new HSSFWorkbook(parts, false);
    } catch (EncryptedDocumentException e) {
      throw new Refusal(
          Fault.UNREADABLE, "this workbook needs a password; save a copy without one", place);
    }
    formulas = new HSSFFormulaEvaluator(book);
  }

  @Override
  public List<Sheet> sheets() {
    return IntStream.range(0, book.getNumberOfSheets())
        .mapToObj(
            i ->
                new Sheet(
                    book.getSheetName(i),
                    !book.isSheetHidden(i) && !book.isSheetVeryHidden(i),
                    book.getInternalWorkbook().isUsing1904DateWindowing(),
                    name -> rows(book.getSheetAt(i), name)))
        .toList();
  }

  private RowSupplier rows(HSSFSheet sheet, String name) {
    Iterator<org.apache.poi.ss.usermodel.Row> rows = sheet.rowIterator();
    return new MergedRows(
        () -> rows.hasNext() ? row(rows.next(), name) : null,
        sheet.getMergedRegions().stream()
            .map(
                range ->
                    new MergedRows.Merge(
                        range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()))
            .toList());
  }

  private Row row(org.apache.poi.ss.usermodel.Row row, String name) {
    SheetRowBuilder cells = new SheetRowBuilder(Place.row(name, row.getRowNum() + 1));
    for (int i = 0; i < row.getLastCellNum(); i++) {
      Cell cell = row.getCell(i);
      switch (cell == null ? CellType.BLANK : resultType(cell)) {
        case NUMERIC -> cells.number(cell.getNumericCellValue());
        case STRING -> cells.text(cell.getStringCellValue());
        case BOOLEAN -> cells.text(Boolean.toString(cell.getBooleanCellValue()));
        case ERROR -> cells.text(FormulaError.forInt(cell.getErrorCellValue()).getString());
        case FORMULA -> cells.uncalculated(cell.getCellFormula());
        default -> cells.text("");
      }
    }
    return cells.build(row.getZeroHeight());
  }

  /**
   * The type of a cell's value. A formula saved as 0 or as nothing may never have been calculated,
   * so it is calculated here; if that fails, its type stays {@code FORMULA}.
   */
  private CellType resultType(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return cell.getCellType();
    }
    CellType saved = cell.getCachedFormulaResultType();
    boolean placeholder =
        saved == CellType.NUMERIC
            ? cell.getNumericCellValue() == 0
            : saved == CellType.STRING && cell.getStringCellValue().isEmpty();
    try {
      return placeholder ? formulas.evaluateFormulaCell(cell) : saved;
    } catch (RuntimeException unsupportedFunction) {
      return CellType.FORMULA;
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
