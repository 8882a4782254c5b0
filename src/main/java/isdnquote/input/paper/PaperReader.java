package isdnquote.input.paper;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.Paper;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.format.InputFile;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.RoleTally;
import isdnquote.input.printed.PrintedBill;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Notice;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings all the paper of one run to one set of bills, each read once and with its lumps itemized.
 */
public final class PaperReader {
  /** The files of a folder that are taken for paper. */
  public static final Set<String> EXTENSIONS =
      Set.of("csv", "tsv", "txt", "pdf", "xlsx", "xlsm", "xls", "ods", "htm", "html");

  private final List<Notice> notices;
  private final PaperSettings settings;
  private final PaperFiles bills;
  private final PaperFiles records;
  private final List<PrintedBill> leftOut = new ArrayList<>();
  private List<DraftBill> billsRead = List.of();
  private List<DraftBill> recordsRead = List.of();

  /**
   * Begins with nothing read.
   *
   * @param progress is told of each printed page
   */
  public PaperReader(PaperSettings settings, Runnable progress) {
    this.settings = settings;
    notices = settings.notices();
    bills = new PaperFiles(settings, progress);
    records = new PaperFiles(settings, progress);
    for (OrderKey key : OrderKey.values()) {
      if (!settings.hasInventory()
          && settings.overrides().sets(key)
          && key != OrderKey.CUSTOMER
          && !BillColumns.CONTRACT.contains(key)) {
        settings
            .warnings()
            .accept(
                "--set: `"
                    + key.key()
                    + "` has no effect without --order, since the bill's own rows give the"
                    + " service");
      }
    }
  }

  /** {@code inFolder} says that the file was not named by itself, and so may be no bill at all. */
  public void read(InputFile source, boolean isRecord, boolean inFolder) {
    (isRecord ? records : bills).read(source, inFolder);
  }

  /** Sets aside copies and what is not proved, once every file is read. */
  public void finish() {
    List<DraftBill> allBills = new ArrayList<>(bills.tabled());
    List<DraftBill> allRecords = new ArrayList<>(records.tabled());
    for (PaperFiles files : List.of(bills, records)) {
      for (PrintedBill printed : files.printed()) {
        if (printed.failure() != null) {
          leftOut.add(printed);
          notices.add(printed.failure());
        } else {
          (printed.isRecord() || files.equals(records) ? allRecords : allBills).add(printed.bill());
        }
      }
      files.tabled().clear();
      files.printed().clear();
    }
    if (allBills.isEmpty() && allRecords.isEmpty() && leftOut.isEmpty()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "no sheet or file has any charges; a table of them needs a `usoc` or `description`"
              + " column, and `amount` or `rate`",
          Place.of("PAPER"));
    }
    billsRead = allBills.isEmpty() ? allBills : Copies.removedFrom(allBills, notices::add);
    requireDatesOfAllOrNone();
    recordsRead = allRecords.isEmpty() ? allRecords : Copies.removedFrom(allRecords, notices::add);
    billsRead.forEach(this::keep);
    recordsRead.forEach(this::keep);
    leftOut.forEach(printed -> keep(printed.bill()));
  }

  /** Among dated bills, one with no date is surely not today's. */
  private void requireDatesOfAllOrNone() {
    if (billsRead.stream().noneMatch(bill -> bill.date() != null && bill.place().table())) {
      return;
    }
    Set<RoleTally> dated =
        billsRead.stream()
            .filter(bill -> bill.date() != null)
            .map(DraftBill::origin)
            .collect(Collectors.toSet());
    String message =
        "this has no date, and the other bills have theirs; add `Bill date:` and the date above its"
            + " charges, or leave it out";
    Refusal.throwIfAny(
        billsRead.stream()
            .filter(bill -> !dated.contains(bill.origin()) && bill.latestPeriod().isEmpty())
            .map(bill -> new Problem(Fault.AMBIGUOUS, message, Place.of(bill.place().source())))
            .distinct()
            .toList());
  }

  private Stream<RoleTally> tallies() {
    return Stream.concat(bills.tallies().stream(), records.tallies().stream());
  }

  private void keep(DraftBill bill) {
    for (BillRow row : bill.rows()) {
      keep(bill, row);
    }
  }

  private void keep(DraftBill bill, BillRow row) {
    if (bill.origin().isOf(row.place())) {
      bill.origin().keep(row.place());
      return;
    }
    // A bill that two places share has rows from both.
    tallies()
        .filter(tally -> tally.isOf(row.place()))
        .findFirst()
        .ifPresent(tally -> tally.keep(row.place()));
  }

  /**
   * The charges as they were read. A record is not a bill, so it is among them only where it stands
   * alone.
   */
  public ChargeTable charges() {
    return ChargeTable.of(
        billsRead.isEmpty() ? recordsRead : billsRead, leftOut, settings.contractCells());
  }

  /**
   * Hands over the bills, and lets go of them.
   *
   * @param undated the date of a bill that shows none and has no periods
   * @param recordsStandIn whether a record is taken as a month's bill for an account whose own
   *     bills list no USOC. Otherwise it is only where there are no bills.
   */
  public Paper paper(LocalDate undated, boolean recordsStandIn) {

    List<Bill> onRecord = recordsRead.stream().map(record -> record.close(undated)).toList();
    Lumps lumps = new Lumps(onRecord, settings.layout());
    NamedElements named = new NamedElements(settings);
    Deque<Bill> all =
        billsRead.stream()
            .map(bill -> lumps.itemized(bill.close(undated)))
            // An inventory says which elements a circuit has, so with one the audit does this.
            .map(bill -> settings.hasInventory() ? bill : named.coded(bill))
            .collect(Collectors.toCollection(ArrayDeque::new));
    billsRead = List.of();
    if (all.isEmpty() && leftOut.stream().allMatch(PrintedBill::isRecord)) {
      all.addAll(onRecord);
    } else if (recordsStandIn) {
      Set<String> itemized =
          all.stream()
              .filter(bill -> bill.hasRow(row -> !row.usoc().isEmpty()))
              .map(PaperReader::account)
              .collect(Collectors.toSet());
      List<Bill> needed =
          onRecord.stream().filter(record -> !itemized.contains(account(record))).toList();
      all.removeIf(
          bill -> needed.stream().anyMatch(record -> account(record).equals(account(bill))));
      all.addAll(needed);
    } else if (!onRecord.isEmpty()
        && lumps.replaced().isEmpty()
        && lumps.left().isEmpty()
        && !all.isEmpty()) {
      settings.warn(
          Place.of(onRecord.get(0).rows().get(0).place().source()),
          "this service record is not used, since no bill has one sum for monthly service");
    }
    return new Paper(
        all,
        List.copyOf(notices),
        tallies().map(RoleTally::counts).toList(),
        lumps.replaced(),
        lumps.left(),
        named.taken(),
        named.telling(),
        leftOut.size());
  }

  private static String account(Bill bill) {
    return Spelling.fold(bill.account());
  }
}
