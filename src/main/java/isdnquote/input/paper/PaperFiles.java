package isdnquote.input.paper;

import static isdnquote.input.bill.BillColumns.VOCABULARY;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.OpenFile;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.table.Row;
import isdnquote.format.table.SheetRows;
import isdnquote.format.table.Table;
import isdnquote.format.text.DecodedLines;
import isdnquote.input.bill.ChargeWording;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.RoleTally;
import isdnquote.input.bill.SheetReader;
import isdnquote.input.printed.PrintedBill;
import isdnquote.input.printed.PrintedFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the bills in files of any kind: tables, workbooks, text and PDF. */
final class PaperFiles {
  private static final String NEEDS_TABLE =
      "a table of charges needs a `usoc` or `description` column, and `amount` or `rate`, or a"
          + " column for each month, headed with its year";

  private final PaperSettings settings;
  private final Runnable progress;
  private final List<DraftBill> tabled = new ArrayList<>();
  private final List<PrintedBill> printed = new ArrayList<>();
  private final List<RoleTally> tallies = new ArrayList<>();

  PaperFiles(PaperSettings settings, Runnable progress) {
    this.settings = settings;
    this.progress = progress;
  }

  List<DraftBill> tabled() {
    return tabled;
  }

  List<PrintedBill> printed() {
    return printed;
  }

  List<RoleTally> tallies() {
    return tallies;
  }

  /**
   * Reads one file.
   *
   * @param amongOthers whether it came with others in a folder, and so may be no bill at all
   */
  void read(InputFile source, boolean amongOthers) {
    try (OpenFile file = source.open()) {
      if (PdfText.isPdf(file)) {
        byte[] bytes = file.firstBytes(Limits.DOCUMENT_SIZE + 1);
        if (bytes.length > Limits.DOCUMENT_SIZE) {
          throw new Refusal(
              Fault.TOO_LARGE,
              "this PDF is over "
                  + (Limits.DOCUMENT_SIZE >> 20)
                  + " MB; split it, or save only the pages that are needed",
              source.place());
        }
        keep(new PrintedFile(source, settings).readPdf(bytes, progress), source, amongOthers);
      } else if (Table.isWorkbook(file)) {
        TableNames names = new TableNames(source);
        Table.readSheets(
            file,
            VOCABULARY,
            settings.warnings(),
            sheet -> readSheet(source, sheet, names, amongOthers || sheet.isOneOfSeveral()));
      } else {
        source.warnIfSheetNamed(settings.warnings());
        DecodedLines lines = new DecodedLines(file);
        if (source.extension().matches("[ct]sv") || isDelimited(lines)) {
          readSheet(source, SheetRows.of(lines, VOCABULARY), new TableNames(source), amongOthers);
        } else {
          keep(new PrintedFile(source, settings).readText(lines, progress), source, amongOthers);
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /**
   * A printed page may set its columns with tabs or bars, but its headings stand among lines of
   * other shapes.
   */
  private boolean isDelimited(DecodedLines lines) {
    List<String> head =
        lines.preview(Table.HEADER_SEARCH).stream().filter(line -> !line.isBlank()).toList();
    boolean headed =
        Table.knownHeadings(head, VOCABULARY) > 1 || head.stream().anyMatch(PaperFiles::isHeader);
    return headed && head.stream().noneMatch(PaperFiles::isPrinted);
  }

  private static boolean isHeader(String line) {
    return line.matches("(?i)(.*[,;|\t])?\"?(usoc|description|row labels)\"?[,;|\t].*");
  }

  private static boolean isPrinted(String line) {
    return line.indexOf('\f') >= 0
        || (line.matches(".*\\S {3,}\\S.*\\d\\.\\d\\d\\s*")
            && !line.matches(".*[,;|\t]\\s*\\S+[,;|\t].*"));
  }

  private void keep(List<PrintedBill> own, InputFile source, boolean amongOthers) {
    if (own.isEmpty() && amongOthers) {
      settings.warn(source.place(), "this file is skipped, since it has no charges");
      return;
    }
    if (own.isEmpty()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "no charge was found; a printed bill needs lines with amounts, and " + NEEDS_TABLE,
          source.place());
    }
    PrintedBill first = own.get(0);
    tallies.add(first.bill().origin());
    if (own.size() > 1) {
      printed.addAll(own);
    } else {
      DraftBill named = new TableNames(source).applyTo(List.of(first.bill()), null).get(0);
      printed.add(new PrintedBill(named, first.isRecord(), first.failure(), first.total()));
    }
  }

  private void readSheet(InputFile source, SheetRows sheet, TableNames names, boolean amongOthers) {
    // A quote's own workbook lays out, for a person, what its other sheet has as a table.
    if (sheet.isOneOfSeveral() && sheet.headings().contains("Citation")) {
      skip(sheet, "is a report of this tool's");
      return;
    }
    if (!SheetReader.couldHoldCharges(sheet.headings())) {
      if (amongOthers && sheet.sample().stream().noneMatch(this::looksLikeCharge)) {
        skip(sheet, "has no table of charges");
        return;
      }
      if (sheet.headings().isEmpty()) {
        throw new Refusal(Fault.UNREADABLE, Table.NO_HEADER + "; " + NEEDS_TABLE, sheet.place());
      }
      List<Problem> problems = new ArrayList<>(sheet.table(settings.warnings()).problems());
      problems.add(new Problem(Fault.MISSING_KEY, NEEDS_TABLE, sheet.place()));
      throw new Refusal(problems);
    }
    Table table = sheet.table(settings.warnings());
    Refusal.throwIfAny(table.problems());
    String name = sheet.name();
    RoleTally tally = new RoleTally(source.name(), name);
    String section = name == null || !sheet.isOneOfSeveral() ? null : ChargeWording.section(name);
    List<DraftBill> bills = names.applyTo(SheetReader.read(table, section, settings, tally), name);
    boolean summary =
        sheet.isOneOfSeveral() && bills.stream().allMatch(bill -> isUndatedSummary(bill, name));
    if (amongOthers && (bills.isEmpty() || summary)) {
      skip(sheet, bills.isEmpty() ? "has no charges" : "is an undated summary");
      return;
    }
    if (bills.isEmpty()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "the bill has no charges; put one on each row under the header",
          sheet.place());
    }
    tallies.add(tally);
    tabled.addAll(bills);
  }

  private boolean looksLikeCharge(Row row) {
    return row.cells().stream().anyMatch(settings.isUsoc())
        && row.cells().stream().anyMatch(cell -> cell.matches("[-($]*[\\d,]+\\.\\d\\d?\\)?"));
  }

  private static boolean isUndatedSummary(DraftBill bill, @Nullable String sheet) {
    return bill.which().equals("")
        && ((sheet != null && ChargeWording.isSummary(sheet))
            || !bill.hasRow(row -> !row.usoc().isEmpty() || row.billed().signum() < 0));
  }

  private void skip(SheetRows sheet, String reason) {
    settings.warn(sheet.place(), "this is skipped, since it " + reason);
  }
}
