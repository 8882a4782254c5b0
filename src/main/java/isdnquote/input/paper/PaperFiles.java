package isdnquote.input.paper;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.table.Row;
import isdnquote.format.table.SheetRows;
import isdnquote.format.table.Table;
import isdnquote.format.text.DecodedLines;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.ChargeWording;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.RoleTally;
import isdnquote.input.bill.SheetReader;
import isdnquote.input.printed.PrintedBill;
import isdnquote.input.printed.PrintedFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the bills in files of any kind: tables, workbooks, text and PDF. */
final class PaperFiles {
  private static final String NEEDS_TABLE =
      "a table of charges needs a `usoc` or `description` column, and `amount` or `rate`, or a"
          + " column for each month, headed with its year";

  /** A name whose date is further than this from the bill's periods is about something else. */
  private static final int MOST_MONTHS_BILLED_LATE = 12;

  private static final int MOST_PERIODS = 5;

  private final PaperSettings settings;
  private final Runnable progress;
  private final BillColumns vocabulary = new BillColumns();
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
        Table.readSheets(
            source,
            in,
            vocabulary,
            settings.warnings(),
            sheet -> readSheet(source, sheet, amongOthers || sheet.isOneOfSeveral()));
      } else {
        source.warnIfSheetNamed(settings.warnings());
        DecodedLines lines = new DecodedLines(source, in);
        if (source.extension().matches("[ct]sv") || isDelimited(lines)) {
          readSheet(source, SheetRows.of(lines, vocabulary), amongOthers);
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
        Table.knownHeadings(head, vocabulary) > 1
            || head.stream()
                .anyMatch(
                    line -> line.matches("(?i)(.*[,;|\t])?\"?(usoc|description)\"?[,;|\t].*"));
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
            datedByName(List.of(only.bill()), source, null).get(0),
            only.isRecord(),
            only.failure(),
            only.total()));
  }

  private void readSheet(InputFile source, SheetRows sheet, boolean amongOthers) {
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
        datedByName(
            SheetReader.read(
                table,
                name == null || !sheet.isOneOfSeveral() ? null : ChargeWording.section(name),
                settings,
                tally),
            source,
            name);
    boolean summary =
        sheet.isOneOfSeveral()
            && bills.stream()
                .allMatch(
                    bill ->
                        bill.which().equals("")
                            && bill.rows().stream()
                                .allMatch(
                                    row -> row.usoc().isEmpty() && row.billed().signum() >= 0));
    if (amongOthers && (bills.isEmpty() || summary)) {
      settings
          .warnings()
          .accept(
              sheet.place()
                  + ": this is skipped, since it has no "
                  + (bills.isEmpty() ? "charges" : "USOC and no date"));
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
   * A name dates its bills only if each account has one there, since a file of many may be named
   * for the day it was made.
   */
  private List<DraftBill> datedByName(
      List<DraftBill> bills, InputFile source, @Nullable String sheet) {
    Collection<List<DraftBill>> accounts =
        bills.stream()
            .collect(
                Collectors.groupingBy(DraftBill::account, LinkedHashMap::new, Collectors.toList()))
            .values();
    if (bills.stream().anyMatch(bill -> bill.date() != null)
        || !accounts.stream().allMatch(PaperFiles::couldBeOneBill)) {
      return bills;
    }
    String file =
        source.file() == null
            ? ""
            : String.valueOf(source.file().getFileName()).replaceFirst("\\.\\p{L}+$", "");
    String year = file.replaceFirst(".*(?<!\\d)((?:19|20)\\d\\d)(?!\\d).*|.*", "$1");
    Object date =
        Stream.of(sheet, sheet + " " + year, file)
            .filter(Objects::nonNull)
            .map(Mentions::dateInName)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (date == null || bills.isEmpty()) {
      return bills;
    }
    List<DraftBill> dated = accounts.stream().map(parts -> DraftBill.joined(parts, date)).toList();
    boolean fitsPeriods =
        dated.stream()
            .allMatch(
                bill ->
                    bill.latestPeriod()
                        .filter(
                            from ->
                                Math.abs(
                                        ChronoUnit.MONTHS.between(
                                            from, requireNonNull(bill.date())))
                                    > MOST_MONTHS_BILLED_LATE)
                        .isEmpty());
    return fitsPeriods ? dated : bills;
  }

  /**
   * With no date or invoice, rows were parted by their periods. One bill has a few, or is mostly of
   * one.
   */
  private static boolean couldBeOneBill(List<DraftBill> parts) {
    IntSummaryStatistics sizes =
        parts.stream().mapToInt(part -> part.rows().size()).summaryStatistics();
    return parts.size() == 1
        || (parts.stream()
                .allMatch(part -> part.which() instanceof LocalDate || part.which().equals(""))
            && (parts.size() <= MOST_PERIODS || sizes.getMax() * 3L > sizes.getSum()));
  }
}
