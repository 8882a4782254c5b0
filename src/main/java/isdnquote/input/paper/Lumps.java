package isdnquote.input.paper;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillRow.Nature;
import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.core.Spelling;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Itemizes a bill's one sum for monthly service from the service record that adds up to it. */
final class Lumps {

  /** A record's monthly lines: by the key of their circuit, and all of them under an empty one. */
  private record Itemization(LocalDate date, Map<String, List<BillRow>> lines) {
    static Itemization of(Bill record) {
      List<BillRow> monthly =
          record.rows().stream()
              .filter(line -> isMonthly(line) && line.nature() != Nature.PAYMENT)
              .filter(line -> !line.nature().isProrated() && !line.nature().isCorrection())
              .toList();
      Map<String, List<BillRow>> lines = Groups.by(monthly, BillRow::circuitKey);
      lines.put("", monthly);
      return new Itemization(record.date(), lines);
    }
  }

  private final Map<String, List<Itemization>> records;
  private final Layout layout;
  private final Set<Place> replaced = new HashSet<>();
  private final Map<BillRow, String> left = new HashMap<>();

  Lumps(List<Bill> records, Layout layout) {
    this.layout = layout;
    this.records =
        records.stream()
            .collect(
                Collectors.groupingBy(
                    record -> Spelling.fold(record.account()),
                    Collectors.mapping(Itemization::of, Collectors.toList())));
  }

  Set<Place> replaced() {
    return replaced;
  }

  /** The lumps that stay as they are, each with the reason. */
  Map<BillRow, String> left() {
    return left;
  }

  private static boolean isMonthly(BillRow row) {
    return requireNonNullElse(row.item().kind(), Line.Kind.MONTHLY) == Line.Kind.MONTHLY;
  }

  private static boolean isMonthlyCharge(BillRow row) {
    return row.nature() == Nature.CHARGE && isMonthly(row);
  }

  private boolean isLump(BillRow row) {
    return row.usoc().isEmpty()
        && isMonthlyCharge(row)
        && row.billed().signum() > 0
        && (layout.finds(row.item().description(), Wording.LUMP)
            || layout.words(Wording.SERVICE_NAME).makeUp(row.item().description()));
  }

  Bill itemized(Bill bill) {
    if (!bill.hasRow(this::isLump)) {
      return bill;
    }
    List<Itemization> nearestFirst = new ArrayList<>(recordsOf(bill));
    nearestFirst.sort(
        Comparator.comparingLong(record -> Math.abs(DAYS.between(record.date, bill.date()))));
    Map<String, List<BillRow>> coded =
        bill.rows().stream()
            .filter(row -> !row.usoc().isEmpty() && isMonthlyCharge(row))
            .collect(Collectors.groupingBy(BillRow::circuitKey));
    List<BillRow> rows = new ArrayList<>();
    for (BillRow row : bill.rows()) {
      rows.addAll(isLump(row) ? itemized(row, nearestFirst, coded) : List.of(row));
    }
    return bill.with(bill.account(), List.copyOf(rows));
  }

  /** Where either side names no account, the only one on record is taken to be the bill's. */
  private List<Itemization> recordsOf(Bill bill) {
    boolean unnamed = records.size() == 1 && (bill.account().isEmpty() || records.containsKey(""));
    return unnamed
        ? records.values().iterator().next()
        : records.getOrDefault(Spelling.fold(bill.account()), List.of());
  }

  /** {@code coded} has the bill's own monthly charges, by circuit. */
  private List<BillRow> itemized(
      BillRow lump, List<Itemization> own, Map<String, List<BillRow>> coded) {
    if (records.isEmpty()) {
      return lump.item().description().isEmpty()
          ? List.of(lump)
          : leave(
              lump, "it is one sum with no USOC; give the service record behind it with --record");
    }
    List<List<BillRow>> choices =
        own.stream()
            .map(record -> record.lines.getOrDefault(lump.circuitKey(), List.of()))
            .filter(lines -> !lines.isEmpty())
            .toList();
    if (choices.isEmpty()) {
      return leave(lump, "no service record is for its " + (own.isEmpty() ? "account" : "circuit"));
    }
    if (choices.stream()
        .flatMap(List::stream)
        .anyMatch(line -> isBilledBeside(line, lump, coded))) {
      return leave(lump, "it is one sum for what other rows of the bill itemize");
    }
    if (lump.period() != null && !lump.period().isOneMonth()) {
      return leave(lump, "it is one sum for a period that is not one month");
    }
    for (List<BillRow> all : choices) {
      List<BillRow> untaxed = all.stream().filter(line -> line.nature() != Nature.TAX).toList();
      for (List<BillRow> lines : List.of(all, untaxed)) {
        if (Money.sum(lines, BillRow::billed).equals(lump.billed())) {
          replaced.add(lump.place());
          return lines.stream().map(line -> onBill(line, lump)).toList();
        }
      }
    }
    Money total = Money.sum(choices.get(0), BillRow::billed);
    Money more = lump.billed().minus(total);
    return leave(
        lump,
        "it is one sum, "
            + more.abs().dollars()
            + (more.signum() > 0 ? " more" : " less")
            + " than the service record's "
            + total.dollars());
  }

  private List<BillRow> leave(BillRow lump, String reason) {
    left.put(lump, reason);
    return List.of(lump);
  }

  /** Whether the bill has a record's line for the lump's month already. */
  private static boolean isBilledBeside(
      BillRow line, BillRow lump, Map<String, List<BillRow>> coded) {
    return coded.getOrDefault(line.circuitKey(), List.of()).stream()
        .filter(row -> row.usoc().equals(line.usoc()))
        .anyMatch(
            row ->
                row.period() == null
                    || (row.period().isOneMonth()
                        && (lump.period() == null || lump.period().equals(row.period()))));
  }

  /** The record may state the contract where the bill does not. */
  private static BillRow onBill(BillRow line, BillRow lump) {
    return new BillRow(
        lump.place(),
        new BillRow.Reference(
            lump.reference().invoice(),
            line.circuit(),
            line.circuitKey(),
            line.reference().service()),
        line.item(),
        lump.period(),
        line.figures(),
        lump.contract().agreement() == null ? line.contract() : lump.contract());
  }
}
