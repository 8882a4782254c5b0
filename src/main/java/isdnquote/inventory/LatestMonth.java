package isdnquote.inventory;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.AccountBills;
import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.ledger.Bookkeeper;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.money.BillingPeriod;
import isdnquote.pricing.Line;
import isdnquote.tariff.Tariff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An account's latest full month, as its ledger has it.
 *
 * @param postings the month's charges, and the discounts that name a circuit and USOC
 * @param sharedDiscounts the discounts on the account as a whole
 * @param setAside the rows of the month's bills that are not section A42's, or not on file
 * @param ended the last full month of each circuit that was billed only in earlier ones
 * @param changed the circuits that have other counts in some other month
 */
record LatestMonth(
    Ledger ledger,
    BillingPeriod month,
    List<Posting> postings,
    List<Posting> sharedDiscounts,
    List<UncheckedRow> setAside,
    List<Posting> ended,
    List<String> changed) {

  private static final Comparator<Posting> AS_PRINTED =
      Comparator.comparing((Posting posting) -> posting.row().place().source())
          .thenComparingInt(posting -> posting.row().place().line());

  /**
   * Finds the month in one account's bills.
   *
   * @throws Refusal if they charge no full month of any USOC on file
   */
  static LatestMonth of(List<Bill> bills, BillTiming timing, Tariff tariff) {
    Ledger ledger = Bookkeeper.post(numbered(bills), timing, tariff);
    Map<String, List<Posting>> byCircuit =
        ledger.entries().stream()
            .filter(LedgerEntry::isMonthly)
            .flatMap(entry -> entry.postings().stream())
            .collect(Collectors.groupingBy(Posting::circuitKey));
    BillingPeriod month =
        latest(byCircuit.values().stream().flatMap(List::stream))
            .orElseThrow(() -> noMonth(bills, ledger, tariff));
    List<Posting> postings = new ArrayList<>();
    List<Posting> ended = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (List<Posting> circuit : new TreeMap<>(byCircuit).values()) {
      // A circuit may be billed on another day of the month than the rest.
      BillingPeriod own = latest(circuit.stream()).filter(month::overlaps).orElse(null);
      String name = circuit.get(0).row().circuit();
      if (!name.isEmpty() && own == null) {
        BillingPeriod last = latest(circuit.stream()).orElse(null);
        circuit.stream()
            .filter(posting -> posting.days().equals(last) && posting.isCharge())
            .forEach(ended::add);
      }
      if (own == null || hasChanged(circuit)) {
        changed.add(name);
      }
      circuit.stream()
          .filter(posting -> posting.days().equals(own) && !posting.isCredit())
          .forEach(postings::add);
    }
    postings.sort(AS_PRINTED);
    Set<BillId> monthsBills = postings.stream().map(Posting::bill).collect(Collectors.toSet());
    return new LatestMonth(
        ledger,
        month,
        postings,
        ledger.sharedDiscounts().stream()
            .filter(discount -> discount.isWhole() && discount.days().overlaps(month))
            .filter(discount -> monthsBills.contains(discount.bill()))
            .toList(),
        ledger.unchecked().stream()
            .filter(item -> monthsBills.contains(item.bill()) && isForService(item.row(), tariff))
            .toList(),
        ended,
        changed);
  }

  /** Of bills that share a date and give no periods, the last stands for that date. */
  private static Map<BillId, Bill> numbered(List<Bill> bills) {
    Map<Object, Bill> kept = new LinkedHashMap<>();
    bills.forEach(bill -> kept.put(bill.givesPeriods() ? kept.size() : bill.date(), bill));
    return AccountBills.numbered(kept.values(), Comparator.comparing(Bill::date));
  }

  private static Optional<BillingPeriod> latest(Stream<Posting> postings) {
    return postings
        .filter(Posting::isFullMonthCharge)
        .map(Posting::days)
        .max(Comparator.naturalOrder());
  }

  /** Part months show a change, and so do full months with other USOCs or quantities. */
  private static boolean hasChanged(List<Posting> circuit) {
    Map<BillingPeriod, Map<String, Long>> counts = new HashMap<>();
    for (Posting posting : circuit) {
      if (!posting.isWhole() || posting.effect() == Posting.Effect.REMOVAL) {
        return true;
      }
      if (posting.effect() == Posting.Effect.CHARGE) {
        counts
            .computeIfAbsent(posting.days(), month -> new HashMap<>())
            .merge(posting.usoc(), posting.quantity(), Long::sum);
      }
    }
    return new HashSet<>(counts.values()).size() > 1;
  }

  private static boolean isForService(BillRow row, Tariff tariff) {
    boolean isTaxOnIsdn =
        row.nature() == BillRow.Nature.TAX && !tariff.catalog().rolesOf(row.usoc()).isEmpty();
    return requireNonNullElse(row.item().kind(), Line.Kind.MONTHLY) == Line.Kind.MONTHLY
        && (row.usoc().isEmpty()
            ? row.nature() == BillRow.Nature.CHARGE && !row.billed().isZero()
            : !isTaxOnIsdn);
  }

  private static Refusal noMonth(List<Bill> bills, Ledger ledger, Tariff tariff) {
    UncheckedRow first =
        ledger.unchecked().stream()
            .filter(item -> isForService(item.row(), tariff))
            .findFirst()
            .orElse(null);
    return new Refusal(
        Fault.PAGE_NOT_ON_FILE,
        "no row charges a full month of ISDN service"
            + (first == null ? "" : " (this one: " + first.reason() + ")")
            + "; check the state and the date, or give a service record or a bill that lists its"
            + " USOCs",
        (first == null ? bills.get(0).rows().get(0) : first.row()).place());
  }
}
