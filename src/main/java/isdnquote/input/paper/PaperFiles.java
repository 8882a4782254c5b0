package isdnquote.input.paper;

import static isdnquote.input.bill.BillColumns.VOCABULARY;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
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
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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
    try (BufferedInputStream in = source.open()) {
      if (source.peek(in, 1024).contains("%PDF-")) {
        byte[] bytes = in.readNBytes(Limits.DOCUMENT_SIZE + 1);
        if (bytes.length > Limits.DOCUMENT_SIZE) {
          throw new Refusal(
              Fault.TOO_LARGE,
              "this PDF is over "
                  + (Limits.DOCUMENT_SIZE >> 20)
                  + " MB; split it, or save only the pages that are needed",
              source.place());
        }
        readPrinted(source, amongOthers, file -> file.readPdf(bytes, progress));
      } else if (Table.isWorkbook(source, in)) {
        TableNames names = new TableNames(source);
        Table.readSheets(
            source,
            in,
            VOCABULARY,
            settings.warnings(),
            sheet -> readSheet(source, sheet, names, amongOthers || sheet.isOneOfSeveral()));
      } else {
        source.warnIfSheetNamed(settings.warnings());
        DecodedLines lines = new DecodedLines(source, in);
        if (source.extension().matches("[ct]sv") || isDelimited(lines)) {
          readSheet(source, SheetRows.of(lines, VOCABULARY), new TableNames(source), amongOthers);
        } else {
          readPrinted(source, amongOthers, file -> file.readText(lines, progress));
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
        Table.knownHeadings(head, VOCABULARY) > 1
            || head.stream()
                .anyMatch(
                    line ->
                        line.matches(
                            "(?i)(.*[,;|\t])?\"?(usoc|description|row labels)\"?[,;|\t].*"));
    return headed
        && head.stream()
            .noneMatch(
                line ->
                    line.indexOf('\f') >= 0
                        || (line.matches(".*\\S {3,}\\S.*\\d\\.\\d\\d\\s*")
                            && !line.matches(".*[,;|\t]\\s*\\S+[,;|\t].*")));
  }

  private void readPrinted(InputFile source, boolean amongOthers, Consumer<PrintedFile> reading) {
    RoleTally tally = new RoleTally(source.name(), null);
    List<PrintedBill> own = new ArrayList<>();
    reading.accept(new PrintedFile(source, settings, tally, own::add));
    if (own.isEmpty() && amongOthers) {
      settings.warnings().accept(source.name() + ": this file is skipped, since it has no charges");
      return;
    }
    if (own.isEmpty()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "no charge was found; a printed bill needs lines with amounts, and " + NEEDS_TABLE,
          source.place());
    }
    tallies.add(tally);
    if (own.size() > 1) {
      printed.addAll(own);
      return;
    }
    PrintedBill only = own.get(0);
    printed.add(
        new PrintedBill(
            new TableNames(source).applyTo(List.of(only.bill()), null).get(0),
            only.isRecord(),
            only.failure(),
            only.total()));
  }

  private void readSheet(InputFile source, SheetRows sheet, TableNames names, boolean amongOthers) {
    // A quote's own workbook lays out, for a person, what its other sheet has as a table.
    if (sheet.isOneOfSeveral() && sheet.headings().contains("Citation")) {
      settings
          .warnings()
          .accept(sheet.place() + ": this is skipped, since it is a report of this tool's");
      return;
    }
    if (!SheetReader.couldHoldCharges(sheet.headings())) {
      Row coded =
          sheet.sample().stream()
              .filter(
                  row ->
                      row.cells().stream().anyMatch(settings.isUsoc())
                          && row.cells().stream()
                              .anyMatch(cell -> cell.matches("[-($]*[\\d,]+\\.\\d\\d?\\)?")))
              .findFirst()
              .orElse(null);
      if (amongOthers && coded == null) {
        settings
            .warnings()
            .accept(sheet.place() + ": this is skipped, since it has no table of charges");
        return;
      }
      List<Problem> problems =
          new ArrayList<>(
              sheet.headings().isEmpty() ? List.of() : sheet.table(settings.warnings()).problems());
      problems.add(
          sheet.headings().isEmpty()
              ? new Problem(Fault.UNREADABLE, Table.NO_HEADER + "; " + NEEDS_TABLE, sheet.place())
              : new Problem(Fault.MISSING_KEY, NEEDS_TABLE, sheet.place()));
      throw new Refusal(problems);
    }
    Table table = sheet.table(settings.warnings());
    Refusal.throwIfAny(table.problems());
    String name = sheet.name();
    RoleTally tally = new RoleTally(source.name(), name);
    List<DraftBill> bills =
        names.applyTo(
            SheetReader.read(
                table,
                name == null || !sheet.isOneOfSeveral() ? null : ChargeWording.section(name),
                settings,
                tally),
            name);
    boolean summary =
        sheet.isOneOfSeveral()
            && bills.stream()
                .allMatch(
                    bill ->
                        bill.which().equals("")
                            && (ChargeWording.isSummary(requireNonNullElse(name, ""))
                                || bill.rows().stream()
                                    .allMatch(
                                        row ->
                                            row.usoc().isEmpty() && row.billed().signum() >= 0)));
    if (amongOthers && (bills.isEmpty() || summary)) {
      settings
          .warnings()
          .accept(
              sheet.place()
                  + ": this is skipped, since it "
                  + (bills.isEmpty() ? "has no charges" : "is an undated summary"));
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
}
