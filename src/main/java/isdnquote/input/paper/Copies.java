package isdnquote.input.paper;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.input.bill.BillKey;
import isdnquote.input.bill.DraftBill;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import java.math.BigInteger;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads once a bill that the files hold more than once. */
final class Copies {
  /**
   * The fuller account of a bill is the one kept, so that the order of the files changes nothing.
   */
  private static final Comparator<DraftBill> FULLEST_FIRST =
      Comparator.comparing((DraftBill bill) -> !bill.hasRow(row -> !row.circuit().isEmpty()))
          .thenComparing(bill -> !bill.hasRow(row -> row.period() != null))
          .thenComparing(bill -> bill.account().isEmpty() || bill.date() == null)
          .thenComparing(bill -> bill.place().source());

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
    boolean oneTable =
        all.stream().map(bill -> bill.place().source()).distinct().count() == 1
            && all.get(0).place().table();
    List<DraftBill> bills = oneTable ? all : copies.merged(all);
    Refusal.throwIfAny(copies.problems);
    copies.skipped.forEach((source, titles) -> notices.accept(notice(source, titles)));
    return bills;
  }

  private static Notice notice(String source, Set<String> titles) {
    String again =
        titles.size() == 1
            ? " comes again here, whole or in part, and is"
            : " and "
                + Words.count(titles.size() - 1, "other")
                + " come again here, whole or in part, and are";
    return new Notice(
        Notice.Topic.COPY_SKIPPED,
        source + ": " + titles.iterator().next() + again + " read once.");
  }

  private void skip(DraftBill bill, Place copy) {
    skipped.computeIfAbsent(copy.source(), source -> new TreeSet<>()).add(bill.title());
  }

  /**
   * A table has an invoice twice if every row of it is there twice. With one circuit, that could be
   * a duplicate charge.
   */
  private void dropRepeatsWithin(DraftBill bill) {
    if (!mayRepeat(bill)) {
      return;
    }
    Set<BillRow> repeats = new HashSet<>();
    for (List<BillRow> invoice : Groups.of(bill.rows(), row -> row.reference().invoice())) {
      Collection<List<BillRow>> alike = Groups.of(invoice, Charge::of);
      int times =
          alike.stream()
              .map(rows -> BigInteger.valueOf(rows.size()))
              .reduce(BigInteger.ZERO, BigInteger::gcd)
              .intValue();
      Stream<String> circuits = invoice.stream().map(BillRow::circuitKey);
      if (times > 1 && circuits.filter(key -> !key.isEmpty()).distinct().count() > 1) {
        alike.forEach(rows -> repeats.addAll(rows.subList(rows.size() / times, rows.size())));
        skip(bill, bill.place());
      }
    }
    bill.rows().removeIf(repeats::contains);
  }

  /** A quick test, which rules out nearly every bill. */
  private static boolean mayRepeat(DraftBill bill) {
    BillRow first = bill.rows().get(0);
    return first.place().table()
        && bill.hasRow(row -> !row.circuitKey().equals(first.circuitKey()))
        && (bill.rows().stream()
                .skip(1)
                .anyMatch(
                    row ->
                        row.reference().equals(first.reference())
                            && row.item().equals(first.item()))
            || bill.hasRow(row -> !row.reference().invoice().equals(first.reference().invoice())));
  }

  /** What two rows of an invoice share if one is a copy of the other. */
  private record Charge(
      String circuitKey,
      BillRow.Item item,
      @Nullable BillingPeriod period,
      long quantity,
      Money amount) {
    static Charge of(BillRow row) {
      return new Charge(row.circuitKey(), row.item(), row.period(), row.quantity(), row.billed());
    }
  }

  private List<DraftBill> merged(List<DraftBill> all) {
    Map<String, BillKey> datesByInvoice = new HashMap<>();
    all.stream()
        .filter(bill -> bill.date() != null)
        .forEach(
            bill -> invoices(bill).forEach(invoice -> datesByInvoice.put(invoice, bill.key())));
    Map<BillKey, List<DraftBill>> byDate =
        Groups.by(
            all.stream().sorted(FULLEST_FIRST).toList(), bill -> dateOf(bill, datesByInvoice));
    // A bill that gives only its month is the same as one that gives a day of that month.
    for (BillKey date : List.copyOf(byDate.keySet())) {
      List<BillKey> days =
          date instanceof BillKey.Month named
              ? byDate.keySet().stream()
                  .filter(
                      other ->
                          other instanceof BillKey.Day dated
                              && YearMonth.from(dated.day()).equals(named.month()))
                  .toList()
              : List.of();
      if (days.size() == 1) {
        requireNonNull(byDate.get(days.get(0))).addAll(requireNonNull(byDate.remove(date)));
      }
    }
    List<DraftBill> bills = new ArrayList<>();
    for (Map.Entry<BillKey, List<DraftBill>> dated : byDate.entrySet()) {
      for (List<DraftBill> same : byAccount(dated.getValue())) {
        bills.addAll(merged(same, !dated.getKey().equals(BillKey.NONE)));
      }
    }
    return bills;
  }

  private static BillKey dateOf(DraftBill bill, Map<String, BillKey> datesByInvoice) {
    return bill.date() != null
        ? bill.key()
        : invoices(bill)
            .map(datesByInvoice::get)
            .filter(Objects::nonNull)
            .findFirst()
            .or(() -> bill.latestPeriod().map(BillKey.Day::new))
            .orElse(bill.key());
  }

  /** Where only one account is named, a bill that names none is that account's too. */
  private static Collection<List<DraftBill>> byAccount(List<DraftBill> bills) {
    Map<String, List<DraftBill>> accounts = Groups.by(bills, bill -> Spelling.fold(bill.account()));
    return accounts.size() == 2 && accounts.containsKey("") ? List.of(bills) : accounts.values();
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
        skip(earlier, bill.place());
      }
      earlier.rows().addAll(overlap.fresh());
    }
    return kept;
  }

  private static boolean isSameTable(DraftBill one, DraftBill other) {
    return one.origin().equals(other.origin()) && one.place().table();
  }
}
