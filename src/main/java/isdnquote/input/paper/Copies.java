package isdnquote.input.paper;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.input.bill.DraftBill;
import isdnquote.pricing.Notice;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads once a bill that the files hold more than once. */
final class Copies {
  /**
   * The fuller account of a bill is the one kept, so that the order of the files changes nothing.
   */
  private static final Comparator<DraftBill> FULLEST_FIRST =
      Comparator.comparing((DraftBill bill) -> !any(bill, row -> !row.circuit().isEmpty()))
          .thenComparing(bill -> !any(bill, row -> row.period() != null))
          .thenComparing(bill -> bill.account().isEmpty() || bill.date() == null)
          .thenComparing(bill -> bill.rows().get(0).place().source());

  /** For each source with copies, the bills that came again there. */
  private final Map<String, Set<String>> skipped = new TreeMap<>();

  private final List<Problem> problems = new ArrayList<>();

  private Copies() {}

  /**
   * @throws Refusal if two places disagree about a bill
   */
  static List<DraftBill> removedFrom(List<DraftBill> all, Consumer<Notice> notices) {
    Copies copies = new Copies();
    all.forEach(copies::dropRepeatsWithin);
    List<DraftBill> bills =
        all.stream().map(bill -> bill.rows().get(0).place().source()).distinct().count() > 1
                || !all.get(0).rows().get(0).place().table()
            ? copies.merged(all)
            : all;
    Refusal.throwIfAny(copies.problems);
    copies.skipped.forEach(
        (source, titles) ->
            notices.accept(
                new Notice(
                    Notice.Topic.COPY_SKIPPED,
                    source
                        + ": "
                        + titles.iterator().next()
                        + (titles.size() == 1
                            ? " comes again here, whole or in part, and is"
                            : " and "
                                + Words.count(titles.size() - 1, "other")
                                + " come again here, whole or in part, and are")
                        + " read once.")));
    return bills;
  }

  private static boolean any(DraftBill bill, Predicate<BillRow> test) {
    for (BillRow row : bill.rows()) {
      if (test.test(row)) {
        return true;
      }
    }
    return false;
  }

  private void skip(DraftBill bill, BillRow row) {
    skipped.computeIfAbsent(row.place().source(), source -> new TreeSet<>()).add(bill.title());
  }

  /**
   * A table has an invoice twice if every row of it is there twice. With one circuit, that could be
   * a duplicate charge.
   */
  private void dropRepeatsWithin(DraftBill bill) {
    BillRow first = bill.rows().get(0);
    if (!first.place().table()
        || !any(bill, row -> !row.circuitKey().equals(first.circuitKey()))
        || (bill.rows().stream()
                    .filter(
                        row ->
                            row.reference().equals(first.reference())
                                && row.item().equals(first.item()))
                    .count()
                < 2
            && !any(bill, row -> !row.reference().invoice().equals(first.reference().invoice())))) {
      return;
    }
    Set<BillRow> repeats = new HashSet<>();
    for (List<BillRow> invoice :
        bill.rows().stream()
            .collect(Collectors.groupingBy(row -> row.reference().invoice()))
            .values()) {
      Collection<List<BillRow>> alike =
          invoice.stream()
              .collect(
                  Collectors.groupingBy(
                      row ->
                          Arrays.<Object>asList(
                              row.circuitKey(),
                              row.item(),
                              row.period(),
                              row.quantity(),
                              row.billed())))
              .values();
      int times =
          alike.stream()
              .map(rows -> BigInteger.valueOf(rows.size()))
              .reduce(BigInteger.ZERO, BigInteger::gcd)
              .intValue();
      if (times > 1
          && invoice.stream()
                  .map(BillRow::circuitKey)
                  .filter(key -> !key.isEmpty())
                  .distinct()
                  .count()
              > 1) {
        alike.forEach(rows -> repeats.addAll(rows.subList(rows.size() / times, rows.size())));
        skip(bill, first);
      }
    }
    bill.rows().removeIf(repeats::contains);
  }

  private List<DraftBill> merged(List<DraftBill> all) {
    Map<String, Object> datesByInvoice = new HashMap<>();
    all.stream()
        .filter(bill -> bill.date() != null)
        .forEach(
            bill -> invoices(bill).forEach(invoice -> datesByInvoice.put(invoice, bill.which())));
    Map<Object, List<DraftBill>> byDate =
        all.stream()
            .sorted(FULLEST_FIRST)
            .collect(
                Collectors.groupingBy(
                    bill ->
                        bill.date() != null
                            ? bill.which()
                            : invoices(bill)
                                .map(datesByInvoice::get)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .or(bill::latestPeriod)
                                .orElse(bill.which()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    // A bill that gives only its month is the same as one that gives a day of that month.
    for (Object date : List.copyOf(byDate.keySet())) {
      List<Object> days =
          date instanceof YearMonth month
              ? byDate.keySet().stream()
                  .filter(
                      other -> other instanceof LocalDate day && YearMonth.from(day).equals(month))
                  .toList()
              : List.of();
      if (days.size() == 1) {
        requireNonNull(byDate.get(days.get(0))).addAll(requireNonNull(byDate.remove(date)));
      }
    }
    List<DraftBill> bills = new ArrayList<>();
    byDate.forEach(
        (date, dated) -> {
          Set<String> accounts =
              dated.stream()
                  .map(bill -> Spelling.fold(bill.account()))
                  .filter(account -> !account.isEmpty())
                  .collect(Collectors.toSet());
          dated.stream()
              .collect(
                  Collectors.groupingBy(
                      bill -> accounts.size() == 1 ? "" : Spelling.fold(bill.account()),
                      LinkedHashMap::new,
                      Collectors.toList()))
              .values()
              .forEach(same -> bills.addAll(merged(same, !date.equals(""))));
        });
    return bills;
  }

  private static Stream<String> invoices(DraftBill bill) {
    return bill.rows().stream()
        .map(row -> row.reference().invoice())
        .filter(invoice -> !invoice.isEmpty())
        .distinct();
  }

  /** Bills that nothing dates or numbers are one only if they are alike in every row. */
  private List<DraftBill> merged(List<DraftBill> same, boolean identified) {
    List<DraftBill> kept = new ArrayList<>();
    for (DraftBill bill : same) {
      DraftBill earlier =
          kept.stream()
              .filter(
                  other ->
                      !isSameTable(other, bill)
                          && (identified || new Overlap(other, bill).isWhole()))
              .findFirst()
              .orElse(null);
      if (earlier == null) {
        kept.add(bill);
        continue;
      }
      Overlap overlap = new Overlap(earlier, bill);
      problems.addAll(overlap.disagreements());
      if (overlap.fresh().size() < bill.rows().size()) {
        skip(earlier, bill.rows().get(0));
      }
      earlier.rows().addAll(overlap.fresh());
    }
    return kept;
  }

  private static boolean isSameTable(DraftBill one, DraftBill other) {
    return one.origin().equals(other.origin()) && one.rows().get(0).place().table();
  }
}
