package isdnquote.input.paper;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.OpenFile;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.table.Row;
import isdnquote.format.table.SheetRows;
import isdnquote.format.table.Table;
import isdnquote.format.text.DecodedLines;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.BillKey;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.RoleTally;
import isdnquote.input.bill.SheetReader;
import isdnquote.input.bill.Titles;
import isdnquote.input.layout.Wording;
import isdnquote.input.printed.PrintedBill;
import isdnquote.input.printed.PrintedFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the bills in files of any kind: tables, workbooks, text and PDF. */
final class PaperFiles {
  private static final String NEEDS_TABLE =
      "a table of charges needs a `usoc` or `description` column, and `amount` or `rate`, or a"
          + " column for each month, headed with its year";

  private static final int MOST_NAMED = 20;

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
        TableNames names = new TableNames(source, settings.layout());
        Table.readSheets(
            file,
            settings.columns(),
            settings.warnings(),
            sheet -> readSheet(source, sheet, names, amongOthers || sheet.isOneOfSeveral()));
      } else {
        source.warnIfSheetNamed(settings.warnings());
        DecodedLines lines = new DecodedLines(file);
        if (source.extension().matches("[ct]sv") || isDelimited(lines)) {
          readSheet(
              source,
              SheetRows.of(lines, settings.columns()),
              new TableNames(source, settings.layout()),
              amongOthers);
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
        Table.knownHeadings(head, settings.columns()) > 1
            || head.stream().anyMatch(this::isHeader)
            || !settings.columns().numbered().isEmpty();
    return headed && head.stream().noneMatch(PaperFiles::isPrinted);
  }

  private boolean isHeader(String line) {
    List<String> cells = List.of(line.split("[,;|\t]", -1));
    return cells.subList(0, cells.size() - 1).stream()
        .map(settings.columns()::match)
        .anyMatch(key -> BillColumns.USOC.equals(key) || BillColumns.DESCRIPTION.equals(key));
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
      DraftBill named =
          new TableNames(source, settings.layout()).applyTo(List.of(first.bill()), null).get(0);
      printed.add(new PrintedBill(named, first.isRecord(), first.failure(), first.total()));
    }
  }

  private void readSheet(InputFile source, SheetRows sheet, TableNames names, boolean amongOthers) {
    if (sheet.isOneOfSeveral() && settings.layout().skips(requireNonNullElse(sheet.name(), ""))) {
      skip(sheet, "gives the same money again, as the layout says");
      return;
    }
    // A quote's own workbook lays out, for a person, what its other sheet has as a table.
    if (sheet.isOneOfSeveral()
        && sheet.headings().stream().anyMatch(settings.words(Wording.REPORT_HEADING)::include)) {
      skip(sheet, "is a report of this tool's");
      return;
    }
    Table table = sheet.hasHeader() ? sheet.table(settings.warnings()) : null;
    boolean named = table != null && SheetReader.namesCharges(table);
    if (table == null || !named || !SheetReader.givesAmounts(table)) {
      if (amongOthers && sheet.sample().stream().noneMatch(row -> looksLikeCharge(row, named))) {
        skip(sheet, "has no table of charges");
        return;
      }
      throw lacking(sheet, table);
    }
    Refusal.throwIfAny(table.problems());
    requireYears(table);
    Optional.ofNullable(table.ignoredColumns()).ifPresent(settings.ignoredColumns());
    String name = sheet.name();
    RoleTally tally = new RoleTally(source.name(), name);
    String section =
        name == null || !sheet.isOneOfSeveral() ? null : Titles.section(settings.layout(), name);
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

  /**
   * Says which of the columns that every table of charges needs this one lacks, and how to name
   * them.
   */
  private static Refusal lacking(SheetRows sheet, @Nullable Table table) {
    if (table == null) {
      return new Refusal(
          Fault.UNREADABLE,
          Table.NO_HEADER
              + "; "
              + NEEDS_TABLE
              + ". Name them with --column usoc=HEADING and --column amount=HEADING, or by their"
              + " numbers from 1, and likewise account, date, circuit and quantity",
          sheet.place());
    }
    List<Problem> problems = new ArrayList<>(table.problems());
    String headings =
        "; its headings are "
            + Words.list(
                sheet.headings().stream()
                    .filter(text -> !text.isEmpty())
                    .limit(MOST_NAMED)
                    .map(Words::quoted)
                    .toList(),
                "and");
    if (!SheetReader.namesCharges(table)) {
      problems.add(
          new Problem(
              Fault.MISSING_KEY,
              "no column is known to say what a charge is for; name it with --column usoc=HEADING"
                  + " or --column description=HEADING"
                  + headings,
              sheet.place()));
    }
    if (problems.isEmpty()) {
      problems.add(
          new Problem(
              Fault.MISSING_KEY,
              NEEDS_TABLE + "; name the amounts with --column amount=HEADING" + headings,
              sheet.place()));
    }
    return new Refusal(problems);
  }

  private static void requireYears(Table table) {
    if (table.columns().keySet().stream().anyMatch(BillColumns::isBillOfMonth)) {
      Refusal.throwIfAny(
          table.unreadHeadings().stream()
              .filter(BillColumns::lacksYear)
              .map(
                  heading ->
                      new Problem(
                          Fault.AMBIGUOUS,
                          Words.quoted(heading)
                              + " stands among months; a month needs its year, so write that in its"
                              + " heading",
                          table.place()))
              .toList());
    }
  }

  /** {@code named} says that a column gives each row's USOC or description. */
  private boolean looksLikeCharge(Row row, boolean named) {
    return (named || row.cells().stream().anyMatch(settings.isUsoc()))
        && row.cells().stream().anyMatch(cell -> cell.matches("[-($]*[\\d,]+\\.\\d\\d?\\)?"));
  }

  private boolean isUndatedSummary(DraftBill bill, @Nullable String sheet) {
    return bill.key().equals(BillKey.NONE)
        && ((sheet != null && Titles.isSummary(settings.layout(), sheet))
            || !bill.hasRow(row -> !row.usoc().isEmpty() || row.billed().signum() < 0));
  }

  private void skip(SheetRows sheet, String reason) {
    settings.warn(sheet.place(), "this is skipped, since it " + reason);
  }
}
