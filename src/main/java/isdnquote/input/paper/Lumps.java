package isdnquote.input.paper;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.core.Place;
import isdnquote.core.Spelling;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Itemizes a bill's one sum for monthly service from the service record that adds up to it. */
final class Lumps {
  private static final Pattern MONTHLY_SERVICE =
      Pattern.compile(
          "(?i)\\b(monthly|recurring|MRC|(local|basic|isdn|pri|bri)( \\w+)? services?|services?"
              + " (and|&) equipment)\\b");

  private final Map<String, List<Bill>> records;
  private final Set<Place> replaced = new HashSet<>();
  private final Map<BillRow, String> left = new HashMap<>();

  Lumps(List<Bill> records) {
    this.records =
        records.stream().collect(Collectors.groupingBy(record -> Spelling.fold(record.account())));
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

  private static boolean isLump(BillRow row) {
    return row.usoc().isEmpty()
        && row.nature() == BillRow.Nature.CHARGE
        && isMonthly(row)
        && row.billed().signum() > 0
        && (MONTHLY_SERVICE.matcher(row.item().description()).find()
            || row.item().description().isEmpty());
  }

  Bill itemized(Bill bill) {
    if (bill.rows().stream().noneMatch(Lumps::isLump)) {
      return bill;
    }
    List<BillRow> rows = new ArrayList<>();
    for (BillRow row : bill.rows()) {
      rows.addAll(isLump(row) ? itemized(row, bill) : List.of(row));
    }
    return bill.with(bill.account(), rows);
  }

  private List<BillRow> itemized(BillRow lump, Bill bill) {
    if (records.isEmpty()) {
      if (MONTHLY_SERVICE.matcher(lump.item().description()).find()) {
        left.put(
            lump, "it is one sum with no USOC; give the service record behind it with --record");
      }
      return List.of(lump);
    }
    List<Bill> own =
        records.getOrDefault(
            Spelling.fold(bill.account()),
            records.size() == 1 && (bill.account().isEmpty() || records.containsKey(""))
                ? records.values().iterator().next()
                : List.of());
    String doubt = "no service record is for its " + (own.isEmpty() ? "account" : "circuit");
    if (bill.rows().stream()
        .anyMatch(
            row ->
                !row.usoc().isEmpty()
                    && row.nature() == BillRow.Nature.CHARGE
                    && isMonthly(row)
                    && coversMonthOf(row, lump)
                    && (lump.circuit().isEmpty() || row.circuitKey().equals(lump.circuitKey()))
                    && own.stream()
                        .anyMatch(
                            record ->
                                record.rows().stream()
                                    .anyMatch(
                                        line ->
                                            line.usoc().equals(row.usoc())
                                                && line.circuitKey().equals(row.circuitKey()))))) {
      doubt = "it is one sum for what other rows of the bill itemize";
    } else if (lump.period() != null && !lump.period().isOneMonth()) {
      doubt = "it is one sum for a period that is not one month";
    } else {
      // The nearest record comes last, so that a lump which fits none is told its difference from
      // that one.
      List<Bill> nearestLast =
          own.stream()
              .sorted(
                  Comparator.comparingLong(
                      record -> -Math.abs(record.date().toEpochDay() - bill.date().toEpochDay())))
              .toList();
      List<BillRow> match = List.of();
      for (Bill record : nearestLast) {
        List<BillRow> all = monthlyLines(record, lump);
        List<BillRow> untaxed =
            all.stream().filter(line -> line.nature() != BillRow.Nature.TAX).toList();
        Money total = Money.sum(all, BillRow::billed);
        if (total.equals(lump.billed())
            || Money.sum(untaxed, BillRow::billed).equals(lump.billed())) {
          match = total.equals(lump.billed()) ? all : untaxed;

        } else if (!all.isEmpty()) {
          Money more = lump.billed().minus(total);
          doubt =
              "it is one sum, "
                  + more.abs().dollars()
                  + (more.signum() > 0 ? " more" : " less")
                  + " than the service record's "
                  + total.dollars();
        }
      }
      if (!match.isEmpty()) {
        replaced.add(lump.place());
        return match.stream().map(line -> onBill(line, lump)).toList();
      }
    }
    left.put(lump, doubt);
    return List.of(lump);
  }

  private static boolean coversMonthOf(BillRow row, BillRow lump) {
    return row.period() == null
        || (row.period().isOneMonth()
            && (lump.period() == null || lump.period().equals(row.period())));
  }

  private static List<BillRow> monthlyLines(Bill record, BillRow lump) {
    return record.rows().stream()
        .filter(
            line ->
                isMonthly(line)
                    && !line.nature().isProrated()
                    && !line.nature().isCorrection()
                    && line.nature() != BillRow.Nature.PAYMENT)
        .filter(line -> lump.circuit().isEmpty() || line.circuitKey().equals(lump.circuitKey()))
        .toList();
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
