package isdnquote.format.table;

import isdnquote.format.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** Reads the .xls workbooks of Excel 97 to 2003. */
final class XlsReader implements WorkbookReader {
  private final WorkbookFaults faults;
  private final HSSFWorkbook book;
  private final HSSFFormulaEvaluator formulas;
  private final NumberFormats formats;

  /** No sign of calculation is looked for, since a doubtful formula is calculated here. */
  private final SavedResults results = new SavedResults();

  XlsReader(Path file, WorkbookFaults faults) {
    this.faults = faults;
    book = faults.fromLibrary(() -> open(file, faults));
    formulas = new HSSFFormulaEvaluator(book);
    formats = new NumberFormats(book.getInternalWorkbook().isUsing1904DateWindowing());
  }

  private static HSSFWorkbook open(Path file, WorkbookFaults faults) throws IOException {
    try (POIFSFileSystem parts = new POIFSFileSystem(file.toFile(), true)) {
      String name = HSSFWorkbook.getWorkbookDirEntryName(parts.getRoot());
      try (DocumentInputStream records = parts.createDocumentInputStream(name)) {
        faults.limitCount(cellCount(records), Limits.XLS_CELLS, "cell");
      }
      return new HSSFWorkbook(parts, false);
    } catch (EncryptedDocumentException e) {
      throw faults.locked();
    }
  }

  /** About how many cells the library would hold. Two kinds of record stand for a run of them. */
  private static long cellCount(DocumentInputStream records) throws IOException {
    long count = 0;
    while (records.available() >= Integer.BYTES) {
      int kind = records.readUShort();
      long size = records.skip(records.readUShort());
      count +=
          kind == MulBlankRecord.sid ? size / 2 - 3 : kind == MulRKRecord.sid ? size / 6 - 1 : 1;
    }
    return count;
  }

  @Override
  public List<Sheet> sheets() {
    return faults.fromLibrary(
        () -> IntStream.range(0, book.getNumberOfSheets()).mapToObj(this::sheet).toList());
  }

  private Sheet sheet(int index) {
    return new Sheet(
        book.getSheetName(index),
        !book.isSheetHidden(index) && !book.isSheetVeryHidden(index),
        book.getInternalWorkbook().isUsing1904DateWindowing(),
        name -> rows(book.getSheetAt(index), name));
  }

  private RowSupplier rows(HSSFSheet sheet, String name) {
    Iterator<org.apache.poi.ss.usermodel.Row> rows = sheet.rowIterator();
    return new MergedRows(
        () ->
            rows.hasNext() ? faults.fromLibrary(() -> row(rows.next())).read(name, results) : null,
        sheet.getMergedRegions().stream()
            .map(
                range ->
                    new MergedRows.Merge(
                        range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()))
            .toList());
  }

  private SavedRow row(org.apache.poi.ss.usermodel.Row row) {
    List<SavedCell> cells = new ArrayList<>();
    for (int i = 0; i < row.getLastCellNum(); i++) {
      Cell cell = row.getCell(i);
      cells.add(cell == null ? SavedCell.EMPTY : value(cell, cell.getCellType()));
    }
    return new SavedRow(row.getRowNum() + 1, cells, Row.Appearance.hiddenIf(row.getZeroHeight()));
  }

  private SavedCell value(Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC ->
          Double.isFinite(cell.getNumericCellValue())
              ? formats.read(
                  BigDecimal.valueOf(cell.getNumericCellValue()),
                  cell.getCellStyle().getDataFormat(),
                  cell.getCellStyle().getDataFormatString())
              : SavedCell.of("#NUM!");
      case STRING -> SavedCell.of(cell.getStringCellValue());
      case BOOLEAN -> SavedCell.of(Boolean.toString(cell.getBooleanCellValue()));
      case ERROR -> SavedCell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
      case FORMULA -> result(cell);
      default -> SavedCell.EMPTY;
    };
  }

  private SavedCell result(Cell cell) {
    SavedCell saved = value(cell, cell.getCachedFormulaResultType());
    // The formula's text is slow to make, and needed only if it has no result.
    if (!results.neverCalculated(saved.resultOf(""))) {
      return saved;
    }
    try {
      return value(cell, formulas.evaluateFormulaCell(cell));
    } catch (RuntimeException | StackOverflowError unsupportedOrTooDeep) {
      return saved.resultOf(cell.getCellFormula());
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
